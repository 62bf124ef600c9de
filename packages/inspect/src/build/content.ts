// The content of a build's files. A deploy folder can hold a video of any size, so everything here works chunk by chunk,
// and `read` refuses a file that is too large to hold in memory.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { LIMITS } from '@mapchain/core/internal';
import { isBinary, kindOf } from '@mapchain/release';
import type { BuildFile, FileContent } from './types.ts';

const MIB = 2 ** 20;
const CHUNK_BYTES = 8 * MIB;

export class TooLargeError extends Error {
  constructor(name: string, size: number) {
    super(`${name} has ${Math.ceil(size / MIB)} MiB, and the limit is ${LIMITS.mapBytes / MIB} MiB`);
  }
}

/** Whether `read` refuses the file. */
export function isTooLarge(file: FileContent): boolean {
  return file.size() > LIMITS.mapBytes;
}

/** The content of the file at `path`, which messages call `name`. */
export function contentOnDisk(path: string, name: string): FileContent {
  const size = (): number => fs.statSync(path).size;
  return {
    size,
    read() {
      if (size() > LIMITS.mapBytes) throw new TooLargeError(name, size());
      return fs.readFileSync(path);
    },
    *chunks(length = CHUNK_BYTES) {
      const descriptor = fs.openSync(path, 'r');
      try {
        for (let left = fs.fstatSync(descriptor).size; left > 0;) {
          const chunk = Buffer.allocUnsafe(Math.min(length, left));
          const filled = fs.readSync(descriptor, chunk);
          if (filled === 0) return;
          left -= filled;
          yield chunk.subarray(0, filled);
        }
      } finally {
        fs.closeSync(descriptor);
      }
    },
  };
}

/** Content that exists only as a whole, such as what a compressed copy unpacks to. */
export function contentInMemory(read: () => Uint8Array): FileContent {
  return { read, size: () => read().length, chunks: () => [read()] };
}

/** The first bytes of a file. */
export function headOf(file: FileContent, length = 1024): Buffer {
  const [first = new Uint8Array()] = file.chunks(length);
  return Buffer.from(first.subarray(0, length));
}

/** Whether there is no text to search in a file: it is binary, by its name or by its first bytes, or it is too large. */
export function isOpaque(file: BuildFile): boolean {
  return isBinary(file.name) || isTooLarge(file) || (kindOf(file.name) === 'other' && headOf(file).includes(0));
}

export function digestOfFile(file: FileContent, algorithm = 'sha256'): Buffer {
  const hash = createHash(algorithm);
  for (const chunk of file.chunks()) hash.update(chunk);
  return hash.digest();
}

export function haveSameContent(a: FileContent, b: FileContent): boolean {
  const size = a.size();
  if (size !== b.size()) return false;
  return size > CHUNK_BYTES ? digestOfFile(a).equals(digestOfFile(b)) : Buffer.compare(a.read(), b.read()) === 0;
}
