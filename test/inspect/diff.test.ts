import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import esbuild from 'esbuild';
import fc from 'fast-check';
import plugin from 'mapchain';
import { diff } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { rollup4, vite8 } from '../support/hosts.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';
import { mapchain } from './shop.ts';

const price = (currency) => `export const price = (amount) => amount.toFixed(2).concat(' ${currency}');\n`;
const APP = {
  'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
  'src/main.js': `globalThis.routes = [() => import(/* webpackChunkName: 'cart' */ './cart.js'), () => import(/* webpackChunkName: 'about' */ './about.js')];`,
  'src/cart.js': `import { price } from './price.js';\nexport const render = (cart) => [price(cart.total), price(cart.tax)];\n`,
  'src/price.js': price('euro'),
  'src/about.js': `export const render = () => 'about us';\n`,
};

const withVite = (options) => (root, outDir) => vite8.build(root, { app: true, outDir, plugins: [plugin(options)] });
const withRollup = (output) => (root, outDir) =>
  rollup4.build(root, { outDir, output: { sourcemap: true, entryFileNames: output.chunkFileNames, ...output } });

/** How to build, and the plain names of the cart's chunk and of the entry. */
const BUILDERS = {
  mapchain: [withVite({ html: { integrity: true } }), 'assets/cart.js', 'assets/index.js'],
  'mapchain, with private maps without text': [
    withVite({ sourcemaps: { dir: 'maps', debugIds: 'runtime', sourcesContent: false } }),
    'assets/cart.js',
    'assets/index.js',
  ],
  Vite: [
    (root, outDir) => vite8.build(root, { app: true, outDir, output: { sourcemap: true } }),
    'assets/cart.js',
    'assets/index.js',
  ],
  'Rollup, with a longer hash': [withRollup({ chunkFileNames: '[name].[hash:14].js' }), 'cart.js', 'main.js'],
  'Rollup, with the hash as a folder': [withRollup({ chunkFileNames: '[hash]/[name].js' }), 'cart.js', 'main.js'],
  'Rollup, with hashes alone': [withRollup({ chunkFileNames: '[hash].js' }), '[hash].js', '[hash].js'],
  esbuild: [
    (absWorkingDir, outdir) =>
      esbuild.build({
        absWorkingDir,
        outdir,
        entryPoints: ['src/main.js'],
        entryNames: '[name]-[hash]',
        bundle: true,
        splitting: true,
        format: 'esm',
        sourcemap: true,
      }),
    'cart.js',
    'main.js',
  ],
  webpack: [
    (context, outDir) => {
      const output = { path: path.join(context, outDir), filename: '[name].[contenthash].js' };
      const config = {
        mode: 'production',
        context,
        entry: './src/main.js',
        devtool: 'source-map',
        output,
        optimization: { minimize: false },
      };
      return new Promise((resolve) => webpack(config, resolve));
    },
    'cart.js',
    'main.js',
  ],
};

async function release(build, edits, files = APP) {
  const root = project(files);
  fs.mkdirSync(path.join(root, 'maps'));
  await build(root, 'old');
  writeFiles(root, edits);
  await build(root, 'new');
  const [old, next, maps] = ['old', 'new', 'maps'].map((name) => path.join(root, name));
  return { root, old, next, ...(await diff({ old, new: next, maps })) };
}

test.each(Object.keys(BUILDERS))('tells an edited file from those that only name it, for %s', async (key) => {
  const [build, cart, entry] = BUILDERS[key];
  const { old, next, files, download, removed } = await release(build, { 'src/price.js': price('pound') });
  expect(files.filter(({ cause }) => cause === 'code')).toMatchObject([
    { name: cart, sources: [expect.stringMatching(/src\/price\.js$/)] },
  ]);
  expect(files).toContainEqual(expect.objectContaining({ name: entry, cause: 'names', names: [cart] }));
  expect(removed).toEqual([]);
  const before = readFolder(old);
  const fetched = [...readFolder(next)].filter(
    ([name, bytes]) => !name.endsWith('.map') && !before.get(name)?.equals(bytes),
  );
  expect(download).toMatchObject({
    files: fetched.length,
    gzip: fetched.reduce((sum, [, bytes]) => sum + gzipSync(bytes).length, 0),
  });
});

describe('diff', () => {
  const causes = ({ files }) => Object.fromEntries(files.map(({ name, cause }) => [name, cause]));

  test('finds nothing for a comment, unless a debug ID makes it count', async () => {
    const comment = { 'src/price.js': `// Why.\n${price('euro')}` };
    expect((await release(withVite(), comment)).download).toEqual({ files: 0, bytes: 0, gzip: 0 });
    const withIds = await release(withVite({ sourcemaps: { debugIds: true }, hash: { importMap: true } }), comment);
    expect(causes(withIds)).toEqual({ 'assets/cart.js': 'map', 'index.html': 'names' });
  });

  test('lists added and removed files, and does without maps', async () => {
    const edits = {
      'src/main.js': APP['src/main.js'].replace('./about.js', './help.js'),
      'src/help.js': 'export default 1;',
    };
    const result = await release((root, outDir) => vite8.build(root, { app: true, outDir }), edits);
    expect(causes(result)).toEqual({ 'assets/help.js': 'added', 'assets/index.js': 'code', 'index.html': 'names' });
    expect(result.files.find(({ cause }) => cause === 'code').sources).toBeNull();
    expect(result.removed).toEqual(['assets/about.js']);
  });

  test.each(['Brtxumkd', 'brtxumkd', 'Ab-cde12', 'my_thing'])(
    'knows the hash %s, which reads like words',
    async (hash) => {
      const root = project({
        [`old/assets/index-${hash}.js`]: 'console.log(1);',
        [`old/assets/about-${hash}.js`]: 'console.log("about");',
        'old/assets/cart-x9Qz_4Lw.js': 'console.log("cart");',
        'new/assets/index-D7kP2qZx.js': 'console.log(2);',
        'new/assets/cart-x9Qz_4Lw.js': 'console.log("cart");',
        'new/site-manifest.json': '{}',
      });
      const [old, next] = ['old', 'new'].map((name) => path.join(root, name));
      const result = await diff({ old, new: next });
      expect(causes(result)).toEqual({ 'assets/index.js': 'code', 'site-manifest.json': 'added' });
      expect(result.removed).toEqual(['assets/about.js']);
      expect(causes(await diff({ old: next, new: old }))).toEqual({
        'assets/index.js': 'code',
        'assets/about.js': 'added',
      });
    },
  );

  test('pairs the files of two builds, however many of their hashes read like words', async () => {
    const WORDS = ['Settings', 'calendar', 'myModule', 'Ab-cde12', 'my_thing', '12345678', 'page-100', 'BcdEfghi'];
    const hashes = fc.shuffledSubarray([...WORDS, 'D7kP2qZx', 'x9Qz_4Lw', '-Q2w9Z_k'], { minLength: 6, maxLength: 6 });
    const names = fc.shuffledSubarray(['index.js', 'user-settings.js', 'index.css'], { minLength: 1 });
    const property = fc.asyncProperty(hashes, names, fc.constantFrom('-', '.'), async (all, plain, sign) => {
      const filesOf = (folder, offset) => {
        const hashed = plain.map((name, at) => `assets/${name.replace('.', `${sign}${all[offset + at]}.`)}`);
        const files = hashed.map((name) => [`${folder}/${name}`, `/* ${folder} */`]);
        return Object.fromEntries([...files, [`${folder}/index.html`, hashed.join(' ')]]);
      };
      const root = project({ ...filesOf('old', 0), ...filesOf('new', 3) });
      expect(causes(await diff({ old: path.join(root, 'old'), new: path.join(root, 'new') }))).toEqual({
        ...Object.fromEntries(plain.map((name) => [`assets/${name}`, 'code'])),
        'index.html': 'names',
      });
    });
    await fc.assert(property, { seed: 7, numRuns: 60 });
  });

  test('takes no word for a hash in the names of pictures and unhashed scripts', async () => {
    const root = project({
      'old/icon-settings.svg': '<svg/>',
      'new/icon-calendar.svg': '<svg></svg>',
      'old/user-settings.js': 'a();',
      'new/user-settings.js': 'b();',
    });
    const result = await diff({ old: path.join(root, 'old'), new: path.join(root, 'new') });
    expect(causes(result)).toEqual({ 'icon-calendar.svg': 'added', 'user-settings.js': 'code' });
  });

  test('gives the old size and the change of each file, and of all', async () => {
    const [before, after] = ['a();', 'a(1, 2, 3);'];
    const root = project({ 'old/a.js': before, 'old/b.png': '12345', 'new/a.js': after, 'new/c.png': '12' });
    const [oldGzip, gzip] = [before, after].map((code) => gzipSync(code).length);
    expect(await diff({ old: path.join(root, 'old'), new: path.join(root, 'new') })).toMatchObject({
      files: [
        { name: 'a.js', gzip, oldSize: { bytes: 4, gzip: oldGzip }, change: { bytes: 7, gzip: gzip - oldGzip } },
        { name: 'c.png', gzip: 2, oldSize: null, change: { bytes: 2, gzip: 2 }, delta: null },
      ],
      removedFiles: [{ name: 'b.png', oldSize: { bytes: 5, gzip: 5 } }],
      oldTotal: { files: 2, bytes: 9, gzip: oldGzip + 5 },
      change: { bytes: 4, gzip: gzip - oldGzip - 3 },
      downloadWithDeltas: null,
    });
  });

  test('prints a table or JSON, and exits with 2 for a wrong call', async () => {
    const { root: cwd, download } = await release(withVite(), { 'src/price.js': price('pound') });
    const run = (...args) => mapchain(['diff', ...args], { cwd });
    const { status, stdout } = run('old', 'new');
    expect(status).toBe(0);
    expect(stdout).toMatch(/assets\/cart\.js +[\d.]+ kB +[\d.]+ kB +[+-]?\d+ B {2}its code changed: src\/price\.js\n/);
    expect(stdout).toMatch(
      /assets\/index\.js .* only names in it changed: assets\/cart\.js\n[^]*downloads 3 of 4 files again/,
    );
    expect(JSON.parse(run('old', 'new', '--json').stdout)).toMatchObject({ version: 1, download });
    expect(run('old')).toMatchObject({ status: 2, stderr: expect.stringContaining('The folder <new> is missing') });
    expect(run('old', 'nowhere')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('nowhere does not exist'),
    });
  });
});
