// For each copy of a source, the best chain of imports from an entry: a search for the cheapest path, in which each
// cost below outweighs any number of those above it. The chains share their beginnings, so they are stored as a tree.
import type { ImportStep, Inference } from '@mapchain/report';
import { groupBy } from '../../group-by.ts';
import type { Import } from '../scan/types.ts';
import { type CopyEdge, copyEdgesOf, lazyPartsOf } from './copy-edges.ts';
import { type Entry, entryOf } from './file-entry.ts';
import { addFileSteps } from './file-steps.ts';
import { findImporters, type Importers } from './importers.ts';
import type { ModuleEdges } from './module-edges.ts';
import type { Scope } from './module-index.ts';
import { Queue } from './queue.ts';
import { shareRealm } from './realms.ts';
import type { Copy, FileNode, Module } from '../model/types.ts';

const COST = {
  step: 1,
  /** Also a re-export that nobody is known to ask for. */
  inferred: 1e2,
  /** Code in a file that a page loads at once is there for a static import, if it has one. */
  lazy: 1e5,
  /** The shipped files do not show the import, or only they do. */
  doubtful: 1e8,
  /** Only the package or the folder is known. */
  broad: 1e11,
  /** Only a family of packages is known. */
  remote: 1e13,
};

type Link = Pick<ImportStep, 'kind' | 'line' | 'statement' | 'inferred'> & { copy: Copy };

interface Arrival {
  /** The step that the first of `links` starts from. */
  from: number;
  links: Link[];
  cost: number;
}

export interface Chains extends Importers {
  steps: ImportStep[];
  ofFile: Map<FileNode, number>;
  ofCopy: Map<Copy, number>;
}

function linkOf(copy: Copy, { kind, line, statement, form }: Import, inferred: Inference | undefined): Link {
  return { copy, kind, line, statement, inferred: form === 'types' ? 'types' : (inferred ?? null) };
}

function costOf({ hops, isShipped }: CopyEdge): number {
  const { form, kind } = hops[0]!.request;
  const inferences = hops.filter(({ inferred }) => inferred).length + (form === 're-export' ? 2 : 0);
  const doubt = form === 'types' ? 3 * COST.broad : isShipped ? 0 : COST.doubtful;
  return hops.length * COST.step + inferences * COST.inferred + (kind === 'static' ? 0 : COST.lazy) + doubt;
}

class ChainFinder {
  readonly steps: ImportStep[] = [];
  readonly ofFile: Map<FileNode, number>;
  readonly ofCopy = new Map<Copy, number>();
  readonly edges: Map<Copy, CopyEdge[]>;
  readonly #moduleEdges: ReadonlyMap<Module, ModuleEdges>;
  readonly #imported: Set<Copy>;
  readonly #queue = new Queue<Arrival>();
  readonly #entries = new Map<FileNode, Entry | undefined>();
  readonly #loadsByOrigin: Map<Copy | undefined, { link: Link; cost: number }[]>;
  /** For each scope, its copies in the files that no importer of the scope has been linked to yet. */
  readonly #unclaimed = new Map<Scope, Map<FileNode, Copy[]>>();

  constructor(files: readonly FileNode[], moduleEdges: ReadonlyMap<Module, ModuleEdges>) {
    this.#moduleEdges = moduleEdges;
    this.ofFile = addFileSteps(files, this.steps);
    const copies = files.flatMap((file) => file.copies);
    this.edges = new Map(copies.map((copy) => [copy, copyEdgesOf(copy, moduleEdges)]));
    const real = [...this.edges.values()].flat().filter(({ hops }) => hops[0]!.request.form !== 'types');
    this.#imported = new Set(real.map(({ to }) => to));

    // The map tells which source an `import()` of the shipped code comes from, whatever its specifier was.
    const loads = files.flatMap((file) =>
      [...file.links.values()].flatMap(({ to, kind, origin }) => {
        if (!origin || (kind !== 'dynamic' && kind !== 'worker')) return [];
        const copy = this.#entryOf(to)?.copy;
        const link = copy && {
          copy,
          kind,
          line: origin.line,
          statement: origin.statement ?? null,
          inferred: 'chunk' as const,
        };
        return link ? { origin: origin.copy, link, cost: COST.doubtful } : [];
      }),
    );
    this.#loadsByOrigin = groupBy(loads, ({ origin }) => origin);
  }

  /** Starts chains at the entries of these files. With `onlyRoots`, not at one that a source imports. */
  startAtEntries(files: readonly FileNode[], onlyRoots: boolean): void {
    for (const file of files) {
      const entry = this.#entryOf(file);
      if (!entry || (onlyRoots && this.#imported.has(entry.copy))) continue;
      const inferred = entry.isCertain ? null : 'order';
      const links: Link[] = [{ copy: entry.copy, kind: 'entry', line: null, statement: null, inferred }];
      this.#offer({ from: this.ofFile.get(entry.copy.file)!, links, cost: 0 });
    }
    this.#search();
  }

  /** Starts a chain with a gap at each copy that none has reached, first at those that nothing imports. */
  startAtGaps(): void {
    const copies = [...this.edges.keys()].reverse();
    for (const copy of [...copies.filter((each) => !this.#imported.has(each)), ...copies]) {
      const links: Link[] = [{ copy, kind: 'unknown', line: null, statement: null, inferred: null }];
      this.#offer({ from: this.ofFile.get(copy.file)!, links, cost: 0 });
      this.#search();
    }
  }

  /** A file without sources only passes on the last one that it imports. */
  #entryOf(file: FileNode): Entry | undefined {
    if (!this.#entries.has(file)) {
      const inner = [...file.links.values()].findLast(({ kind }) => kind === 'static')?.to;
      const passedOn = file.copies.length === 0 && inner ? entryOf(inner, this.edges) : undefined;
      this.#entries.set(file, passedOn ? { ...passedOn, isCertain: false } : entryOf(file, this.edges));
    }
    return this.#entries.get(file);
  }

  #offer(arrival: Arrival): void {
    if (!this.ofCopy.has(arrival.links.at(-1)!.copy)) this.#queue.push(arrival, arrival.cost);
  }

  #search(): void {
    for (let arrival = this.#queue.pop(); arrival; arrival = this.#queue.pop()) {
      const { copy } = arrival.links.at(-1)!;
      if (this.ofCopy.has(copy)) continue;
      let { from } = arrival;
      for (const { copy: each, ...link } of arrival.links) {
        from = this.steps.push({ file: each.file.name, source: each.label, from, ...link }) - 1;
      }
      this.ofCopy.set(copy, from);
      for (const edge of this.edges.get(copy)!) {
        const links = edge.hops.map((hop) => linkOf(hop.copy, hop.request, hop.inferred));
        this.#offer({ from, links, cost: arrival.cost + costOf(edge) });
      }
      for (const { link, cost } of this.#loadsByOrigin.get(copy) ?? []) {
        this.#offer({ from, links: [link], cost: arrival.cost + cost });
      }
      for (const part of lazyPartsOf(copy)) {
        const link: Link = { copy: part, kind: 'dynamic', line: null, statement: null, inferred: 'split' };
        this.#offer({ from, links: [link], cost: arrival.cost + COST.lazy + COST.inferred });
      }
      for (const { request, scope, isRemote } of this.#moduleEdges.get(copy.module)!.broad) {
        this.#offerScope(copy.file, request, scope, from, arrival.cost + (isRemote ? COST.remote : 0));
      }
    }
  }

  #offerScope(file: FileNode, request: Import, scope: Scope, from: number, cost: number): void {
    if (scope.modules.length === 0) return;
    const isFirst = !this.#unclaimed.has(scope);
    if (isFirst) {
      const copies = scope.modules.flatMap((module) => [...module.copies.values()]);
      this.#unclaimed.set(
        scope,
        groupBy(copies, (copy) => copy.file),
      );
    }
    const unclaimed = this.#unclaimed.get(scope)!;
    const offerAll = (other: FileNode, doubt: number): void => {
      for (const copy of unclaimed.get(other) ?? []) {
        // A module that another one imports is better explained by that.
        const total = cost + doubt + COST.broad * (this.#imported.has(copy) ? 2 : 1);
        this.#offer({ from, links: [linkOf(copy, request, 'package')], cost: total });
      }
    };
    const near = unclaimed.size < file.links.size ? [...unclaimed.keys()] : [...file.links.keys()];
    for (const other of [file, ...near.filter((each) => file.links.get(each)?.kind === request.kind)]) {
      offerAll(other, 0);
      unclaimed.delete(other);
    }
    if (isFirst) for (const other of unclaimed.keys()) if (shareRealm(file, other)) offerAll(other, COST.broad / 2);
  }
}

export function findChains(files: readonly FileNode[], moduleEdges: ReadonlyMap<Module, ModuleEdges>): Chains {
  const finder = new ChainFinder(files, moduleEdges);
  const { steps, ofFile, ofCopy } = finder;
  const loadedBy = (type: FileNode['type'], kind: ImportStep['kind']): FileNode[] =>
    [...ofFile].filter(([file, step]) => file.type === type && steps[step]!.kind === kind).map(([file]) => file);
  // Pages also load the shared chunks of some bundlers with tags of their own.
  for (const onlyRoots of [true, false]) {
    finder.startAtEntries(loadedBy('script', 'tag'), onlyRoots);
    finder.startAtEntries(loadedBy('script', 'start'), onlyRoots);
  }
  finder.startAtEntries(
    [...loadedBy('style', 'tag'), ...loadedBy('style', 'start'), ...loadedBy('script', 'worker')],
    true,
  );
  finder.startAtGaps();
  return { steps, ofFile, ofCopy, ...findImporters(finder.edges, moduleEdges, ofCopy, steps.length) };
}
