import path from 'node:path';
import vue from '@vitejs/plugin-vue';
import { build as esbuild } from 'esbuild';
import mapchain from 'mapchain';
import { report } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import { inFolder, rollup4, vite7, vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';
import { buildWithWebpack, chainOf, chainTo, distOf, installed, shipping } from './store.ts';

const PAGE = { 'index.html': '<!doctype html>\n<script type="module" src="/src/main.ts"></script>' };
/** A module that no minifier can inline or drop. */
const giving = (name) => `export function ${name}(a) {\n  return [a, '${name}', globalThis.${name}];\n}\n`;

const APP = {
  ...PAGE,
  'src/main.ts': `import type { Shape } from './shape';
import { Deep } from './deep';
import { type Kind, price } from './cart';
import { button } from './ui';
import { slug } from '@/text/slug';
import { pad } from 'strings';
// import './ghost';

const hint: Shape | Deep | Kind = "require('./ghost')";
globalThis.app = [hint, price, button, slug, pad, () => import('./pages/pay.js')];
`,
  'src/cart/index.ts': `export type Kind = string;\nimport { tax } from '../tax.js';\nexport const price = (a) => tax(a) + tax(1);\n`,
  'src/tax.ts': giving('tax'),
  'src/ui/index.ts': `export * from './button';\nexport { default as table } from './table';\n`,
  'src/ui/button.ts': giving('button'),
  'src/ui/table.ts': giving('table').replace('export', 'export default'),
  'src/text/slug.ts': giving('slug'),
  'src/pages/pay.ts': `import { Deep } from '../deep';
import { shape } from '../shape';
import { ghost } from '../ghost';
import {
  table,
} from '../ui';
export default [new Deep(), shape, ghost, table];
`,
  'src/deep.ts': 'export class Deep {\n  level = globalThis.level;\n}\n',
  'src/shape.ts': `export interface Shape {}\n${giving('shape')}`,
  'src/ghost.ts': giving('ghost'),
  ...installed(
    'node_modules/strings',
    `import { fill } from './fill.js';\nexport const pad = (a) => fill(a) + fill(2);\n`,
  ),
  'node_modules/strings/fill.js': giving('fill'),
};

const viaVite = (host, options) => (root) =>
  host.build(root, { app: true, ...options(), vite: { resolve: { alias: { '@': path.join(root, 'src') } } } });
const BUILDERS = {
  'Vite 8 and mapchain': viaVite(vite8, () => ({ plugins: mapchain() })),
  'Vite 8 with an import map': viaVite(vite8, () => ({ plugins: mapchain({ hash: { importMap: true } }) })),
  'Vite 7': viaVite(vite7, () => ({ output: { sourcemap: true } })),
  esbuild: (root) =>
    esbuild({
      absWorkingDir: root,
      entryPoints: ['src/main.ts'],
      alias: { '@': './src' },
      outdir: 'dist',
      format: 'esm',
      bundle: true,
      splitting: true,
      sourcemap: true,
    }),
};

async function reportOf(files, build) {
  const root = project(files);
  await inFolder(root, () => build(root));
  return report({ dir: path.join(root, 'dist') });
}

const withMapchain =
  (...plugins) =>
  (root) =>
    vite8.build(root, { app: true, plugins: [...plugins, mapchain()] });

describe('the chain of imports', () => {
  test.each(Object.keys(BUILDERS))('leads from the entry to each source of a build by %s', async (name) => {
    const result = await reportOf(APP, BUILDERS[name]);
    const lazy = 'main.ts 10 dynamic pay.ts';
    const expected = {
      'src/tax.ts': 'main.ts 3 static index.ts 2 static tax.ts',
      'src/ui/button.ts': 'main.ts 4 static(export) button.ts',
      'src/text/slug.ts': 'main.ts 5 static(alias) slug.ts',
      'strings/fill.js': 'main.ts 6 static index.js 1 static fill.js',
      // The entry names these three too: as a type, as a class that is used as a type, and in a comment and a string.
      'src/shape.ts': `${lazy} 2 static shape.ts`,
      'src/deep.ts': `${lazy} 1 static deep.ts`,
      'src/ghost.ts': `${lazy} 3 static ghost.ts`,
      'src/ui/table.ts': `${lazy} 4 static(export) table.ts`,
    };
    const chains = Object.keys(expected).map((source) => [source, chainOf(result, source).replace(/^.*entry /, '')]);
    expect(Object.fromEntries(chains)).toEqual(expected);
    expect(chainOf(result, 'src/main.ts')).toMatch(/^(?:index\.html \d tag index-[\w-]+|main)\.js entry main\.ts$/);
    expect(result.steps.find(({ source }) => source === 'src/ui/table.ts').statement).toBe(
      "import { table, } from '../ui';",
    );
  });

  test("has only steps that the bundler's own graph has, for real packages behind their barrels", async () => {
    const graph = new Map();
    const spy = {
      name: 'spy',
      buildEnd() {
        for (const id of this.getModuleIds()) graph.set(id, this.getModuleInfo(id).importedIds);
      },
    };
    const root = project({
      'src/main.js': `import { QueryClient } from '@tanstack/query-core';\nimport { debounceTime } from 'rxjs';\nglobalThis.a = [QueryClient, debounceTime];`,
    });
    const built = await rollup4.build(root, { plugins: [spy], output: { sourcemap: true } });
    const { steps, files } = await report({ dir: built.dir });
    const idOf = (source) => [...graph.keys()].find((id) => id.endsWith(`/${source}`));
    const imports = steps.filter(({ kind }) => kind === 'static');
    expect([imports.length, imports.length > 30]).toEqual([
      files[0].parts.filter(({ source }) => source).length - 1,
      true,
    ]);
    for (const { source, from, inferred } of imports) {
      const reached = new Set(graph.get(idOf(steps[from].source)));
      if (inferred) for (const id of reached) for (const next of graph.get(id)) reached.add(next);
      expect(reached.has(idOf(source)), source).toBe(true);
    }
  });

  test("reaches a package's upstream originals", async () => {
    const main = `import { debounceTime } from 'rxjs';\nglobalThis.a = debounceTime;`;
    const result = await reportOf({ ...PAGE, 'src/main.ts': main }, withMapchain());
    expect(chainOf(result, 'rxjs/src/internal/scheduler/async.ts')).toMatch(
      /entry main\.ts 1 static\(export\) debounceTime\.ts 1 static async\.ts$/,
    );
    // The compiler has added this import, so no original has it.
    const gaps = result.steps.filter(({ kind }) => kind === 'unknown');
    expect(gaps.map(({ source }) => path.posix.basename(source))).toEqual(['tslib.es6.mjs']);
  });

  test('follows components, style sheets, globs and workers', async () => {
    const files = {
      ...PAGE,
      'src/main.ts': `import App from './App.vue';
import './theme.css';
globalThis.a = [App, import.meta.glob('./routes/*.{js,ts}')];
globalThis.b = (name) => import(\`./locales/\${name}.js\`);
globalThis.c = new Worker(new URL('./sum.js', import.meta.url), { type: 'module' });
globalThis.d = (await import('./cart.js')).tax;
`,
      'src/App.vue': `<template>\n  <p>it's <Row /></p>\n</template>\n<script setup lang="ts">\nimport Row from './Row.vue';\n</script>\n`,
      'src/Row.vue': '<template><b>{{ $attrs.row }}</b></template>\n',
      'src/theme.css': `/* @import 'no.css'; */\n@import 'base.css';\n.theme { color: teal; }\n`,
      'src/base.css': '.base { margin: 1px; }\n',
      'src/routes/home.ts': giving('home'),
      'src/locales/de.js': giving('de'),
      'src/sum.js': `\nimport { tax } from './tax.js';\nonmessage = tax;\n`,
      'src/cart.js': `import { tax as inner } from './tax.js';\nexport const tax = () => inner(inner(1));\n`,
      'src/tax.js': giving('tax'),
    };
    const result = await reportOf(files, withMapchain(vue()));
    const tail = (...args) => chainOf(result, ...args).replace(/^.* entry main\.ts /, '');
    expect(tail('Row.vue')).toBe('1 static App.vue 5 static Row.vue');
    expect(tail('base.css')).toBe('2 static theme.css 2 static base.css');
    expect(tail('home.ts')).toBe('3 dynamic(pattern) home.ts');
    expect(tail('de.js')).toBe('4 dynamic(pattern) de.js');
    expect(tail('tax.js', /sum/)).toBe('5 worker sum.js 2 static tax.js');
    expect(tail('tax.js', /cart/)).toBe('6 dynamic cart.js 1 static tax.js');
  });

  test('follows require, and chunks that webpack loads by number', async () => {
    const files = {
      'src/main.js': `const { old } = require('./old.cjs');\nglobalThis.a = [old, () => import('./lazy.js')];\n`,
      'src/old.cjs': `exports.old = require("./older.cjs");\n`,
      'src/older.cjs': 'module.exports = () => globalThis.older;\n',
      'src/lazy.js': `import { tax } from './tax';\nexport default () => tax(1);\n`,
      'src/tax.js': giving('tax'),
      'package.json': '{}',
    };
    const result = await reportOf(files, buildWithWebpack);
    expect(chainOf(result, 'older.cjs')).toBe('main.js entry main.js 1 static old.cjs 1 static older.cjs');
    expect(chainOf(result, 'tax.js')).toBe('main.js entry main.js 2 dynamic lazy.js 1 static tax.js');
  });

  test('has only what the shipped files show when the maps hold no text', async () => {
    const result = await reportOf(
      APP,
      viaVite(vite8, () => ({ plugins: mapchain({ sourcemaps: { sourcesContent: false } }) })),
    );
    expect(chainOf(result, 'src/pages/pay.ts')).toMatch(/ entry\(order\) main\.ts 10 dynamic\(chunk\) pay\.ts$/);
    expect(chainOf(result, 'src/ghost.ts')).toMatch(
      /^index\.html 2 tag index-\w+\.js dynamic pay-\w+\.js unknown ghost\.ts$/,
    );
  });
});

describe('the chain of an asset', () => {
  const picture = (fill) => Buffer.alloc(5000, fill);
  const SITE = {
    'index.html': `<!doctype html>\n<link rel="manifest" href="/app.webmanifest">\n<img srcset="/src/one.png 1x, /src/two.png 2x">\n<script type="module" src="/src/main.js"></script>`,
    'public/app.webmanifest': '{\n"icons": [{ "src": "icons/app.png" }] }',
    'public/plain.html': '<p>\n<img src=plain.png>',
    'public/sw.js': 'self.addEventListener("install", () => cache(["/plain.png", "/icons/app.png", "/cached.png"]));',
    'src/main.js': `import './a.css';\nglobalThis.a = [new URL('./by-url.png', import.meta.url), () => import('./lazy.js')];\n`,
    'src/lazy.js': `import wide from './hero-wide.png';\nimport hero from './hero.png';\nexport default () => [hero, wide];\n`,
    'src/a.css': `a {\n  color: red;\n  background: url('./paper (1).png');\n}\n`,
    ...Object.fromEntries(
      [
        'public/icons/app',
        'public/plain',
        'public/cached',
        'public/unused',
        ...['one', 'two', 'by-url', 'hero', 'hero-wide', 'paper (1)'].map((name) => `src/${name}`),
      ].map((name, at) => [`${name}.png`, picture(at)]),
    ),
  };

  test.each([vite7, vite8])('ends at the line that uses it, in a build by %s', async (host) => {
    const result = await reportOf(SITE, (root) =>
      host.build(root, { app: true, plugins: mapchain(), vite: { base: '/shop/' } }),
    );
    const chains = result.files
      .filter(({ file }) => file.endsWith('.png'))
      .map(({ file, step }) => [file, chainTo(result, step)]);
    const short = JSON.stringify(Object.fromEntries(chains)).replace(
      /-[\da-f]{12}|assets\/|index\.html \d tag \S+ entry /g,
      '',
    );
    expect(JSON.parse(short)).toEqual({
      'one.png': 'index.html 6 url one.png',
      'two.png': 'index.html 6 url two.png',
      'icons/app.png': 'index.html 5 url app.webmanifest 2 url app.png',
      'plain.png': 'plain.html 2 url plain.png',
      'cached.png': 'sw.js 1 url cached.png',
      'unused.png': '',
      'by-url.png': 'main.js 2 url by-url.png',
      'paper (1).png': 'main.js 1 static a.css 3 url paper (1).png',
      'hero-wide.png': 'main.js 2 dynamic lazy.js 1 static hero-wide.png url hero-wide.png',
      'hero.png': 'main.js 2 dynamic lazy.js 2 static hero.png url hero.png',
    });
  });

  test('is matched by name to its import where the URL has no mapping', async () => {
    const main = `import wide from './hero-wide.png';\nimport hero from './hero.png';`;
    const script = shipping('a.js', { '../src/main.js': main }, 'use("hero-1a2b3c4d.png", "hero-wide-1a2b3c4d.png");');
    const result = await report({
      dir: distOf({ ...script, 'dist/hero-1a2b3c4d.png': 'xx', 'dist/hero-wide-1a2b3c4d.png': 'x' }),
    });
    expect(result.files.slice(1).map(({ step }) => chainTo(result, step))).toEqual([
      'a.js entry main.js 2 url(path) hero-1a2b3c4d.png',
      'a.js entry main.js 1 url(path) hero-wide-1a2b3c4d.png',
    ]);
  });
});

describe('a step', () => {
  const chainIn = async (sources, source) => chainOf(await report({ dir: distOf(shipping('a.js', sources)) }), source);
  const last = (chain) => chain.replace(/^a\.js entry(?:\(order\))? /, '');

  test.each([
    [
      'main.svelte',
      `<!-- <script>import './no.js'</script> -->\n<script lang="ts" generics="T extends A<B>">\n import b from './b';\n</script>`,
      'b.ts',
      '3 static',
    ],
    ['main.astro', `---\nimport B from './b.astro';\n---\n<B />`, 'b.astro', '2 static'],
    ['main.vue', `<template/>\n<style lang="scss">\n@use 'parts/b' as *;\n</style>`, 'parts/_b.scss', '3 static'],
    ['main.less', `@import (less) "a", "b";`, 'b.less', '1 static'],
    ['main.css', `.a {\n composes: b from './b.module.css' }`, 'b.module.css', '2 static'],
    ['main.css', `@import url(b.css) layer(x);`, 'b.css', '1 static'],
    ['main.js', `// @flow\nimport type A from './a';\nimport {b} from './b';\nconst a: ?A = b;`, 'b.js', '3 static'],
    ['main.js', `\uFEFFconst é = '😀';\r\n\r\nexport * as b from './b/';`, 'b/index.jsx', '3 static'],
    ['main.ts', `import b = require('./b');`, 'b.ts', '1 static'],
    ['main.js', `import b from 'raw-loader!./b.txt?x';`, 'b.txt', '1 static'],
    ['main.js', `import('./pages/' + name + '.js');`, 'pages/b.js', '1 dynamic(pattern)'],
    ['main.js', `import.meta.glob(['./p/**/*.js', '!./p/x.js'], { eager: true });`, 'p/q/b.js', '1 static(pattern)'],
    ['main.js', `require.context('./p', true, /js$/);`, 'p/q/b.js', '1 static(pattern)'],
    ['main.js', `import '$lib/b';`, 'lib/b.js', '1 static(alias)'],
    ['main.js', `import '~/parts/b';`, 'parts/b/index.ts', '1 static(alias)'],
    ['main.js', `import 'parts/b';`, 'parts/b.js', '1 static(alias)'],
    ['main.js', `import { b } from '@acme/ui';`, '../packages/ui/src/b.js', '1 static(export)'],
    ['main.js', `import { b } from 'd3';`, '../node_modules/d3-b/src/b.js', '1 static(export)'],
    ['main.js', `import * as all from './all';\nall.b();`, 'all/c.js', '1 static(export)'],
    ['main.js', `import './all';`, 'all/c.js', '1 static(package)'],
    ['main.ts', `import { b } from './b';\nlet a: typeof b;`, 'b.ts', '1 static(types)'],
    ['main.tsx', `/**\n * <A />\n */\nexport default <p />;`, '../node_modules/react/jsx-runtime.js', '4 static(jsx)'],
  ])('is found in %s: %j', async (importer, text, target, step) => {
    const sources = { [path.posix.join('../src', target)]: giving('b'), [`../src/${importer}`]: text };
    const name = path.posix.basename(target);
    expect(last(await chainIn(sources, name))).toBe(`${importer} ${step} ${name}`);
  });

  test.each([
    [`import type { b } from './b';`, 'b.ts'],
    [`export type { b } from './b';`, 'b.ts'],
    [`import { B } from './b';\nexport { B };`, 'b.ts'],
    [`let a: import('./b').B;`, 'b.ts'],
    [`/* require('./b') */ const a = "import('./b')";`, 'b.ts'],
    [`import { b } from './b';\nb();`, 'b.css'],
    [`import { b } from 'node:b';\nb();`, 'b.ts'],
    [`import { other } from 'b';\nother();`, 'b.ts'],
  ])('is not made up from %j', async (text, target) => {
    const sources = { [`../src/${target}`]: `export interface B {}\n${giving('b')}`, '../src/main.ts': text };
    expect(await chainIn(sources, target)).toBe(`a.js unknown ${target}`);
  });

  test('passes through a barrel that the map has, for the importer that asks for the name', async () => {
    const sources = {
      '../src/b.js': giving('b'),
      '../src/inner.js': `\nexport { b as c } from './b.js';`,
      '../src/all.js': `export * from './inner.js';\nexport * from './all.js';\n${giving('own')}`,
      '../src/user.js': `import { c } from './all.js';`,
      '../src/main.js': `import { own } from './all.js';\nimport './user.js';`,
    };
    expect(last(await chainIn(sources, 'b.js'))).toBe(
      'main.js 2 static user.js 1 static all.js 1 static inner.js 2 static b.js',
    );
  });

  test('leads to the copy of a package that its importer gets, and finds an entry in a cycle', async () => {
    const sources = {
      '../node_modules/a/node_modules/b/index.js': giving('b'),
      '../node_modules/b/index.js': giving('b'),
      '../node_modules/a/index.js': `import { b } from 'b';`,
      '../src/part.js': `import './main.js';\nimport 'b';`,
      '../src/main.js': `import 'a';\nimport './part.js';`,
    };
    expect(await chainIn(sources, 'a/node_modules/b/index.js')).toBe(
      'a.js entry(order) main.js 1 static index.js 1 static index.js',
    );
    expect(last(await chainIn(sources, /^node_modules\/b/))).toBe('main.js 2 static part.js 2 static index.js');
  });
});
