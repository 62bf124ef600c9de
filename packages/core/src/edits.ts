import { lineStarts } from './lines.ts';
import { type MappingTable, STRIDE } from './mapping-table.ts';

/** Puts `text` in the place of the UTF-16 code units from `start` up to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** `edits` must be sorted and must not overlap. */
export function applyEdits(code: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const { start, end, text } of edits) {
    result += code.slice(copied, start) + text;
    copied = end;
  }
  return result + code.slice(copied);
}

/** False when every position keeps its line and column, so that a map of `code` needs no change. */
export function movesPositions(code: string, edits: readonly Edit[]): boolean {
  return edits.some(
    ({ start, end, text }) =>
      text.length !== end - start || text.includes('\n') || code.slice(start, end).includes('\n'),
  );
}

/**
 * The mappings of `code` after `edits`. Replacing text keeps the mapping of its first character; inserted text
 * goes in front of the mapping at its position. The segments of `table` are overwritten.
 */
export function shiftTable(code: string, table: MappingTable, edits: readonly Edit[]): MappingTable {
  const before = lineStarts(code);
  const after = lineStarts(applyEdits(code, edits));
  const { segments } = table;
  const lines = [0];
  let size = 0;
  let next = 0;
  let shift = 0;

  for (let line = 0; line < before.length && line + 1 < table.lines.length; line++) {
    const limit = before[line + 1] ?? code.length + 1;
    for (let at = table.lines[line]! * STRIDE, end = table.lines[line + 1]! * STRIDE; at < end; at += STRIDE) {
      const offset = before[line]! + segments[at]!;
      if (offset >= limit) break;
      for (; next < edits.length && edits[next]!.end <= offset; next++) {
        shift += edits[next]!.text.length - (edits[next]!.end - edits[next]!.start);
      }
      if (next < edits.length && edits[next]!.start < offset + Number(edits[next]!.text === '')) continue;
      while (lines.length < after.length && after[lines.length]! <= offset + shift) lines.push(size / STRIDE);
      if (size !== at) segments.copyWithin(size, at, at + STRIDE);
      segments[size] = offset + shift - after[lines.length - 1]!;
      size += STRIDE;
    }
  }
  while (lines.length <= after.length) lines.push(size / STRIDE);
  return { ...table, segments: segments.subarray(0, size), lines };
}
