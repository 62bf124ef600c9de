import { applyEdits } from '@mapchain/core/internal';
import { findCompanions } from './companions.ts';
import { blankHash, type DigestSettings } from './digest.ts';
import { groupDigests } from './group-digests.ts';
import { findGroups } from './groups.ts';
import { type HashedName, type Reference, referenceFinder } from './references.ts';
import { searchableText } from './searchable-text.ts';
import { readingsOf, type ShortHash, shortHashAt } from './short-hashes.ts';

export interface HashedFile extends HashedName {
  readonly content: Uint8Array;
}

export interface ExpectedDigest<File> {
  /** The name is true if this starts with its hash. */
  digest: string;
  /** The files that are digested together, this one included. If one of them is altered, all their names are false. */
  group: File[];
}

/** A map that is named by its own bytes cannot hold its file's name. In `sourcesContent` the quotes would be escaped. */
function isNamedByCode({ name, content }: HashedFile): boolean {
  return (
    name.endsWith('.map') && Buffer.from(content.buffer, content.byteOffset, content.byteLength).includes('"file":')
  );
}

type Range = Pick<ShortHash, 'start' | 'end'>;

/** The ranges may overlap. */
function blankOut(text: string, ranges: readonly Range[]): string {
  let done = 0;
  const edits = ranges
    .toSorted((a, b) => a.start - b.start)
    .flatMap(({ start, end }) => {
      const from = Math.max(start, done);
      done = Math.max(done, end);
      return end > from ? { start: from, end, text: blankHash(end - from) } : [];
    });
  return applyEdits(text, edits);
}

function blankReferences<File extends HashedFile>(
  { name, content }: File,
  references: readonly Reference<File>[],
  shortHashesOf: (target: File) => readonly ShortHash[],
): Uint8Array {
  if (references.length === 0) return content;
  const text = searchableText(name, content)!;
  const ranges = references.flatMap(({ start, target }) => [
    { start, end: start + target.hash.length },
    ...shortHashesOf(target).flatMap((short) => {
      const at = shortHashAt(text, start, target, short);
      return at === undefined ? [] : { start: at, end: at + short.end - short.start };
    }),
  ]);
  return Buffer.from(blankOut(text, ranges), 'latin1');
}

/**
 * The naming rule, as a function of a build's final files alone. Pass every file whose name holds a hash that
 * mapchain gave, maps included. A file that is named after another (`<file>.map`, `<file>.gz`) has no digest of its
 * own and is left out of the result. So is a map that is named by its file's code, which may change under its name.
 */
export function expectedDigests<File extends HashedFile>(
  files: readonly File[],
  settings: DigestSettings,
): Map<File, ExpectedDigest<File>> {
  const companions = findCompanions(files);
  const named = files.filter((file) => !companions.has(file) && !isNamedByCode(file));
  const find = referenceFinder(named);
  const references = new Map(
    named.map((file) => [file, find(searchableText(file.name, file.content) ?? '', file.name)]),
  );
  const result = new Map<File, ExpectedDigest<File>>();

  for (const group of findGroups(named, (file) => references.get(file)!.map(({ target }) => target))) {
    const indexes = new Map(group.map((file, index) => [file, index]));
    const inner = group.map((file) => references.get(file)!.filter(({ target }) => indexes.has(target)));
    const digestsFor = (shorts: ShortHash[][]): string[] => {
      const members = group.map((file, index) => ({
        name: blankOut(file.name, shorts[index]!),
        hash: file.hash,
        blanked: blankReferences(file, inner[index]!, (target) => shorts[indexes.get(target)!]!),
        targets: inner[index]!.map(({ target }) => indexes.get(target)!),
      }));
      return groupDigests(members, settings);
    };
    let digests: string[] = [];
    for (const [tries, reading] of (inner[0]!.length > 0 ? readingsOf(group) : [[[]]]).entries()) {
      const tried = digestsFor(reading);
      const isTrue = tried.every((digest, index) => digest.startsWith(group[index]!.hash));
      if (isTrue || tries === 0) digests = tried;
      if (isTrue) break;
    }
    for (const [index, digest] of digests.entries()) result.set(group[index]!, { digest, group });
  }
  return result;
}
