// Maps that must not be followed, what the user hears of them, and the options.
import fs from 'node:fs';
import path from 'node:path';
import mapchain, { upstream } from 'mapchain';
import MagicString, { Bundle } from 'magic-string';
import { describe, expect, test } from 'vitest';
import { serve } from '../support/browser.ts';
import {
  appFiles,
  base64,
  codesByPackage,
  compile,
  expectMark,
  link,
  markOf,
  shipped,
  upstreamLogs,
  withMap,
} from '../support/compiled.ts';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts, rolldown, rollup4, vite8 } from '../support/hosts.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';

const json = JSON.stringify;
const build = (host, root, options, output) =>
  host.build(root, { plugins: [upstream(options)], output: { sourcemap: true, ...output } });
const linkedTo = (url) => (lib) => ({ 'dist/index.js': lib.code + link(url) });
const mapText = (text) => (lib) => ({ ...withMap(lib), 'dist/index.js.map': text });
const noText = (lib) => withMap(lib, { sourcesContent: undefined });
const compiledFile = (name) => `node_modules/${name}/dist/index.js`;
const identity = (text, source) => new MagicString(text).generateMap({ hires: 'boundary', source });
const nested = (map, depth) =>
  depth === 0 ? map : { version: 3, sections: [{ offset: { line: 0, column: 0 }, map: nested(map, depth - 1) }] };

/** `count` maps, each of which leads to a copy of the code in the next file. */
function copies({ code }, count, last = `${count}.js`) {
  const files = { [`dist/${count}.js`]: code };
  for (let at = 0; at < count; at++) {
    files[at === 0 ? 'dist/index.js' : `dist/${at}.js`] = code + link(`${at}.map`);
    files[`dist/${at}.map`] = identity(code, at + 1 === count ? last : `${at + 1}.js`).toString();
  }
  return files;
}

describe.each(hosts)('%s', (host) => {
  test('falls back to the compiled file, names the cause, and fetches nothing', async () => {
    const server = await serve(project({ 'a.map': json(compile('remote').map) }));
    const cases = {
      missing: [linkedTo('index.js.map'), 'MAP_MISSING'],
      remote: [linkedTo(`${server.url}a.map`), 'MAP_REMOTE'],
      'no-scheme': [linkedTo(`${server.url.slice('http:'.length)}a.map`), 'MAP_REMOTE'],
      'not-json': [mapText('<!doctype html>'), 'MAP_INVALID'],
      empty: [mapText(''), 'MAP_INVALID'],
      'not-a-map': [mapText('{ "name": "x" }'), 'MAP_INVALID'],
      'bad-data-url': [linkedTo('data:application/json;base64,!!'), 'MAP_INVALID'],
      'bad-mappings': [(lib) => withMap(lib, { mappings: 'AAAA,!' }), 'MAP_INVALID'],
      'no-text': [noText, 'SOURCE_MISSING'],
      'remote-text': [(lib) => withMap(lib, { sources: [`${server.url}a.ts`], sourcesContent: [] }), 'SOURCE_MISSING'],
      'names-itself': [(lib) => withMap(lib, { sources: ['index.js'], sourcesContent: [] }), 'SOURCE_MISSING'],
      stale: [(lib) => withMap(lib, { sourcesContent: [`${'// Added.\n'.repeat(12)}${lib.source}`] }), 'MAP_WRONG'],
      'deep-index': [(lib) => mapText(json(nested(lib.map, 17)))(lib), 'MAP_TOO_DEEP'],
      huge: [withMap, 'MAP_TOO_LARGE'],
    };
    const column = (index) => Object.fromEntries(Object.entries(cases).map(([name, row]) => [name, row[index]]));
    const root = project(appFiles(column(0)));
    fs.truncateSync(path.join(root, `${compiledFile('huge')}.map`), 256 * 2 ** 20 + 1);

    const built = await build(host, root, { problems: 'each' });
    expect(codesByPackage(built)).toEqual(column(1));
    for (const name of Object.keys(cases)) await expectMark(shipped(built), name, compiledFile(name));
    await expectExactMaps(built);
    expect(server.requests).toEqual([]);
  });

  test('follows the originals that are there when others are missing', async () => {
    const bundle = new Bundle();
    for (const name of ['here', 'gone']) {
      const content = new MagicString(`export const ${name} = (list) => list.concat('mark of ${name} here');`);
      bundle.addSource({ filename: `../src/${name}.js`, content });
    }
    const map = bundle.generateMap({ hires: 'boundary', includeContent: true });
    map.sourcesContent[1] = null;
    const files = appFiles({ partly: () => withMap({ code: `${bundle.toString()}\n`, map }) });
    const built = await build(host, project({ ...files, 'src/main.js': "export * from 'partly';" }), {
      problems: 'each',
    });
    await expectMark(shipped(built), 'here', 'node_modules/partly/src/here.js');
    await expectMark(shipped(built), 'gone', compiledFile('partly'));
    expect(upstreamLogs(built)).toMatchObject([{ message: expect.stringContaining('"../src/gone.js"') }]);
  });

  test('says it all in one notice, by package, and nothing of modules that do not ship', async () => {
    const files = appFiles({ a: linkedTo('gone.map'), b: noText, sound: withMap, unused: noText });
    const main = `${files['src/main.js'].replace(/.*'unused';\n/, '')}import { greet } from 'unused';`;
    const logs = upstreamLogs(await build(host, project({ ...files, 'src/main.js': main })));
    expect(logs).toMatchObject([{ level: 'info', pluginCode: 'MAPS_NOT_FOLLOWED' }]);
    expect(logs[0].message.split('\n').slice(1)).toEqual(['  a: map missing', '  b: original sources missing']);
  });

  test("fails the build under problems: 'error'", async () => {
    const root = project(appFiles({ a: linkedTo('gone.map') }));
    await expect(build(host, root, { problems: 'error' })).rejects.toThrow(
      /node_modules\/a\/dist\/index\.js: its map "gone\.map" does not exist/,
    );
  });

  test('selects by include, exclude and filter', async () => {
    const names = ['consumed', 'true', 'skipped', 'removed', 'false', 'excluded', 'other'];
    const root = project(appFiles(Object.fromEntries(names.map((name) => [name, withMap]))));
    const answers = { consumed: 'consume', true: true, skipped: 'skip', removed: 'remove', false: false };
    const calls = new Set();
    const built = await build(host, root, {
      include: /node_modules\/(?!other)/,
      exclude: 'node_modules/excluded/**',
      filter: (url, file) => (calls.add(`${url} ${file}`), answers[file.split(path.sep).at(-3)]),
    });
    expect(calls).toEqual(
      new Set(names.slice(0, 5).map((name) => `index.js.map ${path.join(root, compiledFile(name))}`)),
    );
    for (const name of names.slice(0, 2)) await expectMark(shipped(built), name, `node_modules/${name}/src/index.ts`);
    for (const name of names.slice(2)) await expectMark(shipped(built), name, compiledFile(name));
    const { sources, sourcesContent } = built.map('main.js');
    const withComment = sources.filter((_, at) => sourcesContent[at].includes('sourceMappingURL'));
    expect(withComment).toEqual(['skipped', 'excluded', 'other'].map((name) => `../${compiledFile(name)}`));
  });
});

describe('on any host', () => {
  test('follows 32 maps, and stops at the last file that it reached when there are more', async () => {
    const root = project(appFiles({ long: (lib) => copies(lib, 32), longer: (lib) => copies(lib, 40) }));
    const built = await build(rollup4, root, { problems: 'each' });
    await expectMark(shipped(built), 'long', 'node_modules/long/dist/32.js');
    await expectMark(shipped(built), 'longer', 'node_modules/longer/dist/32.js');
    expect(codesByPackage(built)).toEqual({ longer: 'MAP_TOO_DEEP' });
  });

  test('follows index maps that are nested 16 deep', async () => {
    const root = project(appFiles({ deep: (lib) => mapText(json(nested(lib.map, 16)))(lib) }));
    await expectMark(shipped(await build(rollup4, root)), 'deep', 'node_modules/deep/src/index.ts');
  });

  test('keeps the map of a style sheet whose every word a preprocessor made', async () => {
    const scss =
      '@each $name in top, left, right, bottom, width, height, margin, padding {\n  .no-#{$name} { #{$name}: 0; }\n}';
    const { css, sourceMap } = (await import('sass')).compileString(scss, { sourceMap: true });
    const root = project({
      'src/main.js': "import './made.css';",
      'src/made.css': `${css}\n/*# sourceMappingURL=${base64({ ...sourceMap, sources: ['made.scss'] })} */`,
      'src/made.scss': scss,
    });
    const built = await vite8.build(root, { plugins: [mapchain()] });
    expect(built.map(/\.css$/).sources).toEqual(['../../src/made.scss']);
  });

  test('ends a loop at the last file before it closes', async () => {
    const built = await build(rollup4, project(appFiles({ loop: (lib) => copies(lib, 3, 'index.js') })));
    await expectMark(shipped(built), 'loop', 'node_modules/loop/dist/2.js');
  });

  test("follows a map once when its original still has the compiled file's comment", async () => {
    const leftover = (lib) =>
      withMap(lib, { sources: ['index.js'], sourcesContent: [lib.source + link('index.js.map')] });
    const built = await build(rollup4, project(appFiles({ leftover })));
    expect(await expectMark(shipped(built), 'leftover', compiledFile('leftover'))).toMatchObject({ line: 8 });
    expect(upstreamLogs(built)).toEqual([]);
  });

  test('leaves text alone that only looks like a comment', async () => {
    const make = (lib) => ({ 'dist/index.js': `${lib.code}export const text = \`\n${link(base64(lib.map))}\`;` });
    const built = await build(rollup4, project(appFiles({ quoted: make })), { filter: () => 'remove' });
    await expectMark(shipped(built), 'quoted', compiledFile('quoted'));
    expect(built.map('main.js').sourcesContent[0]).toContain('sourceMappingURL=data:');
  });

  test("keeps an original's name and positions under missingSources: 'keep'", async () => {
    const built = await build(rollup4, project(appFiles({ a: noText })), { missingSources: 'keep' });
    const origin = await originOf(built.text('main.js'), built.map('main.js'), markOf('a'));
    expect(origin).toMatchObject({ source: '../node_modules/a/src/index.ts', line: 8, column: 38, text: undefined });
    expect(upstreamLogs(built)).toEqual([]);
  });

  test("is silent under problems: 'ignore', and in a build without maps", async () => {
    const root = project(appFiles({ a: noText }));
    expect(upstreamLogs(await build(rollup4, root, { problems: 'ignore' }))).toEqual([]);
    expect(upstreamLogs(await build(rollup4, root, { problems: 'error' }, { sourcemap: false }))).toEqual([]);
  });

  test('keeps the notice short however many packages are at fault', async () => {
    const packages = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`p${index}`, noText]));
    const [{ message }] = upstreamLogs(await build(rollup4, project(appFiles(packages))));
    expect(message.split('\n')).toHaveLength(10);
    expect(message).toMatch(/20 files[^]*and 12 more$/);
  });

  test('gives one notice for a build with two outputs', async () => {
    const { rollup } = await rollup4.load();
    const root = project(appFiles({ a: noText }));
    const codes = [];
    const onLog = (_level, log) => codes.push(log.pluginCode);
    const bundle = await rollup({ input: path.join(root, compiledFile('a')), plugins: [upstream()], onLog });
    for (const format of ['es', 'cjs']) await bundle.generate({ format, sourcemap: true });
    expect(codes).toEqual(['MAPS_NOT_FOLLOWED']);
  });

  test("gives the host's map options the originals", async () => {
    const output = { sourcemapPathTransform: (source) => source.replace('../node_modules/', 'npm:///') };
    const built = await build(rollup4, project(appFiles({ a: withMap })), {}, output);
    expect(built.map('main.js').sources).toEqual(['npm:///a/src/index.ts']);
  });

  test('refuses wrong options, and a wrong answer from filter', async () => {
    expect(() => upstream({ problem: 'each' })).toThrow(/"problem".*"problems"/);
    expect(() => upstream({ missingSources: 'kep' })).toThrow(/"missingSources".*keep/);
    const root = project(appFiles({ a: withMap }));
    for (const host of [rollup4, rolldown]) {
      await expect(build(host, root, { filter: () => 'follow' })).rejects.toThrow(/"filter" returned "follow"/);
    }
  });
});
