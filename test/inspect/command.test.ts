import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { vite8 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';
import { BIN, mapchain, markerAt, SHOP } from './shop.ts';

const ESCAPE = '\x1b[';
const { line, column } = markerAt('check');
let cwd;
let stack;
const run = (command, options) => mapchain(command.split(' ').filter(Boolean), { cwd, ...options });

beforeAll(async () => {
  cwd = project(SHOP);
  const built = await vite8.build(cwd, { output: { sourcemap: 'hidden' } });
  const lines = built.text('main.js').split('RangeError')[0].split('\n');
  stack = `RangeError: x\n    at t (https://cdn.example/main.js:${lines.length}:${lines.at(-1).length + 1})\n`;
  for (const copy of ['shifted', 'broken', 'private']) fs.cpSync(built.dir, path.join(cwd, copy), { recursive: true });
  writeFiles(cwd, { 'shifted/main.js': `// Shop\n${built.text('main.js')}`, 'broken/main.js.map': '<html>' });
  fs.cpSync(built.dir, path.join(cwd, 'maps'), { recursive: true });
  fs.rmSync(path.join(cwd, 'private/main.js.map'));
  fs.mkdirSync(path.join(cwd, 'empty'));
});

test('prints its help, the help of a command, and its version', () => {
  expect(run('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/verify <dir>[^]*trace <dir> \[file\]/),
  });
  expect(run('verify -h')).toMatchObject({ status: 0, stdout: expect.stringContaining('--maps <dir>') });
  expect(run('')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Usage:') });
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
});

test.each([
  ['verfy dist', 'Did you mean "verify"?'],
  ['verify dist --map x', 'Did you mean "--maps"?'],
  ['verify dist --maps', '--maps'],
  ['verify', "The build's folder is missing"],
  ['verify dist more', 'Unexpected argument "more"'],
  ['verify none', 'none does not exist'],
  ['verify dist --maps none', 'none does not exist'],
  ['verify index.html', 'is a file, not a folder'],
  ['verify empty', 'empty is empty'],
  ['trace none', 'none does not exist'],
  ['trace dist none.txt', 'Cannot read the stack from none.txt'],
  ['trace', "The build's folder is missing"],
  ['trace --maps maps none.txt', 'none.txt does not exist'],
  ['releases lst maps', 'Did you mean "releases list"?'],
  ['releases list', 'The folder <store> is missing'],
  ['releases list none', 'none does not exist'],
  ['releases drop empty', 'The <label> is missing'],
  ['releases restore empty dist', 'The store empty has no release'],
  ['releases prune empty --maps maps', '--older-than is missing'],
  ['releases prune empty --maps maps --older-than 90', 'as in 12h, 90d or 8w'],
  ['releases prune empty --maps maps --older-than 90d', 'The store empty has no release'],
  ['trace dist --debug-id x', 'use <script>=<id>'],
])('"%s" is a wrong call, explained in one line', (command, cause) => {
  const { status, stdout, stderr } = run(command);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^mapchain: .*\n$/);
  expect(stderr).toContain(cause);
});

describe('verify', () => {
  test('scores a sound build by file and package, without colour or progress in a pipe', () => {
    const { status, stdout, stderr } = run('verify dist');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(/^main\.js +\d+ +100\.0% +\d+$[^]*^\(your code\) [^]*^No faults\.\n$/m);
    expect(stdout).not.toContain(ESCAPE);
  });

  test('says so when it has found no map to check', () => {
    writeFiles(cwd, { 'bare/main.js': fs.readFileSync(path.join(cwd, 'dist/main.js')) });
    expect(run('verify bare').stdout).toContain('name their folder with --maps');
    expect(run('verify bare --maps maps').stdout).not.toContain('--maps');
  });

  test('says beside the score how many probes it leaves out', () => {
    const { score, files } = JSON.parse(run('verify dist --json').stdout);
    const rest = files.map(
      ({ coarse, unmapped, generated, withoutText }) => coarse + unmapped + generated + withoutText,
    );
    expect(files.map(({ notJudged }) => notJudged)).toEqual(rest);
    expect(score).toEqual({ probes: 7, exact: 7, notJudged: rest[0] + rest[1] });
    expect(score.notJudged).toBeGreaterThan(20);
    expect(run('verify dist').stdout).toContain(
      `7 probes reach their exact text, and ${score.notJudged} more could not`,
    );
  });

  test('gives the file, the cause and the remedy of a fault, and exits 1 unless it is ignored', () => {
    const { status, stdout } = run('verify shifted');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^fault main\.js \[SHIFTED_MAP\]\n {2}Its map does not fit.*\n {2}Something changed/m);
    expect(run('verify shifted --ignore SHIFTED_MAP').status).toBe(0);
  });

  test('an unreadable map is a fault, not a crash', () => {
    expect(run('verify broken')).toMatchObject({
      status: 1,
      stderr: '',
      stdout: expect.stringContaining('is not JSON'),
    });
  });

  test('--maps finds private maps, and --json lists the leaks', () => {
    const { status, stdout } = run('verify private --maps maps --json');
    expect(status).toBe(1);
    const result = JSON.parse(stdout);
    expect(result).toMatchObject({ version: 1, ok: false, faults: [{ code: 'LEAKED_MAP' }] });
    expect(result.files).toContainEqual(expect.objectContaining({ file: 'main.js', map: 'main.js.map', via: 'name' }));
  });

  // util-linux's `script` runs a command on a terminal of its own.
  test.skipIf(!/util-linux/.test(spawnSync('script', ['--version']).stdout))(
    'a terminal gets colour and progress',
    () => {
      const onTerminal = (env) =>
        spawnSync('script', ['-qec', `"${process.execPath}" "${BIN}" verify dist`, '/dev/null'], {
          cwd,
          encoding: 'utf8',
          env: { PATH: process.env.PATH, TERM: 'xterm-256color', ...env },
        }).stdout;
      const shown = onTerminal({});
      expect(shown).toContain('Checking 1 of 2: ');
      expect(shown).toContain(`${ESCAPE}32mNo faults`);
      expect(onTerminal({ NO_COLOR: '1' })).toContain('\nNo faults');
    },
  );
});

describe('trace', () => {
  const traced = `RangeError: x\n    at Cart.check (src/cart.ts:${line}:${column})\n`;

  test('reads standard input, and prints the stack and a code frame', () => {
    const { status, stdout, stderr } = run('trace private --maps maps', { input: stack });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout.slice(0, traced.length)).toBe(traced);
    expect(stdout).toContain(`>  ${line} |     if (item.price < 0) throw`);
  });

  test('reads a file that PowerShell saved, and prints JSON', () => {
    writeFiles(cwd, { 'crash.txt': Buffer.from(`\uFEFF${stack.replaceAll('\n', '\r\n')}`, 'utf16le') });
    expect(JSON.parse(run('trace dist crash.txt --json').stdout)).toMatchObject({
      version: 1,
      text: traced.replaceAll('\n', '\r\n'),
      frames: [{ generated: { name: 't' }, original: { file: 'src/cart.ts', line, column, name: 'Cart.check' } }],
      codeFrame: { frame: 0, line },
    });
  });

  test.each([
    ['broken', 'BAD_MAP'],
    ['private', 'NO_MAP'],
    ['dist --debug-id main.js=1234', 'OTHER_RELEASE'],
  ])('passes the stack through for "%s", says why in one line, and exits 1', (args, code) => {
    const { status, stdout, stderr } = run(`trace ${args}`, { input: stack });
    expect({ status, stdout }).toEqual({ status: 1, stdout: stack });
    expect(stderr).toMatch(new RegExp(`^Not traced: .* \\[${code}\\]\\n$`));
  });
});
