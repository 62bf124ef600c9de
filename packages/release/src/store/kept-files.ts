// Adds the files of stored releases to a built folder, and removes them again. Builds and `releases restore` share it.
import fs from 'node:fs';
import { readCopyName } from '../copy-names.ts';
import { sha256 } from '../naming/digest.ts';
import { formatKeptList, KEPT_LIST, type KeptFile, type KeptList, parseKeptList } from './kept-list.ts';
import type { StoreRecord } from './record.ts';
import type { Store, StoredRelease } from './store.ts';

/** A built folder, by the names of its files. */
export interface BuiltFolder {
  pathOf(name: string): string;
  bytesOf(name: string): Buffer | undefined;
  add(name: string, bytes: string | Uint8Array): Promise<void>;
  remove(name: string): void;
}

export interface Restored {
  /** The files of the releases that the folder now has, apart from its own. */
  kept: KeptList;
  /** The names of the files that the store should have, and has not. */
  lost: string[];
}

/** The form in which the disks of macOS and Windows compare names. */
export const foldName = (name: string): string => name.normalize().toLowerCase();

export function filesOf({ files, maps, withPrivateMaps, unhashedNames }: StoreRecord): [string, KeptFile][] {
  const mapped = new Set(withPrivateMaps);
  return Array.from(files, ([name, digest]) => [
    name,
    { digest, isMap: Object.hasOwn(maps, name), hasPrivateMap: mapped.has(name), unhashedName: unhashedNames[name] },
  ]);
}

export function keptListOf(folder: BuiltFolder): KeptList {
  return parseKeptList(folder.bytesOf(KEPT_LIST)?.toString() ?? '') ?? new Map();
}

function inodeOf(file: string): bigint | undefined {
  return fs.statSync(file, { bigint: true, throwIfNoEntry: false })?.ino;
}

/** One round of changes to a folder's kept files. A file that is *live*, as its own or as kept, is never touched. */
export class KeptFiles {
  readonly #folder: BuiltFolder;
  readonly #own: ReadonlySet<string>;
  readonly #kept = new Map<string, KeptFile>();
  /** The live files, by their folded names. */
  readonly #live = new Map<string, string[]>();

  /** `own` are the names of the files that belong to the folder's own release. */
  constructor(folder: BuiltFolder, own: Iterable<string>) {
    this.#folder = folder;
    this.#own = new Set(own);
    for (const name of this.#own) this.#markLive(name);
  }

  holds(name: string, digest: string): boolean {
    const bytes = this.#folder.bytesOf(name);
    return bytes !== undefined && sha256(bytes) === digest;
  }

  /** Brings in the files of `releases`. Where two have a file of one name, the first has the say. */
  async restore(store: Store, releases: readonly StoredRelease[], withMaps: boolean): Promise<Restored> {
    const kept = new Map<string, KeptFile>();
    const lost = new Set<string>();
    for (const release of releases) {
      for (const [name, file] of filesOf(release)) {
        const isCopyOfOwn = this.#own.has(readCopyName(name)?.original ?? name);
        if (this.#isLive(name) || isCopyOfOwn || (file.isMap && !withMaps)) continue;
        const content = await store.read(file.digest);
        const isThere = this.holds(name, file.digest);
        if (content && !isThere) await this.#folder.add(name, content);
        if (content || isThere) kept.set(name, this.keep(name, file));
        // A build beside this one may just have removed the release.
        if (!content && (await store.has(release.id))) lost.add(name);
      }
    }
    return { kept, lost: [...lost].sort() };
  }

  /** Makes a file that the folder already has a kept one. */
  keep(name: string, file: KeptFile): KeptFile {
    this.#kept.set(name, file);
    this.#markLive(name);
    return file;
  }

  /**
   * Removes the `unwanted` files that still have their stored bytes, and writes the list. The result has the files of
   * the last list that were neither restored nor unwanted. They stay, since the store may have lost their releases.
   */
  async settle(unwanted: Iterable<[string, KeptFile]>): Promise<{ left: KeptList; removed: string[] }> {
    const isSpare = ([name, { digest }]: [string, KeptFile]): boolean =>
      !this.#isLive(name) && this.holds(name, digest);
    const removed = [...new Map([...unwanted].filter(isSpare)).keys()];
    for (const name of removed) this.#folder.remove(name);
    const left = new Map([...keptListOf(this.#folder)].filter(isSpare));
    const list = new Map([...left, ...this.#kept]);
    if (list.size > 0) await this.#folder.add(KEPT_LIST, formatKeptList(list));
    else this.#folder.remove(KEPT_LIST);
    return { left, removed };
  }

  #markLive(name: string): void {
    this.#live.set(foldName(name), [...(this.#live.get(foldName(name)) ?? []), name]);
  }

  /** On a disk that ignores letter case, `Cart.js` is the live `cart.js`. On any other it is a file of its own. */
  #isLive(name: string): boolean {
    const alike = this.#live.get(foldName(name));
    if (!alike || alike.includes(name)) return alike !== undefined;
    const inode = inodeOf(this.#folder.pathOf(name));
    return inode !== undefined && alike.some((each) => inodeOf(this.#folder.pathOf(each)) === inode);
  }
}
