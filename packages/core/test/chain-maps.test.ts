import { chainMaps, originalText, validateMap } from '@mapchain/core';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { originOf, probe } from '../../../test/support/probes.js';

const SOURCE = `type Price = number;

export function total(basket: { prices: Price[] }, currency: string = 'euro'): string {
  return basket.prices.reduce((sum: Price, price: Price) => sum + price, 0).toFixed(2) + currency;
}
`;
const compiled = transformSync(SOURCE, { loader: 'ts', sourcefile: '../src/cart.ts', sourcemap: true });
const minified = transformSync(compiled.code, { minify: true, sourcefile: 'lib/dist/cart.js', sourcemap: true });
const mapTo = (source) => originalText('a', source).map;

test('leads minified code to its TypeScript, and tells the loader the importer and the depth', async () => {
  const calls = [];
  const map = chainMaps(minified.map, (source, { importer, depth, content }) => {
    calls.push([source, importer, depth, content]);
    return source.endsWith('.js') ? compiled.map : null;
  });
  expect(calls).toEqual([
    ['lib/dist/cart.js', '', 1, compiled.code],
    ['lib/src/cart.ts', 'lib/dist/cart.js', 2, SOURCE],
  ]);
  expect(await probe(minified.code, map)).toMatchObject({ total: 4, exact: 4, inTypeScript: 4 });
  expect(await originOf(minified.code, map, /\w\.prices/)).toMatchObject({ name: 'basket', line: 4, column: 9 });
  expect(validateMap(map)).toEqual([]);
});

test('lets the loader supply a text and ignore a source', () => {
  const map = chainMaps({ ...mapTo('a.js'), sourcesContent: undefined }, (_source, context) => {
    Object.assign(context, { content: 'from disk', ignore: true });
  });
  expect(map).toStrictEqual({ ...mapTo('a.js'), sourcesContent: ['from disk'], ignoreList: [0] });
});

test.each([
  ['/lib/dist/a.js', '../a.ts', '/lib/a.ts'],
  ['../a.js', '../a.ts', '../../a.ts'],
  ['https://example.com/dist/a.js', '../../a.ts', 'https://example.com/a.ts'],
  ['webpack:///dist/a.js', 'a.ts', 'webpack:///dist/a.ts'],
  ['dist/a.js', 'webpack://lib/./a.ts', 'webpack://lib/./a.ts'],
  ['C:\\lib\\dist\\a.js', '../a.ts', 'C:/lib/a.ts'],
])('from %s, the source %s is %s', (importer, source, resolved) => {
  expect(chainMaps(mapTo(importer), (_, { depth }) => (depth === 1 ? mapTo(source) : null)).sources).toEqual([
    resolved,
  ]);
});

test('finds the column between two segments where the text was copied', async () => {
  const code = 'first.second.third';
  const byLines = { version: 3, sources: ['a.ts'], sourcesContent: [`\n  ${code}`], mappings: 'AACE' };
  const map = chainMaps(originalText(code, 'a.js').map, (source) => (source === 'a.js' ? byLines : null));
  expect(await originOf(code, map, 'third')).toMatchObject({ line: 2, text: 'third' });
});

test('throws for a bad map and for a loop, and names the source', () => {
  expect(() => chainMaps(mapTo('a.js'), () => '{')).toThrow(/in the map of "a\.js", the map is not JSON/);
  expect(() => chainMaps(mapTo('a.js'), () => ({ ...mapTo('b'), mappings: '!' }))).toThrow(/"a\.js".*no base64 digit/);
  expect(() => chainMaps(mapTo('a.js'), mapTo)).toThrow(expect.objectContaining({ code: 'MAP_TOO_DEEP' }));
});
