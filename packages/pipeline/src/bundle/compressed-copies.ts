// A compression plugin runs before the final pass, so its `<file>.gz` holds bytes that the pass then changes. Such
// copies are kept out of the model, and are made again from the final bytes when the bundle is written back.
import path from 'node:path';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { slotsIn } from '@mapchain/release';
import type { BundleAccess } from '../hosts/host.ts';
import type { HostAsset, HostBundle } from '../hosts/types.ts';

type Content = string | Uint8Array;

type Pack = (content: Content, options: object, done: (error: Error | null, result: Buffer) => void) => void;

interface Codec {
  unpack(bytes: Uint8Array): Buffer;
  pack(content: Content): Promise<Buffer>;
}

export interface CompressedCopy {
  name: string;
  suffix: string;
  bytes: Uint8Array;
  codec: Codec;
  /** What the copy holds. */
  unpacked: Buffer;
}

export interface Copies {
  /** By the host's name of the file that they copy. */
  of: Map<string, CompressedCopy[]>;
  /** Files that the plugin deleted in favour of their copies. They pass through the model and are not written. */
  replaced: Set<string>;
}

const SUFFIX = /\.(?:gz|gzip|br|brotli|zst|zstd|zz|deflate)$/;
const TEXT_NAME = /\.(?:[cm]?js|css|html?|json|map|webmanifest|svg|xml)$/i;

/** Node's names for the two directions, and the strongest setting that browsers can read, as such plugins use. */
function codecs(): Codec[] {
  const functions = zlib as unknown as Record<string, unknown>;
  const zstdLevel = (zlib.constants as Record<string, number>)['ZSTD_c_compressionLevel'] ?? 0;
  const kinds = [
    ['gunzipSync', 'gzip', { level: 9 }],
    ['zstdDecompressSync', 'zstdCompress', { params: { [zstdLevel]: 19 } }],
    ['inflateSync', 'deflate', { level: 9 }],
    ['brotliDecompressSync', 'brotliCompress', {}],
    ['inflateRawSync', 'deflateRaw', { level: 9 }],
  ] as const;
  return kinds.flatMap(([unpackName, packName, options]) => {
    const unpack = functions[unpackName] as Codec['unpack'] | undefined;
    const pack = functions[packName] as Pack | undefined;
    return unpack && pack ? { unpack, pack: (content: Content) => promisify(pack)(content, options) } : [];
  });
}

/** The suffix does not tell the format: some plugins call everything `.gz`. */
function readCopy({ fileName: name, source: bytes }: HostAsset, suffix: string): CompressedCopy | undefined {
  if (typeof bytes === 'string') return undefined;
  for (const codec of codecs()) {
    try {
      return { name, suffix, bytes, codec, unpacked: codec.unpack(bytes) };
    } catch {
      // Another format.
    }
  }
  return undefined;
}

/** Takes the compressed copies out of `items`, and puts back any file of which only copies are left. */
export function takeCompressedCopies(items: HostBundle, { describeAsset }: BundleAccess): Copies {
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
    const suffix = SUFFIX.exec(name)?.[0];
    // An archive that a module imports has the name that it was emitted under.
    if (!suffix || item?.type !== 'asset' || describeAsset(item).names.length > 0) continue;
    const stem = name.slice(0, -suffix.length);
    const original = Object.hasOwn(items, stem) ? stem : hashed.get(path.posix.basename(stem));
    const wasOutput = TEXT_NAME.test(stem) || (slotsIn(stem).length > 0 && /\.[a-z\d]+$/i.test(stem));
    const copy = original !== undefined || wasOutput ? readCopy(item, suffix) : undefined;
    if (!copy) continue;
    delete items[name];
    if (original === undefined) {
      items[stem] = { type: 'asset', fileName: stem, source: copy.unpacked, names: [], originalFileNames: [] };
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
  const isBeside = copy.name === hostName + copy.suffix;
  const stem = isBeside ? name : path.posix.join(path.posix.dirname(copy.name), path.posix.basename(name));
  return [stem + copy.suffix, isSameContent(copy.unpacked, content) ? copy.bytes : await copy.codec.pack(content)];
}
