// A large build reads thousands of small files here, so each costs as few system calls and allocations as it can.
import fs from 'node:fs';
import path from 'node:path';
import { decodeText, isInside, LIMITS } from '@mapchain/core/internal';
import { realPath } from '@mapchain/release';

export type Refusal = 'missing' | 'outside' | 'irregular' | 'large';

export type FileRead = { file: string; text: string } | { file: string; refusal: Refusal };

/** A file that exists, by its real path. */
export interface Entry {
  file: string;
  stats: fs.Stats;
}

/** Reads files for one piece of work. It remembers where folders lead, so it must not outlive that work. */
export class Disk {
  readonly #folders = new Map<string, string | undefined>();
  #buffer = Buffer.allocUnsafe(0);

  /** Resolves the symlinks in an absolute path. */
  find(name: string): Entry | undefined {
    const parent = path.dirname(name);
    if (!this.#folders.has(parent)) this.#folders.set(parent, realPath(parent));
    const folder = this.#folders.get(parent);
    if (folder === undefined) return undefined;
    try {
      const file = folder === parent ? name : path.join(folder, path.basename(name));
      const stats = fs.lstatSync(file, { throwIfNoEntry: false });
      if (!stats?.isSymbolicLink()) return stats && { file, stats };
      const target = fs.realpathSync.native(file);
      return { file: target, stats: fs.statSync(target) };
    } catch {
      return undefined;
    }
  }

  /** The bytes of a regular file, valid until the next read. A pipe could block the build for ever. */
  #bytes({ file, stats }: Entry): Buffer | Refusal {
    if (!stats.isFile()) return 'irregular';
    if (stats.size > LIMITS.mapBytes) return 'large';
    const { size } = stats;
    if (size > this.#buffer.length) this.#buffer = Buffer.allocUnsafe(Math.max(size, this.#buffer.length * 2));
    let descriptor: number | undefined;
    try {
      descriptor = fs.openSync(file, 'r');
      let length = 0;
      for (let count = -1; length < size && count !== 0; length += count) {
        count = fs.readSync(descriptor, this.#buffer, length, size - length, length);
      }
      return this.#buffer.subarray(0, length);
    } catch {
      return 'missing';
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }

  text(entry: Entry | undefined): string | undefined {
    const bytes = entry && this.#bytes(entry);
    return bytes instanceof Uint8Array ? decodeText(bytes) : undefined;
  }

  /** The text of a file that holds `word`. Most do not, and are never decoded. */
  textWith(entry: Entry | undefined, word: string): string | undefined {
    const bytes = entry && this.#bytes(entry);
    return bytes instanceof Uint8Array && bytes.includes(word) ? decodeText(bytes) : undefined;
  }

  /** Reads the first of `candidates` that exists, if it really lies in one of `folders`. `file` is then its real path. */
  readInside(candidates: readonly string[], folders: readonly string[]): FileRead {
    for (const candidate of candidates) {
      const entry = this.find(candidate);
      if (!entry) continue;
      const { file } = entry;
      const bytes = folders.some((folder) => isInside(folder, file)) ? this.#bytes(entry) : 'outside';
      return typeof bytes === 'string' ? { file, refusal: bytes } : { file, text: decodeText(bytes) };
    }
    return { file: candidates[0] ?? '', refusal: 'missing' };
  }
}
