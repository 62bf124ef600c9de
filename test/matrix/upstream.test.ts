// Every form in which packages ship a map, in one project that each host builds once.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import mapchain, { upstream } from 'mapchain';
import { minify } from 'terser';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  appFiles,
  base64,
  compile,
  expectMark,
  link,
  markOf,
  packageFiles,
  shipped,
  upstreamLogs,
  withMap,
} from '../support/compiled.ts';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts } from '../support/hosts.ts';
import { originOf } from '../support/probes.js';
import { project, writeFiles } from '../support/project.ts';

const root = project();
const json = JSON.stringify;
const crlf = (text) => text.replaceAll('\n', '\r\n');
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const ending = (comment) => (lib) => ({ ...withMap(lib), 'dist/index.js': lib.code + comment });
const inline = (toUrl) => (lib) => ({ 'dist/index.js': lib.code + link(toUrl(lib.map)) });
const mapAt = (name, url) => (lib) => ({ 'dist/index.js': lib.code + link(url), [`dist/${name}`]: json(lib.map) });
const savedAs = (save) => (lib) => ({ ...withMap(lib), 'dist/index.js.map': save(json(lib.map, null, 2)) });
const changed = (changes) => (lib) => withMap(lib, changes);
const onDisk =
  (changes, file = 'src/index.ts', save = (text) => text) =>
  (lib) => ({ ...withMap(lib, { sourcesContent: undefined, ...changes }), [file]: save(lib.source) });
const inPackage = (name, file) => path.join(root, 'node_modules', name, file);

async function minified(code, source) {
  const result = await minify(
    { [source]: code },
    { module: true, sourceMap: { includeSources: true }, compress: false },
  );
  return { code: `${result.code}\n`, map: JSON.parse(result.map) };
}
const twice = await minified(compile('chain').code + link('step.js.map'), 'step.js');
const inPlace = await minified(compile('in-place').code + link(base64(compile('in-place').map)), 'index.js');

/** Packages whose mark must lead to their `src/index.ts`. */
const PLAIN = {
  linked: withMap,
  'old-comment': ending('//@ sourceMappingURL=index.js.map'),
  'block-comment': ending('/*# sourceMappingURL=index.js.map */\n'),
  'spaced-comment': ending('// #sourceMappingURL=index.js.map\n// The end.'),
  'spaced-signs': ending('/*   @ sourceMappingURL = index.js.map   */'),
  'wrapped-comment': ending('/*\n//# sourceMappingURL=index.js.map\n*/\n'),
  'last-comment': ending(`${link('gone.map')}${link('index.js.map')}// The end.\n`),
  'look-alikes': ending(
    `${link('index.js.map')}export const a = '//# sourceMappingURL=a.map', b = /[//# sourceMappingURL=b]/;\n` +
      'export const c = `\n//# sourceMappingURL=c.map\n`;\n',
  ),
  base64: inline(base64),
  percent: inline((map) => `data:application/json;charset=utf-8,${encodeURIComponent(json(map))}`),
  absolute: mapAt('a.map', inPackage('absolute', 'dist/a.map')),
  'file-url': mapAt('a b.map', pathToFileURL(inPackage('file-url', 'dist/a b.map')).href),
  'escaped-name': mapAt('café 100%.map', encodeURI('café 100%.map')),
  'plain-name': mapAt('café 100%.map', 'café 100%.map'),
  query: mapAt('a.map', 'a.map?v=3#top'),
  'map-elsewhere': (lib) => ({
    'dist/index.js': lib.code + link('../maps/deep/a.map'),
    'maps/deep/a.map': json({ ...lib.map, sources: ['../../src/index.ts'] }),
  }),
  bom: savedAs((text) => `\uFEFF${text}`),
  utf16: savedAs(utf16),
  'utf16-be': savedAs((text) => utf16(text).swap16()),
  'crlf-map': savedAs(crlf),
  guarded: savedAs((text) => `)]}'\n${text}`),
  'crlf-code': (lib) => ({ ...withMap(lib), 'dist/index.js': crlf(lib.code + link('index.js.map')) }),
  'bom-code': (lib) => ({ ...withMap(lib), 'dist/index.js': `\uFEFF${lib.code}${link('index.js.map')}` }),
  'index-map': (lib) => ({
    'dist/index.js': `// A banner.\n${lib.code}${link('index.js.map')}`,
    'dist/index.js.map': json({ version: 3, sections: [{ offset: { line: 1, column: 0 }, map: lib.map }] }),
  }),
  'source-root': changed({ sourceRoot: '../src', sources: ['index.ts'] }),
  backslashes: onDisk({ sources: ['..\\src\\index.ts'] }),
  'no-names': changed({ names: undefined }),
  'string-version': changed({ version: '3' }),
  'ignored-source': changed({ ignoreList: [0] }),
  'no-content': onDisk({}),
  'null-content': onDisk({ sourcesContent: [null] }),
  'foreign-root': onDisk({ sourceRoot: '/home/runner/work/lib/' }),
  'bom-original': onDisk({}, 'src/index.ts', (text) => `\uFEFF${text}`),
  'utf16-original': onDisk({}, 'src/index.ts', utf16),
  'crlf-original': onDisk({}, 'src/index.ts', crlf),
  chain: (lib) => ({ ...withMap(twice), 'dist/step.js.map': json(lib.map) }),
  'in-place': () => withMap(inPlace),
};

const named = (name) => changed({ sources: [name] });
/** Packages whose mark must lead to another name. */
const OTHERS = {
  'webpack-url': [named('webpack://lib/src/index.ts'), 'webpack://lib/src/index.ts'],
  'https-url': [named('https://example.com/a/index.ts'), 'https://example.com/a/index.ts'],
  'https-root': [changed({ sourceRoot: 'https://example.com/b', sources: ['b.ts'] }), 'https://example.com/b/b.ts'],
  'spaced-source': [
    onDisk({ sources: ['../src/caf%C3%A9%20b.ts'] }, 'src/café b.ts'),
    'node_modules/spaced-source/src/café b.ts',
  ],
  'null-source': [named(null), 'node_modules/null-source/dist/index.js'],
  'empty-mappings': [changed({ mappings: '' }), 'node_modules/empty-mappings/dist/index.js'],
};

const SHARED_NAME = 'webpack:///src/index.ts';
const PNPM = 'node_modules/.pnpm/symlinked@1.0.0/node_modules/symlinked';
const own = compile('own');
writeFiles(root, {
  ...appFiles(
    {
      ...PLAIN,
      ...Object.fromEntries(Object.entries(OTHERS).map(([name, [make]]) => [name, make])),
      'twin-a': named(SHARED_NAME),
      'twin-b': named(SHARED_NAME),
      drive: named('C:\\work\\lib\\index.ts'),
    },
    ['symlinked', '../lib/own.js'],
  ),
  ...packageFiles('symlinked', onDisk({}), PNPM),
  'lib/own.js': own.code + link('own.js.map'),
  'lib/own.js.map': json({ ...own.map, sources: ['../src/own.ts'], sourcesContent: undefined }),
  'src/own.ts': own.source,
});
fs.symlinkSync(path.join(root, PNPM), path.join(root, 'node_modules/symlinked'), 'junction');

describe.each(hosts)('%s', (host) => {
  let built;
  const textOf = (ending) => {
    const { sources, sourcesContent } = built.map('main.js');
    return sourcesContent[sources.findIndex((source) => source.endsWith(ending))];
  };
  beforeAll(async () => {
    built = await host.build(root, { plugins: [upstream()], output: { sourcemap: true } });
  });

  test.each(Object.keys(PLAIN))('follows the map of the package "%s"', async (name) => {
    const { line } = await expectMark(shipped(built), name, `node_modules/${name}/src/index.ts`);
    expect(line).toBe(8);
    expect(textOf(`/${name}/src/index.ts`).replaceAll('\r\n', '\n')).toBe(compile(name).source);
  });

  test.each(Object.keys(OTHERS))('names the source of the package "%s" rightly', async (name) => {
    await expectMark(shipped(built), name, OTHERS[name][1]);
  });

  test('follows a symlink as pnpm makes them', () => expectMark(shipped(built), 'symlinked', `${PNPM}/src/index.ts`));

  test("follows the project's own precompiled file", () => expectMark(shipped(built), 'own', 'src/own.ts'));

  test('keeps a Windows path from looking relative', () => {
    expect(textOf('file:///C:/work/lib/index.ts')).toBe(compile('drive').source);
  });

  test('keeps two texts under one name apart', async () => {
    const { code, map } = shipped(built);
    const origins = [await originOf(code, map, markOf('twin-a')), await originOf(code, map, markOf('twin-b'))];
    expect(origins.map(({ text }) => text)).toEqual(["'mark of twin-a here');", "'mark of twin-b here');"]);
    expect(map.sources.filter((source) => source.startsWith(SHARED_NAME))).toEqual([
      SHARED_NAME,
      expect.stringMatching(/index\.ts\?[\da-f]{8}$/),
    ]);
  });

  test('places every probe exactly, and has nothing to say', async () => {
    const { unmapped } = await expectExactMaps(built);
    expect(unmapped).toBe(0);
    expect(upstreamLogs(built)).toEqual([]);
  });

  test('ships the same code as a build without it', async () => {
    const without = await host.build(root, { output: { sourcemap: true }, outDir: 'plain' });
    expect(built.text('main.js').trimEnd()).toBe(without.text('main.js').trimEnd());
  });

  test('is as exact behind the minifier, with all of mapchain', async () => {
    const full = await host.build(root, { plugins: [mapchain()], outDir: 'full' });
    await expectMark(shipped(full), 'chain', 'node_modules/chain/src/index.ts');
    expect((await expectExactMaps(full)).inTypeScript).toBeGreaterThan(250);
  });

  test("carries the ignore list of a project's own map", async () => {
    const lib = (name, changes) => packageFiles(name, changed(changes), `lib/${name}`);
    const files = appFiles({}, ['../lib/a/dist/index.js', '../lib/b/dist/index.js', '../lib/c/dist/index.js']);
    const dir = project({
      ...files,
      ...lib('a', { ignoreList: [0] }),
      ...lib('b'),
      ...lib('c', { x_google_ignoreList: [0] }),
    });
    const map = (await host.build(dir, { plugins: [upstream()], output: { sourcemap: true } })).map('main.js');
    expect(map.ignoreList.map((index) => map.sources[index])).toEqual([
      '../lib/a/src/index.ts',
      '../lib/c/src/index.ts',
    ]);
  });
});
