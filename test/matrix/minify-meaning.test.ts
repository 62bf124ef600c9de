// What a program means, and what its author wrote for loaders and other tools, on every host and engine.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import vm from 'node:vm';
import { parse } from 'acorn';
import mapchain, { minify, sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { expectExactMaps } from '../support/expect-maps.ts';
import { expectSound } from '../support/expect-sound.ts';
import { bundlers, hosts, rolldown, rollup4, vite7, vite8, vites } from '../support/hosts.ts';
import { buildMinified, emitting, ENGINES, ownEngine, timesIn } from '../support/minified.ts';
import { findProbes, probe } from '../support/probes.js';
import { project, readFolder } from '../support/project.ts';

const withMaps = { plugins: [sourcemaps()] };
const HASHED = { entryFileNames: 'main-[hash].js' };
const NOT_ASCII = /\P{ASCII}/u;
const libraryOf = (format) => ({ build: { lib: { entry: 'src/main.js', name: 'Library', formats: [format] } } });

/** Runs a module whose only export is `result`, without the test runner's own transforms. */
function run(code, globals = {}) {
  const script = code.replace(/export\s*\{\s*(\S+?)(?: as result)?\s*\}/, ';globalThis.exported=$1');
  vm.runInNewContext(`"use strict";${script}`, globals);
  return structuredClone(globals.exported);
}

/** For builds with code that no author wrote, where not every probe has an original. */
async function expectMapped(built, name, text) {
  const code = built.text(name);
  const probes = findProbes(code).filter((each) => each.text === text);
  expect(probes).not.toEqual([]);
  expect(await probe(code, built.map(name), probes)).toMatchObject({ exact: probes.length });
}

const USERSCRIPT = `// ==UserScript==
// @name     Shop
// @license  MIT
// @match    https://example.com/*
// ==/UserScript==`;

describe.each(hosts)('on $name', (host) => {
  describe.each(ENGINES)('with %s', (engine) => {
    const build = (files, options, rest) =>
      buildMinified(host, files, { engine, cache: false, ...options }, { ...withMaps, ...rest });

    test("keepNames keeps the author's name where two modules share it", async () => {
      const module = (id) => `class Sheet { static id = '${id}'; static self = () => Sheet; }
        function format(text) { return text + '${id}'; }
        const parse = (text) => text.split('${id}');
        const Cell = class { id = '${id}'; };
        export const kinds = [Sheet, format, parse, Cell];`;
      const files = {
        'src/main.js': `import { kinds as a } from './a.js';\nimport { kinds as b } from './b.js';
          export const result = [a, b].map((kinds) => kinds.map((kind) => kind.name));`,
        'src/a.js': module('first'),
        'src/b.js': module('second'),
      };
      const built = await build(files, { keepNames: true }, { output: HASHED });
      const names = ['Sheet', 'format', 'parse', 'Cell'];
      expect(run(built.text(/^main.*js$/))).toEqual([names, names]);
      await expectMapped(built, /^main.*js$/, 'split');
    });

    test('what is unsafe to load stays escaped', async () => {
      const texts = String.raw`['\uffff', '\ufffe', '\ufdd0', '\u{1ffff}', '\ud800', '\udc00a', '\u2028', '\ufeff', '\0',
        '<\/script>', '\x3C!--\x3Cscript>', '\\\uffff', 'größe']`;
      const code = `const keep = (someValue) => [...${texts}, \`\\uffff\${someValue}\`, { '\\uffff': 1 }, /[\\uffff]/.test(someValue)];
        export const result = [keep('\\uffff'), keep(globalThis.absent).length, 'last text'];`;
      const built = await build(code, {}, { output: HASHED });
      const text = built.text(/^main.*js$/);
      expect(text.replace('größe', '')).not.toMatch(/[^\n -~]|<\/script|<!--/);
      expect(run(text)).toEqual(run(`${code.replace('export ', '')}export{result}`));
      await expectExactMaps(built);
    });

    test("the host's banner leads the file, whole, and its footer ends it", async () => {
      const code = `/*! Part, MIT */\nglobalThis.greet = (someUser) => someUser.firstName + ' says hello';`;
      const built = await build(code, {}, { output: { format: 'iife', banner: USERSCRIPT, footer: '/* The end */' } });
      const text = built.text('main.js');
      expect(text.slice(0, USERSCRIPT.length + 1)).toBe(`${USERSCRIPT}\n`);
      expect([timesIn(text, '@license'), timesIn(text, 'Part, MIT'), timesIn(text, 'someUser')]).toEqual([1, 1, 0]);
      expect(text).toMatch(/\/\* The end \*\/\s+\/\/# sourceMappingURL/);
      await expectExactMaps(built);
    });

    test('dropConsole removes the calls of the listed methods alone', async () => {
      const code = `console.log('noise', globalThis.effect());
        console['debug']('noise'), console?.log('noise'), console.log.call(console, 'noise');
        const viaArrow = () => console.debug('noise');
        const own = (console) => console.log('own');
        console.warn('kept warning');
        console.info('kept remark');
        export const result = [viaArrow(), own({ log: (text) => text }), typeof console.log];`;
      const built = await build(code, { dropConsole: ['log', 'debug'] }, { output: HASHED });
      const calls = [];
      const note = (text) => calls.push(text);
      const console = { log: note, debug: note, warn: note, info: note };
      expect(run(built.text(/^main.*js$/), { console, effect: note })).toEqual([undefined, 'own', 'function']);
      expect(calls).toEqual(['kept warning', 'kept remark']);
      await expectExactMaps(built);
    });

    test('ascii leaves only ASCII, and the same program', async () => {
      const code = `/*! © Müller */
        const tag = (parts, ...values) => ({ parts, raw: parts.raw, values });
        const tagged = (someValue) => tag\`é\\n\${someValue}ü\${(1, tag\`ß\`.raw)}\`;
        const größen = { größe: '😀 \\é', '𠮷': 1 };
        export const result = [größen, Object.keys(größen).map((key) => größen[key] + größen.größe), \`ñ\${größen.größe}\`,
          /^[é😀]$/u.test('😀'), /\\é/.test('é'), tagged(1), tagged(1).parts === tagged(2).parts, String.raw\`é\\t\`, 'last text'];`;
      const built = await build(code, { ascii: true }, { output: { ...HASHED, banner: '// Café' } });
      const text = built.text(/^main.*js$/);
      expect(text).not.toMatch(NOT_ASCII);
      const json = (value) => JSON.stringify(value);
      expect(json(run(text))).toBe(json(run(`${code.replace('export ', '')}export{result}`)));
      await expectExactMaps(built);
    });

    test("a library keeps the comments that its users' bundlers read", async () => {
      const code = `export const load = (someUrl) => import(/* @vite-ignore */ /* webpackIgnore: true */ someUrl);
        export const named = () => import(/* webpackChunkName: "other" */ 'other');
        export const locate = (someName) => new URL(/* @vite-ignore */ someName, import.meta.url).pathname;`;
      const built = await build(code, {}, { vite: libraryOf('es'), inputOptions: { external: ['other'] } });
      const text = built.text('main.js');
      expect(text).toMatch(/import\(\/\* @vite-ignore \*\/\/\* webpackIgnore: true \*\/\w\)/);
      expect(text).toMatch(/import\(\/\* webpackChunkName: "other" \*\/["`]other["`]\)/);
      expect(text).toMatch(/new URL\(\/\* @vite-ignore \*\/\w,/);
      await expectExactMaps(built);
    });
  });

  test('Node sees the names in CommonJS and UMD that it saw before, with every engine', async () => {
    const root = project({
      'src/main.js': `export { b, b as 'b-2' } from 'ext';\nexport * from 'more';\nexport let count = 0;
        export const raise = () => ++count;\nexport default 'the default';`,
      'node_modules/ext/index.js': `exports.b = 'from ext';`,
      'node_modules/more/index.js': `exports.c = 'from more';`,
    });
    const files = [];
    for (const format of ['cjs', 'umd']) {
      for (const engine of [undefined, ...ENGINES]) {
        const built = await host.build(root, {
          outDir: `dist/${format}-${engine}`,
          plugins: engine ? [minify({ engine, cache: false })] : [],
          inputOptions: { external: ['ext', 'more'] },
          output: { format, name: 'Library', exports: 'named', entryFileNames: 'lib.cjs' },
          vite: { build: { ...libraryOf(format).build, minify: Boolean(engine) } },
        });
        files.push(pathToFileURL(built.path('lib.cjs')).href);
      }
    }
    const script = `const seen = await Promise.all(${JSON.stringify(files)}.map((file) => import(file)));
      process.stdout.write(JSON.stringify(seen, (key, value) => (typeof value === 'function' ? 'function' : value)));`;
    const seen = JSON.parse(
      execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }),
    );
    // Vite 7 itself hides some names from Node, and minify() shows them. See minify-host-settings.test.ts.
    expect(seen[0]).toMatchObject({ raise: 'function', ...(host !== vite7 && { b: 'from ext', c: 'from more' }) });
    for (const [index, names] of seen.entries()) {
      const first = index < 6 ? 0 : 6;
      expect(names, files[index]).toMatchObject(seen[first]);
      if (index !== first) expect(names, files[index]).toEqual(seen[host === vite7 ? first + 1 : first]);
    }
  });

  test('a banner from a function stays above a pointer to licences and above what the host adds', async () => {
    const files = {
      'src/main.js': `/*! Part, MIT */\nglobalThis.load = () => import('./lazy.js').then((lazy) => lazy.someText);`,
      'src/lazy.js': `${host.isVite ? `import './lazy.css';` : ''}export const someText = 'lazy text';`,
      'src/lazy.css': 'p { color: red }',
    };
    const banner = async ({ isEntry }) => (isEntry ? USERSCRIPT : '/* Lazy */');
    const built = await buildMinified(host, files, { comments: 'extract' }, { ...withMaps, output: { banner } });
    expect(built.text('main.js').startsWith(`${USERSCRIPT}\n/*! For license information`)).toBe(true);
    expect(built.text(/lazy.*js$/)).toMatch(/^\/\* Lazy \*\/\n/);
    expect(built.text('main.js.LICENSE.txt')).toBe('/*! Part, MIT */\n');
    await expectExactMaps(built);
  });

  test("a banner's code still runs in the chunk's scope, and an excluded chunk keeps its banner", async () => {
    const banner = `/* Head */\n'use client'\nconst e = 'from the banner'; // Why`;
    const code = `const twice = (someText) => [someText, someText];\nexport const result = [twice, twice].map((each) => each(e));`;
    const text = (await buildMinified(host, code, {}, { output: { banner } })).text('main.js');
    expect(text).toMatch(/^\/\* Head \*\/\n'use client';\n\/\/ Why\n/);
    expect(run(text).flat()).toEqual(Array(4).fill('from the banner'));
    const left = await buildMinified(host, code, { exclude: 'main.js' }, { output: { banner: '/*! Head */' } });
    expect(timesIn(left.text('main.js'), '/*! Head */')).toBe(1);
  });

  test('with ascii, files that are named outside ASCII are still found, and licence files stay readable', async () => {
    const files = {
      'src/main.js': `/*! © Müller */\nexport const result = import('./größe.js').then((lazy) => lazy.text);`,
      'src/größe.js': `${host.isVite ? `import './größe.css';` : ''}export const text = 'Größe';`,
      'src/größe.css': 'p { color: red }',
    };
    const plugins = [mapchain({ minify: { ascii: true, comments: 'extract' } })];
    const built = await host.build(project(files), { plugins });
    for (const name of built.scripts) expect(built.text(name)).not.toMatch(NOT_ASCII);
    expect(built.text(/LICENSE/)).toContain('© Müller');
    const lazy = /import\(["'`](.*?)["'`]\)/.exec(built.text('main.js'))[1];
    expect(built.names).toContain(path.posix.normalize(JSON.parse(`"${lazy}"`)));
    await expectSound(built);
  });
});

describe.each(bundlers)('on $name', (host) => {
  test("the comments that another plugin puts on top stay there, and the host's own do not", async () => {
    const plugins = [{ name: 'header', banner: () => USERSCRIPT }, sourcemaps()];
    const files = {
      'src/main.js': `// A remark\nimport * as all from './other.js';\nglobalThis.everything = all;`,
      'src/other.js': `// A remark\nexport const text = 'some text';`,
    };
    const built = await buildMinified(host, files, {}, { plugins });
    expect(
      built
        .text('main.js')
        .match(/^\/\/ .*/gm)
        .join('\n'),
    ).toBe(USERSCRIPT);
    await expectExactMaps(built);
    expect((await buildMinified(host, files)).text('main.js')).not.toContain('//');
  });
});

describe.each([rolldown, vite8])("behind $name's own oxc", (host) => {
  test('postBanner leads the file, whole, when licences are extracted', async () => {
    const output = { ...HASHED, postBanner: USERSCRIPT };
    const built = await buildMinified(
      host,
      `/*! Part */\nglobalThis.text = 'some text';`,
      { comments: 'extract' },
      { ...withMaps, output },
    );
    expect(built.text(/^main.*js$/).startsWith(`${USERSCRIPT}\n/*! For license`)).toBe(true);
    await expectExactMaps(built);
  });

  test.each([true, 'inline'])('another plugin sees the final text, with sourcemap: %s', async (sourcemap) => {
    const digestOf = (text) => createHash('sha256').update(text.split('\n')[0]).digest('hex');
    let digest;
    const integrity = {
      name: 'integrity',
      generateBundle: (_, bundle) => void (digest = digestOf(Object.values(bundle).find(({ code }) => code).code)),
    };
    const code = String.raw`globalThis.texts = ['\uffff\uffff', '__PLACEHOLDER__', 'last text'];`;
    const built = await buildMinified(host, code, {}, { plugins: [integrity], output: { ...HASHED, sourcemap } });
    const text = built.text(/^main.*js$/);
    expect(text).toContain(String.raw`\uffff\uffff`);
    expect(text).toContain(host.isVite ? '`__PLACEHOLDER__`' : '"__PLACEHOLDER__"');
    expect(digestOf(text)).toBe(digest);
    await expectExactMaps(built);
  });
});

test.each(vites)('on $name, keepNames keeps the name of a TypeScript class that refers to itself', async (host) => {
  const files = {
    'src/main.js': `import { Sheet } from './sheet.ts';\nexport const result = Sheet.first.constructor.name;`,
    'src/sheet.ts': 'export class Sheet { static first: Sheet = new Sheet(); }',
    'tsconfig.json': '{ "compilerOptions": { "useDefineForClassFields": false } }',
  };
  expect(run((await buildMinified(host, files, { keepNames: true })).text('main.js'))).toBe('Sheet');
});

describe.each(ENGINES)('on Rollup with %s', (engine) => {
  const ES5 = `export function describe(name, size) {
    'use strict';
    for (var rest = [], index = 0; index < arguments.length; index++) rest[index] = arguments[index];
    try { JSON.parse(name); } catch (error) {}
    var text = 'first\\nsecond "\\'" '.concat(name, '\\n').concat(size) + 'a\\nb\\nc';
    var box = { name: name, e: rest, t: text, Math: Math, get: function () { return size == null ? void 0 : size.length; } };
    box['\\ud842\\udfb7'] = Math.pow(size, 2);
    return [box.name, box.e, box.t, box.get(), Object.keys(box), rest.map(function (each) { return each + 1; })];
  }`;

  test.each(['es', 'cjs', 'umd', 'iife'])('an ES5 library stays ES5 as %s', async (format) => {
    const built = await buildMinified(rollup4, ES5, { engine }, { ...withMaps, output: { format, name: 'Library' } });
    const text = built.text('main.js');
    const script = text.replace(/export\s*\{(\w+) as describe\}/, 'exports.describe=$1');
    expect(() => parse(script, { ecmaVersion: 5 })).not.toThrow();
    const call = (code) =>
      vm.runInNewContext(`${code}\n;JSON.stringify((this.Library || exports).describe('x', 3, 4))`, { exports: {} });
    expect(call(script)).toBe(call(ES5.replace('export ', 'exports.describe = ')));
    expect(text).not.toContain('index');
    expect(built.logs).toEqual([]);
    await expectMapped(built, 'main.js', 'keys');
  });

  test('a character stays escaped if its author never wrote it plainly, unless ascii is false', async () => {
    const textFor = async (ascii) =>
      (
        await buildMinified(rollup4, String.raw`globalThis.texts = ['\u00e9\u202e', 'ü', '\x3C!--'];`, {
          engine,
          ascii,
        })
      ).text('main.js');
    expect(await textFor()).toMatch(/\\(u00|x)e9\\u202e.*\\x3c!--/i);
    // swc always escapes these.
    if (engine !== 'swc')
      expect([await textFor(), await textFor(false)]).toEqual([
        expect.stringContaining('ü'),
        expect.stringContaining('é'),
      ]);
  });
});

test("webpack leaves a library's ignored import to the browser", async () => {
  const code = 'export const load = (someUrl) => import(/* webpackIgnore: true */ someUrl);';
  const library = await buildMinified(rollup4, code);
  const root = project({
    'main.js': `import { load } from ${JSON.stringify(library.path('main.js'))};\nglobalThis.load = load;`,
  });
  const config = { mode: 'none', entry: path.join(root, 'main.js'), output: { path: path.join(root, 'dist') } };
  const { compilation } = await promisify(webpack)(config);
  expect([...compilation.errors, ...compilation.warnings]).toEqual([]);
  expect(readFolder(config.output.path).get('main.js').toString()).toMatch(/=>import\(/);
});

test('a list for dropConsole and ascii work with a function, and ascii in emitted assets', async () => {
  const plugins = [
    emitting({ 'extra.js': `self.text = 'é';`, 'extra.css': `/*! © */\n.größe::after { content: 'é1' }` }),
  ];
  const options = { engine: ownEngine, dropConsole: ['log'], ascii: true, include: ['*.js', '*.css'] };
  const built = await buildMinified(rollup4, `console.log('noise');\nconsole.warn('é');`, options, { plugins });
  expect(built.text('main.js')).toBe(String.raw`console.warn("\u00e9");` + '\n');
  expect(built.text('extra.js')).toContain(String.raw`\u00e9`);
  expect(built.text('extra.css')).toContain(String.raw`.gr\f6 \df e::after{content:'\e9 1'}`);
  expect(built.text('extra.css')).not.toMatch(NOT_ASCII);
});

test('a misspelt method in dropConsole is an error that names the nearest', () => {
  expect(() => minify({ dropConsole: ['debgu'] })).toThrow(/debgu.*'debug'/);
});
