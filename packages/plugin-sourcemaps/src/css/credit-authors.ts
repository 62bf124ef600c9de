// Finds the rules in Tailwind's output that a person wrote, and where they were written. Tailwind's own map cannot be
// used for this. It has no segments for declarations, it is off by whole rules after a non-ASCII character, and its
// lines are wrong for an imported file that has a `url()`. Most of the output is generated, and a generated rule can
// look like a written one, so a match needs more evidence than a similar selector.
import { inheritOrigins } from './inherit-origins.ts';
import { bodyLikeness } from './likeness.ts';
import { matchHeads } from './match-heads.ts';
import type { Block, Head } from './types.ts';

type Matches = Map<Head, Head>;

/**
 * At-rules that only group other rules. A generated one looks like a written one, so it is matched by the rules inside
 * it.
 */
const GROUPS = /^(?:layer|media|supports|container|starting-style|scope)$/;
const CLASS = /\.((?:\\[\da-f]{1,6} ?|\\.|[\w\u0080-\uffff-])+)/gi;

const namesIn = (key: string): string[] => key.match(/[.#]?[\w\u0080-\uffff-]+/g) ?? [];
const classesIn = (key: string): string => [...new Set(namesIn(key).filter((name) => name[0] === '.'))].sort().join();

/** The blocks around a block, from the nearest to the outermost. */
function ancestorsOf({ parent }: Block): Block[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

const isInside = (block: Block, name: string): boolean => ancestorsOf(block).some((each) => each.name === name);

/**
 * Groups the selectors by cascade layer. Tailwind merges layers of one name, so rules keep their order only within a
 * layer.
 */
function headsByLayer(blocks: Block[]): Map<string | undefined, Head[]> {
  const layers = new Map<string | undefined, Head[]>();
  for (const block of blocks) {
    if (GROUPS.test(block.name)) continue;
    const layer = ancestorsOf(block).findLast(({ name }) => name === 'layer')?.heads[0]?.keys[0];
    if (!layers.has(layer)) layers.set(layer, []);
    layers.get(layer)!.push(...block.heads);
  }
  return layers;
}

/** The rules that become more than their own declarations, through `@apply` or `@variant`. */
function expandingRules(authored: Block[]): Set<Block> {
  const applying = authored.flatMap(({ name, parent }) => (name === 'apply' && parent ? parent : []));
  return new Set([...applying, ...authored.filter((block) => block.name === '' && isInside(block, 'variant'))]);
}

/** Matches the selectors that are as they were written, or merely spelled otherwise. */
function matchWritten(heads: Head[], originals: Head[], expanding: Set<Block>, matches: Matches): void {
  const claims = new Map<Head, Head[]>();
  for (const [at, original] of matchHeads(heads, originals).entries()) {
    const head = heads[at]!;
    const key = head.keys[0]!;
    const isRespelled = ({ keys, block }: Head): boolean =>
      block.name === '' &&
      keys.some((each) => classesIn(each) === classesIn(key)) &&
      (expanding.has(block) || bodyLikeness(head.block, block) >= 0.5);
    if (original && (original.keys.includes(key) || isRespelled(original))) {
      claims.set(original, [...(claims.get(original) ?? []), head]);
    }
  }
  // Several rules can match one original, as when the user writes `.container` and Tailwind generates it too. Those
  // whose declarations fit are preferred.
  for (const [original, all] of claims) {
    const fits = ({ block }: Head): boolean =>
      expanding.has(original.block) ||
      (bodyLikeness(block, original.block) > 0 && isInside(block, 'media') === isInside(original.block, 'media'));
    for (const head of all.some(fits) ? all.filter(fits) : all) matches.set(head, original);
  }
}

/**
 * Finds the `@utility` that a class such as `md:tab-4` comes from. A built-in utility can have the same prefix, so the
 * declarations are compared too.
 */
function utilityOf(head: Head, utilities: Head[], expanding: Set<Block>): Head | undefined {
  if (utilities.length === 0) return undefined;
  const names = [...head.text.matchAll(CLASS)].map(([, name]) => name!.replace(/^.*\\:|\\!|\\/g, ''));
  return utilities.find(({ text, block }) => {
    const name = text.slice(1);
    const isAlike = bodyLikeness(head.block, block) > 0;
    if (name.endsWith('-*')) return isAlike && names.some((each) => each.startsWith(name.slice(0, -1)));
    return names.includes(name) && (isAlike || expanding.has(block) || block.declarations.length === 0);
  });
}

/** Matches the selectors that a variant has made longer, such as `.button:hover` from `@apply hover:underline`. */
function matchExpanded(heads: Head[], originals: Head[], expanding: Set<Block>, matches: Matches): void {
  const utilities = originals.filter(({ block }) => block.parent?.name === 'tailwind');
  const places = new Map(originals.map((original, at) => [original, at]));
  const candidates = originals
    .filter(({ block }) => expanding.has(block))
    .map((original) => ({ original, names: namesIn(original.keys.at(-1)!) }));
  let previous = 0;
  for (const head of heads) {
    if (!matches.has(head) && head.block.name === '') {
      const own = new Set(namesIn(head.keys[0]!));
      const score = ({ original, names }: (typeof candidates)[number]): number =>
        names.length + bodyLikeness(head.block, original.block) / 2 - Math.abs(places.get(original)! - previous) / 1e6;
      const fitting = candidates.filter(({ names }) => names.length > 0 && names.every((name) => own.has(name)));
      const found = fitting.sort((a, b) => score(b) - score(a))[0]?.original ?? utilityOf(head, utilities, expanding);
      if (found) matches.set(head, found);
    }
    previous = places.get(matches.get(head)!) ?? previous;
  }
}

/**
 * Maps each grouping at-rule, such as `@media`, to the at-rule around the original of its first rule. If there is none,
 * it maps to that original.
 */
function creditGroups(blocks: Block[], matches: Matches): void {
  const seen = new Set<Block>();
  for (const block of blocks.filter(({ name }) => !GROUPS.test(name))) {
    const original = matches.get(block.heads[0]!);
    const around = original ? ancestorsOf(original.block) : [];
    for (const group of ancestorsOf(block).filter((each) => GROUPS.test(each.name) && !seen.has(each))) {
      const head = group.heads[0]!;
      const same =
        around.find(({ heads }) => heads[0]?.keys[0] === head.keys[0]) ??
        around.find(({ name }) => name === group.name || name === 'variant');
      head.origin = (same?.heads[0] ?? original)?.origin;
      seen.add(group);
    }
  }
}

/** Gives the rules of `blocks` that were made from `authored` their origins. Generated rules get none. */
export function creditAuthors(blocks: Block[], authored: Block[]): void {
  const expanding = expandingRules(authored);
  const originals = headsByLayer(authored);
  const matches: Matches = new Map();
  for (const [layer, heads] of headsByLayer(blocks)) {
    matchWritten(heads, originals.get(layer) ?? [], expanding, matches);
    matchExpanded(heads, originals.get(layer) ?? [], expanding, matches);
  }
  for (const { parent, heads } of blocks) {
    // Selectors such as `from` and `50%` match in any animation, so they count only if the `@keyframes` rule itself
    // matched.
    if (parent?.name === 'keyframes' && !matches.has(parent.heads[0]!)) for (const head of heads) matches.delete(head);
  }
  const found = blocks.flatMap(({ heads }) => heads.map((head) => matches.get(head)));
  inheritOrigins(blocks, authored, found);
  creditGroups(blocks, matches);
}
