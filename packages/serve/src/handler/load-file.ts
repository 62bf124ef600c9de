// Reads a file of the table, with its copies and deltas, and checks that they are what the table says. They are not
// while a deploy replaces them one by one, or if someone has edited the folder.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { isInside } from '@mapchain/core/internal';
import type { Copy, EncodedFile, ServedFile } from '@mapchain/release/delivery';

/** A larger file is streamed, and checked by its size alone. */
const READ_AT_MOST = 2 ** 20;

/** The bytes of a file, or the place from which to stream them. */
export interface Body {
  path: string;
  size: number;
  bytes?: Buffer | undefined;
}

export interface LoadedFile {
  /** Describes what is on disk, which is not what the table lists if `isChanged`. */
  file: ServedFile;
  isChanged: boolean;
  body: Body;
  encoded: ReadonlyMap<EncodedFile, Body>;
  /** The bytes that it holds in memory. */
  held: number;
  /** Whether loading the file again would give the same. */
  isCurrent(): boolean;
}

/** A text that changes whenever the file is written or replaced, even with the same size and time of modification. */
export function stampOf(file: string): string | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats && `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
  } catch {
    return undefined;
  }
}

const sha256 = (content: Buffer | string): string => createHash('sha256').update(content).digest('hex');

/** A symlink that leads out of `dir` counts as no file. */
function readInside(dir: string, name: string, limit: number): Body | undefined {
  try {
    const real = fs.realpathSync(path.join(dir, name));
    const stats = fs.statSync(real);
    if (!stats.isFile() || !isInside(fs.realpathSync(dir), real)) return undefined;
    const bytes = stats.size <= limit ? fs.readFileSync(real) : undefined;
    return { path: real, size: bytes?.length ?? stats.size, bytes };
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes((error as NodeJS.ErrnoException).code!)) return undefined;
    throw error;
  }
}

const DECODERS = { br: 'brotliDecompressSync', gzip: 'gunzipSync', zstd: 'zstdDecompressSync' };

/** A Node that cannot decode a copy does not send it. */
function isCopyOf(original: Buffer, copy: Buffer, { encoding }: Copy): boolean {
  try {
    const decode = (zlib as unknown as Record<string, typeof zlib.gunzipSync>)[DECODERS[encoding]]!;
    return decode(copy, { maxOutputLength: original.length + 1 }).equals(original);
  } catch {
    return false;
  }
}

/** `room` is the number of bytes that may stay in memory. */
export function loadFile(dir: string, name: string, listed: ServedFile, room: number): LoadedFile | undefined {
  const others = [...listed.copies, ...listed.deltas];
  // Taken first, so that a change during the reading shows at the next request.
  const stamps = [name, ...others.map(({ file }) => file)].map((each) => {
    const file = path.join(dir, each);
    return { file, stamp: stampOf(file) };
  });
  const limit = listed.type.startsWith('text/html') ? 32 * READ_AT_MOST : READ_AT_MOST;
  const body = readInside(dir, name, limit);
  if (!body) return undefined;

  const digest = body.bytes
    ? sha256(body.bytes)
    : body.size === listed.size
      ? listed.digest
      : sha256(stamps[0]!.stamp!);
  const isChanged = digest !== listed.digest;
  const encoded = new Map<EncodedFile, Body>();
  for (const each of isChanged ? [] : others) {
    const found = readInside(dir, each.file, limit);
    if (found?.size !== each.size) continue;
    // The copy of a file without a hash has the same name in every release, and often the same size.
    const mayBeStale = !listed.immutable && !('dictionary' in each) && body.bytes && found.bytes;
    if (!mayBeStale || isCopyOf(body.bytes!, found.bytes!, each)) encoded.set(each, found);
  }

  const bodies = [body, ...encoded.values()];
  let held = bodies.reduce((sum, { bytes }) => sum + (bytes?.length ?? 0), 0);
  if (held > room) {
    for (const each of bodies) each.bytes = undefined;
    held = 0;
  }
  // A copy that is in memory stays right for as long as its file does.
  const watched = stamps.filter((_, index) => index === 0 || !encoded.get(others[index - 1]!)?.bytes);
  const file = {
    ...listed,
    ...(isChanged && { digest, size: body.size, immutable: false, match: undefined }),
    copies: listed.copies.filter((each) => encoded.has(each)),
    deltas: listed.deltas.filter((each) => encoded.has(each)),
  };
  const isCurrent = (): boolean => watched.every((each) => stampOf(each.file) === each.stamp);
  return { file, isChanged, body, encoded, held, isCurrent };
}
