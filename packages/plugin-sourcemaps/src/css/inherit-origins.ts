import { valueKey } from './likeness.ts';
import { matchHeads } from './match-heads.ts';
import { type Block, type Declaration, type Head, type Origin, withoutPrefix } from './outline.ts';

function inheritDeclarations(block: Block, pool: Declaration[], applied: Origin | undefined): void {
  const byName = new Map<string, Declaration>();
  // Where a property repeats, the last one wins the cascade and is the one that a minifier keeps.
  for (const each of pool) byName.set(each.property, each).set(`${each.property}:${valueKey(each.value)}`, each);
  for (const each of block.declarations) {
    const plain = withoutPrefix(each.property);
    const original =
      byName.get(`${each.property}:${valueKey(each.value)}`) ??
      byName.get(each.property) ??
      byName.get(plain) ??
      (plain.startsWith('--') ? undefined : pool.find(({ property }) => property.startsWith(`${plain}-`)));
    each.origin = original?.origin ?? applied ?? block.heads[0]?.origin;
  }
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

const headsOf = (blocks: Block[]): Head[] => blocks.flatMap((block) => block.heads);

/**
 * Gives the selectors and declarations of `blocks` the origins of those in `originals` that they were made from.
 * `matches` has the original of each head.
 */
export function inheritOrigins(
  blocks: Block[],
  originals: Block[],
  matches: (Head | undefined)[] = matchHeads(headsOf(blocks), headsOf(originals)),
): void {
  const heads = headsOf(blocks);
  const applies = findApplies(originals);
  const madeFrom = new Map<Block, Block>();
  for (const [at, head] of heads.entries()) {
    const match = matches[at];
    head.origin = match?.origin;
    if (match && !madeFrom.has(head.block)) madeFrom.set(head.block, match.block);
  }

  const matched = new Set(matches.map((match) => match?.block));
  const places = new Map(originals.map((block, at) => [block, at]));
  for (const [block, original] of madeFrom) {
    // A minifier merges adjacent rules that have the same selector, so the declarations of all of them are candidates.
    const key = original.heads[0]?.keys[0];
    const wasMerged = (other: Block | undefined): boolean =>
      other !== undefined && !matched.has(other) && other.heads[0]?.keys[0] === key;
    let first = places.get(original)!;
    let last = first;
    while (wasMerged(originals[first - 1])) first--;
    while (wasMerged(originals[last + 1])) last++;
    inheritDeclarations(
      block,
      originals.slice(first, last + 1).flatMap((each) => each.declarations),
      applies.get(original),
    );
  }
}
