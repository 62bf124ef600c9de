import { expect, test } from 'vitest';
import { mayBeReplaced, originalOf, readCopyName } from '../src/copy-names.ts';

test.each(['gz', 'gzip', 'br', 'brotli', 'zst', 'zstd', 'zz', 'deflate', 'GZ'])('.%s is a usual suffix', (suffix) => {
  expect(originalOf(`assets/font.ttf.${suffix}`)).toBe('assets/font.ttf');
  expect(readCopyName(`main.js.map.${suffix}`)).toMatchObject({ original: 'main.js.map', isUsual: true });
});

test.each([
  ['a.js.', 'a.js', 'b.js.'],
  ['a.js.map.packed', 'a.js.map', 'b.js.map.packed'],
  ['a.jsongz', 'a.json', 'b.jsongz'],
  ['a.html_br', 'a.html', 'b.html_br'],
  ['a.gz.css', 'a.css', 'b.gz.css'],
])('%s may be a copy of %s, and follows it to another name', (name, original, renamed) => {
  const copy = readCopyName(name);
  expect(copy).toMatchObject({ original, isUsual: false });
  expect(copy.nameFor(original)).toBe(name);
  expect(copy.nameFor(original.replace('a', 'b'))).toBe(renamed);
});

test.each(['a.js', 'a.json', 'a.js.map', 'a.js.LICENSE.txt', 'a.svg.png', 'a.gz/b.js', 'assets/.gz'])(
  '%s is not named like a copy',
  (name) => expect(readCopyName(name)).toBeUndefined(),
);

test('a copy can stand for a file that pages load, but not for an archive', () => {
  const names = ['index.html', 'font.ttf', 'codec.wasm', 'backup.tar', 'data'];
  expect(names.filter(mayBeReplaced)).toEqual(['index.html', 'font.ttf', 'codec.wasm']);
});
