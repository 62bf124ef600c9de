import { applyEdits } from '@mapchain/core/internal';
import { findCompanions } from './companions.ts';
import { blankHash, type DigestSettings } from './digest.ts';
import { groupDigests } from './group-digests.ts';
import { findGroups } from './groups.ts';
import { type HashedName, referenceFinder } from './references.ts';
import { searchableText } from './searchable-text.ts';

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
    const members = group.map((file) => {
      const { name, hash, content } = file;
      const inner = references.get(file)!.filter(({ target }) => indexes.has(target));
      const edits = inner.map(
        ({
          start,
          target: {
            hash: { length },
          },
        }) => ({ start, end: start + length, text: blankHash(length) }),
      );
      const blanked =
        edits.length > 0 ? Buffer.from(applyEdits(searchableText(name, content)!, edits), 'latin1') : content;
      return { name, hash, blanked, targets: inner.map(({ target }) => indexes.get(target)!) };
    });
    for (const [index, digest] of groupDigests(members, settings).entries())
      result.set(group[index]!, { digest, group });
  }
  return result;
}
