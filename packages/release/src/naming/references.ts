// A reference is a file's hash together with the parts of its name around it. Hosts write names as relative paths,
// as URLs below any base and with the escapes of JS, CSS, HTML or URLs, so only the neighbouring characters that no
// one escapes are compared. That needs no parser, and it holds for every kind of text.
import path from 'node:path';
import { urlToPath } from '@mapchain/core/internal';
import { wordFinder } from './find-words.ts';

export interface HashedName {
  /** From the top of the output, with forward slashes. */
  readonly name: string;
  /** The part of `name` that is the hash. It may stand in a folder's name. */
  readonly hash: string;
}

export interface Reference<Target> {
  /** Where the target's hash starts in the text. */
  start: number;
  target: Target;
}

/** One place of the hash in a name. */
interface Spelling<Target> {
  target: Target;
  /** The name up to the hash. */
  head: string;
  /** The plain characters right before the hash, back to the last slash at most. */
  before: string;
  after: string;
}

/** A slash as URLs, JSON, scripts and HTML escape it. A URL within a URL is escaped twice. */
export const ESCAPED_SLASH: RegExp = /%(?:25)*2f|\\+(?:\/|u002f|x2f)|&#(?:x2f|47);/gi;
/** How far from a hash the rest of its path is looked for. */
const REACH = 512;

function spellingsOf<Target extends HashedName>(target: Target): Spelling<Target>[] {
  const parts = target.name.split(target.hash);
  return parts.slice(1).map((rest, index) => ({
    target,
    head: parts.slice(0, index + 1).join(target.hash),
    before: /[\w.-]*$/.exec(parts[index]!)![0],
    after: /^[\w./-]*/.exec(rest)![0],
  }));
}

/** How many characters of the name stand around the hash, or -1 if this is no reference to it. */
function fit(
  text: string,
  start: number,
  { target, head, before, after }: Spelling<unknown> & { target: HashedName },
): number {
  const end = start + target.hash.length;
  if (!text.endsWith(before, start)) return -1;
  const previous = (): string => lead(text, start - before.length).slice(-1);
  const startsSegment = head.length === before.length || head.endsWith(`/${before}`);
  if (startsSegment && !before && /[a-z\d]/i.test(previous())) return -1;
  const isWhole =
    text.startsWith(after, end) ||
    text
      .slice(end, end + REACH)
      .replace(ESCAPED_SLASH, '/')
      .startsWith(after);
  if (isWhole && (before || after)) return before.length + after.length;
  // AMD leaves out `.js`, and a declaration file is imported as `.js`. It must then be clear that this is a path.
  const isPath = startsSegment ? previous() === '/' : /\/[^\s"'`]*$/.test(lead(text, start));
  return isPath && (isWhole || /^(?:["'`]|\.[cm]?js\b)/.test(text.slice(end, end + 5))) ? before.length : -1;
}

/** The text before `start`, with plain slashes. */
function lead(text: string, start: number): string {
  return text.slice(Math.max(0, start - REACH), start).replace(ESCAPED_SLASH, '/');
}

function unescape(text: string): string {
  const character = (_: string, long?: string, short?: string): string =>
    String.fromCharCode(parseInt(long ?? short!, 16));
  return urlToPath(text.replace(/\\u([\da-f]{4})|\\x([\da-f]{2})/gi, character));
}

function sharedEnd(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.at(-1 - length) === b.at(-1 - length)) length++;
  return length;
}

/** Tells files apart that have the same hash and differ only in their folder or in characters that get escaped. */
function closest<Target>(spellings: Spelling<Target>[], text: string, start: number, from: string): Spelling<Target> {
  const written = unescape(/[^"'`(=]*$/.exec(lead(text, start))![0]);
  // The last character keeps `join` from dropping what looks like an empty segment.
  const resolved = path.posix.join(path.posix.dirname(from), `${written}*`).slice(0, -1);
  const score = ({ head }: Spelling<Target>): number => (head === resolved ? Infinity : sharedEnd(head, written));
  return spellings.reduce((best, spelling) => (score(spelling) > score(best) ? spelling : best));
}

/**
 * Makes a function that lists the references to `targets` in the text of the file named `from`, in order. It takes
 * time in proportion to the text, however many targets there are.
 */
export function referenceFinder<Target extends HashedName>(
  targets: Iterable<Target>,
): (text: string, from: string) => Reference<Target>[] {
  const byHash = new Map<string, Spelling<Target>[]>();
  for (const target of targets) {
    if (!byHash.has(target.hash)) byHash.set(target.hash, []);
    byHash.get(target.hash)!.push(...spellingsOf(target));
  }
  const findHashes = wordFinder(byHash.keys());

  return (text, from) => {
    const references: Reference<Target>[] = [];
    let end = 0;
    for (const [start, hash] of findHashes(text)) {
      if (start < end) continue;
      const spellings = byHash.get(hash)!;
      const fits = spellings.map((spelling) => fit(text, start, spelling));
      const best = fits.reduce((a, b) => Math.max(a, b), -1);
      if (best === -1) continue;
      const tied = spellings.filter((_, index) => fits[index] === best);
      references.push({ start, target: (tied.length > 1 ? closest(tied, text, start, from) : tied[0]!).target });
      end = start + hash.length;
    }
    return references;
  };
}
