import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { digestOf } from '../src/naming/digest.ts';
import { wordFinder } from '../src/naming/find-words.ts';
import { referenceFinder } from '../src/naming/references.ts';
import { searchableText } from '../src/naming/searchable-text.ts';

const hash = '0123456789ab';
const found = (names, text, from = 'page.js') =>
  referenceFinder(names.map((name) => ({ name: name.replace('#', hash), hash })))(text.replaceAll('#', hash), from).map(
    ({ target }) => target.name.replace(hash, '#'),
  );

describe('references', () => {
  test.each([
    ['assets/a-#.js', 'import"./a-#.js"'],
    ['assets/a-#.js', '<script src=https://cdn.example.com/v2/assets/a-#.js?x=1>'],
    ['assets/a-#.js', "define(['./a-#'])"],
    ['assets/a-#.d.ts', "export * from './a-#.js'"],
    ['é & ü-#.png', 'url(/%C3%A9%20&amp;%20%C3%BC-#.png)'],
    ['#.js', '"_#.js"'],
    ['#/a.js', '"..\\/#\\/a.js"'],
    ['#', '"/#"'],
    ['#', '"?file=%2F#"'],
    ['a/#.js', '"?file=a%2f#.js"'],
    ['a/#/b/c.js', '"?file=a%2F#%2Fb%2Fc.js"'],
    ['a/#/c.js', '"?next=%3Ffile%3Da%252F#%252Fc.js"'],
    ['a/#/c.js', '"a\\u002F#\\u002Fc.js"'],
  ])('%s is found in %s', (name, text) => {
    expect(found([name], text)).toEqual([name]);
  });

  test.each([
    ['a-#.js', '"#" "a-#" "b-#.js" "/a-#.css"'],
    ['#.js', '"#" "f#.js" /builds/#/log'],
    ['#', 'id = "#"'],
  ])('%s is not found in %s', (name, text) => {
    expect(found([name], text)).toEqual([]);
  });

  test('files with one hash are told apart by the rest of their names', () => {
    const names = ['a/x-#.js', 'b/x-#.js', 'a/x-#.js.map', 'é-#.js', 'ü-#.js'];
    const text = '"./x-#.js" "../b/x-#.js" "x-#.js.map" "/%C3%A9-#.js" "../\\u00fc-#.js"';
    expect(found(names, text, 'a/page.js')).toEqual(names);
    expect(found(names, '"?f=b%2Fx-#.js" "?f=a%2Fx-#.js"')).toEqual(['b/x-#.js', 'a/x-#.js']);
  });
});

test('the word finder agrees with a search at every position', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'é'), minLength: 1, maxLength: 9 });
  const property = fc.property(fc.uniqueArray(word, { maxLength: 4 }), fc.array(word), (words, parts) => {
    const text = [...parts, ...words].join('');
    const everywhere = Array.from(text, (_, at) =>
      words.filter((each) => text.startsWith(each, at)).map((each) => `${at} ${each}`),
    );
    expect(
      wordFinder(words)(text)
        .map((hit) => hit.join(' '))
        .sort(),
    ).toEqual(everywhere.flat().sort());
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ['notes.unknown', 'plain text', true],
  ['page.cshtml', 'caf\xe9', true],
  ['image.png', 'looks like text', false],
  ['data.unknown', 'a\0b', false],
  ['data.unknown', '\xff\x01', false],
  ['main.js.map', '{}', false],
])('%s with the bytes %j counts as text: %s', (name, bytes, isText) => {
  expect(searchableText(name, Buffer.from(bytes, 'latin1'))).toBe(isText ? bytes : undefined);
});

test('a digest is the same number in hex and in base36', () => {
  const bytes = Buffer.alloc(1 << 20, 'large');
  const hex = createHash('sha256').update(bytes).digest('hex');
  expect(digestOf(bytes, { algorithm: 'sha256', encoding: 'hex' })).toBe(hex);
  const digits = Array.from(digestOf(bytes, { algorithm: 'sha256', encoding: 'base36' }), (digit) =>
    BigInt(parseInt(digit, 36)),
  );
  expect(digits.reduce((sum, digit) => sum * 36n + digit)).toBe(BigInt(`0x${hex}`));
});
