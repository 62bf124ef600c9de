import { lineAt, Lines } from '@mapchain/core/internal';
import { isStyleSheet } from '../../build/names.ts';
import { assignOwners } from '../packages/assign-owners.ts';
import type { Installed } from '../packages/installed.ts';
import { abridged } from '../scan/places.ts';
import {
  importsOfMap,
  type PageScan,
  scanFileStrings,
  scanShippedPage,
  scanShippedScript,
} from '../scan/scan-shipped.ts';
import type { Spans } from '../spans/spans.ts';
import type { Weight } from '../spans/weigh-spans.ts';
import { type Chains, findChains } from './chains.ts';
import { linkFiles, type Reference, type Resolve } from './file-links.ts';
import { findModuleEdges } from './module-edges.ts';
import { type MapSource, ModuleTable } from '../model/module-table.ts';
import { assignRealms, runtimeOf } from './realms.ts';
import type { Copy, FileNode } from '../model/types.ts';

export interface MappedCode {
  /** That of the map, from the top of the deploy folder. */
  folder: string;
  sources: readonly MapSource[];
  spans: Spans;
  /** By index of `sources`. */
  weights: ReadonlyMap<number, Weight>;
}

export interface Analysis extends Chains {
  files: FileNode[];
  /** For each name that only a stray path gave, the package that has shipped the code. */
  renamed: Map<string, string>;
  resolve: Resolve;
}

/** Takes a build's files one by one, and keeps none of their text. */
export class BuildGraph {
  readonly #modules = new ModuleTable();
  readonly #references = new Map<FileNode, Reference[]>();
  readonly #importMaps = new Map<FileNode, PageScan['imports']>();

  /** A page, or an import map in a file of its own. */
  addPage(name: string, text: string): FileNode {
    const file = this.#add(name, 'page');
    const { references, imports } = name.endsWith('.json')
      ? { references: [], imports: importsOfMap(text) }
      : scanShippedPage(text);
    this.#references.set(file, references);
    this.#importMaps.set(file, imports);
    return file;
  }

  /** A script or a style sheet. The result has a copy for each of the map's sources. */
  addCode(name: string, code: string, map?: MappedCode): { node: FileNode; copies: Copy[] } {
    const node = this.#add(name, isStyleSheet(name) ? 'style' : 'script');
    if (node.type === 'script') node.runtime = runtimeOf(name, code);
    const references: Reference[] = node.type === 'script' ? scanShippedScript(code) : scanFileStrings(code);
    this.#references.set(node, references);
    if (!map) return { node, copies: [] };

    const { folder, sources, spans, weights } = map;
    const copies = sources.map((source) => this.#modules.copyOf(node, folder, source));
    const ends = new Map<Copy, number>();
    for (const [at, owner] of spans.owners.entries()) {
      if (owner >= 0 && owner !== spans.owners[at + 1]) ends.set(copies[owner]!, at);
    }
    node.copies = [...new Set(copies)].sort((a, b) => (ends.get(a) ?? -1) - (ends.get(b) ?? -1));
    for (const [at, { byLine }] of copies.entries()) {
      for (const [line, bytes] of weights.get(at)?.byLine ?? []) byLine.set(line, (byLine.get(line) ?? 0) + bytes);
    }

    const texts = new Map<number, Lines>();
    for (const reference of references) {
      const span = lineAt(spans.starts, reference.offset);
      const [owner, line] = [spans.owners[span]!, spans.lines[span]!];
      if (owner < 0 || line < 0 || reference.kind === 'static' || reference.kind === 'url') continue;
      if (!texts.has(owner)) texts.set(owner, new Lines(sources[owner]!.text ?? ''));
      const text = texts.get(owner)!.line(line);
      const statement = text ? abridged(text.slice(0, 1000)) : undefined;
      reference.origin = { copy: copies[owner]!, line: line + 1, statement };
    }
    return { node, copies };
  }

  /** Call it once, when all files are in. */
  analyse(installed: Installed): Analysis {
    const files = [...this.#references.keys()];
    const resolve = linkFiles(this.#references, this.#importMaps);
    const renamed = assignOwners([...this.#modules.byPath.values()], installed);
    const edges = findModuleEdges(this.#modules.byPath);
    const hops = [...edges.values()].flatMap(({ routes }) => routes.map(([first]) => first!));
    const workers = hops.filter(({ request }) => request.kind === 'worker').flatMap(({ to }) => [...to.copies.keys()]);
    assignRealms(files, new Set(workers));
    return { files, renamed, resolve, ...findChains(files, edges) };
  }

  #add(name: string, type: FileNode['type']): FileNode {
    return { name, type, copies: [], links: new Map(), realms: new Set() };
  }
}
