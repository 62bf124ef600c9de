import { lineStarts } from './lines.ts';
import type { DecodedMappings, Segment } from './types.ts';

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
 * goes in front of the mapping at its position. The segments of `mappings` are reused.
 */
export function shiftMappings(code: string, mappings: DecodedMappings, edits: readonly Edit[]): DecodedMappings {
  const before = lineStarts(code);
  const after = lineStarts(applyEdits(code, edits));
  const result: DecodedMappings = after.map(() => []);
  let next = 0;
  let shift = 0;
  let line = 0;

  const place = (segment: Segment, offset: number): void => {
    for (let edit = edits[next]; edit && edit.end <= offset; edit = edits[++next]) {
      shift += edit.text.length - (edit.end - edit.start);
    }
    const edit = edits[next];
    if (edit && (edit.start < offset || (edit.start === offset && edit.text === ''))) return;
    while ((after[line + 1] ?? Infinity) <= offset + shift) line++;
    segment[0] = offset + shift - after[line]!;
    result[line]!.push(segment);
  };

  for (const [index, start] of before.entries()) {
    const limit = before[index + 1] ?? code.length + 1;
    for (const segment of mappings[index] ?? []) {
      if (start + segment[0] < limit) place(segment, start + segment[0]);
    }
  }
  return result;
}
