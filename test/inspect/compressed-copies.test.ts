// The commands on what the popular compression plugins write, with each option that changes a name, a format or
// which files stay. Each build is compared with the same build without the plugin.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import mapchain from 'mapchain';
import { diff, report, trace, verify } from 'mapchain/inspect';
import brotli from 'rollup-plugin-brotli';
import gzip from 'rollup-plugin-gzip';
import compression from 'vite-plugin-compression';
import compression2 from 'vite-plugin-compression2';
import { beforeAll, describe, expect, test } from 'vitest';
import { binary } from '../support/hashed-app.ts';
import { rollup4, vite8 } from '../support/hosts.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';
import { findingsIn, folderOf } from './findings.ts';

const APP = {
  'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
  'src/main.js': `globalThis.checkout = () => import('./pay.js').then((module) => module.pay('green teapot'));\n`,
  'src/pay.js': `export function pay(product) {\n  throw Error('payment failed', { cause: product });\n}\n`,
};
const FILES = /\.(?:js|html|map)$/;
const hasZstd = 'zstdCompress' in zlib;

const first = (options) => [vite8, () => compression({ filter: FILES, threshold: 0, verbose: false, ...options })];
const second = (options) => [
  vite8,
  () =>
    compression2({ include: FILES, algorithms: ['gzip'], skipIfLargerOrEqual: false, logLevel: 'silent', ...options }),
];
const third = (options) => [rollup4, () => gzip({ filter: FILES, ...options })];

/** Each case has a title, the page's copy, a host and a plugin. */
const BESIDE = [
  ['vite-plugin-compression', 'index.html.gz', ...first()],
  ['vite-plugin-compression, Brotli', 'index.html.br', ...first({ algorithm: 'brotliCompress' })],
  ['vite-plugin-compression, deflate', 'index.html.', ...first({ algorithm: 'deflate' })],
  ['vite-plugin-compression, raw deflate', 'index.html.z', ...first({ algorithm: 'deflateRaw', ext: 'z' })],
  ['vite-plugin-compression, ext', 'index.html.gzip', ...first({ ext: '.gzip' })],
  ['vite-plugin-compression2', 'index.html.br', ...second({ algorithms: ['gzip', 'brotliCompress'] })],
  ['vite-plugin-compression2, deflate', 'index.html.gz', ...second({ algorithms: ['deflate'] })],
  ['vite-plugin-compression2, raw deflate', 'index.html.gz', ...second({ algorithms: ['deflateRaw'] })],
  [
    'vite-plugin-compression2, filename',
    'index.html.brotli',
    ...second({ algorithms: ['br'], filename: '[path][base].brotli' }),
  ],
  ['vite-plugin-compression2, own suffix', 'index.html.packed', ...second({ filename: '[path][base].packed' })],
  [
    'vite-plugin-compression2, infix',
    'index.gz.html',
    ...second({ filename: (name) => name.replace(/\.\w+$/, '.gz$&') }),
  ],
  ...(hasZstd ? [['vite-plugin-compression2, Zstandard', 'index.html.zst', ...second({ algorithms: ['zstd'] })]] : []),
  ['rollup-plugin-gzip', 'index.html.gz', ...third()],
  [
    'rollup-plugin-gzip, Brotli',
    'index.html.br',
    ...third({ fileName: '.br', customCompression: zlib.brotliCompressSync }),
  ],
  ['rollup-plugin-gzip, a suffix without a dot', 'index.htmlgz', ...third({ fileName: 'gz' })],
  ['rollup-plugin-brotli', 'index.html.br', rollup4, () => brotli({ test: FILES })],
];

const ELSEWHERE = [
  ['vite-plugin-compression2, a folder', 'gz/index.html.gz', ...second({ filename: 'gz/[path][base].gz' })],
  ['vite-plugin-compression2, no folders', 'index.html.gz', ...second({ filename: '[base].gz' })],
];

const ALONE = [
  ['vite-plugin-compression, deleting', 'index.html.gz', ...first({ deleteOriginFile: true })],
  [
    'vite-plugin-compression, deleting, deflate',
    'index.html.',
    ...first({ deleteOriginFile: true, algorithm: 'deflate' }),
  ],
  [
    'vite-plugin-compression2, deleting',
    'index.html.br',
    ...second({ deleteOriginalAssets: true, algorithms: ['gzip', 'br'] }),
  ],
  [
    'vite-plugin-compression2, deleting, own suffix',
    'index.html.z',
    ...second({ deleteOriginalAssets: true, filename: '[path][base].z' }),
  ],
  ['rollup-plugin-gzip, in place', 'index.html', ...third({ fileName: '' })],
];

function build(host, root, outDir, plugins = [], options = {}) {
  return host.build(root, {
    app: true,
    outDir,
    plugins: [mapchain({ html: true, ...options }), ...plugins],
  });
}

const codesAndFiles = (findings) => findings.map(({ code, file }) => `${code} ${file}`).sort();
const sizesOf = ({ files }) => files.map(({ file, bytes, gzip: size, parts }) => ({ file, bytes, size, parts }));

const root = project(APP);
const plainBuilds = new Map();
beforeAll(async () => {
  for (const host of [vite8, rollup4]) plainBuilds.set(host, await build(host, root, `plain-${host.bundler}`));
});

describe.each([...BESIDE, ...ELSEWHERE, ...ALONE].map((each, index) => [...each, index]))('%s', (...each) => {
  const [title, pageCopy, host, plugin, index] = each;
  let plain, built, dir;
  beforeAll(async () => {
    plain = plainBuilds.get(host);
    built = await build(host, root, `dist-${index}`, [plugin()]);
    ({ dir } = built);
  });

  test('the commands give what they give without compression', async () => {
    expect(built.files.get(pageCopy)).not.toEqual(plain.files.get('index.html'));
    expect(built.scripts.length === 0).toBe(title.includes('deleting'));
    const [result, expected] = [await report({ dir }), await report({ dir: plain.dir })];
    expect(expected.verify).toMatchObject({ faults: [], warnings: [], checked: { maps: 2 } });
    expect(result.verify).toEqual({
      ...expected.verify,
      checked: { ...expected.verify.checked, files: built.names.length },
    });
    expect(sizesOf(result)).toEqual(sizesOf(expected));
    expect(await diff({ old: plain.dir, new: dir })).toMatchObject({ files: [], removed: [], total: { files: 3 } });

    const script = plain.name(/pay.*js$/);
    const stack = `Error\n    at t (https://shop.example/${script}:1:${plain.text(script).indexOf('Error') + 1})`;
    expect((await trace(stack, { dir })).text).toContain('at pay (src/pay.js:2:9)');
  });

  test('verify finds each compressed map, where maps are private', async () => {
    const maps = built.names.filter((name) => name.includes('.map'));
    expect(maps.filter((name) => !name.endsWith('.js.map') || pageCopy === 'index.html').length).toBeGreaterThan(1);
    const { faults } = await verify({ dir, maps: project() });
    expect(codesAndFiles(faults)).toEqual(maps.map((name) => `LEAKED_MAP ${name}`).sort());
  });

  if (index >= BESIDE.length) return;
  test('verify finds the copies of a page and a script that have changed since', async () => {
    const script = plain.name(/pay.*js$/);
    const stem = script.slice(0, -'.js'.length);
    for (const name of ['index.html', script]) fs.appendFileSync(path.join(dir, name), '\n');
    const copies = built.names.filter(
      (name) =>
        (name.startsWith('index.') || name.startsWith(stem)) && !name.includes('.map') && !plain.files.has(name),
    );
    expect(copies).toContain(pageCopy);
    const { faults } = await verify({ dir, ignore: ['WRONG_HASH'] });
    expect(codesAndFiles(faults)).toEqual(copies.map((name) => `STALE_COPY ${name}`).sort());
  });
});

test.each([...BESIDE, ...ELSEWHERE, ...ALONE])(
  '%s: a build with private maps leaves no copy of one',
  async (...each) => {
    const [, , host, plugin] = each;
    const own = project(APP);
    const built = await build(host, own, 'dist', [plugin()], { sourcemaps: { dir: 'maps' } });
    expect(built.names.filter((name) => name.includes('.map'))).toEqual([]);
    expect(await findingsIn(built.dir, path.join(own, 'maps'))).toEqual([]);
  },
);

test('integrity values and hashed names are checked against what the copies hold', async () => {
  const [host, plugin] = first({ deleteOriginFile: true });
  const built = await build(host, project(APP), 'dist', [plugin()], { html: { integrity: true } });
  expect(await findingsIn(built.dir)).toEqual([]);
  const copy = built.path(/pay.*js\.gz$/);
  fs.writeFileSync(copy, zlib.gzipSync(`${zlib.gunzipSync(fs.readFileSync(copy))}\n`));
  const { faults } = await verify({ dir: built.dir });
  expect(faults.map(({ code }) => code).sort()).toEqual(['WRONG_HASH', 'WRONG_INTEGRITY']);
});

test('copies that replace their files in a folder of their own are read from that folder', async () => {
  const [host, plugin] = second({ deleteOriginalAssets: true, filename: 'gz/[path][base].gz' });
  const built = await build(host, project(APP), 'dist', [plugin()]);
  const result = await verify({ dir: path.join(built.dir, 'gz') });
  expect(result).toMatchObject({ faults: [], warnings: [], checked: { maps: 2, names: 2 } });
});

test('private maps may be stored compressed', async () => {
  const own = project(APP);
  const { dir } = await build(vite8, own, 'dist', [], { sourcemaps: { dir: 'maps' } });
  const maps = [...readFolder(path.join(own, 'maps'))].map(([name, bytes]) => [`${name}.gz`, zlib.gzipSync(bytes)]);
  const result = await verify({ dir, maps: folderOf(Object.fromEntries(maps)) });
  expect(result).toMatchObject({ faults: [], warnings: [], checked: { maps: 2 } });
});

describe('copies that no plugin has just made', () => {
  const PAGE = { 'index.html': '<script src="main.js"></script>', 'main.js': 'start();' };
  const MAP = JSON.stringify({ version: 3, sources: ['secret.ts'], names: [], mappings: 'AAAA' });
  const { gzipSync, brotliCompressSync } = zlib;

  test.each([
    ["an old release's page", { 'index.html.gz': gzipSync('<script src="old.js"></script>') }, 'index.html'],
    ['a script with other content', { 'main.js.br': brotliCompressSync('stop();') }, 'main.js'],
    ['a copy that is cut short', { 'main.js.gz': gzipSync('start();').subarray(0, -4) }, 'main.js'],
    ['an empty copy', { 'main.js.br': '' }, 'main.js'],
    ['a font', { 'a.ttf': binary('new'), 'a.ttf.gz': gzipSync(binary('old')) }, 'a.ttf'],
    ['two copies that disagree', { 'b.js.br': brotliCompressSync('a()'), 'b.js.gz': gzipSync('b()') }, 'b.js'],
    ['a damaged copy without its script', { 'b.js.gz': 'no gzip' }, 'b.js'],
  ])('%s is a fault', async (_title, files, target) => {
    expect(await findingsIn(folderOf({ ...PAGE, ...files }))).toEqual([`fault STALE_COPY ${target}`]);
  });

  test.each([
    ['a map under any name', { 'blob.dat': brotliCompressSync(MAP) }, 'LEAKED_MAP'],
    [
      'an inline map',
      { 'b.js.gz': gzipSync(`b()\n//# sourceMappingURL=data:application/json;base64,${btoa(MAP)}`) },
      'LEAKED_MAP',
    ],
    ['a source file', { 'secret.ts.gz': gzipSync('export const secret = 1;') }, 'LEAKED_SOURCE'],
  ])('%s leaks in compressed form too', async (_title, files, code) => {
    const { faults } = await verify({ dir: folderOf({ ...PAGE, ...files }), maps: project() });
    expect(codesAndFiles(faults)).toEqual([`${code} ${Object.keys(files)[0]}`]);
  });

  test('a page that is left only as a copy is checked, and is no copy of the page above it', async () => {
    const dir = folderOf({ ...PAGE, 'en/index.html.gz': gzipSync('<script src="gone.js"></script>') });
    expect(await findingsIn(dir)).toEqual(['fault BROKEN_REFERENCE en/gone.js']);
  });

  test('archives, signatures and data that an app unpacks itself are sound', async () => {
    const files = {
      'a.tar.gz': gzipSync(binary('a')),
      'data.json.gz': binary('b'),
      'main.js.sig': binary('c'),
      'index.br.html': 'Olá',
    };
    const { files: shipped, verify: result } = await report({ dir: folderOf({ ...PAGE, ...files }) });
    expect([...result.faults, ...result.warnings]).toEqual([]);
    expect(shipped).toHaveLength(6);
  });

  test('a compressed file that an app imports is named by its compressed bytes', async () => {
    const own = project({
      ...APP,
      'src/main.js': `import url from './data.json.gz?url&no-inline';\nfetch(url);`,
      'src/data.json.gz': gzipSync('[1, 2, 3]'),
    });
    const output = { assetFileNames: 'assets/[hash]-[name][extname]' };
    const built = await vite8.build(own, { app: true, plugins: [mapchain({ verify: true })], output });
    expect(built.name(/data/)).toMatch(/^assets\/[\da-f]{12}-data\.json\.gz$/);
    expect(await findingsIn(built.dir)).toEqual([]);
  });

  test("kept files stay an earlier release's when a deploy compresses the whole folder", async () => {
    const own = project(APP);
    const options = { hash: { keep: { dir: 'store' } } };
    const old = await build(vite8, own, 'dist', [], options);
    writeFiles(own, { 'src/pay.js': 'export const pay = (product) => console.log(product);' });
    const built = await build(vite8, own, 'dist', [], options);
    expect(built.names).toEqual(expect.arrayContaining(old.scripts));
    for (const [name, bytes] of built.files) {
      fs.writeFileSync(path.join(built.dir, `${name}.gz`), gzipSync(bytes));
      fs.rmSync(path.join(built.dir, name));
    }
    const { files, verify: result } = await report({ dir: built.dir });
    expect([...result.faults, ...result.warnings]).toEqual([]);
    expect(files).toHaveLength(3);
  });

  test('a Zstandard copy is checked, or else a warning says that this Node cannot', async () => {
    // One frame with one raw block, which holds `stop();`.
    const copy = Buffer.concat([Buffer.from('28b52ffd2007390000', 'hex'), Buffer.from('stop();')]);
    expect(await findingsIn(folderOf({ ...PAGE, 'main.js.zst': copy }))).toEqual([
      hasZstd ? 'fault STALE_COPY main.js' : 'warning UNCHECKED_COPY',
    ]);
  });
});
