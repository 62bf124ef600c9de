// A pattern may have several hashes of different lengths, as `[hash:2]/[name]-[hash:16]` has.
import fs from 'node:fs';
import path from 'node:path';
import mapchain, { hash, minify, sourcemaps } from 'mapchain';
import { diff, verify } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { expectSound } from '../support/expect-sound.ts';
import { binary, digest, viteApp } from '../support/hashed-app.ts';
import { bundlers, hosts, vites } from '../support/hosts.ts';
import { resultOf } from '../support/minified.ts';
import { project, writeFiles } from '../support/project.ts';

const CYCLE = {
  'src/main.js': `export const result = import('./lazy.js').then((lazy) => lazy.part());\n`,
  'src/lazy.js': `export const part = () => import('./leaf.js').then((leaf) => leaf.value);\n`,
  'src/leaf.js': `/*! Leaf, MIT */\nexport const value = 'leaf value'.trim();\nglobalThis.back = () => import('./lazy.js');\n`,
};

const SHARDED = /^([\da-f]{2})\/[\w-]+-\1[\da-f]{14}\./;
const sharded = {
  chunkFileNames: '[hash:2]/[name]-[hash:16].js',
  assetFileNames: '[hash:2]/[name]-[hash:16][extname]',
};

const logo = {
  name: 'logo',
  buildStart() {
    this.emitFile({ type: 'asset', name: 'logo.png', source: binary(1) });
  },
};

function expectNames(built, selection, count, shape) {
  const names = built.names.filter((name) => selection.test(name));
  expect(names).toHaveLength(count);
  for (const name of names) expect(name).toMatch(shape);
}

describe.each(hosts)('several hashes in one name on $name', (host) => {
  const build = (root, plugins, output) =>
    host.build(root, { plugins, output, vite: { build: { modulePreload: false } } });

  test.each([
    ['[hash:2]/[name]-[hash:16]', {}, SHARDED],
    ['[hash:20]/[name].[hash:4]', { maps: 'own' }, /^([\da-f]{4})[\da-f]{16}\/\w+\.\1\./],
    ['v[hash:1]/[hash:3]/[name]-[hash]', { maps: 'sibling', length: 10 }, /^v(\w)\/(\1\w\w)\/\w+-\2\w{7}\./],
  ])('each in %s gets its own length', async (pattern, options, shape) => {
    const output = { chunkFileNames: `${pattern}.js`, assetFileNames: `${pattern}[extname]` };
    const built = await build(project(CYCLE), [hash({ ...options, manifest: true }), sourcemaps(), logo], output);
    expectNames(built, /lazy|leaf|logo/, 5, shape);
    expect(built.name(/logo/)).toContain(digest(binary(1)).slice(0, 10));
    expect(resultOf(built.path('main.js'))).toBe('leaf value');
    const { files } = JSON.parse(built.text('mapchain-manifest.json'));
    expect(files[built.name(/lazy.*js$/)]).toMatchObject({
      dynamicImports: [built.name(/leaf.*js$/)],
      map: built.name(/lazy.*map$/),
    });
    const { checked, warnings } = await expectSound(built);
    expect(warnings).toEqual([]);
    expect(checked.names).toBeGreaterThanOrEqual(3);
  });

  test('keep brings back the files of the release before', async () => {
    const root = project(CYCLE);
    const release = () => build(root, [hash({ keep: { dir: 'store' } }), sourcemaps()], sharded);
    const first = await release();
    writeFiles(root, { 'src/leaf.js': CYCLE['src/leaf.js'].replace('leaf value', 'new value') });
    const second = await release();
    expect(second.names).toEqual(expect.arrayContaining(first.names));
    expectNames(second, /leaf.*js$/, 2, SHARDED);
    await expectSound(second);
  });

  test.each(['[hash:2]/[name]-[hash:16].js', '[hash:8]/[name]-[hash:16].js', '[hash:16]/[name].[hash:8].js'])(
    'diff and verify read the names of %s',
    async (chunkFileNames) => {
      const release = (files) => build(project(files), [hash(), logo], { chunkFileNames });
      const old = await release(CYCLE);
      const next = await release({ ...CYCLE, 'src/leaf.js': CYCLE['src/leaf.js'].replace('leaf value', 'new value') });
      const { files, removed } = await diff({ old: old.dir, new: next.dir });
      const causes = Object.fromEntries(files.map(({ name, cause }) => [name, cause]));
      expect([causes, removed]).toEqual([{ 'leaf.js': 'code', 'lazy.js': 'names', 'main.js': 'names' }, []]);
      expect((await expectSound(next)).checked.names).toBeGreaterThanOrEqual(1);
    },
  );

  test('verify finds an altered file in a folder of its own', async () => {
    const files = {
      ...CYCLE,
      'src/main.js': `${CYCLE['src/main.js']}export const more = () => import('./more.js');`,
      'src/more.js': 'export default 1;',
    };
    const built = await build(project(files), [hash()], sharded);
    fs.appendFileSync(built.path(built.name(/leaf/)), '// later');
    expect((await verify({ dir: built.dir })).faults).toMatchObject([{ code: 'WRONG_HASH' }]);
  });

  test('a licence file lies where its banner says', async () => {
    const built = await build(project(CYCLE), [minify({ comments: 'extract' }), hash()], sharded);
    const leaf = built.name(/leaf.*js$/);
    const [mentioned] = /\S+LICENSE\.txt/.exec(built.text(leaf));
    expect(built.text(path.posix.join(path.posix.dirname(leaf), mentioned))).toContain('Leaf, MIT');
    await expectSound(built);
  });
});

// Rolldown has that option since 1.1.5.
const namingMaps = bundlers.filter((host) => host.bundler !== 'rolldown' || !host.isBundlerBefore('1.1.5'));

test.each(namingMaps)('sourcemapFileNames may have several hashes on $name', async (host) => {
  const output = { ...sharded, sourcemap: true, sourcemapFileNames: '[hash:2]/[name]-[hash:16].map' };
  const built = await host.build(project(CYCLE), { plugins: [hash({ maps: 'own' })], output });
  expectNames(built, /map$/, 3, SHARDED);
  for (const name of built.names.filter((each) => each.endsWith('.map')))
    expect(name).toContain(digest(built.files.get(name)).slice(0, 16));
  await expectSound(built);
});

test.each(vites.flatMap((host) => [false, true].map((importMap) => ({ host, importMap }))))(
  'an app with several hashes in its names runs on $host.name (importMap: $importMap)',
  async ({ host, importMap }) => {
    const output = { ...sharded, entryFileNames: sharded.chunkFileNames };
    const built = await host.build(project(viteApp), {
      app: true,
      plugins: [mapchain({ hash: { importMap } })],
      output,
    });
    expectNames(built, /(?:index|cart|logo)-.*(?:js|css|png)$/, 5, SHARDED);
    expect((await expectSound(built)).warnings).toEqual([]);
    const page = await newPage();
    await page.goto((await serve(built.dir)).url);
    expect(await page.evaluate(() => window.app.cart())).toBe('cart route 2 1.00 euro');
    expect(page.problems).toEqual([]);
  },
);
