// What `hash.keep` decides by itself, whatever the host. test/matrix/hash-keep.test.ts runs it on all five.
import fs from 'node:fs';
import path from 'node:path';
import { rolldown as bundle } from 'rolldown';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import { expectSound } from '../support/expect-sound.ts';
import { rolldown, vite7, vite8 } from '../support/hosts.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';
import { APP, codesOf, releases, route, versionsIn } from '../support/releases.ts';

const STAGING = { vite: { mode: 'staging' }, outDir: 'dist-staging' };
const remove = (folder) => fs.rmSync(folder, { recursive: true });

describe('modes', () => {
  test.each([vite7, vite8])('are kept apart by $name', async (host) => {
    const { release } = releases(host);
    for (const version of [1, 2]) await release(version);
    for (const version of ['s1', 's2', 's3']) await release(version, STAGING);
    expect(versionsIn(await release(3))).toEqual(['1', '2', '3']);
    expect(versionsIn(await release('s4', STAGING))).toEqual(['s2', 's3', 's4']);
  });

  test('each have their own count, and Rolldown builds for production', async () => {
    const { release, root } = releases(vite8);
    for (const version of [1, 2, 3]) await release(version, { keep: { count: 3 } });
    await release('s1', { ...STAGING, keep: { count: 1 } });
    const built = await releases(rolldown, root).release(4, { keep: { count: 3 }, outDir: 'other' });
    expect(versionsIn(built)).toEqual(['1', '2', '3', '4']);
  });
});

describe('in a folder that the host does not empty', () => {
  test.each([
    ['store', ['info KEEP_STORE_EMPTY']],
    ['store/releases', ['warn KEEP_STORE_DAMAGED', 'info KEEP_STORE_EMPTY']],
  ])('the kept files outlive the loss of %s, until they would have expired', async (lost, codes) => {
    const { release, root } = releases(vite8);
    const options = { vite: { build: { emptyOutDir: false } } };
    for (const version of [1, 2, 3]) await release(version, options);
    remove(path.join(root, lost));
    const fourth = await release(4, options);
    expect([versionsIn(fourth), codesOf(fourth)]).toEqual([['1', '2', '3', '4'], codes]);
    expect(fourth.logs.at(-1).message).toContain('still has 4 files');
    const fifth = await release(5, options);
    expect([versionsIn(fifth), codesOf(fifth)]).toEqual([['1', '2', '3', '4', '5'], ['info FILES_KEPT']]);
    // The third was never a kept file, so it stays as it would without mapchain.
    expect(versionsIn(await release(6, options))).toEqual(['3', '4', '5', '6']);
  });

  test('the loss of one record is reported, and its files stay', async () => {
    const { release, stored } = releases(rolldown);
    for (const version of [1, 2, 3]) await release(version, { keep: { count: 3 } });
    fs.rmSync(stored('"v1"')[0]);
    const built = await release(4, { keep: { count: 3 } });
    expect(codesOf(built)).toEqual(['warn KEEP_STORE_DAMAGED', 'info FILES_KEPT']);
    expect(versionsIn(built)).toEqual(['1', '2', '3', '4']);
  });

  test.each([
    ['ignores letter case', true],
    ['tells letter case apart', false],
  ])('an old name in another case does not cost the live file on a disk that %s', async (_, ignoresCase) => {
    const { release, root } = releases(rolldown, project(APP), { sourcemaps: false });
    const named = (folder) => ({ keep: { count: 1 }, output: { chunkFileNames: `${folder}/[name]-[hash].js` } });
    await release(1, named('JS'));
    // Both spellings then lead to one folder, as they do on macOS and Windows.
    if (ignoresCase && !fs.existsSync(`${root}/dist/js`)) fs.symlinkSync('JS', `${root}/dist/js`, 'junction');
    await release(2, named('js'));
    const built = await release(3, named('js'));
    const live = built.result.output.find(({ fileName }) => fileName.includes('steady')).fileName;
    expect(fs.readFileSync(path.join(built.dir, live), 'utf8')).toContain('never edited');
    expect(fs.readdirSync(`${root}/dist/JS`).length > 0).toBe(
      fs.existsSync(`${root}/dist/${live.replace('js', 'JS')}`),
    );
    expect(new Set(versionsIn(built))).toEqual(new Set(['2', '3']));
  });

  test('two formats keep their own releases, and share one line in the log', async () => {
    const root = project(APP);
    const logs = [];
    for (const version of [1, 2, 3]) {
      writeFiles(root, route(version));
      const plugins = [mapchain({ sourcemaps: false, hash: { keep: { dir: 'store', count: 1 } } })];
      const build = await bundle({
        cwd: root,
        input: 'src/main.js',
        plugins: [plugins, { name: 'late', closeBundle() {} }],
        onLog: (_, log) => logs.push(log.message),
      });
      for (const format of ['es', 'cjs']) {
        await build.write({
          dir: 'dist',
          format,
          entryFileNames: `${format}.js`,
          chunkFileNames: `${format}-[name]-[hash].js`,
        });
      }
      await build.close();
    }
    expect(versionsIn(`${root}/dist`)).toEqual(['2', '2', '3', '3']);
    expect(logs).toEqual(
      ['was empty', 'Kept 2 files from 1 release ', 'Kept 2 files from 1 release '].map((text) =>
        expect.stringContaining(text),
      ),
    );
  });
});

test('"required" fails before anything is written, until the store has a release of this mode', async () => {
  const { release, root, store } = releases(vite8);
  const required = { keep: { required: true } };
  await expect(release(1, required)).rejects.toThrow(/The store store has no release of the mode "production"/);
  expect([readFolder(`${root}/dist`).size, fs.existsSync(store)]).toEqual([0, false]);
  await release('s1', STAGING);
  await expect(release(1, required)).rejects.toMatchObject({ errors: [{ pluginCode: 'KEEP_STORE_EMPTY' }] });
  await release(1);
  expect(versionsIn(await release(2, required))).toEqual(['1', '2']);
});

describe("the build's record tells a map from an asset", () => {
  const head = `export { default as level } from './level.map?url';\n`;
  const vite = { build: { assetsInlineLimit: 0 } };

  test('an asset named level.map is kept, and brings no source map back', async () => {
    const { release, root } = releases(vite8);
    const build = (version, options) => {
      writeFiles(root, { 'src/level.map': `level ${version}` });
      return release(version, { head, vite, options });
    };
    await build(1);
    await build(2, { sourcemaps: false });
    const built = await build(3, { sourcemaps: { dir: 'maps' } });
    const withEnding = built.names.filter((name) => name.endsWith('.map'));
    expect(withEnding.map((name) => built.text(name)).sort()).toEqual(['level 1', 'level 2', 'level 3']);
    await expectSound(built, [`${root}/maps`]);
    fs.rmSync(built.path(withEnding.find((name) => built.text(name) === 'level 1')));
    expect((await verify({ dir: built.dir })).faults).toMatchObject([{ code: 'BROKEN_REFERENCE' }]);
  });

  test('a map with another ending does not come back', async () => {
    const { release } = releases(rolldown);
    const first = await release(1, { output: { sourcemapFileNames: '[name]-[hash].json' } });
    const mapsOf = (built) => built.names.filter((name) => built.text(name).includes('"mappings"'));
    expect(mapsOf(first)).toHaveLength(3);
    expect(mapsOf(await release(2, { options: { sourcemaps: false }, outDir: 'two' }))).toEqual([]);
  });
});

test.each([true, false])(
  'verify --maps reports a kept chunk whose map is lost, with debugIds: %s',
  async (debugIds) => {
    const { release, root } = releases(vite8, project(APP), { sourcemaps: { dir: 'maps', debugIds } });
    const first = await release(1);
    const maps = `${root}/maps`;
    expect((await expectSound(await release(2), [maps])).warnings).toEqual([]);
    remove(maps);
    const { faults } = await verify({ dir: (await release(2)).dir, maps });
    expect(faults).toMatchObject([{ code: 'MISSING_MAP', file: first.name(/route.*js$/) }]);
  },
);
