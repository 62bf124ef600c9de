import { valueKey } from './likeness.ts';
import { matchHeads } from './match-heads.ts';
import { type Block, type Declaration, withoutPrefix } from './outline.ts';

function inheritDeclarations(block: Block, pool: Declaration[]): void {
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
    each.origin = original?.origin ?? block.heads[0]?.origin;
  }
}

/** Gives the selectors and declarations of `blocks` the origins of those in `originals` that they were made from. */
export function inheritOrigins(blocks: Block[], originals: Block[]): void {
  const heads = blocks.flatMap((block) => block.heads);
  const matches = matchHeads(
    heads,
    originals.flatMap((block) => block.heads),
  );
  const madeFrom = new Map<Block, Block>();
  for (const [at, head] of heads.entries()) {
    const match = matches[at];
    head.origin = match?.origin;
    if (match && !madeFrom.has(head.block)) madeFrom.set(head.block, match.block);
  }

  const matched = new Set(matches.map((match) => match?.block));
  const places = new Map(originals.map((block, at) => [block, at]));
  for (const [block, original] of madeFrom) {
    // Neighbours with the same selector were merged into one rule.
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
    );
  }
}
