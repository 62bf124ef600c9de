// A cache of results on disk. Each result is one file: a line with the format's version and the digest of the rest,
// then the result. A failure here only makes the build slower, and never fails it.
import { createHash } from 'node:crypto';
import { readFileSync, statSync, utimesSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { createIgnoredFolder, writeAtomically } from './write-file.ts';

const MAX_BYTES = 256 * 2 ** 20;
/** Matches our entries, and the temporary files of a killed build. The folder may hold the user's files too. */
const OURS = /^(?:[\da-f]{64}|\.[\da-f-]{36}\.tmp)$/;

/** The folder of one plugin's entries, below the one that its option `cache` names. */
export function cacheFolderOf(root: string, cache: boolean | string | undefined, plugin: string): string {
  return path.resolve(root, typeof cache === 'string' ? cache : 'node_modules/.cache/mapchain', plugin);
}

function sizeAndTimeOf(file: string): { size: number; mtimeMs: number } {
  try {
    const { size, mtimeMs } = statSync(file);
    return { size, mtimeMs };
  } catch {
    return { size: 0, mtimeMs: 0 };
  }
}

export class DiskCache {
  readonly folder: string;
  /** Why an entry could not be written, if one could not. */
  failure: unknown;
  #writes: Promise<void>[] = [];

  constructor(folder: string) {
    this.folder = folder;
  }

  /** Synchronous, so that all misses of an output reach the scheduler together. */
  get(key: string): Buffer | undefined {
    const file = path.join(this.folder, key);
    let result: Buffer | undefined;
    try {
      const entry = readFileSync(file);
      const end = entry.indexOf('\n');
      const body = entry.subarray(end + 1);
      if (entry.toString('latin1', 0, end) !== this.#headerOf(body)) return undefined;
      result = body;
      utimesSync(file, new Date(), new Date());
    } catch {
      // No entry, or one in a folder that can only be read.
    }
    return result;
  }

  set(key: string, body: Uint8Array): void {
    const isFirst = this.#writes.length === 0;
    if (isFirst && !this.folder.split(path.sep).includes('node_modules'))
      createIgnoredFolder(path.dirname(this.folder));
    const entry = Buffer.concat([Buffer.from(`${this.#headerOf(body)}\n`), body]);
    const write = writeAtomically(path.join(this.folder, key), entry);
    this.#writes.push(write.catch((error: unknown) => void (this.failure = error)));
  }

  /** Waits for the writes, and then removes the entries used longest ago until the rest fit. */
  async close(): Promise<void> {
    if ((await Promise.all(this.#writes.splice(0))).length === 0) return;
    const names = await readdir(this.folder).catch(() => []);
    const files = names.filter((name) => OURS.test(name)).map((name) => path.join(this.folder, name));
    const newestFirst = files.map((file) => ({ file, ...sizeAndTimeOf(file) })).sort((a, b) => b.mtimeMs - a.mtimeMs);
    let total = 0;
    for (const { file, size } of newestFirst) {
      // A file takes at least one block.
      total += Math.max(size, 4096);
      if (total > MAX_BYTES) await rm(file, { force: true }).catch(() => undefined);
    }
  }

  #headerOf(body: Uint8Array): string {
    return `mapchain-${path.basename(this.folder)} 1 ${createHash('sha256').update(body).digest('hex')}`;
  }
}
