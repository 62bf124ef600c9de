import { expect, test } from 'vitest';
import { nthName } from '../src/engines/short-names.ts';

test('names are identifiers, all different, and no short one is left out', () => {
  const counts = [54, 54 * 64, 1000];
  const names = Array.from({ length: counts[0] + counts[1] + counts[2] }, (_, index) => nthName(index));
  expect(new Set(names).size).toBe(names.length);
  expect(names.filter((name) => !/^[a-z_$][\w$]*$/i.test(name))).toEqual([]);
  expect(names.map((name) => name.length)).toEqual(counts.flatMap((count, index) => Array(count).fill(index + 1)));
});
