// The model of an output folder once the host has written it. Every plugin of ours reads and changes the folder through
// it, so all of them see through compression in the same way, and all outputs that share a folder share what is known.
import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '@mapchain/core/internal';
import { mayBeReplaced, packSync, readCopyName, unpack, type Unpacked } from '@mapchain/release';
import { entriesOf, filesChangedSince } from './changed-files.ts';
import { writeFailed, writeOrFail } from './write-outside.ts';
import type { WrittenFile } from './written-files.ts';

/** What one output contributes to the model. */
export interface Share {
  files: WrittenFile[];
  /** When the output started to render. */
  since: number;
  /** Absolute folders in which mapchain keeps records of its own. No stage may take those for another plugin's files. */
  ownFolders: string[];
}

function readOrNothing(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    // The file is gone, or another process keeps it to itself.
    return undefined;
  }
}

export class WrittenFolder {
  /** Absolute. Names start here, and may lead out of it with `../`. */
  readonly dir: string;
  /** The project's folder, absolute. */
  readonly root: string;
  /** The files of all outputs that share the folder, by name. */
  files: ReadonlyMap<string, WrittenFile> = new Map();
  /** Files that an earlier build derived from others and that this one will replace. No stage takes them for copies. */
  outdated: ReadonlySet<string> = new Set();
  readonly #shares = new Map<string, Share>();
  /** For each subfolder that was listed, its files by the name of the original that they are or may be a copy of. */
  readonly #listings = new Map<string, Map<string, string[]>>();

  constructor(dir: string, root: string) {
    this.dir = dir;
    this.root = root;
  }

  /** A watcher's rebuild of an output replaces that output's share. */
  setShare(output: string, share: Share): void {
    this.#shares.set(output, share);
    this.files = new Map([...this.#shares.values()].flatMap(({ files }) => files.map((file) => [file.name, file])));
  }

  /** Call it whenever other plugins may have changed the folder. */
  refresh(): void {
    this.#listings.clear();
  }

  pathOf(name: string): string {
    return path.resolve(this.dir, name);
  }

  /** The names of the files that were written since rendering began: in the folder, or anywhere in the project. */
  changedIn(place: 'folder' | 'project'): string[] {
    const shares = [...this.#shares.values()];
    const since = Math.min(...shares.map((share) => share.since));
    const skipped = new Set(shares.flatMap(({ ownFolders }) => ownFolders));
    const files = filesChangedSince(place === 'folder' ? [this.dir] : [this.dir, this.root], since, skipped);
    return files.map((file) => relativePath(this.dir, file));
  }

  /** The files in a subfolder. One that exists only as a compressed copy is listed by the name of its original. */
  namesIn(subfolder: string): string[] {
    return [...this.#listing(subfolder).keys()];
  }

  /** The names under which a file is on disk: its own first, then those of its compressed copies. */
  formsOf(name: string): string[] {
    const forms = this.#listing(path.posix.dirname(name)).get(this.originalOf(name)) ?? [];
    return forms
      .filter((form) => form === name || (this.originalOf(form) === name && !this.outdated.has(form)))
      .sort((a, b) => a.length - b.length);
  }

  /** The bytes on disk, without unpacking them. */
  bytesOf(name: string): Buffer | undefined {
    return readOrNothing(this.pathOf(name));
  }

  /** A file's content. If the name is that of a compressed copy, or only a copy is left, the copy is unpacked. */
  read(name: string): Buffer | undefined {
    for (const form of this.formsOf(name)) {
      const content = this.#unpack(form)?.content ?? (form === name ? this.bytesOf(name) : undefined);
      if (content) return content;
    }
    return undefined;
  }

  /** Gives new content to a file and to its compressed copies. It is synchronous, so that it works as the process exits. */
  rewrite(name: string, content: string | Uint8Array): void {
    for (const form of this.formsOf(name)) {
      const format = this.#unpack(form)?.format;
      try {
        if (format || form === name) fs.writeFileSync(this.pathOf(form), format ? packSync(content, format) : content);
      } catch (cause) {
        throw writeFailed(this.pathOf(form), cause);
      }
    }
  }

  /** Writes these very bytes, whether or not the file exists. */
  async add(name: string, bytes: string | Uint8Array): Promise<void> {
    await writeOrFail(this.pathOf(name), bytes);
    this.#listings.delete(path.posix.dirname(name));
  }

  /** Like `add`, but a reader may see half of the file. It is faster, and works as the process exits. */
  addSync(name: string, bytes: string | Uint8Array): void {
    try {
      fs.writeFileSync(this.pathOf(name), bytes);
    } catch (cause) {
      throw writeFailed(this.pathOf(name), cause);
    }
    this.#listings.delete(path.posix.dirname(name));
  }

  /** Removes a file on disk, and none of its copies. */
  remove(name: string): void {
    fs.rmSync(this.pathOf(name), { force: true });
    this.#listings.delete(path.posix.dirname(name));
  }

  /** The name of the file that a copy stands for, or else `name`. A file that the build made under this name, such as an imported `data.json.gz`, is no copy. */
  originalOf(name: string): string {
    const original = this.files.has(name) ? undefined : readCopyName(name)?.original;
    return original !== undefined && (this.files.has(original) || mayBeReplaced(original)) ? original : name;
  }

  #unpack(name: string): Unpacked | undefined {
    const bytes = this.originalOf(name) === name ? undefined : this.bytesOf(name);
    return bytes && unpack(bytes);
  }

  #listing(subfolder: string): Map<string, string[]> {
    let listing = this.#listings.get(subfolder);
    if (listing) return listing;
    this.#listings.set(subfolder, (listing = new Map()));
    for (const entry of entriesOf(this.pathOf(subfolder))) {
      const name = path.posix.join(subfolder, entry.name);
      const original = this.originalOf(name);
      listing.set(original, [...(listing.get(original) ?? []), name]);
    }
    return listing;
  }
}
