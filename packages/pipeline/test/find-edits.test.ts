import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../core/src/edits.ts';
import { findEdits } from '../src/other-plugins/edit-maps/find-edits.ts';

const code = fc
  .array(fc.constantFrom('a', 'bc', ' ', '\n', '(', '\r\n', 'é', '😀'), { maxLength: 30 })
  .map((parts) => parts.join(''));

test('the edits turn one text into the other', async () => {
  const property = fc.asyncProperty(code, code, async (before, after) => {
    expect(applyEdits(before, await findEdits(before, after))).toBe(after);
  });
  await fc.assert(property, { seed: 1 });
});

test('the edits leave the tokens alone that both texts have', async () => {
  expect(await findEdits('one\nvar name=(run(x))\n', 'one\n(run(y))\n')).toEqual([
    { start: 4, end: 13, text: '' },
    { start: 18, end: 19, text: 'y' },
  ]);
});
