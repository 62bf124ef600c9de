// A file's code is cut into spans that follow each other without a gap, so that every byte is counted once.
import { generatedLines, type MapComment, type MappingTable, STRIDE } from '@mapchain/core/internal';

export const UNMAPPED = -1;
export const MAP_COMMENT = -2;

/** A span ends where the next one starts. */
export class Spans {
  readonly starts: number[] = [];
  /** An index of the map's sources, `UNMAPPED` or `MAP_COMMENT`. */
  readonly owners: number[] = [];
  /** The original position. The line is -1 where the map gives none. */
  readonly lines: number[] = [];
  readonly columns: number[] = [];

  add(start: number, owner: number, line = -1, column = 0): void {
    this.starts.push(start);
    this.owners.push(owner);
    this.lines.push(line);
    this.columns.push(column);
  }
}

/** For a file without a map. */
export function unmappedSpans(): Spans {
  const spans = new Spans();
  spans.add(0, UNMAPPED);
  return spans;
}

export function cutIntoSpans(code: string, table: MappingTable, comment?: MapComment): Spans {
  const { segments, lines } = table;
  const spans = new Spans();
  const text = generatedLines(code, table);
  const { start: commentStart = code.length, end: commentEnd = code.length } = comment ?? {};
  /** The offset up to which the last span is mapped. A segment reaches no further than the end of its line. */
  let reach = 0;

  // Code that no segment covers is unmapped, with two exceptions that count for the source in front of it: white space,
  // and code behind which the same source goes on, such as the further lines of a template literal.
  const fillGap = (end: number, next: number): void => {
    if (reach >= end) return;
    const before = spans.owners.at(-1) ?? UNMAPPED;
    const continues = before >= 0 && (before === next || code.slice(reach, end).trim() === '');
    spans.add(reach, continues ? before : UNMAPPED);
  };
  const addComment = (): void => {
    fillGap(commentStart, MAP_COMMENT);
    if (commentStart < commentEnd) spans.add(commentStart, MAP_COMMENT);
    reach = commentEnd;
  };

  let isBehindComment = false;
  for (let line = 0; line < Math.min(lines.length - 1, text.starts.length); line++) {
    const lineEnd = text.end(line);
    for (let at = lines[line]! * STRIDE; at < lines[line + 1]! * STRIDE; at += STRIDE) {
      const start = text.starts[line]! + segments[at]!;
      // Of several segments at one column, readers take the first.
      if (start >= lineEnd || start === spans.starts.at(-1) || (start >= commentStart && start < commentEnd)) continue;
      if (start >= commentEnd && !isBehindComment) {
        addComment();
        isBehindComment = true;
      }
      fillGap(start, segments[at + 1]!);
      spans.add(start, segments[at + 1]!, segments[at + 2]!, Math.max(segments[at + 3]!, 0));
      reach = lineEnd;
    }
  }
  if (!isBehindComment) addComment();
  fillGap(code.length, UNMAPPED);
  return spans;
}
