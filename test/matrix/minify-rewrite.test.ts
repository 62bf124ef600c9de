import fs from 'node:fs';
import path from 'node:path';
import { minify, sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts, rolldown, rollup4, vites } from '../support/hosts.ts';
import { buildMinified, EVERY_ENGINE, ownEngine, resultOf } from '../support/minified.ts';
import { originOf } from '../support/probes.js';
import { project, writeFiles } from '../support/project.ts';

const CASES = [
  ...hosts.map((host) => [`the default on ${host}`, host, undefined]),
  ...EVERY_ENGINE.slice(1).map(([name, engine]) => [name, rollup4, engine]),
];
const mangleProps = /^_/;
const withMaps = { plugins: [sourcemaps()] };

// The chunks meet the two methods in opposite orders, so names that were chosen chunk by chunk would swap them.
const SPLIT = {
  'src/main.js': `const account = { _balance: 10, _deposit(sum) { this._balance += sum; }, _withdraw(sum) { this._balance -= sum; } };
export const result = import('./lazy.js').then(({ use }) => use(account));`,
  'src/lazy.js': `export function use(account) {
  account._withdraw(3);
  account?._deposit(100);
  const { _balance, _missing = 'default value' } = account;
  return [({ _balance })._balance, _missing.toUpperCase()];
}`,
};

describe('mangleProps', () => {
  test.each(CASES)(
    'with %s, a property has one name in all chunks, and its own in the map',
    async (_, host, engine) => {
      const vite = { build: { modulePreload: false } };
      const built = await buildMinified(host, SPLIT, { engine, mangleProps }, { ...withMaps, vite });
      expect(built.scripts.map((name) => built.text(name)).join()).not.toMatch(/_balance|_deposit|_withdraw/);
      expect(resultOf(built.path('main.js'))).toEqual([107, 'DEFAULT VALUE']);
      await expectExactMaps(built);
      const origin = await originOf(built.text(/lazy.*js$/), built.map(/lazy.*js$/), /\w\$\(3\)/);
      expect(origin).toMatchObject({ name: '_withdraw', text: '_withdraw(3);' });
    },
  );

  test.each(hosts)('on $name, what is quoted, exported, excluded or built in keeps its name', async (host) => {
    const files = {
      'src/main.js': `class Box { _field = 1; _quoted = 2; _outside = 3; a$ = 4; _plain() { return 5; } }
const box = new Box();
const read = (key) => box[key];
export const result = Promise.all([import('./lazy.js'), import('./raw.js')]).then(([lazy, raw]) =>
  [box._field, read('_quoted'), raw.read(box), box.a$, box._plain(), lazy._exported, box.__proto__ === Box.prototype]);`,
      'src/lazy.js': 'export const _exported = 6;',
      'src/raw.js': 'export const read = (box) => box._outside;',
    };
    const vite = { build: { modulePreload: false, target: 'es2020' } };
    const built = await buildMinified(host, files, { mangleProps, exclude: '**/raw*' }, { vite });
    expect(resultOf(built.path('main.js'))).toEqual([1, 2, 3, 4, 5, 6, true]);
    expect(built.text('main.js')).not.toContain('_plain');
  });

  test.each([rollup4, rolldown])('on $name, hundreds of chunks are in the engine at once', async (host) => {
    const ids = Array.from({ length: 200 }, (_, id) => id);
    const files = Object.fromEntries(ids.map((id) => [`src/${id}.js`, `export default (box) => box._item${id};`]));
    files['src/main.js'] = `export default [${ids.map((id) => `import('./${id}.js')`)}];`;
    let release;
    const all = new Promise((resolve) => (release = resolve));
    let started = 0;
    const engine = ({ code }) => (++started === 201 && release(), all.then(() => ({ code })));
    const built = await buildMinified(host, files, { engine, mangleProps, workers: 201 });
    const names = built.scripts.flatMap((name) => /box\.(\w+\$)/.exec(built.text(name))?.[1] ?? []);
    expect(new Set(names).size).toBe(200);
  });

  test('outputs that render at once agree, whichever is first, and so do two builds', async () => {
    const input = path.join(project(SPLIT), 'src/main.js');
    const { rollup } = await rollup4.load();
    async function namesIn(formats) {
      const bundle = await rollup({ input, plugins: [minify({ mangleProps })] });
      const outputs = await Promise.all(formats.map((format) => bundle.generate({ format })));
      return outputs.map(({ output }) => output[1].code.match(/\w\$/g).join());
    }
    const names = [...(await namesIn(['es', 'cjs', 'system'])), ...(await namesIn(['system', 'es']))];
    expect(new Set(names)).toEqual(new Set([names[0]]));
  });

  test.each(vites)('on $name, a web worker and the page agree', async (host) => {
    const files = {
      'src/main.js': `new Worker(new URL('./worker.js', import.meta.url)).postMessage({ _alpha: 1, _omega: 2 });`,
      'src/worker.js': 'self.onmessage = ({ data }) => postMessage(data._omega);',
    };
    const built = await buildMinified(host, files, { mangleProps });
    expect(built.text('main.js')).toContain(`${/\w\$/.exec(built.text(/worker/))[0]}:2`);
  });

  test("an engine's own mangling is refused for a split build, unless it has a name cache", async () => {
    const build = (files, more) =>
      buildMinified(rollup4, files, {
        engine: 'terser',
        options: { mangle: { properties: { regex: /^_/ } }, ...more },
      });
    await expect(build(SPLIT)).rejects.toThrow('Use the plugin\'s "mangleProps"');
    expect((await build('export default (box) => box._size;')).text('main.js')).not.toContain('_size');
    const nameCache = {};
    expect(resultOf((await build(SPLIT, { nameCache })).path('main.js'))).toEqual([107, 'DEFAULT VALUE']);
    expect(nameCache.props.props).toHaveProperty('$_balance');
  });
});

describe('nameCache', () => {
  const build = (root) => rollup4.build(root, { plugins: [minify({ mangleProps, nameCache: 'meta/names.json' })] });
  const stored = (root) => JSON.parse(fs.readFileSync(path.join(root, 'meta/names.json'), 'utf8'));
  const withCache = (text, code = 'export default (box) => box._size;') =>
    project({ 'src/main.js': code, 'meta/names.json': text });

  test('keeps names across separate builds', async () => {
    const root = project({ 'src/main.js': 'export default (box) => [box._size, box._width];' });
    await build(root);
    writeFiles(root, { 'src/main.js': 'export default (box) => [box._height, box._width];' });
    expect((await build(root)).text('main.js')).toMatch(/\.c\$,\w\.b\$/);
    expect(stored(root)).toEqual({ version: 1, props: { _height: 'c$', _size: 'a$', _width: 'b$' } });
  });

  test('can be edited, with false for a name to keep', async () => {
    const text = '\uFEFF{ "version": 1,\r\n "props": { "_size": "s", "_kept": false } }';
    const root = withCache(text, 'export default (box) => [box._size, box._kept];');
    expect((await build(root)).text('main.js')).toMatch(/\.s,\w\._kept/);
    expect(fs.readFileSync(path.join(root, 'meta/names.json'), 'utf8')).toBe(text);
  });

  test.each([
    ['is taken', 'export const result = Object.values({ _size: 1, a$: 2 });', [1, 2]],
    ['is now quoted', `export const result = ({ _size: 1 })[String('_size')];`, 1],
  ])('warns, and builds sound code, when a stored name %s', async (_, code, result) => {
    const built = await build(withCache('{ "version": 1, "props": { "_size": "a$" } }', code));
    expect(resultOf(built.path('main.js'))).toEqual(result);
    expect(built.logs).toMatchObject([{ pluginCode: 'NAME_CONFLICT' }]);
  });

  test.each([
    '{ "version": 1, "props": { "_si',
    'null',
    '{ "version": 2, "props": {} }',
    '{ "version": 1, "props": { "_size": "a;run()" } }',
    '{ "version": 1, "props": { "_size": "a", "_width": "a" } }',
  ])('refuses %s, and leaves the file', async (text) => {
    const root = withCache(text);
    await expect(build(root)).rejects.toThrow(/Cannot use the name cache .*names\.json/);
    expect(fs.readFileSync(path.join(root, 'meta/names.json'), 'utf8')).toBe(text);
  });
});

describe('define', () => {
  const define = {
    DEBUG: false,
    VERSION: '"1.2"',
    LIMIT: '1 +\n2',
    'app.env.MODE': '"live"',
    'import.meta.flags': { fast: true },
  };
  const CODE = `let seen = 'nothing yet'
DEBUG && (seen = 'debug branch')
const shadow = (DEBUG) => DEBUG
const holder = { VERSION, DEBUG: 'own key' }
export const reset = () => { VERSION = 0; [LIMIT] = [0]; }
export const result = [seen, shadow('local value'), holder.VERSION, holder.DEBUG, LIMIT * 2, app.env['MODE'].length, import.meta.flags.fast, 'DEBUG']`;

  test.each(CASES)('with %s, replaces globals and nothing else', async (_, host, engine) => {
    const built = await buildMinified(host, CODE, { engine, define }, withMaps);
    expect(resultOf(built.path('main.js'))).toEqual([
      'nothing yet',
      'local value',
      '1.2',
      'own key',
      6,
      4,
      true,
      'DEBUG',
    ]);
    expect(built.text('main.js')).not.toContain('debug branch');
    expect(await originOf(built.text('main.js'), built.map('main.js'), /["`]DEBUG/)).toMatchObject({
      text: `'DEBUG']`,
    });
  });

  test('a changed value is not answered from the cache', async () => {
    const root = project({ 'src/main.js': 'export const result = LIMIT;' });
    for (const LIMIT of [1, 2]) {
      const built = await rollup4.build(root, { plugins: [minify({ engine: 'terser', define: { LIMIT } })] });
      expect(resultOf(built.path('main.js'))).toBe(LIMIT);
    }
  });

  test.each([{ NAME: 'two words' }, { NAME: '1); run(' }, { NAME: '' }, { 'a-b': '1' }])('refuses %o', async (bad) => {
    const result = buildMinified(rollup4, 'export default 1;', { engine: ownEngine, define: bad });
    await expect(result).rejects.toThrow('Option "define');
  });
});
