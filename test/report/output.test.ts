import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { report } from 'mapchain/inspect';
import { beforeAll, describe, expect, test } from 'vitest';
import { BIN } from '../inspect/shop.ts';
import { project } from '../support/project.ts';
import { distOf, mapped } from './store.ts';

const BUILD = mapped('a.js', 'go("far");', { '../src/a.js': 'go("far");' }, [[1, 0, '../src/a.js', 1, 0]]);
/** No file may grow past eight blocks, so a write fails half-way, as on a full disk. */
const FULL = `trap '' XFSZ; ulimit -f 8;`;

/** Runs shell commands, in which `mapchain` is the built command. */
function shell(cwd, script, input) {
  const args = ['-c', `mapchain() { "$NODE" "$BIN" "$@"; }; ${script}`];
  const env = { ...process.env, NODE: process.execPath, BIN };
  return spawnSync('sh', args, { cwd, env, input, encoding: 'utf8', maxBuffer: 2 ** 26 });
}

const read = (...names) => fs.readFileSync(path.join(...names), 'utf8');
const listing = (cwd) => fs.readdirSync(cwd, { recursive: true }).sort();

let page;
beforeAll(async () => void ({ html: page } = await report({ dir: distOf(BUILD) })));

describe.skipIf(process.platform === 'win32')('the file that report writes', () => {
  const OLDER = {
    'a plain file': 'cp old/page.html r.html',
    'a symlink': 'ln -s old/page.html r.html',
    'a hard link': 'ln old/page.html r.html',
  };

  test.each(Object.keys(OLDER))('stays whole on a full disk, and is replaced once there is room: %s', (kind) => {
    const cwd = project({ ...BUILD, 'old/page.html': 'the older page' });
    shell(cwd, `${OLDER[kind]}; chmod 640 r.html`);
    const before = listing(cwd);
    expect(shell(cwd, `${FULL} mapchain report dist -o r.html`)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^mapchain: Cannot write r\.html: EFBIG: file too large.*Make room.*\n$/),
    });
    expect([read(cwd, 'r.html'), listing(cwd)]).toEqual(['the older page', before]);

    expect(shell(cwd, 'umask 077; mapchain report dist -o r.html').status).toBe(0);
    expect([read(cwd, 'r.html'), listing(cwd)]).toEqual([page, before]);
    expect(read(cwd, 'old/page.html')).toBe(kind === 'a plain file' ? 'the older page' : page);
    expect(fs.statSync(path.join(cwd, 'r.html')).mode & 0o777).toBe(0o640);
  });

  test('keeps nothing of a longer page behind a hard link', () => {
    const cwd = project({ ...BUILD, 'old.html': page + page });
    shell(cwd, 'ln old.html report.html; mapchain report dist');
    expect(read(cwd, 'old.html')).toBe(page);
  });

  test('leaves no half page and no new folder where there was no older page', () => {
    const cwd = project(BUILD);
    const before = listing(cwd);
    expect(shell(cwd, `${FULL} mapchain report dist -o new/deep/r.html`).status).toBe(2);
    expect(listing(cwd)).toEqual(before);
  });

  test('may be behind a symlink that leads to no file yet, unless that is in the deploy folder', () => {
    const cwd = project(BUILD);
    expect(shell(cwd, 'ln -s pages/1.html r.html; mapchain report dist -o r.html').status).toBe(0);
    expect(read(cwd, 'pages/1.html')).toBe(page);
    expect(shell(cwd, 'ln -s dist/r.html report.html; mapchain report dist').stderr).toContain('in the deploy folder');
    expect(listing(path.join(cwd, 'dist'))).toEqual(['a.js', 'a.js.map']);
  });

  test.each([
    ['mkdir r.html', 'EISDIR'],
    ['ln -s r.html r.html', 'ELOOP'],
  ])('is refused in one line after `%s`', (setUp, code) => {
    const { status, stderr } = shell(project(BUILD), `${setUp}; mapchain report dist -o r.html`);
    expect([status, stderr]).toEqual([2, expect.stringMatching(`^mapchain: Cannot write r.html: ${code}.*\n$`)]);
  });

  test.each([
    ['a socket', 'mapchain report dist -o /dev/stdout', ''],
    ['a pipe', 'mapchain report dist -o /dev/stdout | cat', ''],
    ['a file', 'printf kept > out; mapchain report dist -o /dev/stdout >> out; cat out', 'kept'],
  ])('may be standard output, which then gets the page alone: %s', (_kind, script, before) => {
    expect(shell(project(BUILD), script)).toMatchObject({
      status: 0,
      stdout: before + page,
      stderr: expect.stringMatching(/^Wrote \/dev\/stdout: /),
    });
  });

  test('cannot share standard output with --json, and a full disk behind it is an error', () => {
    const cwd = project(BUILD);
    expect(shell(cwd, 'mapchain report dist -o /dev/stdout --json')).toMatchObject({ status: 2, stdout: '' });
    expect(shell(cwd, `${FULL} mapchain report dist -o /dev/stdout > out`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^mapchain: Cannot write the output: EFBIG.*\n$/),
    });
  });

  test('may be a named pipe or an open descriptor', () => {
    const cwd = project(BUILD);
    shell(
      cwd,
      'mkfifo pipe; cat pipe > a & mapchain report dist -o pipe; wait; mapchain report dist -o /dev/fd/3 3> b',
    );
    expect([read(cwd, 'a'), read(cwd, 'b'), fs.statSync(path.join(cwd, 'pipe')).isFIFO()]).toEqual([page, page, true]);
  });
});

test.skipIf(process.platform === 'win32')(
  'trace --json says that its temporary file has no room, and leaves none',
  () => {
    const cwd = project({ ...BUILD, 'temporary/.keep': '' });
    const log = `Error: far\n${'    at go (https://example.com/a.js:1:1)\n'.repeat(6000)}`;
    const { status, stderr } = shell(cwd, `${FULL} export TMPDIR=temporary; mapchain trace dist --json`, log);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^mapchain: Cannot keep the frames in temporary: EFBIG/),
    ]);
    expect(listing(path.join(cwd, 'temporary'))).toEqual(['.keep']);
  },
);
