// A dependency's own map names its originals from its author's checkout. `../../shared/src/a.ts` in a map of
// `node_modules/icons/dist` then reads as `node_modules/shared/src/a.ts`, and no such package is installed. So a folder
// counts as a package unless there is evidence that it is such a stray, and its code then counts for the package that
// shipped it. The same goes for a package that another one has bundled when it was published.
import fs from 'node:fs';
import path from 'node:path';
import { packageOf } from '../../build/names.ts';
import { groupBy } from '../../group-by.ts';
import { folderOf, joinPath } from '../model/module-table.ts';
import type { Copy, FileNode, Module, Owner } from '../model/types.ts';
import {
  folderNamesOf,
  type InstallPath,
  outerPackageOf,
  packageInSpecifier,
  readInstallPath,
  scopeOf,
} from './install-path.ts';
import type { Installed } from './installed.ts';
import { followStoreLinks } from './store-links.ts';

export const UNKNOWN_PACKAGE = '(unknown package)';

/** The modules that share a package's folder, or for a dependency outside of any, the folder above its `src`. */
interface Group {
  folder: string;
  install: InstallPath | undefined;
  modules: Module[];
  /** The group whose package has shipped this one's code, or the name of a package that has no other source. */
  holder?: Group | string;
}

interface Request {
  /** `undefined` for the project's own code. */
  from: Group | undefined;
  names: readonly string[];
}

const NO_PACKAGE_NAME = /(?:^|\/)(?:\..*|src|lib|dist|source|packages|node_modules|webpack:)$/;
/** No package manager installs into such a folder. It is in the `node_modules` of some author's checkout. */
const NO_INSTALL = /node_modules\/node_modules\/|\/\.pnpm\/.*\/\.pnpm\//;
const AUTHORS_FILE = /\/src\/|\.[cm]?tsx?$/;

const lastSegment = (name: string): string => name.replace(/\/$/, '').split('/').at(-1)!;

function groupModules(modules: Iterable<Module>): Map<Module, Group> {
  const groups = new Map<string, Group>();
  const groupOf = new Map<Module, Group>();
  for (const module of modules) {
    const install = readInstallPath(module.path);
    // Tools keep what they generate for the project in folders such as `node_modules/.cache`.
    if (install ? /^\.(?!pnpm|bun|store|deno)/.test(install.name) : !module.isIgnored) continue;
    const folder = install?.folder ?? /^(.*?)\/(?:src|lib)\//.exec(module.path)?.[1] ?? folderOf(module.path);
    if (!groups.has(folder)) groups.set(folder, { folder, install, modules: [] });
    groups.get(folder)!.modules.push(module);
    groupOf.set(module, groups.get(folder)!);
  }
  return groupOf;
}

class Evidence {
  readonly groups: Group[];
  readonly #groupOf: Map<Module, Group>;
  /** The imports of each package by name, from outside of it. */
  readonly #requests = new Map<string, Request[]>();
  readonly #requestedAs: Map<string, { name: string }[]>;
  /** Who reaches into a group by a relative path, as nobody does into another package. */
  readonly #reachedFrom = new Map<Group, Set<Group>>();
  readonly #withSources: Set<string | undefined>;
  readonly #installed: Installed;

  constructor(modules: readonly Module[], installed: Installed) {
    this.#installed = installed;
    this.#groupOf = groupModules(modules);
    this.groups = [...new Set(this.#groupOf.values())];
    this.#withSources = new Set(this.groups.map(({ install }) => install?.name));
    const byFolder = new Map(this.groups.map((group) => [group.folder, group]));
    for (const module of modules) {
      const from = this.#groupOf.get(module);
      for (const { specifier, names, form } of module.scan?.imports ?? []) {
        const name = form === 'jsx' ? undefined : packageInSpecifier(specifier);
        if (name && name !== from?.install?.name && !this.#requests.get(name)?.push({ from, names }))
          this.#requests.set(name, [{ from, names }]);
        if (!from || !specifier.startsWith('../')) continue;
        let folder = joinPath(folderOf(module.path), specifier);
        while (folder.includes('/') && !byFolder.has(folder)) folder = folder.slice(0, folder.lastIndexOf('/'));
        const to = byFolder.get(folder);
        if (to && to !== from) this.#reachedFrom.set(to, (this.#reachedFrom.get(to) ?? new Set()).add(from));
      }
    }
    const aliases = [...this.#requests.keys()].flatMap((name) => folderNamesOf(name).map((as) => ({ as, name })));
    this.#requestedAs = groupBy(aliases, ({ as }) => as);
  }

  /** The package that has shipped a group's code, if that is not the one that its path names. */
  holderOf(group: Group): Group['holder'] {
    const { install } = group;
    const bundler = install && this.#bundlerOf(group, install);
    if (bundler || install?.isCertain) return bundler;
    const requests = (install && this.#requests.get(install.name)) ?? [];
    if (requests.some(({ from }) => !from)) return undefined;
    const isNoPackage = install !== undefined && NO_PACKAGE_NAME.test(install.name);
    if (!isNoPackage && !group.modules.some((module) => AUTHORS_FILE.test(module.path.slice(group.folder.length))))
      return undefined;
    const isInstalled = this.#isInstalled(group);
    // An older build can hold a package that has since been removed, together with those that imported it.
    const isRemoved = requests.length > 0 && requests.every(({ from }) => this.#isInstalled(from!) === false);
    const isStray = (isInstalled === false && !isRemoved) || (isNoPackage && !isInstalled);
    if (isInstalled || (requests.length > 0 && !isStray)) return undefined;

    const found = this.#byFolderName(group) ?? this.#nearest(group, (other) => this.#reaches(other, group));
    if (found || (install && !isStray)) return found;
    const exporter = this.#byExports(group);
    if (exporter || !install) return exporter;
    const isBeside = (other: Group): boolean => folderOf(other.folder).startsWith(folderOf(group.folder));
    return this.#nearest(group, isBeside) ?? this.#nearest(group, () => true) ?? UNKNOWN_PACKAGE;
  }

  /** A package that is not installed was bundled by its importer, if that one is installed and does not depend on it. */
  #bundlerOf(group: Group, { name, isCertain }: InstallPath): Group | undefined {
    const { folder } = group;
    const isNoInstall = NO_INSTALL.test(folder);
    if (!isNoInstall && (isCertain || this.#installed.foldersOf(folder, name).length > 0)) return undefined;
    const importers = new Set(this.#requests.get(name)?.map(({ from }) => from));
    const outer = outerPackageOf(folder);
    const mayBundle = (other: Group): boolean =>
      isNoInstall
        ? !NO_INSTALL.test(other.folder)
        : this.#installed.dependsOn(other.folder, other.install!.name, name) === false;
    const around = this.groups.find((other) => outer && other.install?.name === outer && other !== group);
    if (around) return mayBundle(around) ? around : undefined;
    if (!isNoInstall && importers.has(undefined)) return undefined;
    const importer = this.#nearest(
      group,
      (other) => (importers.has(other) || this.#reaches(other, group)) && mayBundle(other),
    );
    return importer ?? (isNoInstall ? this.#nearest(group, mayBundle) : undefined);
  }

  #reaches(from: Group, to: Group): boolean {
    return this.#reachedFrom.get(to)?.has(from) ?? false;
  }

  /** Known only while the build lies beside the `node_modules` that it was made from. */
  #isInstalled({ install, folder }: Group): boolean | undefined {
    if (!install) return undefined;
    if (this.#installed.foldersOf(folder, install.name).length > 0) return true;
    const modules = path.join(this.#installed.root, folder.slice(0, -install.name.length));
    return folder.startsWith('../') && fs.existsSync(modules) ? false : undefined;
  }

  /** The sources import `@babel/parser` or `@icons/shared`, and the folder is `babel-parser` or `shared`. */
  #byFolderName(group: Group): Group['holder'] {
    const own = group.install?.name;
    for (const { name } of this.#requestedAs.get(lastSegment(group.folder)) ?? []) {
      const importers = new Set(this.#requests.get(name)!.map(({ from }) => from));
      const isSibling = (other: Group | undefined): boolean =>
        other?.install !== undefined && (own === undefined || scopeOf(other.install.name) === scopeOf(own));
      const isItself = !this.#withSources.has(name) && (own === undefined || scopeOf(name) === scopeOf(own));
      if (isItself && ![...importers].every(isSibling)) return name;
      // `@tanstack/query-core` is no stray of a package that imports some other `query-core`.
      if (this.#withSources.has(name) && scopeOf(name) !== scopeOf(own ?? name)) continue;
      const bundler = this.#nearest(group, (other) => importers.has(other) && isSibling(other));
      if (bundler || isItself) return bundler ?? name;
    }
    return undefined;
  }

  /** A package that is imported and has no sources under its name, of which the group exports what is asked. */
  #byExports(group: Group): string | undefined {
    const exported = new Set(group.modules.flatMap(({ scan }) => [...(scan?.exports ?? [])]));
    for (const [name, requests] of this.#requests) {
      if (this.#withSources.has(name)) continue;
      const asked = requests.flatMap(({ names }) => names).filter((each) => each !== 'default');
      if (asked.length > 0 && asked.every((each) => exported.has(each))) return name;
    }
    return undefined;
  }

  /** Bundlers put a dependency before its importer, so the code that follows is searched first. */
  #nearest(group: Group, accepts: (other: Group) => boolean): Group | undefined {
    const [file, copy] = [...group.modules[0]!.copies][0] as [FileNode, Copy];
    const at = file.copies.indexOf(copy);
    for (const { module } of [...file.copies.slice(at + 1), ...file.copies.slice(0, at).reverse()]) {
      const other = this.#groupOf.get(module);
      if (other?.install && other !== group && !leadsTo(other, group) && accepts(other)) return other;
    }
    return undefined;
  }
}

function leadsTo(from: Group, to: Group): boolean {
  let group: Group['holder'] = from;
  while (typeof group === 'object' && group !== to) group = group.holder;
  return group === to;
}

/** Sets each module's `owner`. Returns the holder's name for each stray's. */
export function assignOwners(modules: readonly Module[], installed: Installed): Map<string, string> {
  const evidence = new Evidence(modules, installed);
  for (const group of evidence.groups) group.holder = evidence.holderOf(group);

  const owners = new Map<string, Owner>();
  const renamed = new Map<string, string>();
  for (const group of evidence.groups) {
    let last = group;
    while (typeof last.holder === 'object') last = last.holder;
    const name = last.holder ?? last.install?.name;
    if (name === undefined) continue;
    const folder = last.holder ? `${/^.*node_modules\//.exec(last.folder)?.[0] ?? ''}${name}` : last.folder;
    if (!owners.has(folder)) owners.set(folder, { name, folder, version: last.install?.version ?? null, strays: [] });
    if (typeof group.holder === 'object') owners.get(folder)!.strays.push(group.folder);
    for (const module of group.modules) {
      module.owner = owners.get(folder);
      const byPath = packageOf(module.path);
      if (byPath && byPath !== name) renamed.set(byPath, name);
    }
  }
  // A name that a package has is not another's, even if that one has bundled a copy of it.
  for (const { name } of owners.values()) renamed.delete(name);
  followStoreLinks(modules, installed);
  return renamed;
}
