import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import mapchain, { hash } from 'mapchain';
import { diff, report, verify } from 'mapchain/inspect';
import { compression } from 'vite-plugin-compression2';
import { describe, expect, test } from 'vitest';
import { Built } from '../support/built.ts';
import { expectSound } from '../support/expect-sound.ts';
import { hosts, rolldown, vite8 } from '../support/hosts.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';

const APP = {
  'src/main.js': `export const open = () => [import('./route.js'), import('./steady.js')];`,
  'src/steady.js': `export const text = 'never edited';`,
};
const route = (version, comment = '') => ({ 'src/route.js': `${comment}export const text = 'release ${version}';` });
const versionsIn = (built) => built.scripts.flatMap((name) => /release (\w+)/.exec(built.text(name))?.[1] ?? []).sort();
const codesOf = ({ logs }) => logs.map(({ level, pluginCode }) => `${level} ${pluginCode}`);

/** Gives a function that builds a version of one project. */
function releases(host, root = project(APP)) {
  const release = (version, { comment, options, plugins = [], ...rest } = {}) => {
    writeFiles(root, route(version, comment));
    const own = mapchain({ hash: { keep: { dir: 'store', count: 2 } }, ...options });
    return host.build(root, { plugins: [own, ...plugins], ...rest });
  };
  const store = path.join(root, 'store');
  const stored = (text) =>
    [...readFolder(store)].filter(([, bytes]) => bytes.includes(text)).map(([name]) => path.join(store, name));
  return { root, store, release, stored };
}

test.each(hosts)('the output of $name holds the releases before it, and older ones leave', async (host) => {
  const { release, stored, store } = releases(host);
  const first = await release(1);
  writeFiles(store, { 'notes.txt': 'mine', 'files/mine.bin': 'mine', 'releases/mine.json': 'mine' });
  await release(2);
  await release(2);
  await release(2, { comment: '// Why.\n' });
  const third = await release(3);
  expect(versionsIn(third)).toEqual(['1', '2', '3']);
  for (const name of first.names.filter((each) => /route/.test(each))) expect(third.text(name)).toBe(first.text(name));
  expect((await expectSound(third)).warnings).toEqual([]);

  const fourth = await release(4);
  expect(versionsIn(fourth)).toEqual(['2', '3', '4']);
  expect(fourth.names.filter((name) => /route.*map$/.test(name))).toHaveLength(3);
  expect(stored('release 1')).toEqual([]);
  // The script and its map.
  expect(stored('never edited')).toHaveLength(2);
  expect(stored('mine')).toHaveLength(3);
  expect(fourth.logs).toEqual([]);
});

describe('keep', () => {
  test('counts a release that comes back as the latest', async () => {
    const { release } = releases(vite8);
    for (const version of [1, 2, 3, 1]) await release(version);
    expect(versionsIn(await release(4))).toEqual(['1', '3', '4']);
  });

  test("keeps compressed copies, and leaves manifests and diff to the new release's files", async () => {
    const { release } = releases(vite8);
    const options = { hash: { keep: { dir: 'store' }, manifest: true } };
    const plugins = () => [compression({ algorithms: ['gzip'], logLevel: 'silent' })];
    const first = await release(1, { options, plugins: plugins(), outDir: 'one' });
    const second = await release(2, { options, plugins: plugins(), outDir: 'two' });
    const third = await release(3, { options, plugins: plugins() });
    const old = first.name(/route.*js$/);
    expect(third.files.get(`${old}.gz`)).toEqual(first.files.get(`${old}.gz`));
    expect(third.text('mapchain-manifest.json')).not.toContain(old);
    const { files, removed, total } = await diff({ old: second.dir, new: third.dir });
    expect(files.map(({ name }) => name).sort()).toEqual(['assets/route.js', 'main.js']);
    expect([removed, total.files]).toEqual([[], (await diff({ old: first.dir, new: first.dir })).total.files]);
    expect((await report({ dir: third.dir })).files.map(({ file }) => file)).toContain(third.name(/steady.*js$/));
    expect(JSON.stringify((await report({ dir: third.dir })).files)).not.toContain(old);

    fs.appendFileSync(third.path(old), ';');
    expect((await verify({ dir: third.dir })).faults).toMatchObject([{ code: 'WRONG_HASH', file: old }]);
  });

  test('brings back no map that is private, was made private, or was deleted by a plugin', async () => {
    const { release, root, stored } = releases(vite8);
    const removeMaps = {
      name: 'upload',
      closeBundle() {
        for (const name of readFolder(`${root}/dist`).keys())
          if (name.endsWith('.map')) fs.rmSync(`${root}/dist/${name}`);
      },
    };
    await release(1);
    await release(2, { plugins: [removeMaps] });
    const built = await release(3, { options: { sourcemaps: { dir: 'maps' } } });
    expect(versionsIn(built)).toEqual(['1', '2', '3']);
    expect(built.names.filter((name) => name.endsWith('.map'))).toEqual([]);
    expect([...stored('release 2'), ...stored('release 3')]).toHaveLength(2);
    await expectSound(built, [path.join(root, 'maps')]);
  });

  test("takes a watcher's build for no release", async () => {
    const { release, root, store } = releases(rolldown);
    await release(1, { outDir: 'one' });
    const before = readFolder(store);
    writeFiles(root, route('draft'));
    const plugins = [hash({ keep: { dir: 'store' } })];
    const watcher = (await rolldown.load()).watch({
      cwd: root,
      input: 'src/main.js',
      plugins,
      output: { dir: `${root}/dist` },
    });
    await new Promise((resolve, reject) =>
      watcher.on('event', ({ code, error }) => (code === 'END' ? resolve() : error && reject(error))),
    );
    await watcher.close();
    expect(versionsIn(new Built(`${root}/dist`))).toEqual(['1', 'draft']);
    expect(readFolder(store)).toEqual(before);
  });

  test.each([
    [{ count: 2 }, 'Option "keep" needs "dir"'],
    [{ dir: 'store', count: 0 }, 'a whole number of at least 1'],
    [{ dir: 'dist/store' }, 'which is deployed'],
    [{ dir: 'public/store' }, 'which is deployed'],
  ])('refuses %j', async (keep, message) => {
    await expect(async () => releases(vite8).release(1, { options: { hash: { keep } } })).rejects.toThrow(message);
  });
});

describe('a damaged store gives a warning and no wrong file', () => {
  const edit = (file, change) => fs.writeFileSync(file, change(fs.readFileSync(file, 'utf8')));
  const recordOf = ({ stored }) => stored('"checksum"')[0];
  const scriptOf = ({ stored }) => stored('release 1').find((file) => !fs.readFileSync(file).includes('"mappings"'));

  test.each([
    ['a changed file', 'DAMAGED', (it) => edit(scriptOf(it), (text) => text.replace('release 1', 'release 9'))],
    ['a missing file', 'DAMAGED', (it) => fs.rmSync(scriptOf(it))],
    ['half a record', 'DAMAGED', (it) => edit(recordOf(it), (text) => text.slice(0, 200))],
    ['a changed name in a record', 'DAMAGED', (it) => edit(recordOf(it), (text) => text.replace('route-', 'other-'))],
    [
      'a record of a later version',
      'UNUSABLE',
      (it) => edit(recordOf(it), (text) => text.replace('"version": 1', '"version": 2')),
    ],
    [
      'a file in place of the folder',
      'UNUSABLE',
      ({ store }) => (fs.rmSync(store, { recursive: true }), fs.writeFileSync(store, '')),
    ],
  ])('%s', async (_, code, damage) => {
    const it = releases(vite8);
    await it.release(1);
    damage(it);
    const built = await it.release(2);
    expect(codesOf(built)).toEqual([`warn KEEP_STORE_${code}`]);
    expect(versionsIn(built)).toEqual(['2']);
    await expectSound(built);
  });
});

describe('in processes of their own', () => {
  const run = (store, version, more) => {
    const cwd = project({ ...APP, ...route(version), 'src/page.js': APP['src/main.js'] });
    const options = { sourcemaps: false, minify: false, hash: { keep: { dir: store, count: 2 } } };
    const args = [
      path.join(import.meta.dirname, '../faults/build-once.js'),
      'rolldown',
      JSON.stringify({ options, ...more }),
    ];
    return new Promise((resolve) => {
      execFile(process.execPath, args, { cwd }, (error, _, stderr) =>
        resolve({ signal: error?.signal, stderr, versions: versionsIn(new Built(`${cwd}/dist`)) }),
      );
    });
  };

  test('a build that is killed at any write leaves the store sound', async () => {
    const store = path.join(project(), 'store');
    await run(store, 1);
    let killAfterWrites = 0;
    while ((await run(store, `k${killAfterWrites}`, { killAfterWrites })).signal === 'SIGKILL') killAfterWrites++;
    expect(killAfterWrites).toBeGreaterThan(3);
    expect(await run(store, 2)).toMatchObject({ stderr: '', versions: ['1', '2', `k${killAfterWrites}`] });
  });

  test('builds at the same time all arrive', async () => {
    const store = path.join(project(), 'store');
    for (const pair of [
      ['a', 'b'],
      ['c', 'd'],
    ]) {
      const results = await Promise.all(pair.map((version) => run(store, version)));
      expect(results.map(({ stderr }) => stderr)).toEqual(['', '']);
    }
    expect(await run(store, 'e')).toMatchObject({ stderr: '', versions: ['c', 'd', 'e'] });
  });
});
