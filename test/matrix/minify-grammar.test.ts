// Edits that depend on JavaScript's grammar. Each case here would go wrong if a position were guessed from the text.
import vm from 'node:vm';
import { parse } from 'acorn';
import mapchain, { sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { expectSound } from '../support/expect-sound.ts';
import { bundlers, hosts, rolldown, rollup4, vites } from '../support/hosts.ts';
import { buildMinified, ENGINES, EVERY_ENGINE, replacing, resultOf } from '../support/minified.ts';
import { originOf } from '../support/probes.js';
import { project, writeFiles } from '../support/project.ts';

const HASHED = { entryFileNames: 'main-[hash].js' };

// The last two strings make the chunk a candidate for new quotes and for escapes.
const SLASHES = `export const result = (async (lines, text) => {
  const seen = [];
  for await (const line of lines) if (/\`\`\`/.test(line)) seen.push(line);
  for await (const line of lines) /\`__A__\`/.test(line) && seen.push('found');
  for (const { length } of /[\`]+/.exec(lines[0])) seen.push(length);
  seen.push(({ text }) / 2, text + 'a/b', text + '-', text + 'x');
  seen.push(function () {} / 2 + '/' + text + '/*! no licence */', '__NAME__', '\\uffff');
  return seen;
})(Array.of('\`\`\`js', '\`__A__\`'), String(Math.abs(1)));`;
const FOUND = ['```js', 'found', 3, null, '1a/b', '1-', '1x', 'NaN/1/*! no licence */', '__NAME__', '\uffff'];

describe.each(hosts)('on $name', (host) => {
  test.each(EVERY_ENGINE)('%s: a slash divides or starts a regular expression as it did', async (_, engine) => {
    const built = await buildMinified(host, SLASHES, { engine, comments: 'extract' }, { output: HASHED });
    expect(resultOf(built.path(/^main/))).toEqual(FOUND);
    expect(built.names).toHaveLength(1);
  });

  test.each(ENGINES)('%s: an argument behind a comment for bundlers stays one operand', async (engine) => {
    const code = `export const load = (count, name) => import(/* @vite-ignore */ (count.n++, name));
      export const test = (a) => [Boolean(/* webpackIgnore: true */ a - 3), ((x) => x * 2)(/* webpackIgnore: true */ a + 1)];
      const count = { n: 0 };
      export const result = load(count, 'node:path').then(({ sep }) => [sep, count.n, test(3), test(4)]);`;
    const vite = { build: { lib: { entry: 'src/main.js', formats: ['es'] } } };
    const built = await buildMinified(host, code, { engine }, { vite });
    expect(resultOf(built.path('main.js'))).toEqual(['/', 1, [false, 8], [true, 10]]);
  });
});

describe.each(ENGINES)('with %s', (engine) => {
  test('a tagged template keeps its raw text, and other texts cannot end a script element', async () => {
    const code = `const raw = (parts) => parts.raw;
      export const result = [String.raw\`<script src="x"></script>\`, raw\`<\\/script></SCRIPT\${1}<!--é\`, Array.of('</script>', 'last text')];`;
    const built = await buildMinified(rollup4, code, { engine }, { plugins: [sourcemaps()] });
    const expected = ['<script src="x"></script>', ['<\\/script></SCRIPT', '<!--é'], ['</script>', 'last text']];
    expect(resultOf(built.path('main.js'))).toEqual(expected);
    expect(built.text('main.js')).toMatch(/(<\\\/|\\x3c\/)script>.,.last text/i);
    await expectExactMaps(built);
  });

  test.each(['chrome38', 'safari8', 'firefox30'])('ES5 gets no newer syntax for %s', async (target) => {
    const code = String.raw`window.texts = function (name) {
      'use strict';
      return ['\n', 'a\nb'.concat(name, 'c'), { name: name }, '\ud842\udfb7', [name].map(function (each) { return each + 1; })];
    };`;
    for (const host of bundlers) {
      const built = await buildMinified(host, code, { engine, target }, { output: HASHED });
      const text = built.text(/^main/);
      expect(() => parse(text, { ecmaVersion: 5 }), `${host}: ${text}`).not.toThrow();
      const run = (script) => JSON.stringify(vm.runInNewContext(`${script};window.texts('x')`, { window: {} }));
      expect(run(text)).toBe(run(code));
    }
  });

  test.each(vites)("on $name, code that works on an asset's URL gets the final one", async (host) => {
    const files = {
      'src/main.js': `import once from './Once.png';\nimport often from './Often.png';
        export const result = [once.toLowerCase(), often.length, often.slice(0, 18), \`\${often}?\`.toUpperCase(), often.split('-'), 'last text'];`,
      'src/Once.png': 'a'.repeat(5000),
      'src/Often.png': 'b'.repeat(5000),
    };
    const plugins = [mapchain({ minify: { engine }, hash: { length: 8 } })];
    const built = await host.build(project(files), { plugins });
    const [once, often] = [/Once/, /Often/].map((name) => `/${built.name(name)}`);
    const expected = [
      once.toLowerCase(),
      often.length,
      often.slice(0, 18),
      `${often}?`.toUpperCase(),
      often.split('-'),
    ];
    expect(resultOf(built.path('main.js'))).toEqual([...expected, 'last text']);
    expect(JSON.stringify(built.map('main.js').names)).not.toContain('$$');
    await expectSound(built);
  });
});

test.each(vites)("on $name, no other plugin sees what hides an asset's URL from the minifier", async (host) => {
  const seen = [];
  const reader = {
    name: 'reader',
    renderChunk: { order: 'post', handler: (code) => void seen.push(code) },
    generateBundle: { order: 'pre', handler: (_, bundle) => void seen.push(bundle['main.js'].code) },
  };
  const files = { 'src/main.js': `export { default } from './logo.png';`, 'src/logo.png': 'a'.repeat(5000) };
  await host.build(project(files), { plugins: [mapchain(), reader] });
  expect(seen).toEqual(Array(2).fill(expect.stringContaining('/assets/logo-')));
});

test.each([rollup4, rolldown])('on $name, a template that looks like a heading keeps its text', async (host) => {
  const code = `export const result = (async () => {
    for await (const line of ['']) /\`/.test(line);
    return Array.of(\`\n// src/main.js\n/*! text */\n\`);
  })();`;
  for (const [, engine] of EVERY_ENGINE) {
    const built = await buildMinified(host, code, { engine });
    expect(resultOf(built.path('main.js'))).toEqual(['\n// src/main.js\n/*! text */\n']);
  }
});

test.each(bundlers)(
  'on $name, a licence that holds </script> ships once, and cannot end a script element',
  async (host) => {
    const built = await buildMinified(host, '/** @license </script> */\nexport const text = String(Math.abs(1));');
    expect(built.text('main.js').match(/<\\?\/script/g)).toEqual(['<\\/script']);
  },
);

test('with ascii, Node still finds an export whose name is not ASCII', async () => {
  const output = { format: 'cjs', entryFileNames: 'main.cjs' };
  const built = await buildMinified(rollup4, 'export const größe = 1;', { ascii: true }, { output });
  writeFiles(built.dir, { 'user.js': `export { größe as result } from './main.cjs';` });
  expect(resultOf(`${built.dir}/user.js`)).toBe(1);
});

test.each(['iife', 'umd', 'amd'])("esbuild's helpers for a target are no globals in %s", async (format) => {
  const code = `export const merge = (someBox) => ({ ...someBox, size: 'last text' });`;
  const rest = { output: { format, name: 'Shop' }, plugins: [sourcemaps()] };
  const built = await buildMinified(rollup4, code, { engine: 'esbuild', target: 'es2015' }, rest);
  const globals = format === 'amd' ? { define: (_, factory) => factory((globals.Shop = {})) } : {};
  vm.runInNewContext(built.text('main.js'), globals);
  expect(Object.keys(globals).filter((name) => name !== 'define')).toEqual(['Shop']);
  expect({ ...globals.Shop.merge({ id: 1 }) }).toEqual({ id: 1, size: 'last text' });
  expect(await originOf(built.text('main.js'), built.map('main.js'), /"last text/)).toMatchObject({ line: 1 });
});

test('without a target, esbuild keeps the name of a class in ES2015', async () => {
  const code = 'class Sheet {}\nexport const result = new Sheet().constructor.name;';
  const built = await buildMinified(rollup4, code, { engine: 'esbuild', keepNames: true });
  expect(() => parse(built.text('main.js'), { ecmaVersion: 2015, sourceType: 'module' })).not.toThrow();
  expect(resultOf(built.path('main.js'))).toBe('Sheet');
});

test("a warning says so if Node's lexer cannot read the minified code", async () => {
  const code = 'export const size = 1;';
  const engine = (input) => ({ code: `${input.code};async()=>{for await(x of y)/\`/.test(x)}` });
  const { logs } = await buildMinified(rollup4, code, { engine }, { output: { format: 'cjs' } });
  expect(logs).toMatchObject([{ pluginCode: 'EXPORT_NAMES_HIDDEN' }]);
});

describe('where oxc-parser rejects what the engine takes', () => {
  const code = 'export const box = { _size: 1 }; globalThis.run = () => { console.log(DEBUG); LATER; };';
  const build = (options, later) =>
    buildMinified(rollup4, code, { engine: 'terser', ...options }, { plugins: [replacing('LATER', later)] });

  test('a warning names the options that were not applied, and the place', async () => {
    const { logs } = await build({ define: { DEBUG: 'false' }, dropConsole: ['log'] }, '0_1');
    expect(logs).toMatchObject([{ pluginCode: 'NOT_PARSED', level: 'warn' }]);
    expect(logs[0].message).toMatch(/main\.js:\d+:\d+: mapchain cannot apply "define" or apply "dropConsole"/);
  });
});
