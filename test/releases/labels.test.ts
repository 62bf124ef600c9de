import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createTracer, trace } from 'mapchain/inspect';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { BIN } from '../inspect/shop.ts';
import { rolldown, rollup4, vite8 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';
import { APP, releases, stackOf } from '../support/releases.ts';

const PRIVATE = { sourcemaps: { dir: 'maps', debugIds: true } };
const releaseOf = async (stack, folders) => (await trace(stack, folders)).frames[0].release;

describe('the label', () => {
  function setEnvironment(variables) {
    for (const name of Object.keys(process.env))
      if (/SHA|COMMIT|SOURCE_?VERSION/.test(name)) vi.stubEnv(name, undefined);
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
    onTestFinished(() => vi.unstubAllEnvs());
  }

  test("is the user's, else the CI's commit, else git's, and enters no public file", async () => {
    const { release, root, run } = releases(vite8, project(APP, 'project', os.tmpdir()), PRIVATE);
    const git = (...args) =>
      String(
        execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.com', ...args], { cwd: root }),
      ).trim();
    const unnamed = { options: { release: {} } };
    setEnvironment({ BUILDKITE_COMMIT: 'HEAD' });
    const first = await release(1, unnamed);
    expect(await releaseOf(stackOf(first, 1), { maps: `${root}/maps` })).toMatchObject({ label: null, labels: [] });
    git('init', '--quiet');
    git('commit', '--quiet', '--allow-empty', '--message', 'First');
    await release(1, unnamed);
    setEnvironment({ GITHUB_SHA: 'c0ffee00' });
    await release(1, unnamed);
    expect((await release(1)).files).toEqual(first.files);

    const labels = ['v1', 'c0ffee00', git('rev-parse', 'HEAD')];
    const expected = { label: 'v1', labels, mode: 'production', date: expect.stringMatching(/^\d{4}-.*Z$/) };
    expect(JSON.parse(run('releases list store --json').stdout).releases).toMatchObject([expected]);
    expect(await releaseOf(stackOf(first, 1), { maps: `${root}/maps` })).toEqual(expected);
  });

  test.skipIf(process.platform === 'win32')('is looked up once, and not at all by a default build', async () => {
    const { release, root } = releases(rolldown, project({ ...APP, 'bin/git': '#!/bin/sh\necho run >> git.log\n' }));
    fs.chmodSync(`${root}/bin/git`, 0o755);
    setEnvironment({ PATH: `${root}/bin${path.delimiter}${process.env.PATH}` });
    await release(1, { options: { hash: true, release: {} } });
    expect(fs.existsSync(`${root}/git.log`)).toBe(false);
    await release(1, { options: { ...PRIVATE, release: {} } });
    expect(fs.readFileSync(`${root}/git.log`, 'utf8')).toBe('run\n');
  });
});

describe('trace', () => {
  test.each([rollup4, vite8])(
    'names the release of an old frame whose line has moved since, on $name',
    async (host) => {
      const { release, root, run } = releases(host, project(APP), PRIVATE);
      const old = stackOf(await release(1), 1);
      await release(2, { head: '\n\n' });
      const latest = stackOf(await release(3, { head: '\n\n\n\n' }), 3);
      // The person on call has the maps and a stack, and nothing else.
      for (const folder of ['dist', 'store']) fs.rmSync(path.join(root, folder), { recursive: true });
      writeFiles(root, { 'stack.txt': old + latest });

      const { stdout, stderr, status } = run('trace --maps maps stack.txt');
      expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
      expect(stdout).toMatch(
        /route\.js:2:[^]*route\.js:6:[^]*^Release v1 \(production, [\d-]{10} [\d:]{5} UTC\): route-\w+\.js\nRelease v3 /m,
      );
      const { frames } = JSON.parse(run('trace --maps maps --json', { input: old + latest }).stdout);
      expect(frames.map((frame) => frame.release.label)).toEqual(['v1', 'v3']);
    },
  );

  test("lets a stack's other chunks decide the release of one that did not change", async () => {
    const { release, root } = releases(rolldown, project(APP), PRIVATE);
    const first = await release(1);
    const tracer = createTracer({ dir: first.dir, maps: `${root}/maps` });
    const steady = `    at https://shop.example/${first.name(/steady.*js$/)}:1:${first.text(/steady.*js$/).indexOf('never')}\n`;
    const labelsOf = async (stack) => (await tracer.trace(stack)).frames.map((frame) => frame.release.labels);
    expect(await labelsOf(steady)).toEqual([['v1']]);
    await release(2);
    expect(await labelsOf(steady)).toEqual([['v2', 'v1']]);
    expect(await labelsOf(stackOf(first, 1) + steady)).toEqual([['v1'], ['v1']]);
  });

  test('gives the label of the map that it used, where a map has changed under its name', async () => {
    const { release, root } = releases(rolldown, project(APP), { sourcemaps: { dir: 'maps' } });
    const stack = stackOf(await release(1), 1);
    await release(1, { head: '\n\n', options: { release: { label: 'moved' } } });
    const { frames } = await trace(stack, { maps: `${root}/maps` });
    expect(frames).toMatchObject([{ original: { line: 4 }, release: { labels: ['moved'] } }]);
  });

  test('takes the release of a public map from the store, and names it while a log goes on', async () => {
    const { release, root, store } = releases(rolldown);
    const stack = stackOf(await release(1), 1);
    const { dir } = await release(2);
    expect([await releaseOf(stack, { dir }), await releaseOf(stack, { dir, store })]).toMatchObject([
      undefined,
      { label: 'v1' },
    ]);
    const child = spawn(process.execPath, [BIN, 'trace', 'dist', '--store', 'store'], { cwd: root });
    onTestFinished(() => child.kill());
    child.stdin.write(`${stack}\nThe log goes on.\n`);
    expect(String(await once(child.stderr, 'data'))).toMatch(/Release v1 /);
  });
});

describe('frames in dependencies', () => {
  const dependency = (name, version, code) => ({
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, version, type: 'module', main: 'index.js' }),
    [`node_modules/${name}/index.js`]: code,
  });
  const EACH = 'export function each(list, visit) {\n  for (const item of list) call(visit, item);\n}\n';
  const CALL = 'export function call(visit, item) {\n  visit(item);\n}\n';
  let it;
  let stack;

  beforeAll(async () => {
    const main = `export { each } from 'lists';\nexport { call } from '@scope/calls';\nexport { fail } from './route.js';`;
    it = releases(
      rolldown,
      project({ 'src/main.js': main, ...dependency('@scope/calls', '2.0.0-rc.1', CALL) }),
      PRIVATE,
    );
    const build = (version) => {
      writeFiles(it.root, dependency('lists', `${version}.2.3`, `import { call } from '@scope/calls';\n${EACH}`));
      return it.release(version, { output: { entryFileNames: '[name]-[hash].js' } });
    };
    const program = `const { each, fail } = await import('./dist/${(await build(1)).name(/js$/)}');
      try { each([1], fail); } catch (error) { console.log(error.stack.split('\\n', 4).join('\\n')); }`;
    stack = String(execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: it.root }));
    await build(2);
  });

  test('show the version that their release had', async () => {
    const { text, frames } = await trace(stack, { maps: `${it.root}/maps` });
    expect(frames.map((frame) => frame.package)).toEqual([
      undefined,
      { name: '@scope/calls', version: '2.0.0-rc.1' },
      { name: 'lists', version: '1.2.3' },
    ]);
    const frame = '    at each (node_modules/lists/index.js:3:28)';
    expect(text).toContain(`${frame}\n`);
    expect(it.run('trace --maps maps', { input: stack }).stdout).toContain(`${frame} [lists@1.2.3]\n`);
  });

  test('are folded on request, also inside JSON', async () => {
    const folded =
      'Error: release 1\n    at fail (src/route.js:2:13)\n    ... 2 frames in @scope/calls@2.0.0-rc.1, lists@1.2.3\n';
    expect(it.run('trace --maps maps --fold', { input: stack }).stdout).toContain(folded);
    const { text, frames } = await trace(JSON.stringify({ stack }), { maps: `${it.root}/maps`, fold: true });
    expect([JSON.parse(text).stack, frames.length]).toEqual([folded, 3]);
  });
});
