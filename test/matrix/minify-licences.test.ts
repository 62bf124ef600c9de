import path from 'node:path';
import { hash, sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts, rollup4, vite8, vites } from '../support/hosts.ts';
import { buildMinified, emitting, EVERY_ENGINE, resultOf, timesIn } from '../support/minified.ts';

const MIT = '/*! Shared, MIT licence */';
const NOTICES = [
  MIT,
  '/**\n * @license Apache-2.0\n */',
  '//! Short notice',
  '/* @preserve inside a function */',
  '/*! above an import */',
];

const FILES = {
  'src/main.js': `${NOTICES[4]}\nimport { one } from './one.js';\nimport { two } from './two.js';
/* an ordinary remark */
export const result = [one(), two(), '/*! only text */'];\nexport const lazy = () => import('./lazy.js');`,
  'src/one.js': `${MIT}\nexport function one() {\n  ${NOTICES[3]}\n  return 'first value';\n}\n${NOTICES[1]}\nglobalThis.ready = true;`,
  'src/two.js': `${MIT}\nexport const two = () => 'second value';\n${NOTICES[2]}\nglobalThis.steady = true;`,
  'src/lazy.js': `${MIT}\n/*! Lazy, BSD */\nexport const three = () => 'third value';`,
};
const RESULT = ['first value', 'second value', '/*! only text */'];
const app = { entryFileNames: 'js/[name]-[hash].js' };
// Rolldown indents comments in its own way.
const counts = (text) => NOTICES.map((notice) => timesIn(text.replaceAll('\n*', '\n *'), notice));
const expectOnce = (text) => expect(counts(text)).toEqual([1, 1, 1, 1, 1]);

describe.each([
  ...hosts.map((host) => [`the default on ${host}`, host, undefined]),
  ...EVERY_ENGINE.slice(1).map(([name, engine]) => [name, rollup4, engine]),
  ['terser on Vite 8', vite8, 'terser'],
])('licence comments with %s', (_, host, engine) => {
  const build = (comments, plugins = []) =>
    buildMinified(host, FILES, { engine, comments }, { plugins: [sourcemaps(), ...plugins], output: app });

  test('are kept once in each file', async () => {
    const built = await build(undefined);
    expectOnce(built.text(/main.*js$/));
    expect(timesIn(built.text(/lazy.*js$/), MIT)).toBe(1);
    expect(built.text(/main.*js$/)).not.toContain('ordinary');
    expect(timesIn(built.text(/main.*js$/), 'only text')).toBe(1);
    expect(resultOf(built.path(/main.*js$/))).toEqual(RESULT);
  });

  test('are extracted to a file that the banner names after hashing', async () => {
    const built = await build('extract', [hash()]);
    const [code, licence] = [built.text(/main.*js$/), built.name(/main.*LICENSE\.txt$/)];
    expect(licence).toMatch(/^js\/main-[\da-f]{12}\.js\.LICENSE\.txt$/);
    expect(code.split('\n')[0]).toBe(`/*! For license information, see ${path.basename(licence)} */`);
    expectOnce(built.text(licence));
    expect(counts(code)).toEqual([0, 0, 0, 0, 0]);
    expect(resultOf(built.path(/main.*js$/))).toEqual(RESULT);
    await expectExactMaps(built);
  });

  test("are dropped with 'none'", async () => {
    const code = (await build('none')).text(/main.*js$/);
    expect(counts(code)).toEqual([0, 0, 0, 0, 0]);
  });
});

describe('the comments option', () => {
  const build = (comments, options, rest) => buildMinified(rollup4, FILES, { comments, ...options }, rest);

  test('a comment that leads the chunk stays on top', async () => {
    const built = await build('keep', {}, { output: { banner: '/*! shop v1 */' } });
    expect(built.text('main.js')).toMatch(/^\/\*! shop v1 \*\/\n/);
  });

  test('files can share a licence file, and the banner is text', async () => {
    const comments = { fileName: 'legal/all.txt', banner: (file) => `see ${file} */ throw 1` };
    const built = await build(comments, {}, { output: app });
    expectOnce(built.text('legal/all.txt'));
    expect(built.text('legal/all.txt')).toContain('Lazy, BSD');
    expect(built.text(/main/)).toContain('see ../legal/all.txt');
    expect(resultOf(built.path(/main/))).toEqual(RESULT);
  });

  test.each([/ordinary/g, (comment) => comment.includes('ordinary')])('condition %s selects', async (condition) => {
    const built = await build({ condition, banner: false });
    expect(built.text('main.js.LICENSE.txt')).toBe('/* an ordinary remark */\n');
    expect(built.text('main.js')).not.toContain('LICENSE');
    expect((await build({ condition, extract: false })).text('main.js')).toContain('/* an ordinary remark */');
  });

  test("the plugin's banner is not extracted, and a shebang stays first", async () => {
    const built = await build('extract', { banner: '/*! shop v1 */' }, { output: { banner: '#!/usr/bin/env node' } });
    expect(built.text('main.js')).toMatch(/^#!.*\n\/\*! For license.*\n\/\*! shop v1 \*\/\n/);
    expect(built.text('main.js.LICENSE.txt')).not.toContain('shop v1');
  });

  test('a run of line comments is one notice', async () => {
    const code = '//! One\n//! MIT\nglobalThis.a = 1;\n//! Two\n//! MIT\nglobalThis.b = 1;';
    const built = await buildMinified(rollup4, code, { comments: 'extract' });
    expect(built.text('main.js.LICENSE.txt')).toBe('//! One\n//! MIT\n\n//! Two\n//! MIT\n');
  });

  test('a file without licences gets neither a banner nor a licence file', async () => {
    const built = await buildMinified(rollup4, 'globalThis.a = 1;', { comments: 'extract' });
    expect([built.names, built.text('main.js')]).toEqual([['main.js'], 'globalThis.a=1;\n']);
  });

  test.each(['../out.txt', '/out.txt', 'notes.txt'])('refuses the file name %s', async (fileName) => {
    const result = build({ fileName }, {}, { plugins: [emitting({ 'notes.txt': 'mine' })] });
    await expect(result).rejects.toMatchObject({ pluginCode: 'INVALID_LICENCE_FILE' });
  });

  test("warns of a fileName function that reads webpack's object", async () => {
    const { logs } = await build({ fileName: ({ filename }) => `${filename}.txt` });
    expect(logs).toMatchObject([{ pluginCode: 'UNFILLED_PLACEHOLDER', message: expect.stringContaining('a string') }]);
  });

  test("the engine's own comment option takes the place of the default", async () => {
    const options = { format: { comments: /ordinary/ } };
    const code = (await build(undefined, { engine: 'terser', options })).text('main.js');
    expect([code.includes('ordinary'), code.includes(MIT)]).toEqual([true, false]);
    await expect(build('extract', { engine: 'terser', options })).rejects.toThrow('both keep comments');
  });
});

test.each(vites)("on $name, a web worker's licences are extracted too", async (host) => {
  const files = {
    'src/main.js': `new Worker(new URL('./worker.js', import.meta.url));`,
    'src/worker.js': `${MIT}\nself.onmessage = (someEvent) => postMessage(someEvent.data);`,
  };
  const built = await buildMinified(host, files, { comments: 'extract' }, { plugins: [hash(), sourcemaps()] });
  const licence = built.name(/worker.*LICENSE/);
  expect(built.text(licence)).toBe(`${MIT}\n`);
  expect(built.text(/worker.*js$/)).toContain(path.basename(licence));
  await expectExactMaps(built, 1, [built.name(/worker.*js$/)]);
});
