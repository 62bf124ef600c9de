import { lineAt, Lines } from '@mapchain/core/internal';
import { isStyleSheet } from '../../build/names.ts';
import { assignOwners } from '../packages/assign-owners.ts';
import type { Installed } from '../packages/installed.ts';
import { abridged, placesIn } from '../scan/places.ts';
import { assetScanner, type AssetUrl } from '../scan/scan-assets.ts';
import {
  importsOfMap,
  type PageScan,
  scanFileStrings,
  scanShippedPage,
  scanShippedScript,
} from '../scan/scan-shipped.ts';
import type { Spans } from '../spans/spans.ts';
import type { Weight } from '../spans/weigh-spans.ts';
import { addAssetSteps, type AssetMention } from './asset-steps.ts';
import { type Chains, findChains } from './chains.ts';
import { linkFiles, namesIn, type Reference, type Resolve } from './file-links.ts';
import { findModuleEdges } from './module-edges.ts';
import { type MapSource, ModuleTable } from '../model/module-table.ts';
import { assignRealms, runtimeOf } from './realms.ts';
import type { Copy, FileLink, FileNode } from '../model/types.ts';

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
  /** The step of each asset that some file names. */
  ofAsset: Map<string, number>;
}

type OriginAt = (offset: number) => FileLink['origin'];

/** Gives the function that tells which line of which source the code at an offset comes from. */
function originFinder({ sources, spans }: MappedCode, copies: readonly Copy[]): OriginAt {
  const texts = new Map<number, Lines>();
  return (offset) => {
    const span = lineAt(spans.starts, offset);
    const [owner, line] = [spans.owners[span]!, spans.lines[span]!];
    if (owner < 0 || line < 0) return undefined;
    if (!texts.has(owner)) texts.set(owner, new Lines(sources[owner]!.text ?? ''));
    const text = texts.get(owner)!.line(line);
    return { copy: copies[owner]!, line: line + 1, statement: text ? abridged(text.slice(0, 1000)) : undefined };
  };
}

/** Takes a build's files one by one, and keeps none of their text. */
export class BuildGraph {
  readonly #modules = new ModuleTable();
  readonly #references = new Map<FileNode, Reference[]>();
  readonly #importMaps = new Map<FileNode, PageScan['imports']>();
  readonly #assets: ReadonlySet<string>;
  readonly #scanAssets: (text: string) => AssetUrl[];
  readonly #mentions: AssetMention[] = [];

  /** `assets` are the names of the files that are neither pages, scripts nor style sheets. */
  constructor(assets: readonly string[]) {
    this.#assets = new Set(assets);
    this.#scanAssets = assetScanner(assets);
  }

  /** An asset that may name others, as a web app manifest names its icons. */
  addAsset(name: string, text: string): void {
    this.#noteAssets(name, text);
  }

  /** A page, or an import map in a file of its own. */
  addPage(name: string, text: string): FileNode {
    const file = this.#add(name, 'page');
    const { references, imports } = name.endsWith('.json')
      ? { references: [], imports: importsOfMap(text) }
      : scanShippedPage(text);
    this.#references.set(file, references);
    this.#importMaps.set(file, imports);
    this.#noteAssets(file, text);
    return file;
  }

  /** A script or a style sheet. The result has a copy for each of the map's sources. */
  addCode(name: string, code: string, map?: MappedCode): { node: FileNode; copies: Copy[] } {
    const node = this.#add(name, isStyleSheet(name) ? 'style' : 'script');
    if (node.type === 'script') node.runtime = runtimeOf(name, code);
    const references: Reference[] = node.type === 'script' ? scanShippedScript(code) : scanFileStrings(code);
    this.#references.set(node, references);
    if (!map) {
      this.#noteAssets(node, code);
      return { node, copies: [] };
    }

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

    const originAt = originFinder(map, copies);
    for (const reference of references) {
      if (reference.kind !== 'static' && reference.kind !== 'url') reference.origin = originAt(reference.offset);
    }
    this.#noteAssets(node, code, originAt);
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
    const chains = findChains(files, edges);
    return { files, renamed, resolve, ...chains, ofAsset: addAssetSteps(this.#mentions, chains) };
  }

  #noteAssets(holder: FileNode | string, text: string, originAt?: OriginAt): void {
    const from = typeof holder === 'string' ? holder : holder.name;
    const placeOf = placesIn(text);
    const seen = new Set([from]);
    for (const { readings, offset } of this.#scanAssets(text)) {
      const names = readings.flatMap((url) => namesIn(from, url).map((asset) => ({ asset, url })));
      const { asset, url } = names.find((each) => this.#assets.has(each.asset)) ?? {};
      if (asset === undefined || seen.has(asset)) continue;
      seen.add(asset);
      const { line, statement } = placeOf(offset, offset + 1);
      const place = { line, statement: statement.includes(url!) ? statement : abridged(url!) };
      this.#mentions.push({ asset, holder, place, origin: originAt?.(offset) });
    }
  }

  #add(name: string, type: FileNode['type']): FileNode {
    return { name, type, copies: [], links: new Map(), realms: new Set() };
  }
}
