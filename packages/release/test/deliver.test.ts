import { createHash } from 'node:crypto';
import zlib from 'node:zlib';
import { expect, test } from 'vitest';
import { Compressor, POOL_THREADS } from '../src/deliver/compressor.ts';
import { findPredecessors, patternOf } from '../src/deliver/deltas.ts';
import { formatDeliveryTable, headersOf, parseDeliveryTable } from '../src/delivery.ts';
import { policyFor, styleHashEdits } from '../src/edit.ts';
import { readPage } from '../src/finish/written-page.ts';

const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

test.each([
  ["default-src 'self'", "default-src 'self' SCRIPT STYLE"],
  ["script-src 'self'; style-src 'self';", "script-src 'self' SCRIPT; style-src 'self' STYLE;"],
  ["default-src 'none'", "default-src 'none'; style-src STYLE; script-src SCRIPT FILE"],
  ["script-src 'strict-dynamic'", "script-src 'strict-dynamic' SCRIPT FILE"],
  [
    "script-src 'self', style-src-elem 'self'; style-src *",
    "script-src 'self' SCRIPT, style-src-elem 'self' STYLE; style-src *",
  ],
  ["script-src 'self'; style-src 'self' 'unsafe-inline'", "script-src 'self' SCRIPT; style-src 'self' 'unsafe-inline'"],
  ["default-src 'UNSAFE-INLINE'; style-src 'self'", "default-src 'UNSAFE-INLINE'; style-src 'self' STYLE"],
  ["default-src 'unsafe-inline'; script-src 'self'", "default-src 'unsafe-inline'; script-src 'self' SCRIPT"],
  [
    "default-src 'unsafe-inline' 'strict-dynamic'",
    "default-src 'unsafe-inline' 'strict-dynamic'; script-src 'unsafe-inline' 'strict-dynamic' SCRIPT FILE",
  ],
  ["style-src 'unsafe-inline' 'nonce-abc'", "style-src 'unsafe-inline' 'nonce-abc' STYLE"],
  ["default-src 'self' 'unsafe-inline'"],
  ["script-src 'none'; style-src 'none'"],
  ["frame-ancestors 'none'"],
])('the header %s gets the hashes that it needs and can take', (policy, expected = policy) => {
  const page = readPage('index.html', '<script>run()</script><style>a{}\r\n</style>');
  const hashes = { SCRIPT: hashOf('run()'), STYLE: hashOf('a{}\n'), FILE: "'sha384-file'" };
  expect(policyFor(policy, page, [hashes.FILE])).toBe(expected.replace(/SCRIPT|STYLE|FILE/g, (word) => hashes[word]));
});

test.each([
  ["style-src 'self'", [` ${hashOf('a{}')}`]],
  ["style-src 'self' 'unsafe-inline'", []],
  ["style-src 'self' {{ more }}", []],
])("a page's own policy %s gets the hashes of its styles only where that blocks nothing", (policy, texts) => {
  const page = readPage(
    'index.html',
    `<meta http-equiv="Content-Security-Policy" content="${policy}"><style>a{}</style>`,
  );
  expect(styleHashEdits(page).map(({ text }) => text)).toEqual(texts);
});

test('a file follows the kept files of its own pattern, and those whose pattern no file has any more', () => {
  const patterns = (...names) => new Map(names.map((name) => [name, patternOf(name.replace(/\d/, '*'))]));
  const own = patterns('index-3.js', 'index-page-3.js', 'c(x)-a-3.js', 'twin-3.js', 'twin-4.js');
  const kept = patterns('index-1.js', 'index-2.js', 'index-page-2.js', 'c(x)-2.js', 'twin-1.js', 'gone-1.js');
  expect(Object.fromEntries(findPredecessors(own, kept))).toEqual({
    'index-3.js': ['index-1.js', 'index-2.js'],
    'index-page-3.js': ['index-page-2.js'],
    'c(x)-a-3.js': ['c(x)-2.js'],
  });
});

test("work beyond Node's own pool goes to worker threads, with the same result", async () => {
  const compressor = new Compressor();
  let workers = 0;
  const count = () => workers++;
  process.on('worker', count);
  const contents = Array.from({ length: POOL_THREADS + 2 }, (_, index) => Buffer.from(`text ${index}`.repeat(50)));
  const packed = await Promise.all(contents.map((content) => compressor.pack(content, 'brotli')));
  await compressor.close();
  process.off('worker', count);
  expect([packed.map((bytes) => zlib.brotliDecompressSync(bytes)), workers]).toEqual([contents, 2]);
});

const file = {
  type: 'text/css',
  size: 9,
  digest: 'a'.repeat(64),
  immutable: true,
  copies: [],
  deltas: [],
  headers: {},
};
const tableWith = (name, fields) => ({
  base: '/',
  fallback: null,
  settings: { compress: [], deltas: false, headers: [], servers: [] },
  files: new Map([[name, { ...file, ...fields }]]),
});
const reread = (table) => parseDeliveryTable(Buffer.from(formatDeliveryTable(table)));

test('a table reads back as it was written, whatever its names', () => {
  for (const name of ['__proto__', 'a "b"/ü%.css']) expect(reread(tableWith(name))).toEqual(tableWith(name));
});

test.each([
  ['../a.css', {}],
  ['/a.css', {}],
  ['a.css', { copies: [{ encoding: 'br', file: '../a.br', size: 1 }] }],
  ['a.css', { headers: { 'x-a': 'one\ntwo' } }],
  ['a.css', { digest: 'short' }],
])('a table with %s and %j is refused', (name, fields) => {
  expect(() => reread(tableWith(name, fields))).toThrow('mapchain-delivery.json is damaged');
});

test("a pattern is escaped for a URL, for a pattern and for a header, and the user's Vary is kept", () => {
  const fields = { match: patternOf('ü (1)+*.css'), copies: [{}], headers: { vary: 'Origin' } };
  expect(headersOf({ ...file, ...fields }, '/a:b/')).toMatchObject({
    'use-as-dictionary': String.raw`match="/a\\:b/%C3%BC%20\\(1\\)\\+*.css"`,
    vary: 'accept-encoding, Origin',
  });
});
