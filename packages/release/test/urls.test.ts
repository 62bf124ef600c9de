import { pathToUrl } from '@mapchain/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linkedName, namesFor } from '../src/urls.ts';

test.each([
  ['a.js', ['assets/a.js']],
  ['../a.js?v=1#top', ['a.js']],
  ['..\\100%%20of\nf.js', ['100% off.js']],
  ['/app/assets/a.js', ['app/assets/a.js', 'assets/a.js', 'a.js']],
  ['https://cdn.example/v1/../a%20b.js', ['cdn.example/a b.js', 'a b.js']],
  ['/', []],
])('the URL %j in assets/main.js may mean %j', (url, names) => {
  expect(namesFor(url, 'assets/main.js')).toEqual(names);
});

test('a URL counts as absolute if the file that holds it is not given', () => {
  expect(namesFor('assets/a.js')).toEqual(['assets/a.js', 'a.js']);
});

test('a link leads back to the name that it was made from', () => {
  const names = fc.string({ unit: fc.constantFrom(...'a %#?:é😀[20'), minLength: 1 });
  fc.assert(
    fc.property(names, (name) => linkedName(pathToUrl(name), 'assets/main.js') === `assets/${name}`),
    { seed: 1 },
  );
});

test.each(['data:application/json,{}', '/a.js.map', '//cdn.example/a.js.map', 'https://cdn.example/a.js.map'])(
  'the link %s has no certain meaning',
  (url) => expect(linkedName(url, 'a.js')).toBeUndefined(),
);
