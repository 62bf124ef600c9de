import { lineStarts } from './lines.ts';
import type { MappingTable } from './mapping-table.ts';

/** The longest stretch of text that is compared to place a position between two segments. */
export const REACH = 256;

/** The map of a compiled file, ready to be followed. */
export interface SourceLink {
  table: MappingTable;
  names: readonly string[];
  /** A node for each of the map's sources. Positions that lead to `undefined` stay in the compiled file. */
  originals: readonly (SourceNode | undefined)[];
  /** The indexes in the map's `ignoreList`. */
  ignored: ReadonlySet<number>;
  /**
   * From this line on, a position that the map leaves unmapped keeps pointing into the compiled file. Before this line,
   * such a position becomes unmapped.
   */
  keepsFromLine: number;
}

/** A file that mappings point into. With its `link`, it is the top of a tree whose leaves are the originals. */
export class SourceNode {
  readonly name: string | null;
  readonly content: string | null;
  link: SourceLink | undefined = undefined;
  #starts: number[] | undefined;

  constructor(name: string | null, content: string | null) {
    this.name = name;
    this.content = content;
  }

  /** The offset at which each line of the content starts. */
  get lineStarts(): readonly number[] {
    return (this.#starts ??= lineStarts(this.content ?? ''));
  }

  /** The offset of a position in the content, or -1 when the content has no such position. */
  offsetOf(line: number, column: number): number {
    const starts = this.lineStarts;
    if (this.content === null || line >= starts.length) return -1;
    const offset = starts[line]! + column;
    return offset < (line + 1 < starts.length ? starts[line + 1]! : this.content.length + 1) ? offset : -1;
  }

  hasAt(line: number, column: number, text: string): boolean {
    const offset = this.offsetOf(line, column);
    return offset !== -1 && this.content!.startsWith(text, offset);
  }

  /** Whether `other` has the same text as this file, from these positions up to and including `distance` further on. */
  isCopied(
    line: number,
    column: number,
    distance: number,
    other: SourceNode,
    toLine: number,
    toColumn: number,
  ): boolean {
    if (distance > REACH) return false;
    const from = this.offsetOf(line, column);
    const to = other.offsetOf(toLine, toColumn);
    if (from === -1 || to === -1) return false;
    for (let step = 0; step <= distance; step++) {
      if (this.content!.charCodeAt(from + step) !== other.content!.charCodeAt(to + step)) return false;
    }
    return true;
  }
}
