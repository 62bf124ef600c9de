// Where a package that a map names is installed. Its path in the map may not be a path on disk: webpack's start at the
// project, and `sourcemaps()` leaves out the store in which pnpm keeps the dependencies of dependencies.
import fs from 'node:fs';
import path from 'node:path';
import { hasScheme } from '@mapchain/core/internal';

const STORES = ['.pnpm', '.bun', '.deno', '.store'];

function foldersFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)];
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

export class Installed {
  readonly #root: string;
  readonly #bases: string[];
  readonly #stores = new Map<string, string[]>();

  /** The first of `roots` is the deploy folder. The search goes up from each of them. */
  constructor(roots: readonly string[]) {
    this.#root = roots[0]!;
    this.#bases = [...new Set(roots.flatMap(foldersFrom))];
  }

  /** The folders on disk that a map's `folder` of the package `name` may mean, with the most likely first. */
  foldersOf(folder: string, name: string): string[] {
    const tail = folder.replace(/^[\w+.-]+:\/\/(?:@[^/]+\/)?[^/]*\//, '').replace(/^(?:\.\.\/)+/, '');
    const exact = hasScheme(folder) ? [] : [path.resolve(this.#root, folder)];
    const places = new Set([...exact, ...this.#bases.map((base) => path.join(base, tail))]);
    return [...places]
      .flatMap((place) => [place, ...this.#inStores(place.slice(0, -name.length), name)])
      .filter((each) => fs.existsSync(path.join(each, 'package.json')));
  }

  /** A store can still hold versions that are no longer used, so the one that it links to comes first. */
  #inStores(modules: string, name: string): string[] {
    return STORES.map((store) => path.join(modules, store)).flatMap((store) => {
      if (!this.#stores.has(store)) this.#stores.set(store, namesIn(store));
      const versions = this.#stores.get(store)!.filter((entry) => entry.startsWith(`${name.replace('/', '+')}@`));
      return versions.length === 0 ? [] : ['', ...versions].map((each) => path.join(store, each, 'node_modules', name));
    });
  }
}
