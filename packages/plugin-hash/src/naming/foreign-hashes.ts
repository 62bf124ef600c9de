// A plugin may hash a file itself and emit it under that name, as @module-federation/vite does with its bootstrap script.
// If the file holds stand-ins, its bytes change afterwards and its name would not. So the plugin's hash becomes a stand-in
// too. A name is changed only if its hash is proved to be a digest of the file, since the user may rely on any other.
import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Bundle, BundleFile, Log, PluginEdit } from '@mapchain/pipeline';
import { digestOf, searchableText, slotsIn, STAND_IN_MARK, standInFor, wordFinder } from '@mapchain/release';
import { editText } from '../graph/edit-text.ts';
import type { Selection } from '../graph/graph.ts';

const SHORTEST = 6;
const ALGORITHMS = ['sha256', 'md5', 'sha1', 'sha384', 'sha512'];
/** Eight or more hex digits, with letters and numbers among them. */
const LOOKS_HASHED = /(?<![a-z\d])(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{8,}(?![a-z\d])/;

const textOf = ({ name, content }: BundleFile): string => searchableText(name, content) ?? '';

/** The start of a digest of `content`, as long as it stands in `name`. */
function digestIn(name: string, content: string | Uint8Array): string | undefined {
  for (const algorithm of ALGORITHMS) {
    const bytes = createHash(algorithm).update(content).digest();
    for (const digest of [bytes.toString('hex'), bytes.toString('base64url')]) {
      let length = SHORTEST - 1;
      while (length < digest.length && name.includes(digest.slice(0, length + 1))) length++;
      if (length >= SHORTEST) return digest.slice(0, length);
    }
  }
  return undefined;
}

export class ForeignHashes {
  /** The first text of each file that a plugin added in `generateBundle`, by name. Another plugin may edit it later. */
  readonly #emitted = new Map<string, string>();

  see({ fileName, before, after }: PluginEdit): void {
    if (before === undefined && after.includes(STAND_IN_MARK)) this.#emitted.set(fileName, after);
  }

  /** Puts a stand-in in the place of each such hash, in the file's name and wherever the bundle has that name. Returns those files. */
  adopt({ files }: Bundle, selection: Selection, log: Log): BundleFile[] {
    const adopted: BundleFile[] = [];
    const candidates = files.filter(
      (file) =>
        file.asset &&
        file.kind !== 'html' &&
        !file.name.endsWith('.map') &&
        slotsIn(file.name).length === 0 &&
        selection.isSelected(file.name) &&
        textOf(file).includes(STAND_IN_MARK),
    );
    for (const file of candidates) {
      const base = path.posix.basename(file.name);
      const hash = digestIn(base, this.#emitted.get(file.name) ?? file.content);
      if (hash && rename(files, file, hash, selection)) adopted.push(file);
      else if (hash || LOOKS_HASHED.test(base))
        log.warn(
          'HASH_NOT_UPDATED',
          `A plugin has put a hash of its own into the name ${file.name}. The file contains the names of other files, which changed after that, so it can change while its name stays. Have the plugin emit it with "name" in place of "fileName", or serve it without "immutable". To silence this warning, add the file to "exclude".`,
        );
    }
    return adopted;
  }
}

/** Returns false and changes nothing if no file refers to this one, because then something outside the bundle does. */
function rename(files: readonly BundleFile[], file: BundleFile, hash: string, selection: Selection): boolean {
  const base = path.posix.basename(file.name);
  const find = wordFinder([base]);
  const holders = files
    .map((holder) => ({ holder, found: find(textOf(holder)) }))
    .filter(({ found }) => found.length > 0);
  if (holders.length === 0) return false;
  const unique = digestOf(file.name, { algorithm: 'sha256', encoding: 'base64url' }).slice(0, 8);
  const text = standInFor(unique, selection.lengthFor(undefined));
  const offset = base.indexOf(hash);
  for (const { holder, found } of holders) {
    editText(
      holder,
      found.map(([at]) => ({ start: at + offset, end: at + offset + hash.length, text })),
    );
  }
  // Files that are named after it, such as its compressed copies, follow it.
  for (const each of files) each.name = each.name.replace(base, () => base.replace(hash, text));
  return true;
}
