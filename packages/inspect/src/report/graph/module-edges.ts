// From each import to the modules that it brings in. A name is followed through re-exports, so that a module behind a
// barrel is explained by who asks for it and not by who else imports the barrel.
import type { Inference } from '@mapchain/report';
import type { Import } from '../scan/types.ts';
import { type Location, Locator } from './locate.ts';
import { ModuleIndex, type Scope, titleOf } from './module-index.ts';
import type { Module } from '../model/types.ts';

export interface Hop {
  request: Import;
  to: Module;
  inferred: Inference | undefined;
  /** Whether nothing but a name speaks for it. It then counts only if the shipped files bear it out. */
  isRemote?: boolean;
}

export interface ModuleEdges {
  /** Each has one hop, and a further one for each barrel on the way. */
  routes: Hop[][];
  /** The imports that may bring in any module of a scope. */
  broad: { request: Import; scope: Scope; isRemote: boolean }[];
}

const MOST_BARRELS = 16;
/** A name that more modules of a scope export says nothing. */
const MOST_EXPORTERS = 8;

class EdgeFinder {
  readonly #locator: Locator;
  readonly #locations = new Map<Import, Location>();
  readonly #starred = new Map<Module, Map<string, Hop>>();

  constructor(byPath: ReadonlyMap<string, Module>) {
    this.#locator = new Locator(new ModuleIndex(byPath));
  }

  edgesOf(from: Module): ModuleEdges {
    const edges: ModuleEdges = { routes: [], broad: [] };
    for (const request of from.scan?.imports ?? []) {
      const { modules, inferred, scopes = [], related } = this.#locate(from, request);
      const { names } = request;
      const isOnlyTypes = ({ scan }: Module): boolean =>
        names.length > 0 && names.every((name) => scan?.types.has(name) && !scan.exports.has(name));
      const routes = [
        ...modules.filter((to) => !isOnlyTypes(to)).map((to) => [{ request, to, inferred }]),
        ...names
          .flatMap((name) => this.#routesTo(from, request, name, 0))
          .filter((hops) => hops.length > 1 || modules.length === 0),
      ];
      // Several names often lead to one module.
      for (const route of new Map(routes.map((hops) => [hops.at(-1)!.to, hops])).values()) edges.routes.push(route);
      if (request.form === 'types') continue;
      for (const scope of scopes) edges.broad.push({ request, scope, isRemote: false });
      if (related) edges.broad.push({ request, scope: related, isRemote: true });
    }
    return edges;
  }

  #locate(from: Module, request: Import): Location {
    if (!this.#locations.has(request)) this.#locations.set(request, this.#locator.locate(from, request));
    return this.#locations.get(request)!;
  }

  /** The ways to the module that declares `name`, as far as they are known. */
  #routesTo(from: Module, request: Import, name: string | undefined, depth: number): Hop[][] {
    const location = this.#locate(from, request);
    const hops: Hop[] =
      location.modules.length > 0
        ? location.modules.map((to) => ({ request, to, inferred: location.inferred }))
        : this.#exporters(from, request, location, name === 'default' ? request.defaultAs : name);
    return hops.flatMap((hop) => {
      const { to } = hop;
      const onward = name !== undefined && depth < MOST_BARRELS ? this.#passedOn(to, name, depth + 1) : [];
      return onward.length > 0 ? onward.map((rest) => [hop, ...rest]) : [[hop]];
    });
  }

  #passedOn(barrel: Module, name: string, depth: number): Hop[][] {
    const { scan } = barrel;
    if (!scan || scan.exports.has(name)) return [];
    const named = scan.reexports.get(name);
    if (named) return this.#routesTo(barrel, named.from, named.name, depth).slice(0, 1);
    const hop = this.#starsOf(barrel, depth).get(name);
    if (hop) return this.#routesTo(barrel, hop.request, name, depth).filter(([first]) => first!.to === hop.to);
    // One of the stars may lead to a barrel that is in no map.
    const open = scan.stars.filter((star) => this.#locate(barrel, star).modules.length === 0).slice(0, MOST_BARRELS);
    return open.flatMap((star) => this.#routesTo(barrel, star, name, depth)).slice(0, 1);
  }

  /** The names that a module passes on with `export *`. */
  #starsOf(barrel: Module, depth: number): Map<string, Hop> {
    let byName = this.#starred.get(barrel);
    if (byName) return byName;
    this.#starred.set(barrel, (byName = new Map()));
    for (const request of depth < MOST_BARRELS ? (barrel.scan?.stars ?? []) : []) {
      const { modules, inferred } = this.#locate(barrel, request);
      for (const to of modules) {
        const { exports = [], reexports } = to.scan ?? {};
        for (const name of [...exports, ...(reexports?.keys() ?? []), ...this.#starsOf(to, depth + 1).keys()]) {
          if (name !== 'default') byName.set(name, { request, to, inferred });
        }
      }
    }
    return byName;
  }

  /** Where the specifier names no source, the one in each scope that most likely gives the name. */
  #exporters(from: Module, request: Import, { scopes = [], further = [] }: Location, name: string | undefined): Hop[] {
    if (name === undefined || request.form === 'types') return [];
    const inScope = (scope: Scope, most: number): Module[] => {
      const all = scope.exportersOf(name);
      const found = all.length <= most ? all.filter((module) => module !== from) : [];
      const titled = found.filter((module) => titleOf(module) === name.toLowerCase());
      return (titled.length > 0 ? titled : found).sort((a, b) => a.path.length - b.path.length).slice(0, 1);
    };
    const found = scopes.flatMap((scope) => inScope(scope, MOST_EXPORTERS));
    if (found.length > 0) return found.map((to) => ({ request, to, inferred: 'export' }));
    // Further away, only a name that one module alone exports is evidence.
    for (const scope of further) {
      const [only] = inScope(scope, 1);
      if (only && (only.scan?.exports.has(name) || only.scan?.exports.has('default')))
        return [{ request, to: only, inferred: 'export', isRemote: true }];
    }
    return [];
  }
}

export function findModuleEdges(byPath: ReadonlyMap<string, Module>): Map<Module, ModuleEdges> {
  const finder = new EdgeFinder(byPath);
  return new Map([...byPath.values()].map((module) => [module, finder.edgesOf(module)]));
}
