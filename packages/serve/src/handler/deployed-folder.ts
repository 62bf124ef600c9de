// The folder as it is deployed at this moment. Each request asks the disk whether the table and its file have changed,
// so no watcher is needed, and `dir` may be a symlink that a deploy swaps.
import fs from 'node:fs';
import path from 'node:path';
import {
  assetFolders,
  DELIVERY_TABLE,
  type DeliveryTable,
  parseDeliveryTable,
  pathsOf,
  type ServedFile,
} from '@mapchain/release/delivery';
import { ServeError, warn } from '../serve-error.ts';
import { type LoadedFile, loadFile, stampOf } from './load-file.ts';

const MEMORY_BYTES = 64 * 2 ** 20;
/** How long a deploy may take from writing a page to writing the table, or the other way round. */
const DEPLOY_MS = 5 * 60_000;
const PRELOADED_PAGES = 100;

export interface Release {
  table: DeliveryTable;
  paths: ReadonlyMap<string, string>;
  assetFolders: readonly string[];
}

interface Entry {
  listed: ServedFile;
  loaded: LoadedFile;
  /** The time until which an earlier version of a page is sent in the place of one that the table does not describe. */
  keptUntil?: number;
}

/** The hashes in such a policy allow one version of the page only. */
const hasHashedPolicy = ({ type, headers }: ServedFile): boolean =>
  type.startsWith('text/html') && /'sha\d+-/.test(headers['content-security-policy'] ?? '');

export class DeployedFolder {
  readonly #dir: string;
  readonly #tableFile: string;
  readonly #entries = new Map<string, Entry>();
  #held = 0;
  #stamp: string | undefined;
  #release: Release;

  constructor(dir: string) {
    this.#dir = path.resolve(dir);
    this.#tableFile = path.join(this.#dir, DELIVERY_TABLE);
    this.#release = this.#read(stampOf(this.#tableFile));
  }

  /** The last release whose table could be read. A deploy may remove the table for a moment, or write it in parts. */
  release(): Release {
    const stamp = stampOf(this.#tableFile);
    if (stamp && stamp !== this.#stamp) {
      try {
        this.#release = this.#read(stamp);
      } catch (error) {
        warn(error as ServeError);
      }
    }
    return this.#release;
  }

  /** A file of the table, or `undefined` if it is not in the folder. */
  file(name: string, listed: ServedFile): LoadedFile | undefined {
    const last = this.#entries.get(name);
    if (last?.listed === listed && last.loaded.isCurrent()) return last.loaded;
    const loaded = loadFile(this.#dir, name, listed, MEMORY_BYTES - this.#held + (last?.loaded.held ?? 0));
    if (loaded?.isChanged) {
      if (hasHashedPolicy(listed) && last?.loaded.body.bytes && !last.loaded.isChanged) {
        last.keptUntil ??= Date.now() + DEPLOY_MS;
        if (Date.now() < last.keptUntil) return last.loaded;
      }
      const message = `${name} is not the file that ${this.#tableFile} describes, so it is sent uncompressed.`;
      warn(new ServeError('NOT_AS_BUILT', `${message} Run "mapchain finish" after you edit a built folder.`));
    }
    this.#keep(name, loaded && { listed, loaded });
    return loaded;
  }

  #keep(name: string, entry: Entry | undefined): void {
    this.#held += (entry?.loaded.held ?? 0) - (this.#entries.get(name)?.loaded.held ?? 0);
    if (entry) this.#entries.set(name, entry);
    else this.#entries.delete(name);
  }

  #read(stamp: string | undefined): Release {
    let table: DeliveryTable;
    try {
      const bytes = fs.readFileSync(this.#tableFile);
      // A failure to read may pass, as when too many files are open. A damaged table is not read a second time.
      this.#stamp = stamp;
      table = parseDeliveryTable(bytes);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== 'ENOENT') throw new ServeError('INVALID_TABLE', `Cannot serve ${this.#dir}: ${message}`);
      throw new ServeError('NO_TABLE', `${this.#dir} has no ${DELIVERY_TABLE}. Build it with "deliver" turned on.`);
    }
    for (const name of this.#entries.keys()) if (!table.files.has(name)) this.#keep(name, undefined);
    // These pages are read now, so that the next deploy finds a version of them that fits its policy.
    const pages = [...table.files].filter(([, file]) => hasHashedPolicy(file)).sort(([a], [b]) => a.length - b.length);
    try {
      for (const [name, file] of pages.slice(0, PRELOADED_PAGES)) this.file(name, file);
    } catch {
      // A request for that page reports the error.
    }
    return { table, paths: pathsOf(table), assetFolders: assetFolders(table) };
  }
}
