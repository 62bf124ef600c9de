// The store of releases:
//
//     releases/<id>.json        a release's record, written once all of its files are there
//     releases/<id>.pending     the same, while a build is still adding them
//     releases/<id>.expired     the same, while a build is removing them
//     releases/<id>.dropped     the record of a release that was dropped, whose files builds remove from their output
//     files/<sha256>.bin        a file's bytes, once however many releases have them
//
// Each write is a rename, so a killed build leaves only what later ones ignore and remove. There is no lock, which
// such a build would leave behind. A build announces its files before it looks whether they are there, and one that
// removes a file moves it aside and then reads the records again. So one of the two always sees the other.
//
// A stored file is named by some record at every moment. One that is not shows that a record was lost.
import { randomBytes } from 'node:crypto';
import { readdir, readFile, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { listOf } from '@mapchain/core/internal';
import { unpack } from '../compression.ts';
import { sha256 } from '../naming/digest.ts';
import { createIgnoredFolder, renameWithRetries, writeAtomically } from '../write-file.ts';
import { formatStoreRecord, idOf, type Parsed, parseStoreRecord, type StoreRecord } from './record.ts';

/** In the order in which a release passes through them. */
const STATES = ['pending', 'json', 'expired', 'dropped'] as const;
type State = (typeof STATES)[number];

/** The second form is that of a file that was moved aside. */
const STORED = /^([\da-f]{64})\.(?:bin|removed)$/;
const LEFT_OVER = /^(?:\.[\da-f-]{36}\.tmp|[\da-f]{32}\.pending)$/;
/** In milliseconds. No build takes this long to write its files, so it was killed. */
const ABANDONED_AFTER = 60 * 60 * 1000;

export interface StoredRelease extends StoreRecord {
  id: string;
}

export interface StoreContents {
  /** The finished releases, the latest of each series and mode first. */
  releases: StoredRelease[];
  dropped: StoreRecord[];
  /** What is wrong with the records, if anything. It completes the sentence "The store is damaged: …". */
  damage: string | undefined;
  /** The names of the records that a later version of mapchain wrote. */
  newer: string[];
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

const move = (from: string, to: string): Promise<void> => unlessMissing(renameWithRetries(from, to));
const remove = (file: string): Promise<void> => rm(file, { force: true });
const randomId = (): string => randomBytes(16).toString('hex');

export class Store {
  readonly #dir: string;
  readonly #releases: string;
  readonly #files: string;

  constructor(dir: string) {
    this.#dir = dir;
    this.#releases = path.join(dir, 'releases');
    this.#files = path.join(dir, 'files');
  }

  /** Reads the records, and changes nothing. */
  async list(): Promise<StoreContents> {
    const releases: StoredRelease[] = [];
    const unusable = { damaged: [] as string[], newer: [] as string[] };
    for (const [id, record] of await this.#records('json')) {
      if (typeof record === 'string') unusable[record].push(`releases/${id}.json`);
      else releases.push({ ...record, id, maps: record.mode === null ? await this.#findMaps(record) : record.maps });
    }
    releases.sort((a, b) => b.order - a.order || (b.date ?? '').localeCompare(a.date ?? ''));
    const dropped = [...(await this.#records('dropped')).values()].filter((record) => typeof record === 'object');
    const { damaged, newer } = unusable;
    const damage = damaged.length > 0 ? `${listOf(damaged)} cannot be read` : await this.#findLostRecords();
    return { releases, dropped, damage, newer };
  }

  /** Adds a release, or replaces the one with the same files and adds to its labels. `contents` has the bytes by digest. */
  async add(record: StoreRecord, contents: ReadonlyMap<string, Uint8Array>): Promise<void> {
    createIgnoredFolder(this.#dir);
    const [id, announced] = [idOf(record), randomId()];
    await writeAtomically(this.#recordOf(announced, 'pending'), formatStoreRecord(record));
    try {
      for (const [digest, content] of contents) {
        // One that was moved aside does not count, since the build that moved it may have read the records already.
        const present = await readFile(this.#pathOf(digest)).catch(() => undefined);
        if (!present?.equals(content)) await writeAtomically(this.#pathOf(digest), content);
      }
      const before = await this.#readRecord(id, 'json');
      const replaced = typeof before === 'object' ? before : undefined;
      // The record that is replaced may name other maps, which the next pruning removes.
      if (replaced) await writeAtomically(this.#recordOf(randomId(), 'expired'), formatStoreRecord(replaced));
      const labels = [...new Set([...record.labels, ...(replaced?.labels ?? [])])];
      // The announcement outlasts this write, so that the files are in some record at every moment.
      await writeAtomically(this.#recordOf(id, 'json'), formatStoreRecord({ ...record, labels }));
    } catch (error) {
      // On a full disk, half a release must not take up the room that the next build needs.
      await move(this.#recordOf(announced, 'pending'), this.#recordOf(announced, 'expired'));
      await this.prune([]);
      throw error;
    }
    await remove(this.#recordOf(announced, 'pending'));
    await remove(this.#recordOf(id, 'dropped'));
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
    return (await unlessMissing(stat(this.#recordOf(id, 'json')))) !== undefined;
  }

  /** Removes these releases, and remembers which files they had. */
  async drop(ids: readonly string[]): Promise<void> {
    for (const id of ids) await move(this.#recordOf(id, 'json'), this.#recordOf(id, 'dropped'));
    await this.prune([]);
  }

  /** Removes these releases, damaged records, the files that no release has, and what killed builds have left. */
  async prune(ids: readonly string[]): Promise<void> {
    for (const [id, record] of await this.#records('json')) {
      if (record === 'damaged') await remove(this.#recordOf(id, 'json'));
      else if (ids.includes(id)) await move(this.#recordOf(id, 'json'), this.#recordOf(randomId(), 'expired'));
    }
    await this.#removeLeftOvers();
    const expired = await this.#records('expired');
    await this.#removeUnusedFiles();
    for (const id of expired.keys()) await remove(this.#recordOf(id, 'expired'));
  }

  async #removeUnusedFiles(): Promise<void> {
    const stored = await this.#storedNames();
    const isUsed = await this.#usage(['pending', 'json']);
    const aside = new Set<string>();
    for (const name of stored) {
      const digest = name.slice(0, 64);
      const isInPlace = name.endsWith('.bin');
      if (isInPlace && isUsed(digest)) continue;
      if (isInPlace) await move(this.#pathOf(digest), this.#pathOf(digest, 'removed'));
      aside.add(digest);
    }
    if (aside.size === 0) return;
    const isUsedNow = await this.#usage(['pending', 'json']);
    for (const digest of aside) {
      const file = this.#pathOf(digest, 'removed');
      await (isUsedNow(digest) ? move(file, this.#pathOf(digest)) : remove(file));
    }
  }

  async #findLostRecords(): Promise<string | undefined> {
    const stored = await this.#storedNames();
    const isNamed = await this.#usage(STATES);
    const unnamed = new Set(stored.filter((name) => name.endsWith('.bin') && !isNamed(name.slice(0, 64))));
    // Another build may have removed a file and its record in the meantime.
    const isLost = unnamed.size > 0 && (await this.#storedNames()).some((name) => unnamed.has(name));
    return isLost ? 'it holds files of releases whose records are gone from releases/' : undefined;
  }

  /** A record of version 1 does not say which files are maps, so their content does. In doubt a file counts as one. */
  async #findMaps({ files }: StoreRecord): Promise<StoreRecord['maps']> {
    const maps: StoreRecord['maps'] = {};
    for (const [name, digest] of files) {
      if (!/\.(?:map|json)(?:\.\w+)?$/.test(name)) continue;
      const bytes = /\.(?:[cm]?js|css)\.map/.test(name) ? undefined : await this.read(digest);
      if (!bytes || Buffer.from(unpack(bytes)?.content ?? bytes).includes('"mappings"')) maps[name] = {};
    }
    return maps;
  }

  /** Tells whether a record in one of these states names a file. One of a later version may name any. */
  async #usage(states: readonly State[]): Promise<(digest: string) => boolean> {
    const used = new Set<string>();
    // In the order of `STATES`, a record that moves on in the meantime is seen at least once.
    for (const state of states) {
      for (const record of (await this.#records(state)).values()) {
        if (record === 'newer') return () => true;
        if (record !== 'damaged') for (const digest of record.files.values()) used.add(digest);
      }
    }
    return (digest) => used.has(digest);
  }

  async #removeLeftOvers(): Promise<void> {
    for (const folder of [this.#releases, this.#files]) {
      for (const name of (await namesIn(folder)).filter((each) => LEFT_OVER.test(each))) {
        const file = path.join(folder, name);
        const stats = await unlessMissing(stat(file));
        if (!stats || Date.now() - stats.mtimeMs <= ABANDONED_AFTER) continue;
        await (name.endsWith('.tmp') ? remove(file) : move(file, this.#recordOf(randomId(), 'expired')));
      }
    }
  }

  async #storedNames(): Promise<string[]> {
    return (await namesIn(this.#files)).filter((name) => STORED.test(name));
  }

  /** The records in one state, by ID. */
  async #records(state: State): Promise<Map<string, Parsed<StoreRecord>>> {
    const records = new Map<string, Parsed<StoreRecord>>();
    for (const name of await namesIn(this.#releases)) {
      const [, id, ending] = /^([\da-f]{32})\.(\w+)$/.exec(name) ?? [];
      const record = ending === state ? await this.#readRecord(id!, state) : undefined;
      if (record) records.set(id!, record);
    }
    return records;
  }

  async #readRecord(id: string, state: State): Promise<Parsed<StoreRecord> | undefined> {
    const text = await unlessMissing(readFile(this.#recordOf(id, state), 'utf8'));
    return text === undefined ? undefined : parseStoreRecord(text);
  }

  #recordOf(id: string, state: State): string {
    return path.join(this.#releases, `${id}.${state}`);
  }

  #pathOf(digest: string, kind = 'bin'): string {
    return path.join(this.#files, `${digest}.${kind}`);
  }
}
