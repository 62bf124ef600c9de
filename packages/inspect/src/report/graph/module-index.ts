// Look-ups among the originals: by path, by the end of a path, by folder, by package and by what they export.
import { groupBy } from '../../group-by.ts';
import { folderOf } from '../model/module-table.ts';
import type { Module, Owner } from '../model/types.ts';

const ENDING = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|json|p?css|s[ac]ss|less|styl|mdx?)$/i;
const NONE: readonly Module[] = [];

/** A path without what an import may leave off: the extension, and the underscore of a Sass partial. */
export const stemOf = (file: string): string => file.replace(/\/_(?=[^/]+\.s[ac]ss$)/, '/').replace(ENDING, '');

/** `ChartBar`, `chart-bar` and `chart_bar` are alike. */
const wordOf = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** What a module's path calls it: its file's name, or for an index its folder's. */
export function titleOf({ path }: Module): string {
  return wordOf(
    stemOf(path)
      .replace(/\/index$/, '')
      .split('/')
      .at(-1)!,
  );
}

function add<Key>(map: Map<Key, Module[]>, key: Key, module: Module): void {
  if (!map.get(key)?.push(module)) map.set(key, [module]);
}

/** Modules that a missing barrel may have re-exported from: a folder's, a package's, or those of related packages. */
export class Scope {
  readonly modules: readonly Module[];
  #indexes: Record<'byExport' | 'byDefault' | 'byTitle', Map<string, Module[]>> | undefined;

  constructor(modules: readonly Module[]) {
    this.modules = modules;
  }

  /** Those that export `name`, or else have a default export or a file that is called so. */
  exportersOf(name: string): readonly Module[] {
    if (!this.#indexes) {
      const { byExport, byDefault, byTitle } = (this.#indexes = {
        byExport: new Map(),
        byDefault: new Map(),
        byTitle: new Map(),
      });
      for (const module of this.modules) {
        for (const each of module.scan?.exports ?? []) add(byExport, each, module);
        if (module.scan?.defaultName) add(byDefault, module.scan.defaultName, module);
        add(byTitle, titleOf(module), module);
      }
    }
    const { byExport, byDefault, byTitle } = this.#indexes;
    return byExport.get(name) ?? byDefault.get(name) ?? byTitle.get(wordOf(name)) ?? NONE;
  }
}

export class ModuleIndex {
  readonly byPath: ReadonlyMap<string, Module>;
  /** The copies of each package, by its name. */
  readonly owners: ReadonlyMap<string, Owner[]>;
  readonly #byOwner: Map<Owner | undefined, Module[]>;
  readonly #byStem = new Map<string, Module[]>();
  readonly #byEnd = new Map<Owner | undefined, Map<string, Module[]>>();
  readonly #byFolder = new Map<string, Module[]>();
  readonly #scopes = new Map<unknown, Scope>();
  #ownFolders: Map<string, string[]> | undefined;

  constructor(byPath: ReadonlyMap<string, Module>) {
    this.byPath = byPath;
    this.#byOwner = groupBy(byPath.values(), ({ owner }) => owner);
    this.owners = groupBy(
      [...this.#byOwner.keys()].filter((owner) => owner !== undefined),
      ({ name }) => name,
    );
    for (const module of byPath.values()) {
      add(this.#byStem, stemOf(module.path), module);
      // The project's folders do not hold the packages below them.
      const top = module.owner && module.path.startsWith(module.owner.folder) ? module.owner.folder.length : 0;
      for (let at = module.path.indexOf('/', top); at >= 0; at = module.path.indexOf('/', at + 1)) {
        add(this.#byFolder, module.path.slice(0, at + 1), module);
      }
    }
  }

  /** The modules that a path may mean, by the rules that all bundlers share. */
  at(file: string): readonly Module[] {
    const exact = this.byPath.get(file);
    if (exact) return [exact];
    const bare = file.replace(/\/$/, '');
    // TypeScript's `./a.js` means `a.ts`, and a package's map has `a.ts` for its `a.js`.
    const stem = bare.replace(/\.[cm]?jsx?$/, '');
    const scripts = stem === bare ? undefined : this.#byStem.get(stem)?.filter(({ path }) => /[jt]sx?$/.test(path));
    if (scripts?.length) return scripts;
    return (bare === file ? this.#byStem.get(file) : undefined) ?? this.#byStem.get(`${bare}/index`) ?? NONE;
  }

  /** The modules of a package, or of the project, whose path ends in what an import says. */
  endingIn(owner: Owner | undefined, end: string): readonly Module[] {
    let byEnd = this.#byEnd.get(owner);
    if (!byEnd) {
      this.#byEnd.set(owner, (byEnd = new Map()));
      for (const module of this.#byOwner.get(owner) ?? []) {
        for (const stem of new Set([stemOf(module.path), stemOf(module.path).replace(/\/index$/, '')])) {
          add(byEnd, stem, module);
          for (let at = stem.indexOf('/'); at >= 0; at = stem.indexOf('/', at + 1))
            add(byEnd, stem.slice(at + 1), module);
        }
      }
    }
    const ending = ENDING.exec(end)?.[0];
    const found = byEnd.get(stemOf(end)) ?? NONE;
    return ending && !/js/.test(ending) ? found.filter(({ path }) => path.endsWith(ending)) : found;
  }

  /** The project's folders whose path ends so. */
  ownFoldersEndingIn(end: string): string[] {
    if (!this.#ownFolders) {
      const folders = new Set((this.#byOwner.get(undefined) ?? []).map(({ path }) => folderOf(path)));
      for (const folder of folders) if (folder !== '') folders.add(folderOf(folder.slice(0, -1)));
      this.#ownFolders = groupBy(folders, (folder) => folder.split('/').at(-2) ?? '');
    }
    return (this.#ownFolders.get(end.split('/').at(-1)!) ?? []).filter((folder) => `/${folder}`.endsWith(`/${end}/`));
  }

  /** `folder` ends in a slash. */
  folder(folder: string): Scope {
    return this.scope(folder, () => this.#byFolder.get(folder) ?? NONE);
  }

  /** The modules of a package, or of the project. */
  package(owner: Owner | undefined): Scope {
    return this.scope(owner, () => this.#byOwner.get(owner) ?? NONE);
  }

  /** The same object for the same key. */
  scope(key: unknown, modules: () => readonly Module[]): Scope {
    if (!this.#scopes.has(key)) this.#scopes.set(key, new Scope(modules()));
    return this.#scopes.get(key)!;
  }
}
