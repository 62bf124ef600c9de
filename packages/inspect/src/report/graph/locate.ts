// Finds what a specifier means. The maps hold no package.json and no config, and they leave out every module that
// shipped no code, so each answer says how it was found.
import { isBuiltin } from 'node:module';
import type { Inference } from '@mapchain/report';
import { folderNamesOf, packageInSpecifier } from '../packages/install-path.ts';
import type { Import } from '../scan/types.ts';
import { type ModuleIndex, type Scope, stemOf } from './module-index.ts';
import { folderOf, joinPath } from '../model/module-table.ts';
import type { Module, Owner } from '../model/types.ts';

export interface Location {
  modules: readonly Module[];
  inferred?: Inference;
  /** Where the modules behind the specifier lie, if it may name a file that is in no map. */
  scopes?: Scope[];
  /** The packages that it may pass on. */
  related?: Scope;
  /** Where to look for an imported name after that. */
  further?: Scope[];
}

const NOWHERE: Location = { modules: [] };
const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);
const isStyle = ({ path }: Module): boolean => /(?:ss|styl)$/.test(path);
const depthOf = (file: string): number => file.split('/').length;

/** Whether a module can be the one that is asked for these names. CommonJS declares none. */
function mayExport({ scan }: Module, names: readonly string[]): boolean {
  if (!scan || scan.stars.length > 0 || scan.exports.size + scan.reexports.size === 0) return true;
  return names.every((name) => scan.exports.has(name) || scan.reexports.has(name) || scan.types.has(name));
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.lastIndexOf('/', length - 1);
}

function globToRegExp(glob: string): RegExp {
  const source = glob.replace(/\*\*\/|\*+|\{[^{}]*\}|[^\w/]/g, (piece) => {
    if (piece.startsWith('*')) return piece === '*' ? '[^/]*' : piece === '**/' ? '(?:.*/)?' : '.*';
    const escaped = piece.replace(/[^\w,]/g, '\\$&');
    return piece.length > 1 ? `(?:${escaped.slice(2, -2).replaceAll(',', '|')})` : escaped;
  });
  return new RegExp(`^${source}$`);
}

export class Locator {
  readonly #index: ModuleIndex;
  readonly #requested: Set<string | undefined>;

  constructor(index: ModuleIndex) {
    this.#index = index;
    const imports = [...index.byPath.values()].flatMap(({ scan }) => scan?.imports ?? []);
    this.#requested = new Set(imports.map(({ specifier }) => packageInSpecifier(specifier)));
  }

  locate(from: Module, request: Import): Location {
    if (request.form === 'pattern') return this.#pattern(from, request.specifier);
    if (request.form === 'jsx') return { modules: this.#jsxRuntimes().modules, inferred: 'jsx' };
    // Loaders stand in front, and a query behind.
    let specifier = request.specifier.replace(/^.*!|(?<=.)[?#].*/g, '');
    if (isRelative(specifier)) return this.#relative(from, specifier, request);
    if (request.form === 'style' || request.kind === 'worker') {
      const beside = this.#relative(from, `./${specifier}`, request);
      if (beside.modules.length > 0) return beside;
      specifier = specifier.replace(/^(?:~(?!\/)|pkg:)/, '');
    }
    const name = packageInSpecifier(specifier);
    const bundled =
      name && from.owner?.strays.find((folder) => folderNamesOf(name).includes(folder.split('/').at(-1)!));
    if (bundled) return { modules: [], scopes: [this.#index.folder(`${bundled}/`)] };
    const linked = name && from.linked?.get(name);
    const owners = name && (linked ? [linked] : this.#index.owners.get(name));
    if (owners) return this.#inPackage(from, owners, specifier.slice(name.length + 1), request);
    if (isBuiltin(specifier) || /^[a-z]+:/.test(specifier)) return NOWHERE;
    return this.#aliased(from, specifier, request) ?? (name ? this.#behindPackage(name) : NOWHERE);
  }

  #relative(from: Module, specifier: string, { form }: Import): Location {
    const file = joinPath(folderOf(from.path), specifier.replace(/(?<=^|\/)\.\.?$/, '$&/'));
    // Only a style sheet may leave off the extension of another.
    const found = this.#index
      .at(file)
      .filter((module) => module !== from && (module.path === file || isStyle(module) === (form === 'style')));
    if (found.length > 0) return { modules: found, inferred: found.length > 1 ? 'path' : undefined };
    const folder = `${stemOf(file).replace(/\/(?:index)?$/, '')}/`;
    return {
      modules: [],
      scopes: [this.#index.folder(folder)],
      further: [this.#index.folder(folderOf(file)), this.#index.package(from.owner), this.#dependencies()],
    };
  }

  #inPackage(from: Module, owners: readonly Owner[], subpath: string, request: Import): Location {
    // Node takes the nearest `node_modules` above the importer. A store's links are not in the paths.
    const above = ({ folder, name }: Owner): string => folder.slice(0, -`node_modules/${name}`.length);
    const [nearest] = owners
      .filter((owner) => from.path.startsWith(above(owner)))
      .sort((a, b) => b.folder.length - a.folder.length);
    const chosen = nearest ? [nearest] : owners;
    const scopes = chosen.map((owner) => this.#index.package(owner));
    // `firebase/auth` passes on `@firebase/auth`.
    const namesakes = this.#index.owners.get(`@${owners[0]!.name}/${subpath}`) ?? [];
    const common = {
      ...this.#behindPackage(owners[0]!.name),
      scopes: [...scopes, ...namesakes.map((owner) => this.#index.package(owner))],
    };
    const isSure = chosen.length === 1;

    const fits = (module: Module): boolean => module !== from && mayExport(module, request.names);
    const exact = chosen.flatMap(({ folder }) => this.#index.at(`${folder}/${subpath}`)).filter(fits);
    if (exact.length > 0) return { ...common, modules: exact, inferred: isSure ? undefined : 'copy' };
    const only = scopes.flatMap(({ modules }) => (modules.length === 1 && !subpath ? modules.filter(fits) : []));
    if (only.length > 0) {
      const declares = request.names.length > 0 && request.names.every((name) => only[0]!.scan?.exports.has(name));
      return { ...common, modules: only, inferred: !isSure ? 'copy' : declares ? undefined : 'path' };
    }
    const likely = chosen.flatMap((owner) => {
      const tail = subpath.replace(/^(?:(?:dist|lib|build|esm?|cjs)\/)+/, '');
      const ends = subpath ? [tail, `${tail}/src`] : ['index', owner.name.split('/').at(-1)!];
      const found = ends.flatMap((end) => this.#index.endingIn(owner, end)).filter(fits);
      // An index further down is that of a part of the package.
      const isTop = ({ path }: Module): boolean =>
        !/[^/]\//.test(path.slice(owner.folder.length + 1).replace(/\b(?:src|dist|lib|build|[a-z]*es\w*|cjs)\//g, ''));
      return found
        .filter((module) => subpath || isTop(module))
        .sort((a, b) => depthOf(a.path) - depthOf(b.path))
        .slice(0, 1);
    });
    return { ...common, modules: likely, inferred: isSure ? 'path' : 'copy' };
  }

  /** `@/a`, `~/a`, `#a`, `$lib/a`, `/src/a`, `@components/a`, a path from `baseUrl`, or a package of the workspace. */
  #aliased(from: Module, specifier: string, { names }: Import): Location | undefined {
    const [first, ...rest] = specifier.split('/');
    const ends = [[first!.replace(/^[@~#$]+/, ''), ...rest].filter(Boolean).join('/')];
    if (/^[@~#$]./.test(first!) && rest.length > 0)
      ends.push(rest.join('/'), [rest[0], 'src', ...rest.slice(1)].join('/'));
    for (const end of ends) {
      // An alias stands for a folder near the top. Among equals, that of the importer's own workspace wins.
      const found = this.#index.endingIn(from.owner, end).filter((each) => each !== from && mayExport(each, names));
      const score = ({ path }: Module): number => sharedLength(path, from.path) / 1000 - depthOf(path);
      if (found.length === 0) continue;
      return { modules: [found.reduce((best, each) => (score(each) > score(best) ? each : best))], inferred: 'alias' };
    }
    const folders = from.owner
      ? []
      : ends.flatMap((end) => this.#index.ownFoldersEndingIn(stemOf(end).replace(/\/index$/, '')));
    if (folders.length > 0) {
      const top = folders.reduce((best, each) => (depthOf(each) < depthOf(best) ? each : best));
      return { modules: [], scopes: [this.#index.folder(top)] };
    }
    return packageInSpecifier(specifier) ? undefined : { modules: [], further: [this.#index.package(from.owner)] };
  }

  /** A package may only pass on others: `d3` those called `d3-…`, and `vue` those in `@vue`. */
  #behindPackage(name: string): Location {
    const modulesOf = (accepts: (other: string) => boolean): Module[] =>
      [...this.#index.owners]
        .filter(([other]) => accepts(other))
        .flatMap(([, owners]) => owners.flatMap((owner) => this.#index.package(owner).modules));
    const family = /^@?([^/]+)/.exec(name)![1]!;
    const related = this.#index.scope(`family ${family}`, () =>
      modulesOf((other) => other.startsWith(`@${family}/`) || other.startsWith(`${family}-`)),
    );
    const unrequested = this.#index.scope('unrequested', () => modulesOf((other) => !this.#requested.has(other)));
    return { modules: [], related, further: [related, unrequested] };
  }

  #dependencies(): Scope {
    return this.#index.scope('dependencies', () => [...this.#index.byPath.values()].filter(({ owner }) => owner));
  }

  #jsxRuntimes(): Scope {
    return this.#index.scope('jsx', () =>
      [...this.#index.byPath.values()].filter(({ owner, path }) => owner && /\/jsx-(?:dev-)?runtime[./]/.test(path)),
    );
  }

  #pattern(from: Module, glob: string): Location {
    const [, fixed, rest] = /^((?:[^*{/]*\/)*)(.*)$/s.exec(glob.replace(/\?.*/, ''))!;
    const end = fixed!.replace(/^[@~#$]*\/?|\/$/g, '');
    const folders = isRelative(glob) ? [joinPath(folderOf(from.path), fixed!)] : this.#index.ownFoldersEndingIn(end);
    const pattern = globToRegExp(rest!);
    const modules = folders.flatMap((folder) =>
      this.#index
        .folder(folder)
        .modules.filter((module) => module !== from && pattern.test(module.path.slice(folder.length))),
    );
    return { modules, inferred: 'pattern' };
  }
}
