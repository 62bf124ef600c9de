// Builds new code and its map by appending stretches of mapped texts and plain strings. Every edit in `mapped-text.ts`
// is done in this way.
import { lineAt, lineStarts } from './lines.ts';
import { findSegment, type MappingTable, readUsableMappings, STRIDE } from './mapping-table.ts';
import { MappingsWriter } from './mappings-writer.ts';
import { parseMap } from './parse-map.ts';
import { indexIn, SourceList } from './source-list.ts';
import { SourceNode } from './source-node.ts';
import { ignoredSources, rootedSources } from './sources.ts';
import type { MapInput, SourceMap } from './types.ts';

/** Code with its map, as a bundler's hooks return it. */
export interface MappedText {
  code: string;
  map: SourceMap;
}

/** Code with a map in any form. Code without one is unmapped. */
export type TextInput = string | { code: string; map?: MapInput | null };

/** A text that is ready to be copied from. */
export interface OpenText {
  node: SourceNode;
  table: MappingTable;
  names: readonly string[];
  originals: SourceNode[];
  ignored: ReadonlySet<number>;
  /** The index that each original has in the new map, or -1 while it is unused. */
  indexes: number[];
}

const NO_MAP: SourceMap = { version: 3, sources: [], names: [], mappings: '' };

export function openText(text: TextInput): OpenText {
  const { code, map: input } = typeof text === 'string' ? { code: text, map: null } : text;
  const map = input == null ? NO_MAP : parseMap(input);
  return {
    node: new SourceNode(null, code),
    table: readUsableMappings(map),
    names: map.names,
    originals: rootedSources(map).map((name, at) => new SourceNode(name, map.sourcesContent?.[at] ?? null)),
    ignored: ignoredSources(map),
    indexes: map.sources.map(() => -1),
  };
}

export class TextBuilder {
  readonly #writer = new MappingsWriter();
  readonly #sources = new SourceList();
  readonly #names = new Map<string, number>();
  #code = '';
  #line = 0;
  #column = 0;

  /** Adds the code from offset `start` up to `end`, with its mappings. */
  copy(text: OpenText, start = 0, end: number = text.node.content!.length): void {
    const { node, table } = text;
    const starts = node.lineStarts;
    for (let line = lineAt(starts, start), from = start; from < end; from = starts[++line] ?? end) {
      const to = Math.min(end, starts[line + 1] ?? end);
      const left = from - starts[line]!;
      const covering = this.#mapPosition(text, line, left);
      const first = covering === -1 ? (table.lines[line] ?? 0) * STRIDE : covering;
      for (let at = first; at < (table.lines[line + 1] ?? 0) * STRIDE; at += STRIDE) {
        const ahead = table.segments[at]! - left;
        if (ahead >= to - from) break;
        if (ahead > 0) this.#add(text, at, this.#column + ahead, 0, true);
      }
      this.#append(node.content!.slice(from, to));
    }
  }

  /** Adds replacement `code`. Each of its lines maps to the original of the character at `offset` in `text`. */
  standIn(code: string, text: OpenText, offset: number): void {
    const line = lineAt(text.node.lineStarts, offset);
    const starts = lineStarts(code);
    for (const [index, start] of starts.entries()) {
      if (start === code.length) break;
      this.#mapPosition(text, line, offset - text.node.lineStarts[line]!);
      this.#append(code.slice(start, starts[index + 1]));
    }
  }

  finish(): MappedText {
    const names = [...this.#names.keys()];
    return {
      code: this.#code,
      map: { version: 3, ...this.#sources.toFields(), names, mappings: this.#writer.toString() },
    };
  }

  /**
   * Gives the current end of the new code the same original as a position in `text`. Returns the segment that covers
   * that position, or -1.
   */
  #mapPosition(text: OpenText, line: number, column: number): number {
    const { segments } = text.table;
    const at = findSegment(text.table, line, column);
    const original = at === -1 ? undefined : text.originals[segments[at + 1]!];
    if (!original) {
      this.#writer.addUnmapped(this.#column);
      return at;
    }
    const distance = column - segments[at]!;
    const isCopied = text.node.isCopied(line, segments[at]!, distance, original, segments[at + 2]!, segments[at + 3]!);
    this.#add(text, at, this.#column, isCopied ? distance : 0, distance === 0);
    return at;
  }

  #add(text: OpenText, at: number, column: number, shift: number, keepsName: boolean): void {
    const { segments } = text.table;
    const source = segments[at + 1]!;
    const original = text.originals[source];
    if (!original) return this.#writer.addUnmapped(column);
    if (text.indexes[source] === -1) {
      text.indexes[source] = this.#sources.add(original.name, original.content, text.ignored.has(source));
    }
    const name = keepsName ? text.names[segments[at + 4]!] : undefined;
    const nameIndex = name === undefined ? -1 : indexIn(this.#names, name);
    this.#writer.add(column, text.indexes[source]!, segments[at + 2]!, segments[at + 3]! + shift, nameIndex);
  }

  /** `piece` has no line break, except as its last character. */
  #append(piece: string): void {
    this.#code += piece;
    this.#column += piece.length;
    if (!piece.endsWith('\n')) return;
    this.#writer.startLine(++this.#line);
    this.#column = 0;
  }
}
