// Builds that are sound, though they look odd to a probe: verify must find nothing, and score them well.
import path from 'node:path';
import typescript from '@rollup/plugin-typescript';
import legacy from '@vitejs/plugin-legacy';
import vue from '@vitejs/plugin-vue';
import esbuild from 'esbuild';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { binary, rollupApp, viteApp } from '../support/hashed-app.ts';
import { bundlers, hosts, rolldown, rollup4, rollup5, vite8, vites } from '../support/hosts.ts';
import { project } from '../support/project.ts';

/** Compiled to ES5, with private fields, with mangled properties, and plain. */
const PACKAGES = {
  'src/main.js': `export { interval, map, Subject, switchMap } from 'rxjs';
export { QueryCache } from '@tanstack/query-core';
export { html, render } from 'lit-html';
export const lazy = () => import('./lazy.js');\n`,
  'src/lazy.js': "export * from 'superstruct';\nexport const where = 'the lazy chunk';\n",
};

async function expectSound(dir, { least = 0.95, probes: fewest = 100 } = {}) {
  const result = await verify({ dir });
  expect([...result.faults, ...result.warnings]).toEqual([]);
  const sum = (key) => result.files.reduce((all, file) => all + file[key], 0);
  expect(sum('probes')).toBeGreaterThanOrEqual(fewest);
  expect(sum('exact')).toBeGreaterThanOrEqual(least * sum('probes'));
  return result;
}

const verified = (options) => mapchain({ ...options, verify: true });

describe('builds without mapchain', () => {
  test.each(hosts)('%s', async (host) => {
    const { dir } = await host.build(project(PACKAGES), { output: { sourcemap: true } });
    expect((await expectSound(dir)).checked.names).toBe(0);
  });

  test.each(vites)('an app by %s, with a relative base and a manifest', async (host) => {
    const vite = { base: './', build: { manifest: true } };
    const { dir } = await host.build(project(viteApp), { app: true, output: { sourcemap: true }, vite });
    expect((await expectSound(dir, { probes: 10 })).checked.references).toBeGreaterThan(20);
  });

  test.each([
    { format: 'esm', splitting: true, minify: true },
    { format: 'cjs' },
    { format: 'iife', minify: true, target: 'es2015', keepNames: true },
  ])('esbuild %j', async (options) => {
    const root = project(PACKAGES);
    const common = { entryPoints: ['src/main.js'], outdir: 'dist', entryNames: '[name]-[hash]', sourcemap: true };
    await esbuild.build({ absWorkingDir: root, bundle: true, ...common, ...options });
    await expectSound(path.join(root, 'dist'), { least: 0.9 });
  });

  test.each(['source-map', 'cheap-source-map', 'nosources-source-map'])('webpack with %s', async (devtool) => {
    const main = `${PACKAGES['src/main.js']}export const logo = new URL('./logo.png', import.meta.url);\n`;
    const context = project({ ...PACKAGES, 'src/main.js': main, 'src/logo.png': binary('logo') });
    const output = { path: path.join(context, 'dist'), filename: '[name].[contenthash].js', library: { type: 'umd' } };
    const optimization = { minimize: devtool !== 'cheap-source-map' };
    const stats = await new Promise((resolve) => {
      const config = { mode: 'production', context, entry: './src/main.js', devtool, output, optimization };
      webpack(config, (_error, result) => resolve(result));
    });
    expect(stats.compilation.errors).toEqual([]);
    const { checked } = await expectSound(output.path, { probes: devtool.startsWith('nosources') ? 0 : 100 });
    expect(checked.maps).toBe(2);
  });

  test('a build without maps', async () => {
    const { dir } = await vite8.build(project(viteApp), { app: true });
    expect((await expectSound(dir, { probes: 0 })).files).toEqual([]);
  });
});

describe('builds with mapchain', () => {
  const fields = ['name', 'street', 'city', 'country', 'phone', 'email', 'company', 'title'];
  const form = fields
    .map((name) => `export const ${name}Of = (form) => form.${name}.concat('😀', 'no ${name}');\n`)
    .join('');
  const TEXTS = {
    'a byte-order mark and CRLF': `\uFEFF${form.replaceAll('\n', '\r\n')}`,
    'a line separator in a string': `export const gap = 'a\u2028b\u2029';\n${form}`,
    'a lone carriage return': `// Old Mac\r\r${form}`,
  };
  describe.each(Object.keys(TEXTS))('an original with %s', (name) => {
    test.each([rollup4, rollup5, rolldown, vite8])('on %s', async (host) => {
      const { dir } = await host.build(project({ 'src/main.js': TEXTS[name] }), { plugins: [verified()] });
      await expectSound(dir, { probes: 20, least: 0.85 });
    });
  });

  test.each(hosts)('published packages, on %s', async (host) => {
    await expectSound((await host.build(project(PACKAGES), { plugins: [verified()] })).dir, { least: 0.93 });
  });

  test.each(['cjs', 'umd', 'system'])("a TypeScript library's exports in %s do not lower its score", async (format) => {
    const names = ['parse', 'format', 'round', 'convert', 'compare'];
    const root = project({
      'tsconfig.json': JSON.stringify({
        compilerOptions: { target: 'es2020', module: 'esnext', lib: ['es5'], types: [] },
      }),
      'src/main.ts': names
        .map(
          (name) =>
            `export function ${name}(value: number): string {\n  return value.toFixed(2).concat('${name} done');\n}\n`,
        )
        .join(''),
    });
    const compile = typescript({ tsconfig: path.join(root, 'tsconfig.json'), filterRoot: root });
    const input = path.join(root, 'src/main.ts');
    const { dir } = await rollup4.build(root, {
      input,
      plugins: [compile, verified()],
      output: { format, name: 'money' },
    });
    await expectSound(dir, { least: 1, probes: 15 });
  });

  test.each(bundlers)('%s: an external file beside the output does not fail the build', async (host) => {
    const root = project({ 'src/main.js': "export { settings } from './settings.js';\n" });
    const inputOptions = { external: ['./settings.js'] };
    const { logs } = await host.build(root, { plugins: [verified()], inputOptions });
    expect(logs.filter(({ level }) => level === 'warn')).toMatchObject([{ pluginCode: 'BROKEN_REFERENCE' }]);
  });

  test.each([
    { sourcemaps: { columns: false } },
    { sourcemaps: { sourcesContent: false, mode: 'both', debugIds: true } },
    { sourcemaps: { exclude: '**/node_modules/**', sources: 'app:///[path]' } },
    { hash: { importMap: true, maps: 'sibling' }, html: { integrity: true } },
    { hash: { algorithm: 'md5', encoding: 'base36', length: 10, manifest: true } },
    { hash: { encoding: 'base64url', length: 8, exclude: '**/*.png' } },
  ])('an app with %j', async (options) => {
    const { dir } = await vite8.build(project(viteApp), { app: true, plugins: [verified(options)] });
    expect((await verify({ dir })).faults).toEqual([]);
  });

  test.each(vites)('%s: Vue, Sass, CSS modules and Bootstrap', async (host) => {
    const root = project({
      'index.html': viteApp['index.html'],
      'src/main.js': `import 'bootstrap/dist/css/bootstrap.css';
import './theme.scss';
import classes from './card.module.css';
import Cart from './Cart.vue';
window.app = { classes, Cart };\n`,
      'src/theme.scss': `@mixin round { .round { border-radius: 1px } }
@include round;
.menu { order: 1; &-item { order: 2 } > a:hover { order: 3 } }
@each $size in small, large, huge { .gap-#{$size} { content: '#{$size}' } }\n`,
      'src/card.module.css': '.card { order: 4 }\n.title { order: 5 }\n',
      'src/Cart.vue': `<script setup>
const props = defineProps({ items: Array });
const remove = (item) => props.items.splice(props.items.indexOf(item), 1);
</script>
<template>
  <ul class="cart-list">
    <li v-for="item in items" :key="item.name" class="cart-item" @click="remove(item)">{{ item.name }} costs {{ item.price }}</li>
  </ul>
</template>
<style scoped>
.cart-list { order: 6 }
</style>\n`,
    });
    const built = await host.build(root, { app: true, plugins: [vue(), verified()] });
    const { files } = await expectSound(built.dir);
    expect(files.find(({ file }) => file.endsWith('.css')).exact).toBeGreaterThan(1000);
  });

  test("plugin-legacy's two outputs", async () => {
    const files = { ...rollupApp, 'src/main.js': rollupApp['src/main.js'].replace('WORKER_URL', "'data:,'") };
    const plugins = [legacy({ targets: ['chrome 60'], polyfills: false }), verified()];
    const built = await vite8.build(project(files), { app: true, plugins });
    expect(built.names.join()).toContain('-legacy');
    await expectSound(built.dir, { probes: 20, least: 0.9 });
  });

  test.each(vites)("%s: a server's build refers to assets that it does not write", async (host) => {
    const root = project({ 'src/main.js': "export { default } from './logo.png';\n", 'src/logo.png': binary('logo') });
    const built = await host.build(root, { plugins: [verified()], vite: { build: { ssr: true } } });
    expect(built.text('main.js')).toContain('/assets/logo-');
  });
});
