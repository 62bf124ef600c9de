import { valueKey } from './likeness.ts';
import { matchHeads } from './match-heads.ts';
import { headsOf, withoutPrefix } from './outline.ts';
import type { Block, Declaration, Head, Origin } from './types.ts';

const textOf = ({ property, value }: Declaration): string => `${property}:${valueKey(value)}`;

function inheritDeclarations(block: Block, pool: Declaration[], applied: Origin | undefined): void {
  const byName = new Map<string, Declaration>();
  for (const each of pool) byName.set(each.property, each);
  // Where a property repeats, its value tells which one is meant. Failing that, the last one wins the cascade and is
  // the one that a minifier keeps.
  const byText = byName.size < pool.length ? new Map(pool.map((each) => [textOf(each), each])) : undefined;
  for (const each of block.declarations) {
    const original = byText?.get(textOf(each)) ?? byName.get(each.property) ?? findRenamed(each, pool, byName);
    each.origin = original?.origin ?? applied ?? block.heads[0]?.origin;
  }
}

/** The original of a declaration that has gained a vendor prefix, or is the shorthand for others. */
function findRenamed(
  { property }: Declaration,
  pool: Declaration[],
  byName: Map<string, Declaration>,
): Declaration | undefined {
  const plain = withoutPrefix(property);
  if (plain.startsWith('--')) return undefined;
  return byName.get(plain) ?? pool.find((each) => each.property.startsWith(`${plain}-`));
}

/**
 * A minifier merges adjacent rules that have the same selector. This gives, for each matched rule that has such
 * unmatched neighbours, the declarations of all of them.
 */
function findMerged(originals: Block[], matches: (Head | undefined)[]): Map<Block, Declaration[]> {
  const merged = new Map<Block, Declaration[]>();
  const matched = new Set(matches.map((match) => match?.block));
  const wasMerged = (other: Block | undefined, into: Block): boolean =>
    other !== undefined && other.heads[0]?.keys[0] === into.heads[0]?.keys[0] && !matched.has(other);
  originals.forEach((block, at) => {
    if (!matched.has(block)) return;
    let first = at;
    let last = at;
    while (wasMerged(originals[first - 1], block)) first--;
    while (wasMerged(originals[last + 1], block)) last++;
    if (first < last)
      merged.set(
        block,
        originals.slice(first, last + 1).flatMap((each) => each.declarations),
      );
  });
  return merged;
}

/**
 * The origin of each rule's `@apply`, if the rule has exactly one. Declarations that the author did not write map
 * there.
 */
function findApplies(blocks: Block[]): Map<Block | undefined, Origin | undefined> {
  const applies = new Map<Block | undefined, Origin | undefined>();
  for (const { name, parent, heads } of blocks) {
    if (name === 'apply') applies.set(parent, applies.has(parent) ? undefined : heads[0]?.origin);
  }
  return applies;
}

/**
 * Gives the selectors and declarations of `blocks` the origins of those in `originals` that they were made from.
 * `matches` has the original of each head.
 */
export function inheritOrigins(
  blocks: Block[],
  originals: Block[],
  matches: (Head | undefined)[] = matchHeads(headsOf(blocks), headsOf(originals)),
): void {
  const applies = findApplies(originals);
  const merged = findMerged(originals, matches);
  let at = 0;
  for (const block of blocks) {
    let original: Block | undefined;
    for (const head of block.heads) {
      const match = matches[at++];
      head.origin = match?.origin;
      original ??= match?.block;
    }
    if (original) inheritDeclarations(block, merged.get(original) ?? original.declarations, applies.get(original));
  }
}
