import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build as esbuild } from 'esbuild';
import fc from 'fast-check';
import mapchain from 'mapchain';
import { report, verify } from 'mapchain/inspect';
import { SourceMapConsumer } from 'source-map';
import { describe, expect, test } from 'vitest';
import { Built } from '../support/built.ts';
import { rollup4, vite8 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';
import { buildWithWebpack, distOf, mapped, STORE } from './store.ts';

const sum = (items, key) => items.reduce((all, item) => all + item[key], 0);
const bytesByPart = ({ parts }) => Object.fromEntries(parts.map((part) => [part.source ?? part.kind, part.bytes]));

function expectTrueTotals({ files }, dir) {
  for (const { file, bytes, gzip, parts } of files) {
    const content = fs.readFileSync(path.join(dir, file));
    const sent = file.endsWith('.png') ? content : gzipSync(content);
    expect({ file, bytes, gzip }).toEqual({ file, bytes: content.length, gzip: sent.length });
    if (parts.length > 0) expect([sum(parts, 'bytes'), sum(parts, 'gzip')]).toEqual([bytes, gzip]);
    expect(parts.filter((part) => !(part.bytes >= 0 && part.gzip >= 0))).toEqual([]);
  }
}

const SCRIPTS = {
  ...STORE,
  'src/main.js': STORE['src/main.js'].replace(/.*(?:css|cart).*\n/g, '').replace('totalOf, ', ''),
};
const BUILDERS = {
  Vite: (root) => vite8.build(root, { output: { sourcemap: true } }),
  'Rollup and mapchain': (root) => rollup4.build(root, { plugins: mapchain() }),
  esbuild: (root) =>
    esbuild({
      absWorkingDir: root,
      entryPoints: ['src/main.js'],
      outdir: 'dist',
      bundle: true,
      minify: true,
      sourcemap: true,
    }),
  webpack: buildWithWebpack,
};

describe('sizes', () => {
  test.each(Object.keys(BUILDERS))('a build by %s adds up, and its package in two folders is found', async (name) => {
    const root = project(SCRIPTS);
    await BUILDERS[name](root);
    const dir = path.join(root, 'dist');
    const result = await report({ dir });
    expectTrueTotals(result, dir);
    expect(result.verify).toEqual(await verify({ dir }));
    const { parts } = result.files.find(({ file }) => file === 'main.js');
    const packages = new Set(parts.filter(({ kind }) => kind === 'source').map((part) => part.package));
    expect(packages).toEqual(new Set([null, 'money', '@shop/labels']));

    const [older] = parts.filter(({ source }) => source?.includes('labels/node_modules/money'));
    const copies = [/(?<!labels\/)node_modules\/money$/, /@shop\/labels\/node_modules\/money$/].map((folder) => ({
      folder: expect.stringMatching(folder),
      files: ['main.js'],
    }));
    expect(result.duplicates).toMatchObject([{ package: 'money', extraBytes: older.bytes, copies }]);
  });

  test("each original of real packages has the bytes that Mozilla's reader gives it", async () => {
    const root = project({
      'src/main.js': "export * from 'preact'; export * from 'superstruct'; export const s = 'ä€😀';",
    });
    const built = await rollup4.build(root, { plugins: mapchain({ minify: { engine: 'terser', comments: 'none' } }) });
    const lines = built.text('main.js').split('\n');
    const expected = {};
    await SourceMapConsumer.with(built.map('main.js'), null, (reader) => {
      for (const [index, text] of lines.entries()) {
        for (const { 0: character, index: column } of text.matchAll(/./gu)) {
          const source = reader.originalPositionFor({ line: index + 1, column }).source?.replace(/^(?:\.\.\/)+/, '');
          if (source) expected[source] = (expected[source] ?? 0) + Buffer.byteLength(character);
        }
      }
    });
    const actual = bytesByPart((await report({ dir: built.dir })).files[0]);
    expect(Object.keys(expected).length).toBeGreaterThan(10);
    // A line break has no position, so the reader gives it to nobody.
    const off = Object.entries(expected).map(([source, bytes]) => Math.abs(actual[source] - bytes));
    expect(off.reduce((all, each) => all + each)).toBeLessThan(lines.length);
  });

  test('a banner, the further lines of a template and the map comment each go to their owner', async () => {
    const [banner, a, b, gap, comment] = [
      '/*! é */\n',
      'x=`1\n2€\n3`;y=1;',
      'z="😀";\n',
      'glue();\n',
      '//# sourceMappingURL=a.js.map',
    ];
    const segments = [
      [2, 0, 'a.ts', 1, 0],
      [4, 3, 'a.ts', 4, 0],
      [4, 7, 'b.ts', 1, 0],
      [5, 0],
    ];
    const { files } = await report({ dir: distOf(mapped('a.js', banner + a + b + gap + comment, {}, segments)) });
    const size = Buffer.byteLength;
    expect(bytesByPart(files[0])).toEqual({
      'a.ts': size(a),
      'b.ts': size(b),
      unmapped: size(banner + gap),
      'map-comment': size(comment),
    });
  });

  test('gzip is shared out by what each original takes of the real stream', async () => {
    const noise = createHash('shake256', { outputLength: 9000 }).update('seed').digest('base64');
    const pieces = [`a="${noise}";`, `b="${'ab'.repeat(6000)}";`, `c="${noise}";`];
    const segments = ['noise.js', 'plain.js', 'echo.js'].map((source, at) => [1, at * pieces[0].length, source, 1, 0]);
    const [{ parts }] = (await report({ dir: distOf(mapped('a.js', pieces.join(''), {}, segments)) })).files;
    const gzip = Object.fromEntries(parts.map((part) => [part.source, part.gzip]));
    expect(Math.abs(gzip['noise.js'] - gzipSync(pieces[0]).length)).toBeLessThan(200);
    expect(gzip['plain.js'] + gzip['echo.js']).toBeLessThan(500);
  });

  test('parts add up for any text, encoding and segments, also those outside the code', async () => {
    const text = fc.array(
      fc.constantFrom('ab', ' ', '\n', '\r\n', 'é', '€', '😀', '\n//# sourceMappingURL=a.js.map\n'),
      { maxLength: 30 },
    );
    const segment = fc.tuple(
      fc.integer({ min: 1, max: 6 }),
      fc.nat(12),
      fc.constantFrom('a.ts', 'b.ts', undefined),
      fc.constant(1),
      fc.nat(3),
    );
    const encoders = [
      Buffer.from,
      (code) => Buffer.from(`\uFEFF${code}`),
      (code) => Buffer.from(`\uFEFF${code}`, 'utf16le'),
      (code) => Buffer.from(code, 'latin1'),
    ];
    const root = project();
    const property = fc.asyncProperty(
      text,
      fc.array(segment),
      fc.constantFrom(...encoders),
      async (words, segments, encode) => {
        writeFiles(root, mapped('a.js', encode(`ab${words.join('')}`), {}, segments));
        const result = await report({ dir: path.join(root, 'dist') });
        expect(result.files[0].parts).not.toEqual([]);
        expectTrueTotals(result, path.join(root, 'dist'));
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 150 });
  });

  test('private and inline maps give the same originals, and an inline map counts as shipped', async () => {
    const root = project(SCRIPTS);
    const partsWith = async (sourcemaps, maps) => {
      const { dir } = await vite8.build(root, { plugins: mapchain({ sourcemaps, hash: false }) });
      return bytesByPart((await report({ dir, maps })).files.find(({ file }) => file === 'main.js'));
    };
    const inline = await partsWith({ mode: 'inline' });
    expect(inline['map-comment']).toBe(
      `//# sourceMappingURL=${new Built(path.join(root, 'dist')).link('main.js')}`.length,
    );
    const hidden = await partsWith({ mode: 'hidden', dir: 'maps' }, path.join(root, 'maps'));
    expect(hidden['node_modules/money/index.js']).toBeGreaterThan(50);
    expect(hidden['node_modules/money/index.js']).toBe(inline['node_modules/money/index.js']);
    expect(await partsWith({ mode: 'hidden', dir: 'maps' })).toEqual({});
  });

  test('assets count whole, and maps and precompressed copies do not count', async () => {
    const names = ['a.js.gz', 'a.js.br', 'a.js.map.gz', 'data.gz', 'logo.png', 'a.svg'];
    const others = Object.fromEntries(names.map((name) => [`dist/${name}`, 'x'.repeat(500)]));
    const { files } = await report({ dir: distOf({ ...mapped('a.js', '', {}, []), ...others }) });
    expect(files.map(({ file, bytes, gzip }) => [file, bytes, gzip])).toEqual([
      ['a.svg', 500, gzipSync('x'.repeat(500)).length],
      ['data.gz', 500, 500],
      ['logo.png', 500, 500],
      ['a.js', 0, gzipSync('').length],
    ]);
  });
});

describe('duplicates', () => {
  const tenBytesOf = (name, source, line = 1) => mapped(name, 'let a=123;', {}, [[1, 0, source, line, 0]]);
  const duplicatesIn = async (...files) => (await report({ dir: distOf(Object.assign({}, ...files)) })).duplicates;

  test('a package that is only split among files is none', async () => {
    const split = [tenBytesOf('a.js', '../node_modules/x/a.js'), tenBytesOf('b.js', '../node_modules/x/b.js')];
    expect(await duplicatesIn(...split, tenBytesOf('deep/c.js', '../../node_modules/x/a.js', 2))).toEqual([]);
  });

  test("a monorepo's two node_modules folders are told apart", async () => {
    const [{ copies }] = await duplicatesIn(
      tenBytesOf('a.js', '../node_modules/x/a.js'),
      tenBytesOf('b.js', '../../node_modules/x/a.js'),
    );
    expect(copies.map(({ folder }) => folder)).toEqual(['../node_modules/x', '../../node_modules/x']);
  });

  test("versions come from the folders of pnpm, Bun and Plug'n'Play", async () => {
    const stores = [
      'node_modules/.pnpm/@a+x@1.2.3_react@19.0.0',
      'node_modules/.bun/@a+x@2.0.0-rc.1',
      '.yarn/cache/@a-x-npm-3.1.0-0123456789-abcdef0123.zip',
      'vendor',
    ];
    const files = stores.map((store, at) => tenBytesOf(`${at}.js`, `../${store}/node_modules/@a/x/index.js`));
    const [{ extraBytes, copies }] = await duplicatesIn(...files);
    expect([extraBytes, ...copies.map(({ version }) => version)]).toEqual([30, '1.2.3', '2.0.0-rc.1', '3.1.0', null]);
  });
});
