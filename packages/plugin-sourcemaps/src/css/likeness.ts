import { withoutPrefix } from './outline.ts';
import type { Block, Head } from './types.ts';

/** From 0 for sets with nothing in common to 1 for equal ones. */
function overlap(a: Set<string>, b: Set<string>): number {
  if (a.size === 0 && b.size === 0) return 1;
  const [small, large] = a.size < b.size ? [a, b] : [b, a];
  let shared = 0;
  for (const item of small) if (large.has(item)) shared++;
  return (2 * shared) / (a.size + b.size);
}

function cached<Key extends object>(compute: (key: Key) => string[]): (key: Key) => Set<string> {
  const sets = new WeakMap<Key, Set<string>>();
  return (key) => sets.get(key) ?? sets.set(key, new Set(compute(key))).get(key)!;
}

/**
 * A value without `!important`, and without the spaces, quotes and leading zeros that minifiers remove. Other rewrites,
 * as of colours, are not undone.
 */
export const valueKey = (value: string): string =>
  value.replace(/[\s"']|\b0(?=\.)|!\s*important\s*$/gi, '').toLowerCase();

const featuresOf = cached<Block>(({ declarations }) =>
  declarations.flatMap(({ property, value }) => [
    withoutPrefix(property),
    `${withoutPrefix(property)}:${valueKey(value)}`,
  ]),
);

const wordsOf = cached<Head>(({ keys: [key = ''] }) => [
  ...(key.match(/[\w\u0080-\uffff-]+/g) ?? []),
  ...(key.match(/[a-z\d\u0080-\uffff]+/g) ?? []),
]);

/** How alike the declarations of two blocks are, from 0 to 1. */
export const bodyLikeness = (a: Block, b: Block): number => overlap(featuresOf(a), featuresOf(b));

/** How alike the words of two selectors are, from 0 to 1. */
export const headLikeness = (a: Head, b: Head): number => overlap(wordsOf(a), wordsOf(b));
