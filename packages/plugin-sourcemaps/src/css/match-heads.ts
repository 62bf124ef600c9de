// Finds, for each selector of a finished style sheet, the one that it was made from. Minifiers respell, merge, split
// and drop rules, but they keep their order, since the cascade depends on it. So selectors whose key occurs once
// are matched first, and each of the others is then looked for between its matched neighbours.
import { bodyLikeness, headLikeness } from './likeness.ts';
import { firstAbove } from './first-above.ts';
import type { Block, Head } from './types.ts';

/** How many candidates are weighed for one selector. It keeps the work linear. */
const WINDOW = 32;
/** How much a candidate's score drops for each candidate before it, so that the nearest one wins a tie. */
const STEP = 0.02;

/** For each head, an index into the originals. */
type Matches = (number | undefined)[];

/** The indexes of the heads that have each key, for each group that `groupOf` names. */
function indexByKey(heads: Head[], groupOf: (block: Block) => string): Map<string, Map<string, number[]>> {
  const groups = new Map<string, Map<string, number[]>>();
  heads.forEach(({ keys, block }, at) => {
    const group = groupOf(block);
    const index = groups.get(group) ?? groups.set(group, new Map()).get(group)!;
    for (const key of keys) if (!index.get(key)?.push(at)) index.set(key, [at]);
  });
  return groups;
}

/** For each head, the originals with its key: those inside the same at-rules, or else all of them. */
function findCandidates(heads: Head[], originals: Head[]): number[][] {
  const byContext = indexByKey(originals, ({ context }) => context);
  let anywhere: typeof byContext | undefined;
  return heads.map(
    ({ keys, block }) =>
      byContext.get(block.context)?.get(keys[0]!) ??
      (anywhere ??= indexByKey(originals, () => '')).get('')?.get(keys[0]!) ??
      [],
  );
}

function best(candidates: number[], score: (at: number) => number): number | undefined {
  let found: number | undefined;
  let highest = -Infinity;
  for (const [rank, at] of candidates.entries()) {
    const value = score(at) - rank * STEP;
    if (value > highest) [found, highest] = [at, value];
  }
  return found;
}

/** Has `choose` fill each gap in `matches`, given the matches before and after it. */
function fillGaps(matches: Matches, choose: (at: number, before: number, after: number) => number | undefined): void {
  let before = -1;
  let next = 0;
  for (let at = 0; at < matches.length; at++) {
    while (next < matches.length && (next <= at || matches[next] === undefined)) next++;
    const after = matches[next] ?? Infinity;
    // If the next match lies before the previous one, as after a hoisted import or a merged layer, it sets no upper
    // limit.
    matches[at] ??= choose(at, before, after < before ? Infinity : after);
    before = matches[at] ?? before;
  }
}

/** For each of `heads`, the one of `originals` that it was made from, or `undefined` if there is none. */
export function matchHeads(heads: Head[], originals: Head[]): (Head | undefined)[] {
  const candidates = findCandidates(heads, originals);
  const matches: Matches = candidates.map((list) => (list.length === 1 ? list[0] : undefined));

  fillGaps(matches, (at, before, after) => {
    const list = candidates[at]!;
    const first = firstAbove(list, before);
    const ahead = list.slice(first, first + WINDOW);
    const between = ahead.filter((each) => each < after);
    const near = between.length > 0 ? between : [...list.slice(Math.max(0, first - WINDOW), first).reverse(), ...ahead];
    return best(near, (each) => bodyLikeness(heads[at]!.block, originals[each]!.block));
  });

  // A selector that is still unmatched was either rewritten (scoped, prefixed or lowered) or generated. It gets a
  // nearby original only if the two are alike, so that a generated rule stays unmapped.
  const taken = new Set(matches);
  fillGaps(matches, (at, before, after) => {
    const head = heads[at]!;
    const last = Math.min(after, before + WINDOW, originals.length - 1);
    const near = Array.from({ length: Math.max(0, last - before) }, (_, step) => before + 1 + step);
    // The previous match is a candidate too, since a copy with a vendor prefix stands right beside its rule.
    if (before >= 0) near.push(before);
    const found = best(near, (each) => {
      const original = originals[each]!;
      if (original.block.name !== head.block.name) return -Infinity;
      const [words, body] = [headLikeness(head, original), bodyLikeness(head.block, original.block)];
      const isLikely = taken.has(each)
        ? words > 0 && body >= 0.5
        : (words > 0 && body > 0) || words >= 0.5 || body === 1;
      return isLikely ? 2 * words + body + (taken.has(each) ? 0 : 0.25) : -Infinity;
    });
    taken.add(found);
    return found;
  });
  return matches.map((at) => (at === undefined ? undefined : originals[at]));
}
