// A chain is one way to a source. These lists have all the sources that import it, or that import a package.
import type { Importer } from '@mapchain/report';
import type { Copy, Module, Owner } from '../model/types.ts';
import { packageInSpecifier } from '../packages/install-path.ts';
import type { Import } from '../scan/types.ts';
import type { CopyEdge } from './copy-edges.ts';
import type { ModuleEdges } from './module-edges.ts';

export interface Importers {
  /** By step. */
  importers: Importer[][];
  /** For each installed package, the sources outside of it that import any of its files. */
  packageImporters: Map<Owner, Importer[]>;
}

/** A source may ship in several files. It is listed once, for the copy whose import the shipped files bear out. */
class ImporterLists<Target> {
  readonly #lists = new Map<Target, Map<Module, { importer: Importer; isShipped: boolean }>>();

  add(target: Target, { module }: Copy, importer: Importer, isShipped: boolean): void {
    const list = this.#lists.get(target) ?? this.#lists.set(target, new Map()).get(target)!;
    const known = list.get(module);
    if (!known || (isShipped && !known.isShipped)) list.set(module, { importer, isShipped });
  }

  toMap(): Map<Target, Importer[]> {
    return new Map(
      Array.from(this.#lists, ([target, list]) => [target, Array.from(list.values(), ({ importer }) => importer)]),
    );
  }
}

export function findImporters(
  copyEdges: ReadonlyMap<Copy, readonly CopyEdge[]>,
  moduleEdges: ReadonlyMap<Module, ModuleEdges>,
  ofCopy: ReadonlyMap<Copy, number>,
  stepCount: number,
): Importers {
  const [ofSteps, ofPackages] = [new ImporterLists<number>(), new ImporterLists<Owner>()];
  for (const [from, edges] of copyEdges) {
    const importerOf = ({ line, kind }: Import, isInferred: boolean): Importer => ({
      step: ofCopy.get(from)!,
      line,
      kind,
      isInferred,
    });
    for (const { hops, to, isShipped } of edges) {
      const { request, inferred } = hops[0]!;
      if (request.form === 'types' || request.form === 'jsx') continue;
      const isInferred = hops.some((hop) => hop.inferred);
      ofSteps.add(ofCopy.get(to)!, from, importerOf(request, isInferred), isShipped);
      const { owner } = to.module;
      if (!owner || owner === from.module.owner) continue;
      // A specifier with the package's name may leave its file open, but not the package.
      const isNamed = packageInSpecifier(request.specifier) === owner.name && inferred !== 'copy';
      ofPackages.add(owner, from, importerOf(request, isInferred && !isNamed), isShipped);
    }
    // These imports name a package, and lead to no file that a map has.
    const named = moduleEdges.get(from.module)!.broad.flatMap(({ request, scope, isRemote }) => {
      const owner = scope.modules[0]?.owner;
      const isNamed = !isRemote && owner && owner.name === packageInSpecifier(request.specifier);
      return isNamed && owner !== from.module.owner ? { request, owner } : [];
    });
    for (const { request, owner } of named) {
      const hasRival = named.some((other) => other.request === request && other.owner !== owner);
      ofPackages.add(owner, from, importerOf(request, hasRival), false);
    }
  }
  const byStep = ofSteps.toMap();
  return {
    importers: Array.from({ length: stepCount }, (_, step) => byStep.get(step) ?? []),
    packageImporters: ofPackages.toMap(),
  };
}
