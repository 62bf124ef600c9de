// Where a package that a map names is installed. Its path in the map may not be a path on disk: webpack's start at the
// project, and `sourcemaps()` leaves out the store in which pnpm keeps the dependencies of dependencies.
import fs from 'node:fs';
import path from 'node:path';
import { hasScheme, isPlainObject } from '@mapchain/core/internal';
import { realPath } from '@mapchain/release';
import { groupBy } from '../../group-by.ts';
import type { Module, Owner } from '../model/types.ts';
import { entriesIn, hasCode, manifestIn } from './read-package.ts';

const STORES = ['.pnpm', '.bun', '.deno', '.store'];

/** The folder, and those above it. */
export function foldersFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)];
}

/** What a map, and the build's record of that map, tell of a source. */
export interface Clue {
  /** What `fingerprintOf` gives for its text. */
  fingerprint: string | undefined;
  /** Its package's `name@version`. */
  recorded: string | undefined;
}

export class Installed {
  /** The deploy folder. */
  readonly root: string;
  readonly #bases: string[];
  readonly #stores = new Map<string, string[]>();
  readonly #clues: ReadonlyMap<Module, Clue>;
  readonly #folders = new Map<Owner, string | undefined>();
  #byOwner: Map<Owner | undefined, [Module, Clue][]> | undefined;

  /** The first of `roots` is the deploy folder. The search goes up from each of them. */
  constructor(roots: readonly string[], clues: ReadonlyMap<Module, Clue>) {
    this.#clues = clues;
    this.root = roots[0]!;
    this.#bases = [...new Set(roots.flatMap(foldersFrom))];
  }

  /** The folders on disk that a map's `folder` of the package `name` may mean, with the most likely first. */
  foldersOf(folder: string, name: string): string[] {
    const tail = folder.replace(/^[\w+.-]+:\/\/(?:@[^/]+\/)?[^/]*\//, '').replace(/^(?:\.\.\/)+/, '');
    const exact = hasScheme(folder) ? [] : [path.resolve(this.root, folder)];
    const places = new Set([...exact, ...this.#bases.map((base) => path.join(base, tail))]);
    return [...places]
      .flatMap((place) => [place, ...this.#inStores(place.slice(0, -name.length), name)])
      .filter((each) => fs.existsSync(path.join(each, 'package.json')));
  }

  /** Whether the package `name` in a map's `folder` has `other` installed with it. It is `undefined` if it is not found. */
  dependsOn(folder: string, name: string, other: string): boolean | undefined {
    const [found] = this.foldersOf(folder, name);
    if (found === undefined) return undefined;
    const { dependencies, peerDependencies, optionalDependencies } = manifestIn(found);
    return [dependencies, peerDependencies, optionalDependencies].some((list) => isPlainObject(list) && other in list);
  }

  /** This and the next two methods need the modules' owners. */
  owners(): Owner[] {
    return [...new Set(Array.from(this.#clues.keys(), ({ owner }) => owner))].filter((owner) => owner !== undefined);
  }

  cluesOf(owner: Owner): [Module, Clue][] {
    this.#byOwner ??= groupBy(this.#clues, ([module]) => module.owner);
    return this.#byOwner.get(owner) ?? [];
  }

  /**
   * The real path of the install that the build was made from. An older build may have had another version in that
   * place, so a folder counts only if it has the code that is in the maps.
   */
  folderOf(owner: Owner): string | undefined {
    if (this.#folders.has(owner)) return this.#folders.get(owner);
    const sources = new Map<string, string>();
    for (const [module, { fingerprint }] of this.cluesOf(owner)) {
      if (fingerprint) sources.set(path.posix.relative(`/${owner.folder}`, `/${module.path}`), fingerprint);
    }
    const found = this.foldersOf(owner.folder, owner.name).find((each) => sources.size === 0 || hasCode(each, sources));
    return this.#folders.set(owner, found && realPath(found)).get(owner);
  }

  /** A store can still hold versions that are no longer used, so the one that it links to comes first. */
  #inStores(modules: string, name: string): string[] {
    return STORES.map((store) => path.join(modules, store)).flatMap((store) => {
      if (!this.#stores.has(store))
        this.#stores.set(
          store,
          entriesIn(store).map((entry) => entry.name),
        );
      const versions = this.#stores.get(store)!.filter((entry) => entry.startsWith(`${name.replace('/', '+')}@`));
      return versions.length === 0 ? [] : ['', ...versions].map((each) => path.join(store, each, 'node_modules', name));
    });
  }
}
