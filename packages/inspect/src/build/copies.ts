// Lets the commands read through compression. A listing keeps its compressed copies, each marked with the name of its
// original, and gains every original that a plugin has deleted. Most files are told by their names, and are not read.
import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import { LIMITS } from '@mapchain/core/internal';
import { isText, kindOf, lacksCodecFor, mayBeReplaced, readCopyName, unpack } from '@mapchain/release';
import { groupBy } from '../group-by.ts';
import { contentInMemory, headOf, isTooLarge } from './content.ts';
import { looksHashed } from './names.ts';
import type { BuildFile, FileContent, Folder } from './types.ts';

const { basename } = path.posix;

/** Whether the folder has this file only in the form of its compressed copies. */
export function isOnlyCompressed({ name, stored }: BuildFile): boolean {
  return stored !== undefined && stored[0]!.name !== name;
}

/** The content of bytes that may be compressed. Text is left as it is. */
export function unpackedIfPossible(bytes: Uint8Array): Uint8Array {
  return isUtf8(bytes) ? bytes : (unpack(bytes)?.content ?? bytes);
}

/** Ends the sentence that starts with the name of a copy which cannot be unpacked. */
export function whyNotUnpacked(bytes: Uint8Array): string {
  return lacksCodecFor(bytes)
    ? 'is compressed with Zstandard, which needs Node 22.15 or later'
    : `is damaged, is in an unknown format, or holds more than ${LIMITS.mapBytes / 2 ** 20} MiB`;
}

function contentOf(copy: BuildFile): Buffer | undefined {
  try {
    return unpack(copy.read())?.content;
  } catch {
    // A file that cannot be read is not taken for a copy. Whoever needs it will report it.
    return undefined;
  }
}

function deletedFile({ root }: Folder, name: string, copies: BuildFile[]): BuildFile {
  const first = copies[0]!;
  const read = (): Uint8Array => {
    for (const copy of copies) {
      const unpacked = unpack(copy.read());
      if (unpacked) return unpacked.content;
    }
    // A file such as `data.json.gz` may be no copy at all, but data that the app unpacks in its own way.
    if (kindOf(name) === 'other' && !name.endsWith('.map')) return first.read();
    throw new Error(`${first.name} ${whyNotUnpacked(first.read())}`);
  };
  const stamp = (): string => copies.map((copy) => copy.stamp()).join();
  const { isDeployed, linkedOut } = first;
  return { name, path: path.join(root, name), isDeployed, linkedOut, stored: copies, ...contentInMemory(read), stamp };
}

/** A plugin may have compressed a text file under its own name. One that is too large to unpack is taken as it is. */
function textFile(file: BuildFile): BuildFile {
  const unpacked = contentInMemory(() => unpackedIfPossible(file.read()));
  const content = (): FileContent => (isTooLarge(file) || isUtf8(headOf(file)) ? file : unpacked);
  return {
    ...file,
    stored: [file],
    read: unpacked.read,
    size: () => content().size(),
    chunks: (length) => content().chunks(length),
  };
}

/** Gives the name of the file that a file of the folder is a copy of, or `undefined` if it is no copy. */
function originalFinder({ files }: Folder): (file: BuildFile) => string | undefined {
  let byBaseName: Map<string, BuildFile[]> | undefined;

  /**
   * A plugin can write its copies to a folder of their own. But `en/index.html.gz` is no copy of `index.html`, so a file
   * of the same name counts only if that name is hashed or the content is the same.
   */
  const inOtherFolder = (copy: BuildFile, original: string): BuildFile | undefined => {
    byBaseName ??= groupBy(files.values(), ({ name }) => basename(name));
    const namesakes = byBaseName.get(basename(original)) ?? [];
    return namesakes
      .filter(({ name }) => namesakes.length === 1 || original.endsWith(`/${name}`))
      .find((file) => looksHashed(file.name) || (!isTooLarge(file) && contentOf(copy)?.equals(file.read())));
  };

  return (file) => {
    const copyName = readCopyName(file.name);
    if (!copyName || !(copyName.isUsual || contentOf(file))) return undefined;
    const { original } = copyName;
    if (files.has(original)) return original;
    return inOtherFolder(file, original)?.name ?? (mayBeReplaced(original) ? original : undefined);
  };
}

export function throughCopies(folder: Folder): Folder {
  const findOriginal = originalFinder(folder);
  const listed = Array.from(folder.files.values(), (file): BuildFile => {
    const original = findOriginal(file);
    if (original !== undefined) return { ...file, original };
    return isText(file.name) ? textFile(file) : file;
  });
  const alone = listed.filter(({ original }) => original !== undefined && !folder.files.has(original));
  const deleted = groupBy(alone, ({ original }) => original!);
  for (const [name, copies] of deleted) listed.push(deletedFile(folder, name, copies));
  if (deleted.size > 0) listed.sort((a, b) => (a.name < b.name ? -1 : 1));
  return { ...folder, files: new Map(listed.map((file) => [file.name, file])) };
}
