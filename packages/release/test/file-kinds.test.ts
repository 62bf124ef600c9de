import { expect, test } from 'vitest';
import { isArchive, isBinary, isCompressed, isMedia, isText, kindOf } from '../src/file-kinds.ts';

test('scripts, style sheets and pages are told by their extension, in any case', () => {
  const names = ['a.js', 'a.MJS', 'a.cjs', 'a.css', 'a.htm', 'a.html', 'a.json', 'a.js.map', 'a.js.gz'];
  expect(names.map(kindOf)).toEqual(['js', 'js', 'js', 'css', 'html', 'html', 'other', 'other', 'other']);
});

test.each([
  ['logo.PNG', 'isBinary isCompressed isMedia'],
  ['font.ttf', 'isBinary isMedia'],
  ['site.zip', 'isArchive isBinary isCompressed'],
  ['main.js.brotli', 'isArchive isBinary isCompressed'],
  ['codec.wasm', 'isArchive isBinary'],
  ['addon.node', 'isBinary'],
  ['logo.svg', 'isText'],
  ['png', ''],
  ['a.png.js', 'isText'],
])('%s passes the tests "%s"', (name, expected) => {
  const passed = Object.entries({ isArchive, isBinary, isCompressed, isMedia, isText }).filter(([, passes]) =>
    passes(name),
  );
  expect(passed.map(([key]) => key).join(' ')).toBe(expected);
});
