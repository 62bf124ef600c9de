import path from 'node:path';
import { decodeText, findMapComment, ignoredSources, rootedSources } from '@mapchain/core/internal';
import type { Build } from '../build/build.ts';
import { isOpaque } from '../build/content.ts';
import { findMap } from '../build/find-map.ts';
import { holdsTags, isScript, isStyleSheet } from '../build/names.ts';
import { type OpenMap, openMap } from '../build/open-map.ts';
import { transferSize } from '../build/transfer-size.ts';
import type { BuildFile } from '../build/types.ts';
import { causeOf, InspectError } from '../inspect-error.ts';
import type { BuildGraph } from './graph/build-graph.ts';
import type { Copy, FileNode } from './model/types.ts';
import { compress } from './spans/gzip-curve.ts';
import { packCode } from './pack-code.ts';
import { cutIntoSpans, MAP_COMMENT, Spans, UNMAPPED } from './spans/spans.ts';
import type { ShippedPart, Size } from './types.ts';
import { weighSpans } from './spans/weigh-spans.ts';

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
}

function readable<T>(file: BuildFile, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new InspectError('UNREADABLE', `Cannot read ${file.name}: ${causeOf(cause)}.`, { cause });
  }
}

/** A file whose map is broken counts as one without a map. The checks say what is wrong with it. */
function usableMap(build: Build, file: BuildFile, code: string): (OpenMap & { folder: string }) | undefined {
  try {
    const found = findMap(build, file, code).map;
    const map = found && openMap(found.read());
    return found && map?.table.isUsable ? { ...map, folder: path.posix.dirname(found.file.name) } : undefined;
  } catch {
    return undefined;
  }
}

async function measureCode(build: Build, graph: BuildGraph, file: BuildFile, bytes: Uint8Array): Promise<Measured> {
  const packing = compress(bytes);
  const code = decodeText(bytes);
  const map = code === '' ? undefined : usableMap(build, file, code);
  const packed = await packing;
  const size = { file: file.name, bytes: bytes.length, gzip: packed.length };
  if (!map) {
    const whole = new Spans();
    whole.add(0, UNMAPPED);
    return {
      ...size,
      node: graph.addCode(file.name, code).node,
      parts: [],
      unshipped: [],
      code: packCode(code, whole, []),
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
  const { node, copies } = graph.addCode(file.name, code, { folder: map.folder, sources, spans, weights });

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
    code: packCode(code, spans, texts),
  };
}

export async function measureFile(build: Build, graph: BuildGraph, file: BuildFile): Promise<Measured> {
  const whole = (bytes: number, gzip: number): Measured => ({ file: file.name, bytes, gzip, parts: [], unshipped: [] });
  if (readable(file, () => isOpaque(file)))
    return whole(await transferSize(file, 'none'), await transferSize(file, 'gzip'));
  const bytes = readable(file, () => file.read());
  if (isScript(file.name) || isStyleSheet(file.name)) return measureCode(build, graph, file, bytes);
  const node = holdsTags(file.name) ? graph.addPage(file.name, decodeText(bytes)) : undefined;
  return { ...whole(bytes.length, (await compress(bytes)).length), node };
}
