// Nothing says which part of a name is its hash, and each bundler has its own alphabet and length. A long run of hex
// digits is one anywhere. Other hashes end the name's stem, and have the length that most names of the build suggest.
import path from 'node:path';
import { possibleShortHashes, type ShortHash } from '@mapchain/release';
import { groupBy } from '../group-by.ts';

const HEX = /(?<![a-z\d])[\da-f]{8,}(?![a-z\d])/gi;
const EXTENSIONS = /(?:\.(?:min|chunk|bundle|module))*\.\w+$/;
/** In the order of their likelihood: Rollup, Rolldown and esbuild write eight characters. */
const LENGTHS = [8, ...Array.from({ length: 38 }, (_, index) => index + 6)];

export interface Hashed {
  /** The name without the hash. */
  plain: string;
  hash: string | undefined;
  /** Where the name repeats the start of its hash, as with `[hash:2]/[name]-[hash]`. */
  shorts?: ShortHash[];
}

/** Words such as `settings`, `myModule` or `page-10` are not. */
function isRandom(text: string): boolean {
  return !/^(?:[A-Z]?[a-z]{2,}(?![a-z])|[-_]|\d+(?![a-z\d])|\b[a-z]\b)+$/.test(text);
}

/** The place of `length` characters that end the stem, or else make up the name of the file's folder. */
function slotsOf(name: string, length: number): number[] {
  const ends = [name.replace(EXTENSIONS, '').length, name.lastIndexOf('/')];
  return ends
    .map((end) => end - length)
    .filter((start, index) => {
      const isApart = start === 0 || (index === 0 ? /[./_-]/ : /\//).test(name.charAt(start - 1));
      return start >= 0 && isApart && /^[\w-]+$/.test(name.slice(start, start + length));
    });
}

function cut(name: string, start: number, length: number): Hashed {
  const [head, tail] = [name.slice(0, start), name.slice(start + length)];
  const hash = name.slice(start, start + length);
  if (/[._-]$/.test(head)) return { plain: head.slice(0, -1) + tail, hash };
  // Of a name that is a hash alone, the extension would be all that is left.
  return { plain: /^\.\w+$/.test(tail) ? `${head}[hash]${tail}` : head + tail.slice(1), hash };
}

function byHex(name: string): Hashed | undefined {
  const runs = [...name.matchAll(HEX)].filter(([digits]) => /[a-f]/i.test(digits) || digits.length >= 12);
  const last = runs.at(-1);
  const found = runs.find(([digits]) => digits !== last![0] && digits.startsWith(last![0])) ?? last;
  return found && cut(name, found.index, found[0].length);
}

/** Takes short hashes out too. A part is plain text if some name has it, and all before it, with another hash. */
function cutShortHashes(all: ReadonlyMap<string, Hashed>): (name: string) => Hashed {
  const plainStarts = new Set<string>();
  for (const [name, { hash }] of all) {
    for (const { 0: word, index } of name.matchAll(/[a-z\d]+/gi)) {
      if (hash && !hash.startsWith(word)) plainStarts.add(name.slice(0, index + word.length + 1));
    }
  }
  return (name) => {
    const { plain, hash } = all.get(name)!;
    const shorts = (hash ? possibleShortHashes({ name, hash }) : []).filter(
      ({ start, end, isApart }) =>
        isApart && (end - start > 1 || name[end] === '/') && !plainStarts.has(name.slice(0, end + 1)),
    );
    if (!hash || shorts.length === 0) return { plain, hash };
    const at = name.lastIndexOf(hash);
    const parts = [...shorts, { start: at, end: at + hash.length }].sort((a, b) => b.start - a.start);
    return { plain: parts.reduce((rest, { start, end }) => cut(rest, start, end - start).plain, name), hash, shorts };
  };
}

/** Names that one pattern may have made: those with the same folder and extension. */
const patternOf = (name: string): string => `${path.posix.dirname(name)}/*${path.posix.extname(name)}`;

/** Splits each name of a build. `others` are the names of the build that it is compared with. */
export function findHashes(names: readonly string[], others: ReadonlySet<string>): Map<string, Hashed> {
  const withoutHex = names.filter((name) => !byHex(name));
  const randomSlot = (name: string, length: number): number | undefined =>
    slotsOf(name, length).find((start) => isRandom(name.slice(start, start + length)));
  const counts = LENGTHS.map((length) => withoutHex.filter((name) => randomSlot(name, length) !== undefined).length);
  const most = Math.max(...counts);
  // A hash can look like a word by chance, and a longer slot that takes in a part of the name then seems as good.
  const length = LENGTHS.find((_, index) => counts[index]! >= most * 0.8)!;

  const withSlot = [...new Set([...names, ...others])].filter((name) => slotsOf(name, length).length > 0);
  const hashedPatterns = new Set<string>();
  for (const [pattern, alike] of groupBy(withSlot, patternOf)) {
    const hashed = alike.filter((name) => randomSlot(name, length) !== undefined);
    if (hashed.length * 2 >= alike.length) hashedPatterns.add(pattern);
  }
  /** A word is a hash if only one build has the name, and the names like it have one there. Or if it is an odd word. */
  const slotByChance = (name: string): number | undefined => {
    const start = others.has(name) ? undefined : slotsOf(name, length)[0];
    if (start === undefined || !/[.-]/.test(name.charAt(start - 1))) return undefined;
    const isOdd = most > 0 && /.[A-Z\d]/.test(name.slice(start, start + length));
    return isOdd || hashedPatterns.has(patternOf(name)) ? start : undefined;
  };
  const split = (name: string): Hashed => {
    const start = randomSlot(name, length) ?? slotByChance(name);
    return start === undefined ? { plain: name, hash: undefined } : cut(name, start, length);
  };
  const finish = cutShortHashes(new Map([...names, ...others].map((name) => [name, byHex(name) ?? split(name)])));
  return new Map(names.map((name) => [name, finish(name)]));
}
