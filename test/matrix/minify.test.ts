import path from 'node:path';
import vm from 'node:vm';
import legacy from '@vitejs/plugin-legacy';
import { minify, sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts, rolldown, rollup4, vite7, vite8, vites } from '../support/hosts.ts';
import { buildMinified, ENGINES, EVERY_ENGINE, ownEngine, resultOf, timesIn } from '../support/minified.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';

const GREET = `export const greet = (someUser) => someUser.firstName + ' says hello';\n`;
const withMaps = { plugins: [sourcemaps()] };

describe.each(hosts)('minify() on $name', (host) => {
  test.each(EVERY_ENGINE)('%s: chunks run, and keep positions and names behind a banner', async (_, engine) => {
    const files = {
      'src/main.js': `/*! Shop, MIT */\n${GREET}export const lazy = () => import('./lazy.js');`,
      'src/lazy.js': `export function shout(someText) {\n  return 'größe 😀 '.length + someText.toUpperCase();\n}`,
    };
    const built = await buildMinified(host, files, { engine, banner: '/* one\n   two */' }, withMaps);
    const code = built.text('main.js');
    expect(code).toMatch(/^\/\* one\n {3}two \*\/\n/);
    expect(timesIn(code, '/*! Shop, MIT */')).toBe(1);
    expect(code).not.toContain('someUser');
    await expectExactMaps(built);
    expect(await originOf(code, built.map('main.js'), /[\w$]+\.firstName/)).toMatchObject({ name: 'someUser' });
    const { shout } = await import(built.path(/lazy.*js$/));
    expect(shout('a')).toBe('9A');
  });

  test('the default minifies with exact maps and keeps licence comments', async () => {
    const built = await buildMinified(host, `/*! MIT */\n${GREET}`, {}, withMaps);
    expect(built.text('main.js')).not.toContain('someUser');
    expect(built.text('main.js')).toContain('/*! MIT */');
    await expectExactMaps(built);
  });

  test('nothing minifies or prints the code again, before or after the engine', async () => {
    const engine = ({ code }) => ({ code: `${code}\nexport  let  spacedOut  =  (1 + 1);` });
    const code = (await buildMinified(host, GREET, { engine })).text('main.js');
    expect(code).toContain('someUser.firstName');
    expect(code).toContain('export  let  spacedOut  =  (1 + 1);');
  });

  test('works among the output plugins', async () => {
    const output = { plugins: [minify({ engine: 'terser' })] };
    const built = await host.build(project({ 'src/main.js': GREET }), { output });
    expect(built.text('main.js')).not.toContain('someUser');
  });

  test('asks the engine for a map only if the build has maps', async () => {
    const asked = [];
    const engine = (input) => (asked.push(input.sourceMap), ownEngine(input));
    expect((await buildMinified(host, GREET, { engine })).names).toEqual(['main.js']);
    await buildMinified(host, GREET, { engine }, withMaps);
    expect(asked).toEqual([false, true]);
  });

  test('leaves excluded chunks as they are', async () => {
    const files = { 'src/main.js': `${GREET}export const lazy = import('./lazy.js');`, 'src/lazy.js': GREET };
    const built = await buildMinified(host, files, { exclude: '**/lazy*' });
    expect(built.text('main.js')).not.toContain('someUser');
    expect(built.text(/lazy/)).toContain('someUser');
  });

  test.each(['oxc', 'terser'])('%s: keepNames and dropConsole reach the engine', async (engine) => {
    const code = `class Basket {}\nconsole.log('noise');\nexport const result = new Basket().constructor.name;`;
    const built = await buildMinified(host, code, { engine, keepNames: true, dropConsole: true });
    expect(resultOf(built.path('main.js'))).toBe('Basket');
  });
});

describe.each(vites)('minify() and the settings of $name', (host) => {
  const build = (build, options, code = GREET) => buildMinified(host, code, options, { vite: { build } });

  test.each(['oxc', 'terser'])('%s: build.minify: false is respected', async (engine) => {
    expect((await build({ minify: false }, { engine })).text('main.js')).toContain('someUser');
  });

  test.each(['oxc', 'esbuild'])('%s: follows build.target', async (engine) => {
    const code = 'export const pick = (one, other) => (one != null ? one : other);';
    expect((await build({ target: 'es2019' }, { engine }, code)).text('main.js')).not.toContain('??');
    expect((await build({ target: 'es2020' }, { engine }, code)).text('main.js')).toContain('??');
  });

  test('build.terserOptions select terser and apply, and are an error with another engine', async () => {
    const settings = { minify: 'terser', terserOptions: { mangle: { reserved: ['someUser'] }, maxWorkers: 1 } };
    expect((await build(settings)).text('main.js')).toContain('someUser=>someUser.firstName+"');
    await expect(build(settings, { engine: 'swc' })).rejects.toThrow('swc cannot honour build.terserOptions');
  });

  test('minifies a web worker, and only once though include selects it', async () => {
    const files = {
      'src/main.js': `new Worker(new URL('./worker.js', import.meta.url));`,
      'src/worker.js': 'self.onmessage = (someEvent) => postMessage(someEvent.data);',
    };
    const built = await buildMinified(host, files, { engine: 'terser', include: '**/*.js', banner: 'self.ran++;' });
    expect(built.text(/worker/)).not.toContain('someEvent');
    expect(timesIn(built.text(/worker/), 'self.ran++')).toBe(1);
  });
});

describe.each([rolldown, vite8])("the host's own oxc on $name", (host) => {
  const app = { entryFileNames: '[name]-[hash].js' };
  const isUsable = !host.isBundlerBefore('1.5');

  async function hostMinifies(options) {
    let setting;
    const spy = { name: 'spy', renderStart: ({ minify }) => void (setting = minify) };
    const built = await buildMinified(host, GREET, options, { plugins: [spy], output: app });
    expect(built.text(/main/)).not.toContain('someUser');
    return Boolean(setting);
  }

  test('does the work when the options allow it, and is off otherwise', async () => {
    expect(await hostMinifies({ comments: 'extract', dropConsole: true, options: { mangle: {} } })).toBe(isUsable);
    expect(await hostMinifies({ banner: '// x' })).toBe(false);
    expect(await hostMinifies({ engine: 'terser' })).toBe(false);
  });

  test.each([{}, { banner: '// x' }])('output.minify applies with %o', async (options) => {
    const output = { ...app, minify: { compress: { dropConsole: true } } };
    const built = await buildMinified(host, `console.log('noise');${GREET}`, options, { output });
    expect(built.text(/main/)).not.toContain('noise');
  });
});

describe.each(ENGINES)('%s', (engine) => {
  const build = (code, options, output = {}) => buildMinified(rollup4, code, { engine, ...options }, { output });
  const textOf = async (...args) => (await build(...args)).text('main.js');

  test('takes its own options', async () => {
    const options = {
      oxc: { mangle: false },
      terser: { mangle: { reserved: ['someUser'] } },
      esbuild: { minifyIdentifiers: false },
      swc: { mangle: false },
      uglify: { mangle: false },
    }[engine];
    const before = structuredClone(options);
    expect(await textOf(GREET, { options })).toContain('someUser.firstName+');
    expect(options).toEqual(before);
  });

  test('refuses an option of its own that it does not know', async () => {
    await expect(build(GREET, { options: { mangel: true } })).rejects.toThrow('mangel');
  });

  test('renames the top level of a module and of CommonJS, and keeps the global of a script', async () => {
    const code = 'let someCounter = 0;\nexport const next = () => ++someCounter;';
    expect(await textOf(code)).not.toContain('someCounter');
    expect(await textOf(code, {}, { format: 'cjs' })).not.toContain('someCounter');
    const globals = {};
    vm.runInNewContext(await textOf(code, {}, { format: 'iife', name: 'Counter' }), globals);
    expect(Object.keys(globals)).toEqual(['Counter']);
    expect(globals.Counter.next()).toBe(1);
  });

  test('introduces no syntax beyond ES2015 when no target is known, and takes newer syntax in', async () => {
    const old = `export function pick(one, other) {
      try { other(); } catch (error) {}
      one.size || (one.size = 1);
      return [one != null ? one : other, other == null ? void 0 : other.name, Math.pow(one, other)];
    }`;
    expect(await textOf(old)).not.toMatch(/\?\?|\?\.|\|\|=|catch\s*\{|\*\*/);
    const modern = 'class Box { #size = 2n; get size() { return this.#size; } }';
    const built = await build(`${modern}\nexport const result = String(await new Box()?.size);`);
    expect(resultOf(built.path('main.js'))).toBe('2');
  });

  test('keeps ES5 as it is for that target, or says that it cannot', async () => {
    const code = `window.make = function (name) { var text = 'a\\n' + name; return { name: name, run: function () { return text; } }; };`;
    const result = textOf(code, { target: 'es5', options: {} }, { format: 'iife' });
    if (engine === 'oxc') await expect(result).rejects.toThrow("oxc cannot write code for es5. Use engine 'terser'");
    else expect(await result).not.toMatch(/=>|`|\blet\b|\bconst\b|run\(\)|\{\w+,/);
  });

  test('keeps a shebang first and a directive, with a banner and exact maps', async () => {
    const output = { banner: `#!/usr/bin/env node\n'use client';`, sourcemap: true };
    const built = await build(GREET, { banner: '// v1' }, output);
    expect(built.text('main.js')).toMatch(/^#!\/usr\/bin\/env node\n\/\/ v1\n["']use client["'];/);
    await expectExactMaps(built);
  });

  test('keepNames keeps the names of functions and classes, and dropConsole removes calls', async () => {
    const code = `class Basket {}\nfunction checkOut() {}\nconst named = function inner() {};
      const arrow = () => {}, Implied = class {}, plain = function () {};
      console.log('noise');
      export const result = [Basket, checkOut, named, arrow, Implied, plain].map((each) => each.name);`;
    const built = await build(code, { keepNames: true, dropConsole: true });
    expect(resultOf(built.path('main.js'))).toEqual(['Basket', 'checkOut', 'inner', 'arrow', 'Implied', 'plain']);
  });

  test('does not take a module that mentions `module` for CommonJS', async () => {
    const built = await build(`if (typeof module === 'object') module.exports = 1; else globalThis.seen = 'global';`);
    const globals = {};
    vm.runInNewContext(built.text('main.js'), globals);
    expect(globals.seen).toBe('global');
  });
});

test('an ES5 target selects terser when no engine is named', async () => {
  const built = await buildMinified(rollup4, `window.text = 'plain';`, { target: 'es5' });
  expect(built.text('main.js')).toBe('window.text="plain";\n');
});

test('the second bundle of plugin-legacy is minified, and stays ES5', async () => {
  const files = {
    'index.html': '<script type="module" src="/src/main.js"></script>',
    'src/main.js': `globalThis.greet = (someUser) => someUser.firstName ?? 'nobody';`,
  };
  const plugins = [legacy({ targets: ['ie 11'], polyfills: false, externalSystemJS: true })];
  const code = (await buildMinified(vite8, files, {}, { app: true, plugins })).text(/index-legacy/);
  expect(code).toContain('nobody');
  expect(code).not.toMatch(/someUser|=>|`|\?\?/);
});

describe('an ES library stays tree-shakable', () => {
  const LIBRARY = `function register(name) { (globalThis.registered ??= []).push(name); return { name, is: () => (globalThis.asked = name) }; }
    /*#__NO_SIDE_EFFECTS__*/ function define(name) { return (globalThis.defined = register(name)); }
    class Store { constructor(name) { globalThis.store = name; } }
    export const used = /*#__PURE__*/ register('used one');
    export const called = /*#__PURE__*/ register('spare call');
    export const made = /* @__PURE__ */ new Store('spare store');
    export const wrapped = /*#__PURE__*/ (() => { globalThis.wrapped = 1; return register('spare wrapper'); })();
    export const defined = define('spare definition');
    export const chained = (/*#__PURE__*/ register('needed effect')).is();`;

  async function expectShakable(built, name) {
    await expectExactMaps(built);
    const entry = JSON.stringify(path.join(built.dir, name));
    const consumer = project({ 'src/main.js': `import { used } from ${entry};\nexport const result = used.name;` });
    const app = await rollup4.build(consumer);
    expect(built.text(name)).toContain('spare call');
    expect(built.text(name)).not.toContain('mapchain');
    expect(app.text('main.js')).not.toContain('spare');
    expect(app.text('main.js')).toContain('needed effect');
    expect(app.logs).toEqual([]);
    expect(resultOf(app.path('main.js'))).toBe('used one');
  }

  test.each(ENGINES)('with %s', async (engine) => {
    await expectShakable(await buildMinified(rollup4, LIBRARY, { engine }, withMaps), 'main.js');
  });

  test.each([rolldown, vite7, vite8])('on $name', async (host) => {
    const vite = { build: { lib: { entry: 'src/main.js', formats: ['es'] } } };
    await expectShakable(await buildMinified(host, LIBRARY, {}, { ...withMaps, vite }), 'main.js');
  });

  test('and an app carries no annotations', async () => {
    const built = await buildMinified(rollup4, LIBRARY, {}, { output: { entryFileNames: '[name]-[hash].js' } });
    expect(built.text(/main/)).not.toContain('PURE');
  });
});

describe("terser's short names", () => {
  const minified = async (source, options) =>
    (await buildMinified(rollup4, source, { engine: 'terser', options })).text('main.js');
  const parameterIn = (code) => /([\w$]+)\.firstName/.exec(code)[1];

  test('do not change with the text around them', async () => {
    const before = parameterIn(await minified(GREET));
    expect(before).toHaveLength(1);
    expect(parameterIn(await minified(GREET.replace('hello', 'q'.repeat(500))))).toBe(before);
  });

  test("come from the user's own nth_identifier, or stay long without mangling", async () => {
    const own = { mangle: { nth_identifier: { get: (index) => `own${index}` } } };
    expect(parameterIn(await minified(GREET, own))).toMatch(/^own\d$/);
    expect(parameterIn(await minified(GREET, { mangle: false }))).toBe('someUser');
  });
});
