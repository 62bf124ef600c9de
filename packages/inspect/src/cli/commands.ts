import type { Command, Flag } from './command.ts';

const maps: Flag = { value: 'dir', multiple: true, help: 'A folder with private source maps' };
const json: Flag = { help: 'Print the result as JSON' };
const configDir: Flag = { value: 'dir', help: "Where to write the server's config, if not where the build wrote it" };
const ignore: Flag = {
  value: 'code|file',
  multiple: true,
  help: 'Leave out the findings with this code or about this file',
};

export const COMMANDS: Record<string, Command> = {
  verify: {
    summary: 'Check a build for wrong source maps, missing files, wrong hashes and leaks',
    flags: {
      maps,
      json,
      ignore,
      url: { value: 'address', help: 'Also check the site where the folder is deployed' },
      concurrency: { value: 'number', help: 'The most requests to send to the site at a time (default: 6)' },
      timeout: { value: 'seconds', help: 'How long to wait for an answer from the site (default: 30)' },
    },
    run: async (call) => (await import('./run-verify.ts')).runVerify(call),
  },
  trace: {
    summary: 'Map a production stack trace, from a file or standard input, to your source code',
    optional: ['file'],
    dirOptionalWith: 'maps',
    flags: {
      maps: { ...maps, help: `${maps.help}. With it, <dir> may be left out` },
      json,
      'debug-id': { value: 'script=id', multiple: true, help: 'The debug ID that the client reported for a script' },
      store: { value: 'dir', help: 'The release store of hash.keep, to name the release when maps are public' },
      fold: { help: 'Print consecutive frames in dependencies as one line' },
    },
    run: async (call) => (await import('./run-trace.ts')).runTrace(call),
  },
  diff: {
    summary: 'Show what returning users download again for a release, and why',
    required: ['old', 'new'],
    flags: { maps, json },
    run: async (call) => (await import('./run-diff.ts')).runDiff(call),
  },
  size: {
    summary: 'Measure pages, lazy routes, files and packages, compare them with an older build, and check budgets',
    flags: {
      maps,
      against: { value: 'dir|file', help: 'An older build, or the JSON that this command printed for it' },
      budgets: { value: 'file', help: 'A JSON list of budgets. The exit code is 1 if one is exceeded' },
      json,
      markdown: { help: 'Print the result as a comment for a pull request' },
    },
    run: async (call) => (await import('./run-size.ts')).runSize(call),
  },
  report: {
    summary: 'Write one HTML page that shows what is in the build, why it is there, and its source code',
    flags: {
      maps,
      out: { value: 'file', short: 'o', help: 'Where to write the page (default: report.html)' },
      'no-page': { help: 'Print the summary or the JSON, and write no page' },
      json,
      ignore,
    },
    run: async (call) => (await import('./run-report.ts')).runReport(call),
  },
  finish: {
    summary:
      'Update integrity hashes, import maps, CSP hashes and the delivery table for files written after the build',
    flags: { json, 'config-dir': configDir },
    run: async (call) => (await import('./run-finish.ts')).runFinish(call),
  },
  'releases list': {
    summary: 'List the releases in the store of hash.keep',
    required: ['store'],
    flags: { json },
    run: async (call) => (await import('./run-releases.ts')).runList(call),
  },
  'releases drop': {
    summary: 'Remove a release from the store, so that builds stop keeping its files',
    required: ['store', 'label'],
    flags: { mode: { value: 'mode', help: 'Drop it from this mode only' } },
    run: async (call) => (await import('./run-releases.ts')).runDrop(call),
  },
  'releases restore': {
    summary: 'Add the files of the stored releases to a build, for example before a rollback',
    required: ['store', 'dir'],
    flags: {
      mode: { value: 'mode', help: 'The mode in which the folder was built, if the store has several' },
      record: { help: "Make the folder's release the latest in the store, so that the next builds keep it" },
      'config-dir': configDir,
    },
    run: async (call) => (await import('./run-releases.ts')).runRestore(call),
  },
  'releases prune': {
    summary: 'Remove old private maps that no release in the store needs',
    required: ['store'],
    flags: {
      maps,
      'older-than': { value: 'age', help: 'Remove only maps older than this, such as 12h, 90d or 8w' },
      'dry-run': { help: 'List the maps, and remove nothing' },
    },
    run: async (call) => (await import('./run-releases.ts')).runPrune(call),
  },
};
