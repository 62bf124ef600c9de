import path from 'node:path';
import { validateMap } from '@mapchain/core';
import legacy from '@vitejs/plugin-legacy';
import mapchain, { hash, minify, sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts, rollup4, vite8, vites } from '../support/hosts.ts';
import { appFor, codeOf, expectModes, foreignAssets, mapsIn, mapsOf, scripts } from '../support/mapped-app.ts';
import { originOf, probe } from '../support/probes.js';
import { project } from '../support/project.ts';

const MODES = ['linked', 'hidden', 'inline', 'both', 'none'];

describe.each(hosts)('the modes on $name', (host) => {
  const build = (plugins, output = {}) =>
    host.build(project(appFor(host)), { plugins: [plugins, foreignAssets()], output });

  test.each(MODES)("'%s' covers chunks, style sheets, workers and other plugins' assets", async (mode) => {
    const built = await build(sourcemaps({ mode }));
    expect(codeOf(built)).toHaveLength(host.isVite ? 6 : 4);
    await expectModes(built, () => mode);
    expect(built.logs).toEqual([]);
  });

  test.each([
    [undefined, 'linked'],
    ['hidden', 'hidden'],
    ['inline', 'inline'],
    [false, 'none'],
  ])("the host's sourcemap: %s means '%s' for all of them", async (sourcemap, mode) => {
    await expectModes(await build(sourcemaps(), { sourcemap }), () => mode);
  });

  test("a function chooses for each file, against the host's setting and under the whole preset", async () => {
    const choices = { 'main.js': 'both', lazy: 'linked', worker: 'inline', '.css': 'hidden', 'widget.js': 'none' };
    const mode = (name) => Object.entries(choices).find(([part]) => name.includes(part))?.[1];
    const built = await build(mapchain({ sourcemaps: { mode } }), { sourcemap: false });
    await expectModes(built, (name) => mode(name) ?? 'linked');
  });

  test('url gives each link, and odd characters in it stay inside the comment', async () => {
    const based = await build(sourcemaps({ url: 'https://maps.example.com/v1' }));
    for (const name of codeOf(based)) expect(based.link(name)).toBe(`https://maps.example.com/v1/${name}.map`);
    const odd = await build(sourcemaps({ url: (name) => `/m?f=${name}&x=a b\n*/` }));
    expect(odd.link('extra/widget.css')).toBe('/m?f=extra/widget.css.map&x=a%20b%0A%2A/');
  });
});

describe.each(hosts)('thinner maps on $name', (host) => {
  const files = {
    'src/main.js': `import { before } from './before.js';
import { huge } from 'huge';
export const all = (user) => [before(user), huge(user), 'own text',
  user.firstName];
export { before, huge };\n`,
    'src/before.js': `export const before = (user) => user.lastName.concat('before text');\n`,
    'node_modules/huge/package.json': '{ "name": "huge", "type": "module", "main": "index.js" }',
    'node_modules/huge/index.js': `export function huge(user) {\n  return user.secretField.concat('huge text');\n}\n`,
  };
  const build = (options) => host.build(project(files), { plugins: [sourcemaps(options), minify()] });

  test("sourcesContent leaves out all sources' text, or that of some", async () => {
    expect((await build({ sourcesContent: false })).map('main.js')).not.toHaveProperty('sourcesContent');
    const map = (await build({ sourcesContent: (_, { isDependency }) => !isDependency })).map('main.js');
    expect(map.sourcesContent).toEqual(map.sources.map((name) => (/huge/.test(name) ? null : files[name.slice(3)])));
  });

  test('columns: false keeps the original lines, also of minified code', async () => {
    const built = await build({ columns: false });
    const map = built.map('main.js');
    const lineOf = async (text) => {
      const { source, line, column } = await originOf(built.text('main.js'), map, text);
      return `${path.basename(source)}:${line}:${column}`;
    };
    expect(await Promise.all(['before text', 'huge text', 'own text', 'firstName'].map(lineOf))).toEqual([
      'before.js:1:0',
      'index.js:2:0',
      'main.js:3:0',
      'main.js:4:0',
    ]);
    expect(validateMap(map)).toEqual([]);
    expect(map.mappings.length).toBeLessThan((await build({})).map('main.js').mappings.length / 3);
  });

  test('exclude leaves code unmapped, and does not credit it to a neighbour', async () => {
    const built = await build({ exclude: 'node_modules/huge/**' });
    const map = built.map('main.js');
    expect(validateMap(map)).toEqual([]);
    expect(JSON.stringify(map)).not.toMatch(/secretField|huge text|node_modules/);
    // `.secretField`, `.concat` and the string.
    expect(await probe(built.text('main.js'), map)).toMatchObject({ unmapped: 3, exact: 5, misses: [] });
  });
});

test('a file whose sources are all excluded has a valid map that leads nowhere', async () => {
  const built = await rollup4.build(project(scripts), { plugins: [sourcemaps({ exclude: /lazy/ })] });
  const map = built.map(/lazy.*js$/);
  expect(validateMap(map)).toEqual([]);
  expect((await originOf(built.text(/lazy.*js$/), map, 'lazy part')).source).toBeNull();
});

describe.each(vites)('an inline worker on $name', (host) => {
  const files = {
    'src/main.js': `export { default as Inline } from './worker.js?worker&inline';\nconsole.log('after the worker');\n`,
    'src/worker.js': `\nself.postMessage('from worker');\n`,
  };
  const linksIn = (built) => Array.from(built.text('main.js').matchAll(/MappingURL=([^\s'"`\\]+)/g), ([, url]) => url);

  test.each(['linked', 'hidden'])("has no dangling link and leaves no orphan in mode '%s'", async (mode) => {
    const built = await host.build(project(files), { plugins: [sourcemaps({ mode })] });
    expect(linksIn(built)).toEqual(mode === 'linked' ? ['main.js.map'] : []);
    expect(mapsOf(built)).toEqual(['main.js.map']);
    expect((await originOf(built.text('main.js'), built.map('main.js'), 'console')).line).toBe(2);
  });

  test('holds its map in mode inline', async () => {
    const built = await host.build(project(files), { plugins: [sourcemaps({ mode: 'inline' })] });
    const map = JSON.parse(Buffer.from(linksIn(built)[0].split(',')[1], 'base64'));
    expect(map).toMatchObject({ sources: ['../../src/worker.js'], sourcesContent: [files['src/worker.js']] });
    expect(mapsOf(built)).toEqual([]);
  });

  test('links to its private map', async () => {
    const root = project(files);
    const built = await host.build(root, { plugins: [hash(), sourcemaps({ dir: 'maps', url: 'https://m.example/' })] });
    const names = linksIn(built).map((link) => new URL(link).pathname.slice(1));
    expect([...mapsIn(path.join(root, 'maps')).keys()]).toEqual(names);
    expect(names).toHaveLength(2);
  });
});

describe('with plugin-legacy', () => {
  const files = {
    ...appFor(vite8),
    'index.html': '<script type="module" src="/src/start.js"></script>',
    'src/start.js': `import * as main from './main.js';\nwindow.main = main;\n`,
  };
  const build = (root, options) =>
    vite8.build(root, {
      app: true,
      plugins: [mapchain({ sourcemaps: options }), legacy({ targets: ['chrome 80'], polyfills: ['es.array.at'] })],
    });

  test('legacy chunks and polyfills follow the mode, with exact maps', async () => {
    const built = await build(project(files), { mode: 'hidden', debugIds: true });
    const old = built.scripts.filter((name) => name.includes('-legacy'));
    expect(old).toHaveLength(3);
    expect(mapsOf(built)).toEqual(codeOf(built).map((name) => `${name}.map`));
    for (const name of codeOf(built)) {
      expect(built.link(name)).toBeUndefined();
      expect(validateMap(built.map(name))).toEqual([]);
      expect(built.text(name)).toContain(`debugId=${built.map(name).debugId}`);
      expect(built.map(name).sources.join()).not.toMatch(/\0|\\|(?:^|,)\//);
    }
    await expectExactMaps(built, 0.95, old);
    const lazy = built.name(/lazy-legacy.*js$/);
    const { source, text } = await originOf(built.text(lazy), built.map(lazy), 'items');
    expect({ source, text }).toEqual({ source: '../../src/lazy.js', text: `items.concat('lazy part');` });
  });

  test('their private maps stay out of the output', async () => {
    const root = project(files);
    const built = await build(root, { dir: 'maps' });
    const maps = mapsIn(path.join(root, 'maps'));
    expect(mapsOf(built)).toEqual([]);
    expect([...maps.keys()]).toEqual(codeOf(built).map((name) => `${name}.map`));
    const lazy = built.name(/lazy-legacy/);
    expect((await originOf(built.text(lazy), maps.get(`${lazy}.map`), 'items')).source).toBe('../../src/lazy.js');
  });
});

test.each([
  [{ mode: 'hiden' }, /"mode".*'hiden'.*'hidden'/],
  [{ debugId: true }, /"debugId".*debugIds/],
  [{ sources: 'app:///[paht]' }, 'Did you mean [path]?'],
  [{ sources: 'app' }, 'gives every source the same name'],
  [{ dir: 'maps', mode: 'inline' }, 'an inline map would ship with its file'],
])('refuses %j', (options, message) => {
  expect(() => sourcemaps(options)).toThrow(message);
});

test.each([
  [{ mode: () => true }, 'Option "mode" returned true for main.js'],
  [{ dir: 'maps', mode: () => 'both' }, 'with "dir" no map may ship with its file'],
  [{ url: () => undefined }, 'Option "url" returned undefined for main.js.map'],
  [{ sources: () => 1 }, 'Option "sources" returned 1 for src/main.js'],
  [{ sourceRoot: () => 1 }, 'Option "sourceRoot" returned 1 for main.js'],
])('refuses what a function returns: %#', async (options, message) => {
  await expect(rollup4.build(project(scripts), { plugins: [sourcemaps(options)] })).rejects.toThrow(message);
});
