import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { hash } from 'mapchain';
import { diff, report, verify } from 'mapchain/inspect';
import { compression } from 'vite-plugin-compression2';
import { describe, expect, test } from 'vitest';
import { Built } from '../support/built.ts';
import { expectSound } from '../support/expect-sound.ts';
import { hosts, rolldown, vite8 } from '../support/hosts.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';
import { APP, codesOf, releases, route, versionsIn } from '../support/releases.ts';

test.each(hosts)('the output of $name holds the releases before it, and older ones leave', async (host) => {
  const { release, stored, store } = releases(host);
  const first = await release(1);
  writeFiles(store, { 'notes.txt': 'mine', 'files/mine.bin': 'mine', 'releases/mine.json': 'mine' });
  await release(2);
  await release(2);
  await release(2, { head: '// Why.\n' });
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
  expect(first.logs).toMatchObject([{ level: 'info', pluginCode: 'KEEP_STORE_EMPTY' }]);
  expect(fourth.logs).toMatchObject([{ level: 'info', message: expect.stringContaining('4 files from 2 releases') }]);
  expect(stored('"labels":["v4"]')).toHaveLength(1);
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
    ['no folder of records', 'DAMAGED', ({ store }) => fs.rmSync(`${store}/releases`, { recursive: true })],
    ['half a record', 'DAMAGED', (it) => edit(recordOf(it), (text) => text.slice(0, 200))],
    ['a changed name in a record', 'DAMAGED', (it) => edit(recordOf(it), (text) => text.replace('route-', 'other-'))],
    [
      'a record of a later version',
      'UNUSABLE',
      (it) => edit(recordOf(it), (text) => text.replace('"version":2', '"version":3')),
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
    expect(codesOf(built).filter((each) => each.startsWith('warn'))).toEqual([`warn KEEP_STORE_${code}`]);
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

  test('a disk that fills up costs only that release, and gets its room back', async () => {
    const store = path.join(project(), 'store');
    await run(store, 1);
    const before = readFolder(store);
    for (const fullAfterWrites of [0, 1, 2]) {
      const { stderr, versions } = await run(store, 'full', { fullAfterWrites });
      expect(stderr).toMatch(/Cannot use the store .*ENOSPC/);
      expect([versions, readFolder(store)]).toEqual([['1', 'full'], before]);
    }
    expect(await run(store, 2)).toMatchObject({ stderr: '', versions: ['1', '2'] });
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
