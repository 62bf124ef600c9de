// A compression plugin runs before the final pass, so its `<file>.gz` holds bytes that the pass then changes. Such
// copies are kept out of the model, and are made again from the final bytes when the bundle is written back.
import path from 'node:path';
import { type CopyName, isText, pack, readCopyName, slotsIn, unpack, type Unpacked } from '@mapchain/release';
import { HostOutput } from '../hosts/contract/host-output.ts';
import type { HostBundle } from '../hosts/contract/types.ts';

type Content = string | Uint8Array;

export interface CompressedCopy extends CopyName, Unpacked {
  name: string;
  bytes: Uint8Array;
}

export interface Copies {
  /** By the host's name of the file that they copy. */
  of: Map<string, CompressedCopy[]>;
  /** Files that the plugin deleted in favour of their copies. They pass through the model and are not written. */
  replaced: Set<string>;
}

/** Takes the compressed copies out of `items`, and puts back any file of which only copies are left. */
export function takeCompressedCopies(items: HostBundle, { adapter, history }: HostOutput): Copies {
  const { describeAsset } = adapter.bundle;
  const copies: Copies = { of: new Map(), replaced: new Set() };
  const names = Object.keys(items);
  // A copy can lie in a folder of its own. The hash in its name then tells whose it is.
  const hashed = new Map(
    names
      .filter((name) => slotsIn(path.posix.basename(name)).length > 0)
      .map((name) => [path.posix.basename(name), name]),
  );
  for (const name of names) {
    const item = items[name];
    const copyName = readCopyName(name);
    // An archive that a module imports has the name that it was emitted under.
    if (!copyName || item?.type !== 'asset' || describeAsset(item).names.length > 0) continue;
    const stem = copyName.original;
    const original = Object.hasOwn(items, stem) ? stem : hashed.get(path.posix.basename(stem));
    const wasOutput = isText(stem) || (slotsIn(stem).length > 0 && /\.[a-z\d]+$/i.test(stem));
    const bytes = item.source;
    if (typeof bytes === 'string' || (original === undefined && !wasOutput)) continue;
    const unpacked = unpack(bytes);
    if (!unpacked) continue;
    const copy = { ...copyName, ...unpacked, name, bytes };
    delete items[name];
    if (original === undefined) {
      // Only the host's own object says that the file was a chunk, and what it imports.
      items[stem] = history.removed.get(stem)?.item ?? {
        type: 'asset',
        fileName: stem,
        source: copy.content,
        names: [],
        originalFileNames: [],
      };
      copies.replaced.add(stem);
    }
    copies.of.set(original ?? stem, [...(copies.of.get(original ?? stem) ?? []), copy]);
  }
  return copies;
}

export function isSameContent(a: Content, b: Content): boolean {
  if (typeof a === 'string' && typeof b === 'string') return a === b;
  return Buffer.compare(typeof a === 'string' ? Buffer.from(a) : a, typeof b === 'string' ? Buffer.from(b) : b) === 0;
}

/** The name and the bytes of a copy of the file that was `hostName` and now has `name` and `content`. */
export async function updateCopy(
  copy: CompressedCopy,
  hostName: string,
  name: string,
  content: Content,
): Promise<[string, Uint8Array]> {
  const isBeside = copy.original === hostName;
  const stem = isBeside ? name : path.posix.join(path.posix.dirname(copy.name), path.posix.basename(name));
  return [copy.nameFor(stem), isSameContent(copy.content, content) ? copy.bytes : await pack(content, copy.format)];
}
