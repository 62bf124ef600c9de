// What the disk says about packages. Each answer is fetched once for a build, and per package, never per source.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { toPosix } from '@mapchain/core/internal';
import { realPath } from '@mapchain/release';
import { archivedPackageOf } from './yarn-paths.ts';

export interface Package {
  folder: string;
  name: string;
  version: string;
}

const DEPENDENCY = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)(?=\/)/;
/** The stores of pnpm, Bun, Deno, and of npm's and Yarn's linked installs. */
const STORED = /^(.*?\/node_modules)\/\.(?:pnpm|bun|deno|store)\/[^/]+\/node_modules\/((?:@[^/]+\/)?[^/]+)(?=\/)/;

function readManifest(folder: string): Partial<Package> {
  try {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as Record<string, unknown>;
    return { ...(typeof name === 'string' && { name }), ...(typeof version === 'string' && { version }) };
  } catch {
    return {};
  }
}

/** All paths are absolute, with forward slashes. */
export class Packages {
  readonly #root: string;
  readonly #realRoot: string;
  readonly #packages = new Map<string, Package | undefined>();
  /** From a package's folder in a store to the link that leads there, if one does. */
  readonly #links = new Map<string, string | undefined>();
  /**
   * For each `node_modules/<name>` that does not exist on disk, the folders in a store that could be shown under that
   * name.
   */
  readonly #claims = new Map<string, Set<string>>();

  constructor(root: string) {
    this.#root = toPosix(root);
    this.#realRoot = toPosix(realPath(root) ?? root);
  }

  /** Call it for every file of the build before `plainPath`, so that two versions of a package are noticed. */
  note(file: string): void {
    const archived = archivedPackageOf(file);
    if (archived) this.#claim(`${this.#root}/node_modules/${archived.name}`, archived.locator);
    const [stored, modules, name] = STORED.exec(file) ?? [];
    if (stored === undefined || this.#links.has(stored)) return;
    const link = this.#findLink(stored, name!);
    this.#links.set(stored, link);
    const plain = `${modules}/${name}`;
    if (link === undefined && realPath(plain) === undefined) this.#claim(plain, stored);
  }

  /**
   * The path without the package manager's store. A dependency of a dependency has no plain path on disk, so it gets
   * one only if the path need not exist and no other version wants it.
   */
  plainPath(file: string, mustExist: boolean): string {
    const plain = this.#withoutStore(file, mustExist);
    // A bundler gives real paths, also where the project's root is a symlink.
    return plain.startsWith(`${this.#realRoot}/`) ? this.#root + plain.slice(this.#realRoot.length) : plain;
  }

  #withoutStore(file: string, mustExist: boolean): string {
    const archived = archivedPackageOf(file);
    if (archived) {
      // No tool can open a path inside an archive, so the plain name is used even where the path should exist.
      const plain = `${this.#root}/node_modules/${archived.name}`;
      const versioned = `${this.#root}/node_modules/.store/${archived.locator}/node_modules/${archived.name}`;
      return (this.#claims.get(plain)?.size === 1 ? plain : versioned) + file.slice(archived.folder.length);
    }
    const [stored, modules, name] = STORED.exec(file) ?? [];
    if (stored === undefined) return file;
    const plain = `${modules}/${name}`;
    const folder = this.#links.get(stored) ?? (!mustExist && this.#claims.get(plain)?.size === 1 ? plain : stored);
    return folder + file.slice(stored.length);
  }

  /** The package that holds a file: its folder in `node_modules`, else the nearest with a named manifest. */
  of(file: string): Package | undefined {
    const [folder, name] = DEPENDENCY.exec(file) ?? [];
    return folder === undefined ? this.#at(path.posix.dirname(file)) : this.#at(folder, name);
  }

  #claim(plain: string, stored: string): void {
    this.#claims.set(plain, (this.#claims.get(plain) ?? new Set<string>()).add(stored));
  }

  #at(folder: string, fallbackName?: string): Package | undefined {
    if (!this.#packages.has(folder)) {
      const { name = fallbackName, version = '' } = readManifest(folder);
      const parent = path.posix.dirname(folder);
      const above = (): Package | undefined => (parent === folder ? undefined : this.#at(parent));
      this.#packages.set(folder, name === undefined ? above() : { folder, name, version });
    }
    return this.#packages.get(folder);
  }

  #findLink(stored: string, name: string): string | undefined {
    for (let folder = this.#root, last = ''; folder !== last; last = folder, folder = path.posix.dirname(folder)) {
      const link = path.posix.join(folder, 'node_modules', name);
      if (toPosix(realPath(link) ?? '') === stored) return link;
    }
    return undefined;
  }
}
