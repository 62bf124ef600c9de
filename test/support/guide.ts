// Follows a guide in docs/guides as its reader would: writes the files that it shows, runs its commands, and compares
// the output that it shows with the real one. The guide's own Markdown says which is which:
//
// - A code block is a file if its first line is a comment that holds only a file name. A `json` or `text` block has no
//   comments, so it is a file if the sentence before it ends in a file name, as in "Save this as `package.json`:".
// - A `console` block holds commands after `$ `, each followed by what it prints. They must succeed, but in a
//   `console fails` block the last one must fail. A command that ends in `&` runs until the test ends.
// - Any other block, such as an `sh` block that installs packages, is only read.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { project, writeFiles } from './project.ts';
import { usersEnv } from './users-env.js';

const GUIDES = path.join(import.meta.dirname, '../../docs/guides');
const PROGRAMS = path.join(import.meta.dirname, '../node_modules/.bin');

/** The folder that stands for the project in a guide's output. */
const SHOWN_ROOT = '/home/you/shop';

const FILE_NAME = String.raw`([\w./-]*\.[a-z]+)`;
const NAMED_IN_COMMENT = new RegExp(String.raw`^(?://|#|<!--|/\*|<\?php //) ${FILE_NAME}(?: -->| \*/| \?>)?\n`);
const NAMED_IN_SENTENCE = new RegExp(`\`${FILE_NAME}\`:\n\n$`);

/** The code blocks of a page. `headings` are those that a block stands under, the page's title first. */
export function blocksIn(markdown) {
  const blocks = [];
  let headings = [];
  for (const match of markdown.matchAll(/^(#+) (.+)|^```(\w*)(.*)\n([^]*?)^```$/gm)) {
    const [, level, heading, language, flag, code] = match;
    if (level) {
      headings = [...headings.slice(0, level.length - 1), heading];
      continue;
    }
    const named = ['json', 'text'].includes(language)
      ? NAMED_IN_SENTENCE.exec(markdown.slice(0, match.index))
      : NAMED_IN_COMMENT.exec(code);
    blocks.push({ headings, language, code, file: named?.[1], fails: flag.trim() === 'fails' });
  }
  return blocks;
}

/** What differs from run to run. Where a guide shows such a text, the real output may have any other of its kind. */
const VARYING = [
  /sha(?:256|384|512)-(?:[\w+/]{43,}=*|…)/,
  /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/,
  /\b[\da-f]{12}(?:[\da-f]{28})?\b/,
  /\d{4}-\d\d-\d\d \d\d:\d\d/,
  /\b\d[\d.,]* ?(?:ms|s)\b/,
  /\b\d[\d.,]* [kM]B\b/,
];

/** Rolldown lists where the time went if a build is slow, which depends on the machine. */
export const withoutTimings = (text) => text.replace(/^.*\[PLUGIN_TIMINGS\][^]*?#\w*timings.*/gim, '');

const linesOf = (text) => text.split('\n').flatMap((line) => line.trim().replace(/\s+/g, ' ') || []);

/** Whether `real` is the output that a guide shows. There, `…` leaves out a part of a line, or alone any lines. */
export function isShownAs(real, shown) {
  const tidy = (text) => linesOf(VARYING.reduce((rest, kind) => rest.replace(new RegExp(kind, 'g'), '\0'), text));
  const pattern = tidy(shown).map((line) =>
    line === '…' ? '(?:.*\n)*' : `${line.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('…', '.*')}\n`,
  );
  return new RegExp(`^${pattern.join('')}$`).test([...tidy(real), ''].join('\n'));
}

/** Commands see none of the machine's variables, and npm stays offline. */
function environment() {
  const home = project();
  // The real npx would take longer to find an installed program than most of them take to run.
  fs.writeFileSync(path.join(home, 'npx'), '#!/bin/sh\nexec "$@"\n', { mode: 0o755 });
  return {
    PATH: [home, PROGRAMS, usersEnv.PATH].join(path.delimiter),
    HOME: home,
    NO_COLOR: '1',
    GIT_COMMIT: '3f9a1c07b2de5a8e41c6d09b7f2a6c3e8d1b4f70',
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };
}

async function runCommand({ command, shown, fails }, root, env) {
  const isServer = command.endsWith(' &');
  const script = `exec 2>&1\n${isServer ? `exec env ${command.slice(0, -2)}` : command}`;
  const child = spawn('sh', ['-c', script], { cwd: root, env, stdio: ['ignore', 'pipe', 'ignore'] });
  let printed = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (printed += text));
  const output = () => {
    return withoutTimings(printed).replaceAll(root, SHOWN_ROOT);
  };
  const compare = () => expect(isShownAs(output(), shown) ? shown : output(), `$ ${command}`).toBe(shown);
  if (isServer) {
    onTestFinished(() => void child.kill());
    await vi.waitFor(compare, 60_000);
  } else {
    const [status] = await once(child, 'close');
    expect(status !== 0, `$ ${command}\n${output()}\nIt exited with ${status}`).toBe(fails);
    compare();
  }
  return output();
}

function commandsIn({ code, fails }) {
  const steps = code.split(/^\$ /m).slice(1);
  return steps.map((step, index) => {
    const [, command, shown] = /^((?:.*\\\n)*.*)\n([^]*)/.exec(step);
    return { command, shown, fails: fails && index === steps.length - 1 };
  });
}

export function readGuide(name) {
  const blocks = blocksIn(fs.readFileSync(path.join(GUIDES, name), 'utf8'));
  const used = new Set();

  /** The blocks under a heading, without those under its subheadings. The page's title stands for the whole page. */
  function section(heading) {
    const found = blocks.filter(({ headings }) => heading === headings.at(-1) || heading === headings[0]);
    if (found.length === 0) throw new Error(`${name} has no code under "${heading}".`);
    for (const block of found) used.add(block);
    return found;
  }

  /**
   * Follows the sections with these headings in the order given, or else the whole page.
   *
   * `root` goes on in an earlier project. `files` are what the guide takes its reader to have already. `env` adds
   * variables, and `replace` swaps texts throughout the guide, such as a port. Returns the folder, and all that was printed.
   */
  async function follow(headings = [blocks[0].headings[0]], { root = project(), files = {}, env, replace = {} } = {}) {
    const variables = { ...environment(), ...env };
    let output = '';
    writeFiles(root, files);
    for (const block of headings.flatMap(section)) {
      const code = Object.entries(replace).reduce((text, [from, to]) => text.replaceAll(from, to), block.code);
      if (block.file) writeFiles(root, { [block.file]: code });
      if (block.language !== 'console') continue;
      for (const step of commandsIn({ ...block, code })) output += await runCommand(step, root, variables);
    }
    return { root, output };
  }

  /** The headings with a file or a command that no test of this file has asked for so far. */
  const untested = () => [
    ...new Set(
      blocks
        .filter((block) => (block.file || block.language === 'console') && !used.has(block))
        .map(({ headings }) => headings.at(-1)),
    ),
  ];

  return { follow, section, untested };
}
