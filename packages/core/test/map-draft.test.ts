import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MapDraft } from '../src/internal.ts';

const SPECIAL = [
  '"',
  '\\',
  '\n',
  '\r\n',
  '\t',
  '\0',
  '\x1f',
  ' ',
  '!',
  '#',
  '[',
  ']',
  '\x7f',
  'é',
  '\u2028',
  '😀',
  '\ud83d',
];
const piece = fc.oneof(
  fc.constantFrom(...SPECIAL),
  fc.string(),
  fc.string({ unit: 'binary' }),
  // Long runs put the others at the edges of blocks, and make the buffer grow.
  fc.tuple(fc.constantFrom('a', '"', '\x01', '中'), fc.integer({ min: 4085, max: 4100 })).map(([c, n]) => c.repeat(n)),
);
const text = fc.array(piece).map((pieces) => pieces.join(''));

test('any map is read back from its bytes and its text as it was', () => {
  const maps = fc.record(
    { sources: fc.array(text, { maxLength: 2 }), sourcesContent: fc.array(fc.option(text)), mappings: fc.string() },
    { requiredKeys: ['sources', 'mappings'] },
  );
  const property = fc.property(maps, (fields) => {
    const map = { version: 3, names: [], ...fields };
    const draft = new MapDraft(map);
    expect(JSON.parse(draft.toString())).toEqual(map);
    expect(draft.toBytes().equals(Buffer.from(draft.toString()))).toBe(true);
  });
  fc.assert(property, { seed: 426, numRuns: 400 });
});

test('a change reaches both forms, and a map without one keeps its text', () => {
  const json = '{ "version": 3, "sources": ["é.js"], "mappings": "AAAA" }';
  const draft = new MapDraft(json);
  expect(String(draft.toBytes())).toBe(json);
  draft.update({ file: 'a.js' });
  expect([draft.toBytes(), draft].map((form) => JSON.parse(String(form)).file)).toEqual(['a.js', 'a.js']);
});
