import { findSegment, generatedLines, hasRareBreak, type Lines, STRIDE } from '@mapchain/core/internal';
import { linesOfSource, type OpenMap } from '../build/open-map.ts';
import type { BuildFile } from '../build/types.ts';
import { ShippedFunctions } from './functions/shipped-functions.ts';
import { OriginalFile } from './original-file.ts';

/** A position in an original, counted from 0. */
export interface Origin {
  source: number;
  line: number;
  column: number;
}

/** For each source, the indexes of its first and its last segment. */
function extentsOfSources(segments: Int32Array): [number, number][] {
  const extents: [number, number][] = [];
  for (let at = 0; at < segments.length; at += STRIDE) {
    const source = segments[at + 1]!;
    if (source !== -1) (extents[source] ??= [at, at])[1] = at;
  }
  return extents;
}

/** A map with all that has been worked out from it. Each part is made when a frame first needs it. */
export class TraceMap {
  readonly open: OpenMap;
  /** The file that holds the map. */
  readonly file: BuildFile;
  readonly #originals = new Map<number, OriginalFile>();
  readonly #mappedOffsets = new Map<number, Set<number>>();
  #extents: [number, number][] | undefined;

  constructor(open: OpenMap, file: BuildFile) {
    this.open = open;
    this.file = file;
  }

  /** `undefined` if the map lacks the source's text. */
  original(source: number): OriginalFile | undefined {
    const { label, text } = this.open.sources[source] ?? {};
    if (text !== undefined && !this.#originals.has(source)) {
      this.#originals.set(source, new OriginalFile(label!, linesOfSource(this.open, source)));
    }
    return this.#originals.get(source);
  }

  /** `segment` is an index in the table, or -1. */
  originOf(segment: number): Origin | undefined {
    const { segments } = this.open.table;
    const source = segments[segment + 1]!;
    if (segment === -1 || !this.open.sources[source]) return undefined;
    return { source, line: segments[segment + 2]!, column: segments[segment + 3]! };
  }

  /** Whether any shipped code leads to this offset of a source whose text is there. */
  isShipped(source: number, offset: number): boolean {
    let offsets = this.#mappedOffsets.get(source);
    if (!offsets) {
      const { segments } = this.open.table;
      const { starts } = this.original(source)!.lines;
      this.#mappedOffsets.set(source, (offsets = new Set()));
      const [first = 0, last = 0] = (this.#extents ??= extentsOfSources(segments))[source] ?? [];
      for (let at = first; at <= last; at += STRIDE) {
        if (segments[at + 1] === source) offsets.add(starts[segments[at + 2]!]! + segments[at + 3]!);
      }
    }
    return offsets.has(offset);
  }
}

/** A shipped script with its map, asked by offsets in the script. */
export class MappedScript {
  readonly map: TraceMap;
  /** With its lines as engines count them. */
  readonly code: Lines;
  /** With its lines as the map counts them. */
  readonly #lines: Lines;
  readonly #properties = new Map<string, boolean>();
  #functions: ShippedFunctions | undefined;

  constructor(map: TraceMap, code: Lines) {
    this.map = map;
    this.code = code;
    this.#lines = hasRareBreak(code.text) ? generatedLines(code.text, map.open.table) : code;
  }

  get functions(): ShippedFunctions {
    return (this.#functions ??= new ShippedFunctions(this.code.text));
  }

  /** The index in the table of the segment that covers `offset`, or -1. */
  segmentAt(offset: number): number {
    return findSegment(this.map.open.table, ...this.#lines.position(offset));
  }

  /** The indexes of the segments that start at an offset from `start` up to `end`. */
  segmentsIn(start: number, end: number): number[] {
    const { segments, lines } = this.map.open.table;
    const found: number[] = [];
    const { starts } = this.#lines;
    const [first] = this.#lines.position(start);
    for (let line = first; line + 1 < lines.length && starts[line]! < end; line++) {
      let at = Math.max(line === first ? this.segmentAt(start) : 0, lines[line]! * STRIDE);
      for (; at < lines[line + 1]! * STRIDE && starts[line]! + segments[at]! < end; at += STRIDE) {
        if (starts[line]! + segments[at]! >= start) found.push(at);
      }
    }
    return found;
  }

  hasMappingAt(offset: number): boolean {
    return this.segmentsIn(offset, offset + 1).length > 0;
  }

  hasProperty(name: string): boolean {
    if (!this.#properties.has(name)) {
      const word = name.replaceAll('$', '\\$');
      this.#properties.set(name, new RegExp(`[^.]\\.${word}(?![\\w$])|[{,]${word}:`).test(this.code.text));
    }
    return this.#properties.get(name)!;
  }

  /** The name that the map has for the token at `offset`. */
  nameAt(offset: number): string | undefined {
    const { table, json } = this.map.open;
    return this.segmentsIn(offset, offset + 1)
      .map((at) => json.names[table.segments[at + 4]!])
      .findLast(Boolean);
  }
}
