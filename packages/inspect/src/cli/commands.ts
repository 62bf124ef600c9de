import type { Command, Flag } from './command.ts';

const maps: Flag = { value: 'dir', multiple: true, help: 'A folder with private maps' };
const json: Flag = { help: 'Print the result as JSON' };
const ignore: Flag = {
  value: 'code|file',
  multiple: true,
  help: 'Leave out the findings with this code or about this file',
};

export const COMMANDS: Record<string, Command> = {
  verify: {
    summary: 'Check maps, references, hashed names, integrity values, debug IDs and leaks',
    flags: {
      maps,
      json,
      ignore,
    },
    run: async (call) => (await import('./run-verify.ts')).runVerify(call),
  },
  trace: {
    summary: 'Turn a production stack, from a file or standard input, into the original one',
    optional: ['file'],
    flags: {
      maps,
      json,
      'debug-id': { value: 'script=id', multiple: true, help: 'The debug ID that the client reported for a script' },
    },
    run: async (call) => (await import('./run-trace.ts')).runTrace(call),
  },
  diff: {
    summary: 'Tell what returning users download again for a release, and why',
    folders: ['old', 'new'],
    flags: { maps, json },
    run: async (call) => (await import('./run-diff.ts')).runDiff(call),
  },
  report: {
    summary: 'Write one HTML page that shows what shipped, and the original of each piece',
    flags: {
      maps,
      out: { value: 'file', short: 'o', help: 'Where to write the page, instead of report.html' },
      json,
      ignore,
    },
    run: async (call) => (await import('./run-report.ts')).runReport(call),
  },
};
