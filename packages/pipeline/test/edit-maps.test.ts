import fc from 'fast-check';
import MagicString from 'magic-string';
import { expect, test } from 'vitest';
import { applyEdits } from '../../core/src/edits.ts';
import { editsOfMap } from '../src/other-plugins/edit-maps/edits-of-map.ts';
import { findAdditions } from '../src/other-plugins/edit-maps/find-additions.ts';

const SEED = { seed: 17, numRuns: 500 };
const pieces = ['a', 'bc', ';', '(', ' ', '\n', '\r\n', '#!', '"use strict";', '😀'];
const text = fc.string({ unit: fc.constantFrom(...pieces) });
const replacedBy = (before, edits) => edits.map(({ start, end }) => before.slice(start, end)).join('');

test('finds any text around the code, and replaces none of the code', () => {
  fc.assert(
    fc.property(text, text, text, (banner, before, footer) => {
      const after = banner + before + footer;
      const edits = findAdditions(before, after);
      expect(applyEdits(before, edits)).toBe(after);
      expect(replacedBy(before, edits).trim()).toBe('');
    }),
    SEED,
  );
});

test('takes no other edit for an addition', () => {
  expect(findAdditions('a();\nb();', '/* x */ a();\nc();')).toBeUndefined();
  expect(findAdditions('a();\nb();', 'b();\na();')).toBeUndefined();
});

test('reads the edits back from a map of lines', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(text, text, text), { minLength: 1 }), (parts) => {
      const before = parts.map(([kept, old]) => `k${kept}o${old}`).join('');
      const edited = new MagicString(before);
      let end = 0;
      for (const [kept, old, replacement] of parts) {
        const start = end + kept.length + 1;
        edited.update(start, (end = start + old.length + 1), `n${replacement}`);
      }
      const edits = editsOfMap(before, edited.toString(), edited.generateDecodedMap().mappings);
      expect(applyEdits(before, edits)).toBe(edited.toString());
      expect(replacedBy(before, edits)).toBe(parts.map(([, old]) => `o${old}`).join(''));
    }),
    SEED,
  );
});

test('leaves a map alone that moves code', () => {
  const edited = new MagicString('a();b();').move(0, 4, 8);
  expect(editsOfMap('a();b();', edited.toString(), edited.generateDecodedMap().mappings)).toBeUndefined();
});
