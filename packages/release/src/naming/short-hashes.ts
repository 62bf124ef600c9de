// A pattern such as `[hash:2]/[name]-[hash:16]` puts the start of a name's hash into the name once more. A finished
// name does not say where, since a folder `a` can also stand before a hash that happens to start with `a`. So these
// functions give what may be such a short hash, and a digest has to decide.
import { ESCAPED_SLASH, type HashedName } from './references.ts';

export interface ShortHash {
  start: number;
  end: number;
  /** The same for the short hashes that one place of a pattern gives. */
  place: string;
  /** Whether no letter or digit touches it. */
  isApart: boolean;
}

/** A reading is tried for each subset of this many places. */
const MOST_PLACES = 4;

/** The parts of a name that repeat the start of its hash, and begin or end a word. */
export function possibleShortHashes({ name, hash }: HashedName): ShortHash[] {
  const rest = name.replaceAll(hash, '\0'.repeat(hash.length));
  const edgeAt = (index: number): string => (/[a-z\d]/i.test(rest.charAt(index)) ? 'a' : rest.charAt(index));
  const found: ShortHash[] = [];
  for (let start = 0; start < rest.length; start++) {
    for (let end = start + 1; end <= rest.length && rest[end - 1] === hash[end - 1 - start]; end++) {
      const [before, after] = [edgeAt(start - 1), edgeAt(end)];
      const place = `${rest.slice(end).split('/').length} ${end - start} ${before} ${after}`;
      if (before !== 'a' || after !== 'a') found.push({ start, end, place, isApart: before !== 'a' && after !== 'a' });
    }
  }
  return found;
}

/** The ways to read the names of a group, as the short hashes of each. The first is that there are none. */
export function readingsOf(group: readonly HashedName[]): ShortHash[][][] {
  const possible = group.map(possibleShortHashes);
  const places = new Map<string, { count: number; example: ShortHash }>();
  for (const example of possible.flat()) {
    places.set(example.place, { count: (places.get(example.place)?.count ?? 0) + 1, example });
  }
  const likely = [...places.values()]
    .filter(({ count, example }) => example.isApart || count * 3 >= group.length)
    .map(({ count, example: { start, end, place } }) => ({ place, weight: count * (end - start) }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_PLACES);
  const subsets: string[][] = [[]];
  for (const { place } of likely) subsets.push(...subsets.map((subset) => [...subset, place]));
  return subsets.map((subset) => possible.map((each) => each.filter(({ place }) => subset.includes(place))));
}

/** A pattern for a part of a name, however a text escapes it. */
function spelt(part: string): string {
  return part.replace(/[./]|[^\w./-]+/g, (text) => {
    if (text === '.') return '\\.';
    return text === '/' ? `(?:/|${ESCAPED_SLASH.source})` : '(?:%[\\da-f]{2}|\\\\[ux][\\da-f]+|&#?\\w+;|[^\\w/]){1,64}';
  });
}

/** Where a reference, whose hash starts at `at`, has the short hash. A relative path may have left it out. */
export function shortHashAt(
  text: string,
  at: number,
  { name, hash }: HashedName,
  { start, end }: ShortHash,
): number | undefined {
  const short = `(${name.slice(start, end)})`;
  const next = name.indexOf(hash, end);
  const source =
    next === -1
      ? spelt(name.slice(name.lastIndexOf(hash), start)) + short
      : `(?<=${short}${spelt(name.slice(end, next))})`;
  const pattern = new RegExp(source, 'diy');
  pattern.lastIndex = at;
  return pattern.exec(text)?.indices![1]![0];
}
