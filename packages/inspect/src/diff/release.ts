// One side of a comparison: the files that a page can load, and their text without what only names other things.
import { applyEdits } from '@mapchain/core/internal';
import { searchableText, shortHashAt, wordFinder } from '@mapchain/release';
import type { Build } from '../build/build.ts';
import { digestOfFile, isOpaque } from '../build/content.ts';
import { debugIdOfCode } from '../build/debug-id.ts';
import { shippedFiles } from '../build/roles.ts';
import type { BuildFile } from '../build/types.ts';
import { reading } from '../inspect-error.ts';
import { findHashes, type Hashed } from './find-hashes.ts';

const MAP_COMMENT =
  /\n?\/\/# (?:sourceMappingURL|debugId)=\S+[ \t]*$|\n?\/\*# (?:sourceMappingURL|debugId)=\S+ ?\*\//gm;
const INTEGRITY = /\bsha(?:256|384|512)-[\w+/]{43,}=*/g;

export interface Content {
  /** The text without the link to a map and the debug ID. For a binary file, this is a hash of its bytes. */
  withoutMap: string;
  /** That text without hashes and integrity values. */
  own: string;
  /** The hashes that it holds. */
  hashes: Set<string>;
}

export class Release {
  readonly build: Build;
  readonly files: ReadonlyMap<string, BuildFile>;
  readonly #names: Map<string, Hashed>;
  readonly #owners = new Map<string, Hashed & { name: string }>();
  readonly #find: ReturnType<typeof wordFinder>;
  readonly #contents = new Map<BuildFile, Content>();
  readonly #digests = new Map<BuildFile, string>();

  /** `other` is the release that this one is compared with. */
  constructor(build: Build, other: Build) {
    this.build = build;
    this.files = new Map(shippedFiles(build).map((file) => [file.name, file]));
    this.#names = findHashes([...this.files.keys()], new Set(shippedFiles(other).map(({ name }) => name)));
    // A banner names its licence file.
    const licences = [...build.deploy.files.keys()].filter((name) => name.endsWith('.LICENSE.txt'));
    for (const [name, hashed] of [...findHashes(licences, new Set(licences)), ...this.#names]) {
      if (hashed.hash) this.#owners.set(hashed.hash, { ...hashed, name });
    }
    this.#find = wordFinder(this.#owners.keys());
  }

  /** The SHA-256 hash of a file, in hex. */
  digestOf(file: BuildFile): string {
    if (!this.#digests.has(file)) this.#digests.set(file, reading(file.path, () => digestOfFile(file)).toString('hex'));
    return this.#digests.get(file)!;
  }

  plainName({ name }: BuildFile): string {
    return this.#names.get(name)!.plain;
  }

  /** The plain name of the file that has this hash. */
  ownerOf(hash: string): string {
    return this.#owners.get(hash)!.plain;
  }

  /** A hash is taken out wherever it stands, since webpack keeps them in a table apart from the names. */
  withoutHashes(text: string, found: Set<string> = new Set()): string {
    let end = 0;
    const edits = this.#find(text).flatMap(([start, hash]) => {
      if (start < end) return [];
      found.add(hash);
      const { name, shorts = [] } = this.#owners.get(hash)!;
      const parts = shorts.flatMap((short) => {
        const at = shortHashAt(text, start, { name, hash }, short) ?? -1;
        return at < end ? [] : { start: at, end: at + short.end - short.start, text: '' };
      });
      const all = [...parts, { start, end: start + hash.length, text: '' }].sort((a, b) => a.start - b.start);
      end = all.at(-1)!.end;
      return all;
    });
    return applyEdits(text, edits).replace(INTEGRITY, '');
  }

  contentOf(file: BuildFile): Content {
    let content = this.#contents.get(file);
    if (!content) this.#contents.set(file, (content = reading(file.path, () => this.#read(file))));
    return content;
  }

  #read(file: BuildFile): Content {
    const hashes = new Set<string>();
    const text = isOpaque(file) ? undefined : searchableText(file.name, file.read());
    if (text === undefined) return { withoutMap: this.digestOf(file), own: this.digestOf(file), hashes };
    const id = debugIdOfCode(text) ?? /sentry-dbid-([\da-f-]{36})/.exec(text)?.[1];
    const bare = text.replace(MAP_COMMENT, '').trimEnd();
    const withoutMap = id ? bare.replaceAll(id, '') : bare;
    return { withoutMap, own: this.withoutHashes(withoutMap, hashes), hashes };
  }
}
