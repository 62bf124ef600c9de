import path from 'node:path';
import { decodeText, findMapComment, ignoredSources, rootedSources } from '@mapchain/core/internal';
import { kindOf } from '@mapchain/release';
import type { ShippedPart, Size } from '@mapchain/report';
import type { Build } from '../../build/build.ts';
import { isOpaque } from '../../build/content.ts';
import { findMap } from '../../build/find-map.ts';
import { holdsTags, isScript, isStyleSheet } from '../../build/names.ts';
import { type OpenMap, openMap } from '../../build/open-map.ts';
import { transferSize } from '../../build/transfer-size.ts';
import type { BuildFile } from '../../build/types.ts';
import { reading } from '../../inspect-error.ts';
import type { ReleaseIndex } from '../../trace/release-index.ts';
import type { BuildGraph } from '../graph/build-graph.ts';
import type { Copy, FileNode, Module } from '../model/types.ts';
import type { Clue } from '../packages/installed.ts';
import { fingerprintOf } from '../packages/read-package.ts';
import { compress } from '../spans/gzip-curve.ts';
import { cutIntoSpans, MAP_COMMENT, type Spans, unmappedSpans } from '../spans/spans.ts';
import { weighSpans } from '../spans/weigh-spans.ts';
import { type LazyScan, scanLazyLoads } from './lazy-loads.ts';
import { pageFetches } from './page-fetches.ts';

/** What the files of one build share while they are measured. */
export interface Measuring {
  build: Build;
  graph: BuildGraph;
  releases: ReleaseIndex;
  clues: Map<Module, Clue>;
  /** Is given only for the report's page, which shows the code. */
  packCode?(code: string, spans: Spans, parts: { owner: number; text: string | undefined }[]): Promise<string>;
}

/** A part's package and its chain are known only when all files are read. */
export interface MeasuredPart extends Omit<ShippedPart, 'package' | 'step'> {
  copy: Copy | undefined;
}

export interface Measured extends Size {
  file: string;
  node?: FileNode;
  parts: MeasuredPart[];
  /** The sources that the map lists and that have no code in the file. */
  unshipped: string[];
  /** For a script or a style sheet, what the page needs to show its code. It is compressed while the next file is read. */
  code?: Promise<string>;
  /** For a page, the URLs that it loads at once. */
  fetches?: string[];
  lazy?: LazyScan;
}

const NAMES_ASSETS = /(?:\.(?:webmanifest|svg|xml|gltf)|manifest\.json)$/i;

/** A file whose map is broken counts as one without a map. The checks say what is wrong with it. */
function usableMap(build: Build, file: BuildFile, code: string): (OpenMap & { file: BuildFile }) | undefined {
  try {
    const found = findMap(build, file, code).map;
    const map = found && openMap(found.read());
    return found && map?.table.isUsable ? { ...map, file: found.file } : undefined;
  } catch {
    return undefined;
  }
}

/** Notes what may tell the versions of a map's packages. `copies` has one member for each of its sources. */
function addClues({ releases, clues }: Measuring, map: OpenMap & { file: BuildFile }, copies: readonly Copy[]): void {
  const packages = Object.entries(releases.packagesOf(map.file));
  const recorded = new Map(packages.flatMap(([id, indexes]) => indexes.map((index) => [index, id])));
  for (const [at, { label, text, isDependency }] of map.sources.entries()) {
    const { module } = copies[at]!;
    if (!isDependency || clues.has(module)) continue;
    clues.set(module, { fingerprint: fingerprintOf(label, text), recorded: recorded.get(at) });
  }
}

async function measureCode(measuring: Measuring, file: BuildFile, bytes: Uint8Array): Promise<Measured> {
  const { build, graph, packCode } = measuring;
  const packing = compress(bytes);
  const code = decodeText(bytes);
  const map = code === '' ? undefined : usableMap(build, file, code);
  const packed = await packing;
  const size = { file: file.name, bytes: bytes.length, gzip: packed.length, lazy: scanLazyLoads(code) };
  if (!map) {
    return {
      ...size,
      node: graph.addCode(file.name, code).node,
      parts: [],
      unshipped: [],
      code: packCode?.(code, unmappedSpans(), []),
    };
  }

  const spans = cutIntoSpans(code, map.table, findMapComment(code, isStyleSheet(file.name) ? 'css' : 'js'));
  const weights = await weighSpans(code, spans, bytes.length, packed);
  const [names, ignored] = [rootedSources(map.json), ignoredSources(map.json)];
  const sources = map.sources.map(({ label, text }, at) => ({
    name: names[at] ?? label,
    label,
    text,
    isIgnored: ignored.has(at),
  }));
  const folder = path.posix.dirname(map.file.name);
  const { node, copies } = graph.addCode(file.name, code, { folder, sources, spans, weights });
  addClues(measuring, map, copies);

  const largestFirst = [...weights].sort((a, b) => b[1].bytes - a[1].bytes);
  const parts = largestFirst.map(([owner, weight]): MeasuredPart => ({
    kind: sources[owner] ? 'source' : owner === MAP_COMMENT ? 'map-comment' : 'unmapped',
    source: sources[owner]?.label ?? null,
    bytes: weight.bytes,
    gzip: weight.gzip,
    copy: copies[owner],
  }));
  // They may be steps of a chain, so the page has their text too.
  const listed = [...sources.keys()].filter((owner) => !weights.has(owner));
  const texts = [...largestFirst.map(([owner]) => owner), ...listed].map((owner) => ({
    owner,
    text: sources[owner]?.text,
  }));
  return {
    ...size,
    node,
    parts,
    unshipped: listed.map((owner) => sources[owner]!.label),
    code: packCode?.(code, spans, texts),
  };
}

export async function measureFile(measuring: Measuring, file: BuildFile): Promise<Measured> {
  const whole = (bytes: number, gzip: number): Measured => ({ file: file.name, bytes, gzip, parts: [], unshipped: [] });
  if (reading(file.name, () => isOpaque(file)))
    return whole(await transferSize(file, 'none'), await transferSize(file, 'gzip'));
  const bytes = reading(file.name, () => file.read());
  if (isScript(file.name) || isStyleSheet(file.name)) return measureCode(measuring, file, bytes);
  const node = holdsTags(file.name) ? measuring.graph.addPage(file.name, decodeText(bytes)) : undefined;
  if (NAMES_ASSETS.test(file.name)) measuring.graph.addAsset(file.name, decodeText(bytes));
  const fetches = kindOf(file.name) === 'html' ? pageFetches(file.name, bytes) : undefined;
  return { ...whole(bytes.length, (await compress(bytes)).length), node, fetches };
}
