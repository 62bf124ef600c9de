import fs from 'node:fs';
import path from 'node:path';
import mapchain, { sourcemaps } from 'mapchain';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bundlers, hosts, rollup4, vites } from '../support/hosts.ts';
import { appFor, codeOf, expectSoundMap, foreignAssets, mapsIn, mapsOf, scripts } from '../support/mapped-app.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';

const release = (text) => ({ 'src/main.js': `export const version = () => console.log('${text}');\n` });
const releasesIn = (dir) => [...mapsIn(dir).values()].map((map) => /'(.*)'/.exec(map.sourcesContent[0])[1]).sort();

describe.each(hosts)('private maps on $name', (host) => {
  test.each([undefined, 'inline'])(
    "never reach the host's writer, and are right from their place, with the host's sourcemap: %s",
    async (sourcemap) => {
      const root = project(appFor(host));
      let handed;
      const spy = { name: 'spy', writeBundle: (_options, bundle) => void (handed = Object.keys(bundle).sort()) };
      const plugins = [mapchain({ sourcemaps: { dir: 'private/maps' } }), foreignAssets(), spy];
      const built = await host.build(root, { plugins, output: { sourcemap } });
      expect(handed).toEqual(built.names);
      expect(mapsOf(built)).toEqual([]);
      const maps = mapsIn(path.join(root, 'private/maps'));
      expect([...maps.keys()]).toEqual(codeOf(built).map((name) => `${name}.map`));
      for (const name of codeOf(built)) {
        expect(built.text(name)).not.toContain('sourceMappingURL');
        await expectSoundMap(built, name, maps.get(`${name}.map`), path.join(root, 'private/maps', name, '..'));
      }
    },
  );

  test('are linked only through url', async () => {
    const root = project(appFor(host));
    const plugins = [mapchain({ sourcemaps: { dir: 'maps', url: 'https://maps.example.com/' } }), foreignAssets()];
    const built = await host.build(root, { plugins });
    const linked = codeOf(built).map((name) => built.link(name).replace('https://maps.example.com/', ''));
    expect([...mapsIn(path.join(root, 'maps')).keys()]).toEqual(linked.sort());
  });

  test("lose the link that another plugin made for the map's old place", async () => {
    const absolute = {
      name: 'absolute',
      generateBundle(_options, { 'main.js': main }) {
        main.code = main.code.replace('URL=main', 'URL=/static/main');
      },
    };
    const built = await host.build(project(scripts), { plugins: [sourcemaps({ dir: 'maps' }), absolute] });
    expect(built.link('main.js')).toBeUndefined();
  });

  test("keep every older release's map, also under a name that comes again", async () => {
    const root = project({ 'maps/notes.txt': 'notes' });
    for (const text of ['one', 'two', 'one', 'three', 'three']) {
      writeFiles(root, release(text));
      await host.build(root, { plugins: [sourcemaps({ dir: 'maps' })] });
    }
    // This throws if the file is gone.
    fs.rmSync(path.join(root, 'maps/notes.txt'));
    expect(releasesIn(path.join(root, 'maps'))).toEqual(['one', 'three', 'two']);
    expect(mapsIn(path.join(root, 'maps')).get('main.js.map').sourcesContent[0]).toContain('three');
  });

  test("come with a warning when an earlier build's maps are still in the output", async () => {
    const root = project(scripts);
    const vite = { build: { emptyOutDir: false } };
    const earlier = await host.build(root, { plugins: [sourcemaps()], vite });
    const { logs } = await host.build(root, { plugins: [sourcemaps({ dir: 'maps' })], vite });
    expect(logs).toMatchObject([{ level: 'warn', pluginCode: 'MAP_IN_OUTPUT' }]);
    expect(logs[0].message).toContain(`holds ${mapsOf(earlier)[0]} and 1 more`);
  });

  test('fail the build before anything ships when they cannot be written', async () => {
    const root = project({ ...scripts, maps: 'a file in the place of the folder' });
    await expect(host.build(root, { plugins: [sourcemaps({ dir: 'maps' })] })).rejects.toThrow(/Cannot write .*maps/);
    expect(readFolder(path.join(root, 'dist')).size).toBe(0);
  });

  test.each(['dist', 'dist/maps', 'link/maps', 'Dist/maps'])(
    'are refused in %s, and what is there stays',
    async (dir) => {
      const root = project({ ...scripts, 'dist/maps/old.js.map': '{}' });
      fs.symlinkSync(path.join(root, 'dist'), path.join(root, 'link'), 'junction');
      await expect(host.build(root, { plugins: [sourcemaps({ dir })] })).rejects.toThrow('which is deployed');
      expect([...readFolder(path.join(root, 'dist')).keys()]).toEqual(['maps/old.js.map']);
    },
  );
});

describe.each(vites)('private maps on $name alone', (host) => {
  test('are refused in the public folder', async () => {
    const plugins = [sourcemaps({ dir: 'public/maps' })];
    await expect(host.build(project(scripts), { plugins })).rejects.toThrow('which is deployed');
  });

  test("may lie in Vite's default folder if the output goes elsewhere", async () => {
    const root = project(scripts);
    const output = { dir: path.join(root, 'dist/site') };
    const built = await host.build(root, { plugins: [sourcemaps({ dir: 'dist/maps' })], output });
    expect(built.names).toEqual(expect.arrayContaining(['maps/main.js.map', 'site/main.js']));
  });

  test('are not written with write: false', async () => {
    const root = project(appFor(host));
    const before = readFolder(root);
    await host.build(root, { plugins: [sourcemaps({ dir: 'maps' })], vite: { build: { write: false } } });
    expect(readFolder(root)).toEqual(before);
  });
});

describe.each(bundlers)('private maps on $name alone', (host) => {
  async function bundleOf(root) {
    const api = await host.load();
    const plugins = [sourcemaps({ dir: path.join(root, 'maps') })];
    const bundle = await api[host.bundler]({ input: path.join(root, 'src/main.js'), plugins, onLog() {} });
    onTestFinished(() => bundle.close());
    return bundle;
  }

  test('are not written by generate(), which gives them as chunk.map', async () => {
    const root = project(release('one'));
    const { output } = await (await bundleOf(root)).generate({ dir: path.join(root, 'dist') });
    expect(output.map(({ fileName, map }) => [fileName, map.sources])).toEqual([['main.js', ['../src/main.js']]]);
    expect(fs.readdirSync(root)).toEqual(['package.json', 'src']);
  });

  test('of outputs that are written at once under one name are all kept', async () => {
    const root = project(release('one'));
    const bundle = await bundleOf(root);
    const write = (lines) => bundle.write({ dir: path.join(root, `dist/${lines}`), banner: '//\n'.repeat(lines) });
    const results = await Promise.all([1, 2, 3].map(write));
    const kept = [...mapsIn(path.join(root, 'maps')).values()].map(({ mappings }) => mappings);
    expect(kept.sort()).toEqual(results.map(({ output }) => output[0].map.mappings).sort());
  });
});

test('the notice names the copy of a map that was replaced', async () => {
  const root = project({ ...release('two'), 'maps/main.js.map': 'older' });
  const { logs } = await rollup4.build(root, { plugins: [sourcemaps({ dir: 'maps' })] });
  expect(logs).toMatchObject([{ level: 'info', pluginCode: 'MAP_REPLACED' }]);
  expect(fs.readFileSync(path.join(root, /maps\/\S+\.map/.exec(logs[0].message)[0]), 'utf8')).toBe('older');
});

test('an older map that cannot be read is not written over', async () => {
  const root = project({ ...release('two'), 'maps/other.map': '' });
  // A link to itself is unreadable even for the superuser.
  fs.symlinkSync('main.js.map', path.join(root, 'maps/main.js.map'));
  await expect(rollup4.build(root, { plugins: [sourcemaps({ dir: 'maps' })] })).rejects.toThrow(/Cannot write.*ELOOP/);
  expect(fs.readlinkSync(path.join(root, 'maps/main.js.map'))).toBe('main.js.map');
});

test("a watcher replaces its own maps, and keeps the release's that it started from", async () => {
  const root = project(release('released'));
  const dir = path.join(root, 'maps');
  await rollup4.build(root, { plugins: [sourcemaps({ dir })] });
  const { watch } = await rollup4.load();
  const input = path.join(root, 'src/main.js');
  const watcher = watch({
    input,
    plugins: [sourcemaps({ dir })],
    output: { dir: path.join(root, 'dist') },
    onLog() {},
  });
  onTestFinished(() => watcher.close());
  await new Promise((resolve) => watcher.on('event', ({ code }) => code === 'END' && resolve()));
  for (const text of ['draft one', 'draft two']) {
    // The watcher may not be listening yet, so the edit is made until it is seen.
    const edit = () => {
      if (fs.readFileSync(path.join(root, 'dist/main.js'), 'utf8').includes(text)) return;
      writeFiles(root, release(text));
      throw new Error('not rebuilt');
    };
    await vi.waitFor(edit, { timeout: 60_000, interval: 300 });
  }
  await watcher.close();
  expect(releasesIn(dir)).toEqual(['draft two', 'released']);
});
