// What other plugins and the host's own options do to maps before sourcemaps() sees them.
import path from 'node:path';
import { validateMap } from '@mapchain/core';
import MagicString from 'magic-string';
import mapchain, { hash, sourcemaps, upstream } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts, rollup4, rollup5, vite8 } from '../support/hosts.ts';
import {
  appFor,
  codeOf,
  expectModes,
  expectSoundMap,
  foreignAssets,
  mapsIn,
  mapsOf,
  scripts,
} from '../support/mapped-app.ts';
import { project, readFolder } from '../support/project.ts';

const late = (handler) => ({
  name: 'late',
  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      handler.call(this, bundle);
    },
  },
});
const emit = (files) =>
  late(function () {
    for (const [fileName, source] of Object.entries(files)) this.emitFile({ type: 'asset', fileName, source });
  });

describe.each([rollup4, vite8])("another plugin's map on $name", (host) => {
  const build = (options, mapText, root = project(appFor(host))) =>
    host.build(root, { plugins: [sourcemaps(options), foreignAssets(mapText)] });
  const json = (change) => (map) => JSON.stringify({ ...map, ...change(map) });

  test.each([
    ['is an index map', (map) => JSON.stringify({ version: 3, sections: [{ offset: { line: 0, column: 0 }, map }] })],
    ['has a sourceRoot', json(() => ({ sourceRoot: '../../vendor', sources: ['widget.js'] }))],
    ['has backslashes', json(() => ({ sources: ['..\\..\\vendor\\widget.js'] }))],
    ['is bytes with a byte-order mark', (map) => Buffer.from(`\uFEFF${JSON.stringify(map)}`)],
    ['starts with a guard line', (map) => `)]}'\n${JSON.stringify(map)}`],
    ['has fields of the wrong type', json(() => ({ version: '3', file: null, names: [null], ignoreList: [7] }))],
    ['has a file that is no string', json(() => ({ file: 1 }))],
    ['has a null name', json(() => ({ names: [null] }))],
    ['has a segment with a source out of range', json(({ mappings }) => ({ mappings: `${mappings};AKAA` }))],
  ])('is written as a valid map when it %s', async (_, mapText) => {
    const built = await build({}, mapText);
    await expectSoundMap(built, 'extra/widget.js', built.map('extra/widget.js'), path.join(built.dir, 'extra'));
    expect(built.logs).toEqual([]);
  });

  test.each([
    ['JSON', (map) => JSON.stringify(map).slice(0, -9)],
    ['sources', json(() => ({ sources: 'widget.js' }))],
    ['mappings', json(() => ({ mappings: null }))],
    ['no base64 digit', json(() => ({ mappings: 'AA!A' }))],
  ])('is reported and kept as it is when it is beyond repair: %s', async (cause, spoil) => {
    let text;
    const built = await build({}, (map) => (text = spoil(map)));
    expect(built.logs).toMatchObject([{ level: 'warn', pluginCode: 'UNREADABLE_MAP' }]);
    expect(built.logs[0].message).toMatch(new RegExp(`extra/widget.js .*${cause}`));
    expect(built.text('extra/widget.js.map')).toBe(text);
    expect(built.link('extra/widget.js')).toBe('widget.js.map');
  });

  test.each([
    ['dir', { dir: 'maps' }],
    ["mode 'none'", { mode: 'none' }],
    ['a mode function', { mode: (name) => (name.endsWith('widget.js') ? 'none' : 'linked') }],
  ])('does not ship against %s just because it is broken', async (_, options) => {
    const root = project(appFor(host));
    const built = await build(options, (map) => JSON.stringify(map).slice(0, -9), root);
    expect(built.names).not.toContain('extra/widget.js.map');
    expect(built.text('extra/widget.js')).not.toContain('sourceMappingURL');
    expect(readFolder(path.join(root, 'maps')).has('extra/widget.js.map')).toBe('dir' in options);
  });

  test('dangling links and orphans go, and maps of other kinds of files follow dir', async () => {
    const map = JSON.stringify({ version: 3, sources: ['a.c'], names: [], mappings: 'AAAA' });
    const files = {
      'lost.js': 'lost();\n//# sourceMappingURL=gone.js.map\n',
      'remote.js': 'remote();\n//# sourceMappingURL=https://cdn.example.com/remote.js.map\n',
      'orphan.js.map': map,
      'math.wasm.map': map,
      'types.d.ts.map': map,
      'level.map': 'a game level',
    };
    const root = project(scripts);
    const built = await host.build(root, { plugins: [sourcemaps({ dir: 'maps' }), emit(files)] });
    expect(built.text('lost.js').trim()).toBe('lost();');
    expect(built.text('remote.js')).toBe(files['remote.js']);
    expect(mapsOf(built)).toEqual(['level.map', 'types.d.ts.map']);
    expect([...mapsIn(path.join(root, 'maps')).keys()].filter((name) => !/main|lazy/.test(name))).toEqual([
      'math.wasm.map',
    ]);
  });
});

describe.each(hosts)('a late edit on $name', (host) => {
  const shifted = (map) => ({ ...JSON.parse(JSON.stringify(map)), mappings: `;;${map.mappings}` });

  test.each([
    ['sets chunk.map to the whole new map', (chunk) => (chunk.map = shifted(chunk.map))],
    ['sets chunk.map to the map of its edit', (chunk, _, edit) => (chunk.map = edit.generateMap({ hires: true }))],
    ['rewrites the map asset', (_, asset) => (asset.source = JSON.stringify(shifted(JSON.parse(asset.source))))],
  ])('keeps the map exact when the plugin %s', async (_, update) => {
    const banner = late((bundle) => {
      const chunk = Object.values(bundle).find((item) => /lazy.*js$/.test(item.fileName));
      const edit = new MagicString(chunk.code).prepend('// one\n// two\n');
      update(chunk, bundle[`${chunk.fileName}.map`], edit);
      chunk.code = edit.toString();
    });
    // Without a minifier, Rollup 5 has scopes that could go stale.
    const built = await host.build(project(scripts), { plugins: [mapchain({ minify: host !== rollup5 }), banner] });
    expect(built.text(/lazy.*js$/)).toMatch(/^\/\/ one/);
    expect(built.map(/lazy.*js$/)).not.toHaveProperty('ranges');
    await expectModes(built, () => 'linked');
  });
});

describe.each(hosts)("the host's own options on $name", (host) => {
  const files = {
    ...scripts,
    'src/main.js': `export { noop } from 'rxjs/internal/util/noop';\n${scripts['src/main.js']}`,
  };
  const build = (output, options) => host.build(project(files), { plugins: [upstream(), sourcemaps(options)], output });

  test("sourcemapIgnoreList decides, for a dependency's originals too", async () => {
    const ignored = async (sourcemapIgnoreList) => {
      const map = (await build({ sourcemapIgnoreList })).map('main.js');
      expect(map.x_google_ignoreList).toEqual(map.ignoreList);
      return map.ignoreList?.map((index) => path.basename(map.sources[index]));
    };
    expect(await ignored(undefined)).toEqual(['noop.ts']);
    expect(await ignored((source, mapPath) => source.endsWith('.ts') && path.isAbsolute(mapPath))).toEqual(['noop.ts']);
    expect(await ignored((source) => source === '../src/main.js')).toEqual(['main.js']);
    expect(await ignored(false)).toBeUndefined();
  });

  test('sourcemapPathTransform sees each final source once, and sourcemapExcludeSources drops the text', async () => {
    const built = await build({ sourcemapPathTransform: (source) => `x/${source}`, sourcemapExcludeSources: true });
    const { sources, sourcesContent } = built.map('main.js');
    expect(sources).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^x\/[./]+node_modules\/rxjs\/src\/.*noop.ts$/),
        'x/../src/main.js',
      ]),
    );
    expect(sourcesContent).toBeUndefined();
  });

  test('sourcemapBaseUrl makes the links of all files, in the way of the host', async () => {
    const output = {
      sourcemap: true,
      sourcemapBaseUrl: 'https://maps.example.com/v1',
      chunkFileNames: '[hash]/[name].js',
    };
    const linkTo = (name) => `https://maps.example.com/v1/${host.bundler === 'rollup' ? path.basename(name) : name}`;
    const plain = await host.build(project(scripts), { output });
    expect(plain.link(/lazy.js$/)).toBe(linkTo(plain.name(/lazy.*map$/)));
    const built = await host.build(project(appFor(host)), { plugins: [mapchain(), foreignAssets()], output });
    expect(
      codeOf(built)
        .map((name) => built.link(name))
        .sort(),
    ).toEqual(mapsOf(built).map(linkTo).sort());
  });

  test.skipIf(host.bundler === 'rolldown' && host.isBundlerBefore('1.1.5')).each([
    ['alone', () => [], 'linked'],
    ['with hash()', () => [hash()], 'linked'],
    ['in mode inline', () => [], 'inline'],
  ])('sourcemapFileNames gets links and sources that are right: %s', async (_, more, mode) => {
    const built = await host.build(project(appFor(host)), {
      plugins: [sourcemaps({ mode }), more()],
      output: { sourcemapFileNames: 'maps/deep/[name]-[hash].map' },
    });
    if (mode === 'linked') expect(built.link('main.js')).toMatch(/^maps\/deep\/main-[\w-]+\.map$/);
    await expectModes(built, () => mode);
  });

  test("sourcemapFileNames gives way to mode 'both', whose two maps must name their sources alike", async () => {
    const output = { sourcemapFileNames: 'maps/deep/[name].map' };
    await expectModes(
      await host.build(project(scripts), { plugins: [sourcemaps({ mode: 'both' })], output }),
      () => 'both',
    );
  });
});

describe.each([rollup4, rollup5])('sourcemapFile on $name', (host) => {
  const build = async (plugins) => {
    const output = { file: 'dist/out.js', sourcemap: true, sourcemapFile: 'site/js/app.js' };
    const built = await host.build(project({ 'src/main.js': scripts['src/lazy.js'] }), { plugins, output });
    const { file, sources } = built.map('out.js');
    return { file, sources };
  };

  test('gives what it gives without us', async () => {
    expect(await build([])).toEqual({ file: 'app.js', sources: ['../../src/main.js'] });
    expect(await build([mapchain()])).toEqual(await build([]));
  });

  test('leaves names from a template alone', async () => {
    expect(await build([sourcemaps({ sources: '[path]' })])).toEqual({ file: 'app.js', sources: ['src/main.js'] });
  });
});

describe("Rollup 5's scopes and ranges", () => {
  const files = {
    ...scripts,
    'src/main.js': `export const later = () => import('./lazy.js').then((lazy) => lazy.part('main text'));\n`,
  };
  const build = (plugins, more) =>
    rollup5.build(project({ ...files, ...more }), { plugins, output: { sourcemap: true, sourcemapScopes: true } });
  const scopesOf = (built) => {
    const { scopes, ranges, names, mappings } = built.map('main.js');
    return { scopes, ranges, names, mappings };
  };

  test('stay when nothing moves', async () => {
    const plain = scopesOf(await build([]));
    expect(plain).toMatchObject({ scopes: expect.anything(), ranges: expect.anything() });
    const options = { mode: 'hidden', debugIds: true, sources: 'app:///[path]', sourcesContent: false };
    expect(scopesOf(await build([upstream(), sourcemaps(options)]))).toEqual(plain);
  });

  test('are those of the final columns when names get a longer hash', async () => {
    const output = { sourcemap: true, chunkFileNames: '[name]-[hash:16].js' };
    const plain = await rollup5.build(project(files), { output });
    expect(scopesOf(await build([hash({ length: 16 })]))).toEqual(scopesOf(plain));
  });

  test.each([
    ['a shorter hash', () => hash({ length: 6 })],
    ['columns: false', () => sourcemaps({ columns: false })],
    ['exclude', () => sourcemaps({ exclude: /rxjs/ }), `export { noop } from 'rxjs/internal/util/noop';\n`],
    ["a dependency's map", () => upstream(), `export { noop } from 'rxjs/internal/util/noop';\n`],
  ])('are dropped, not left stale, after %s', async (what, plugin, head = '') => {
    const built = await build([plugin()], { 'src/main.js': head + files['src/main.js'] });
    expect(scopesOf(built)).toMatchObject({ scopes: undefined, ranges: undefined });
    expect(validateMap(built.map('main.js'))).toEqual([]);
    if (!what.startsWith('columns')) await expectExactMaps(built);
  });
});
