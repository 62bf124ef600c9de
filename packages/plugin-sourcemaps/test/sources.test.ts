import { MapDraft } from '@mapchain/core/internal';
import { describe, expect, test } from 'vitest';
import { nameSources } from '../src/name-sources.ts';
import { resolveOptions } from '../src/options.ts';
import { locateSource } from '../src/sources/locate-source.ts';
import { Packages } from '../src/sources/packages.ts';
import { Source } from '../src/sources/source.ts';
import { thinMap } from '../src/sources/thin-map.ts';

const ROOT = '/absent/app';

function sourcesOf(...names) {
  const packages = new Packages(ROOT);
  const sources = names.map((name) => new Source(locateSource(name, `${ROOT}/dist`, ROOT), ROOT, packages));
  for (const { file } of sources) if (file) packages.note(file);
  return sources;
}

describe("a source's path", () => {
  test.each([
    ['../src/a.js', 'src/a.js'],
    ['..\\src\\a.js', 'src/a.js'],
    ['../src/Card.vue?vue&type=style&index=1&lang.css', 'src/Card.vue?style-2'],
    [`file://${ROOT}/src/a%20b.js`, 'src/a b.js'],
    [`../\0${ROOT}/src/a.cjs?commonjs-proxy`, 'src/a.cjs?commonjs-proxy'],
    ['../\0vite/preload-helper.js', 'virtual:vite/preload-helper.js'],
    ['/@react-refresh', 'virtual:@react-refresh'],
    ['webpack://lib/./a.ts', 'webpack://lib/./a.ts'],
    ['../node_modules/.pnpm/a@1.0.0/node_modules/a/b.js', 'node_modules/a/b.js'],
    ['/cache/a-npm-1.0.0-5f1c-10c0.zip/node_modules/a/b.js', 'node_modules/a/b.js'],
    ['../.yarn/__virtual__/a-virtual-5f1c/1/packages/a/b.js', 'packages/a/b.js'],
  ])('for %j is %s', (name, path) => {
    expect(sourcesOf(name)[0].path).toBe(path);
  });

  test("keeps the store's folder where two versions of a package clash", () => {
    const paths = ['1', '2'].map((version) => `node_modules/.pnpm/a@${version}/node_modules/a/b.js`);
    expect(sourcesOf(...paths.map((path) => `../${path}`)).map(({ path }) => path)).toEqual(paths);
  });
});

describe('nameSources', () => {
  test('fills in a template for files alone', () => {
    const sources = [...sourcesOf('../node_modules/@a/b/c/d.js', 'https://a.example/e.js'), undefined];
    const names = nameSources(sources, undefined, ROOT, '[package]:[packagePath]:[name]');
    expect(names).toEqual(['@a/b:c/d.js:d.js', 'https://a.example/e.js', null]);
  });

  test('numbers a name that comes again with another text', () => {
    const sources = sourcesOf('../a/index.js', '../b/index.js', '../c/index.js');
    expect(nameSources(sources, ['x', 'y', 'x'], ROOT, '[name]')).toEqual(['index.js', 'index.js?2', 'index.js']);
  });
});

describe('thinMap', () => {
  function thinned(keeps, columns) {
    const fields = { sources: ['a', 'b'], sourcesContent: ['A', 'B'], names: ['secret', 'kept'], ignoreList: [1] };
    const map = new MapDraft({ version: 3, mappings: '', ...fields });
    const line = ['0 1 0 0 1', '4 1 0 7', '8 0 0 0 0', '12 1 3 2'].map((segment) => segment.split(' ').map(Number));
    map.setMappings([line]);
    thinMap(map, keeps, columns);
    return { ...map.fields, segments: map.decoded()[0].map((segment) => segment.join(' ')) };
  }

  test('takes out a source with its text and its names, and leaves its code unmapped', () => {
    expect(thinned([false, true], true)).toMatchObject({
      sources: ['b'],
      sourcesContent: ['B'],
      names: ['kept'],
      ignoreList: [0],
      segments: ['0 0 0 0 0', '4 0 0 7', '8', '12 0 3 2'],
    });
  });

  test('without columns, keeps a segment wherever the original line changes', () => {
    expect(thinned([true, true], false)).toMatchObject({ names: [], segments: ['0 1 0 0', '8 0 0 0', '12 1 3 0'] });
  });
});

describe('resolveOptions', () => {
  test("gives the server the client's options, and no URL where it has no folder", () => {
    const { client, server } = resolveOptions({ dir: 'maps', url: '/maps/', debugIds: true, server: { dir: false } });
    expect(server).toEqual({ ...client, dir: undefined, url: undefined });
  });

  test.each([
    [{ sources: '[paht]' }, 'Did you mean [path]?'],
    [{ sources: 'webpack://[namespace]/[path]' }, 'Did you mean [package]?'],
    [{ sources: 'webpack:///[resource-path]' }, 'Did you mean [packagePath]?'],
    [{ sources: 'app.js' }, 'every source the same name'],
    [{ dir: 'maps', mode: 'both' }, 'an inline map would ship'],
  ])('refuses %j', (options, message) => {
    expect(() => resolveOptions(options)).toThrow(message);
  });
});
