// The store of releases:
//
//     releases/<id>.json        a release's record, written once all of its files are there
//     releases/<id>.pending     the same, while a build is still adding them
//     files/<sha256>.bin        a file's bytes, once however many releases have them
//
// Each write is a rename, so a killed build leaves only what later ones ignore and remove. There is no lock, which
// such a build would leave behind. A build announces its files before it looks whether they are there, and one that
// removes a file moves it aside and then reads the records again. So one of the two always sees the other.
import { randomBytes } from 'node:crypto';
import { readdir, readFile, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { sha256 } from '../naming/digest.ts';
import { createIgnoredFolder, writeAtomically } from '../write-file.ts';
import { formatRecord, parseRecord, type Release } from './record.ts';

const RECORD = /^([\da-f]{32})\.(json|pending)$/;
/** The second form is that of a file that was moved aside. */
const STORED = /^([\da-f]{64})\.(?:bin|removed)$/;
const LEFT_OVER = /^(?:\.[\da-f-]{36}\.tmp|[\da-f]{32}\.pending)$/;
/** In milliseconds. No build takes this long to write its files, so it was killed. */
const ABANDONED_AFTER = 60 * 60 * 1000;

export interface StoredRelease extends Release {
  id: string;
}

/** Another build may remove a file at any time. */
async function unlessMissing<Value>(work: Promise<Value>): Promise<Value | undefined> {
  try {
    return await work;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

async function namesIn(folder: string): Promise<string[]> {
  return ((await unlessMissing(readdir(folder))) ?? []).sort();
}

export class Store {
  readonly #dir: string;
  readonly #releases: string;
  readonly #files: string;

  constructor(dir: string) {
    this.#dir = dir;
    this.#releases = path.join(dir, 'releases');
    this.#files = path.join(dir, 'files');
  }

  /** The finished releases, the latest first, and the names of the records that cannot be used. Damaged ones go. */
  async list(): Promise<{ releases: StoredRelease[]; damaged: string[]; newer: string[] }> {
    const releases: StoredRelease[] = [];
    const unusable = { damaged: [] as string[], newer: [] as string[] };
    for (const name of await namesIn(this.#releases)) {
      const [, id, kind] = RECORD.exec(name) ?? [];
      const record = kind === 'json' ? await this.#readRecord(name) : undefined;
      if (typeof record === 'object') releases.push({ ...record, id: id! });
      else if (record) unusable[record].push(`releases/${name}`);
      if (record === 'damaged') await rm(path.join(this.#releases, name), { force: true });
    }
    return { releases: releases.sort((a, b) => b.order - a.order), ...unusable };
  }

  /** Adds a release, or replaces the one with its ID. `contents` has the bytes for each digest. */
  async add(release: StoredRelease, contents: ReadonlyMap<string, Uint8Array>): Promise<void> {
    createIgnoredFolder(this.#dir);
    const pending = path.join(this.#releases, `${randomBytes(16).toString('hex')}.pending`);
    const record = formatRecord(release);
    await writeAtomically(pending, record);
    for (const [digest, content] of contents) {
      // One that was moved aside does not count, since the build that moved it may have read the records already.
      const present = await readFile(this.#pathOf(digest)).catch(() => undefined);
      if (!present?.equals(content)) await writeAtomically(this.#pathOf(digest), content);
    }
    // The announcement outlasts this write, so that the files are in some record at every moment.
    await writeAtomically(this.#recordOf(release.id), record);
    await rm(pending, { force: true });
  }

  /** The bytes that have this digest, or `undefined` if the store lacks them or has others in their place. */
  async read(digest: string): Promise<Uint8Array | undefined> {
    for (const kind of ['bin', 'removed', 'bin']) {
      const content = await readFile(this.#pathOf(digest, kind)).catch(() => undefined);
      if (content && sha256(content) === digest) return content;
    }
    return undefined;
  }

  async has(id: string): Promise<boolean> {
    return (await unlessMissing(stat(this.#recordOf(id)))) !== undefined;
  }

  /** Removes these releases, the files that no other has, and what killed builds have left. */
  async prune(ids: readonly string[]): Promise<void> {
    for (const id of ids) await rm(this.#recordOf(id), { force: true });
    await this.#removeLeftOvers();
    const stored = (await namesIn(this.#files)).filter((name) => STORED.test(name));
    const isUsed = await this.#usage();
    const aside = new Set<string>();
    for (const name of stored) {
      const digest = name.slice(0, 64);
      const isInPlace = name.endsWith('.bin');
      if (isInPlace && isUsed(digest)) continue;
      if (isInPlace) await unlessMissing(rename(this.#pathOf(digest), this.#pathOf(digest, 'removed')));
      aside.add(digest);
    }
    if (aside.size === 0) return;
    const isUsedNow = await this.#usage();
    for (const digest of aside) {
      const file = this.#pathOf(digest, 'removed');
      await (isUsedNow(digest) ? unlessMissing(rename(file, this.#pathOf(digest))) : rm(file, { force: true }));
    }
  }

  /** Tells whether some release, finished or not, has a file. One of a later version may have any. */
  async #usage(): Promise<(digest: string) => boolean> {
    const used = new Set<string>();
    // In this order, a release that is finished in the meantime is seen at least once.
    for (const kind of ['pending', 'json']) {
      for (const name of await namesIn(this.#releases)) {
        const record = RECORD.exec(name)?.[2] === kind ? await this.#readRecord(name) : undefined;
        if (record === 'newer') return () => true;
        if (typeof record === 'object') for (const digest of record.files.values()) used.add(digest);
      }
    }
    return (digest) => used.has(digest);
  }

  async #removeLeftOvers(): Promise<void> {
    for (const folder of [this.#releases, this.#files]) {
      for (const name of (await namesIn(folder)).filter((each) => LEFT_OVER.test(each))) {
        const stats = await unlessMissing(stat(path.join(folder, name)));
        if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER) await rm(path.join(folder, name), { force: true });
      }
    }
  }

  async #readRecord(name: string): Promise<ReturnType<typeof parseRecord> | undefined> {
    const text = await unlessMissing(readFile(path.join(this.#releases, name), 'utf8'));
    return text === undefined ? undefined : parseRecord(text);
  }

  #recordOf(id: string): string {
    return path.join(this.#releases, `${id}.json`);
  }

  #pathOf(digest: string, kind = 'bin'): string {
    return path.join(this.#files, `${digest}.${kind}`);
  }
}
