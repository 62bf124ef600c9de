import {
  Brackets,
  findSegment,
  Lines,
  type MapDraft,
  type MapFields,
  type MappingTable,
  STRIDE,
} from '@mapchain/core/internal';

/** A place in an original whose text is in the map. */
export interface Origin {
  source: number;
  lines: Lines;
  offset: number;
}

/** A minified script with its map, in which positions are looked up by offset. */
export class Positions {
  readonly code: Lines;
  readonly table: MappingTable;
  readonly #texts: MapFields['sourcesContent'];
  readonly #originals = new Map<number, Lines>();
  #brackets: Brackets | undefined;

  constructor(code: string, map: MapDraft) {
    this.code = new Lines(code);
    this.table = map.table();
    this.#texts = map.fields.sourcesContent;
  }

  get brackets(): Brackets {
    return (this.#brackets ??= new Brackets(this.code.text));
  }

  /** The index in the table of the segment that readers take for this offset, or -1. */
  covering(offset: number): number {
    return findSegment(this.table, ...this.code.position(offset));
  }

  /** The indexes of the segments that start right at this offset. swc writes one for each node that starts there. */
  startingAt(offset: number): number[] {
    const { segments, lines } = this.table;
    const [line, column] = this.code.position(offset);
    const found: number[] = [];
    let at = findSegment(this.table, line, column);
    for (; at !== -1 && at < lines[line + 1]! * STRIDE && segments[at] === column; at += STRIDE) found.push(at);
    return found;
  }

  isSameLine(a: number, b: number): boolean {
    const { segments } = this.table;
    return segments[a + 1] === segments[b + 1] && segments[a + 2] === segments[b + 2];
  }

  originOf(segment: number): Origin | undefined {
    const { segments } = this.table;
    const source = segments[segment + 1]!;
    const text = this.#texts?.[source];
    if (!text) return undefined;
    if (!this.#originals.has(source)) this.#originals.set(source, new Lines(text));
    const lines = this.#originals.get(source)!;
    const offset = lines.offset(segments[segment + 2]!, segments[segment + 3]!);
    return offset === undefined ? undefined : { source, lines, offset };
  }

  originsAt(offset: number): Origin[] {
    return this.startingAt(offset).flatMap((segment) => this.originOf(segment) ?? []);
  }
}
