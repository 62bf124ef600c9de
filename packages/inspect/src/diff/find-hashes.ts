// Nothing says which part of a name is its hash, and each bundler has its own alphabet and length. A long run of hex
// digits is one anywhere. Other hashes end the name's stem, and have the length that most names of the build suggest.
import path from 'node:path';
import { kindOf, possibleShortHashes, type ShortHash } from '@mapchain/release';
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

/** What a name has in common with the others that one pattern such as `assets/[name]-[hash]` has made. */
function patternOf(name: string, start: number, length: number): string {
  return name.slice(0, start).replace(/[^/]*?([._-]?)$/, '$1') + (name[start + length] === '/' ? '*/' : '*');
}

/**
 * Splits each name of a build. A hash can read like a word by chance, and `others`, the names of the build that this one
 * is compared with, help to tell it from one. With `'any'`, every word counts that stands where a hash could.
 */
export function findHashes(names: readonly string[], others: ReadonlySet<string> | 'any'): Map<string, Hashed> {
  const own = new Set(names);
  const other = others === 'any' ? new Set<string>() : others;
  const all = [...new Set([...names, ...other])];
  const withoutHex = all.filter((name) => !byHex(name));
  const randomSlot = (name: string, length: number): number | undefined =>
    slotsOf(name, length).find((start) => isRandom(name.slice(start, start + length)));
  const counts = LENGTHS.map((length) => withoutHex.filter((name) => randomSlot(name, length) !== undefined).length);
  const most = Math.max(...counts);
  // Where a hash looks like a word, a longer slot that takes in a part of the name seems as good.
  const length = LENGTHS.find((_, index) => counts[index]! >= most * 0.8)!;

  const slots = all.flatMap((name) =>
    slotsOf(name, length).map((start) => {
      const [text, pattern] = [name.slice(start, start + length), patternOf(name, start, length)];
      const rest = `${name.slice(0, start)}*${name.slice(start + length)}`;
      return {
        name,
        start,
        text,
        rest,
        pattern,
        ofType: pattern + path.posix.extname(name),
        isRandom: isRandom(text) || Boolean(byHex(text)),
      };
    }),
  );
  const mostlyHashed = (key: 'pattern' | 'ofType'): Set<string> => {
    const groups = [...groupBy(slots, (slot) => slot[key])];
    return new Set(
      groups.flatMap(([each, alike]) => (alike.filter((slot) => slot.isRandom).length * 2 >= alike.length ? each : [])),
    );
  };
  const [hashedPatterns, hashedTypes] = [mostlyHashed('pattern'), mostlyHashed('ofType')];
  const isShared = (name: string): boolean => own.has(name) && other.has(name);
  const changed = groupBy(
    slots.filter(({ name }) => !isShared(name)),
    ({ rest }) => rest,
  );
  const byChance = slots.filter(({ name, start, text, rest, pattern, ofType }) => {
    const isSuffix = /[.-]/.test(name.charAt(start - 1));
    const isOdd = most > 0 && isSuffix && /.[A-Z\d]/.test(text);
    if (isShared(name)) return isOdd && hashedPatterns.has(pattern);
    // The other build has a name that differs only here.
    const rivals = changed.get(rest)!.filter((slot) => own.has(slot.name) !== own.has(name));
    if (rivals.some((slot) => slot.isRandom)) return true;
    if (rivals.length > 0 && (hashedPatterns.has(pattern) || (isSuffix && kindOf(name) !== 'other'))) return true;
    return (
      isOdd || (isSuffix && hashedTypes.has(ofType)) || (others === 'any' && (isSuffix || hashedPatterns.has(pattern)))
    );
  });
  const startsByChance = groupBy(byChance, ({ name }) => name);
  const split = (name: string): Hashed => {
    const start = randomSlot(name, length) ?? startsByChance.get(name)?.[0]!.start;
    return start === undefined ? { plain: name, hash: undefined } : cut(name, start, length);
  };
  const finish = cutShortHashes(new Map(all.map((name) => [name, byHex(name) ?? split(name)])));
  return new Map(names.map((name) => [name, finish(name)]));
}
