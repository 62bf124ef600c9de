// Small helpers for text. In positions, only `\n` ends a line, as in the hosts' own maps.
import { readFileSync } from 'node:fs';
import { Lines, lineStarts } from '@mapchain/core/internal';

/** The line starts at 1 and the column at 0. */
export interface Position {
  line: number;
  column: number;
}

export function offsetAt(text: string, { line, column }: Position): number {
  const start = lineStarts(text)[Math.max(0, line - 1)];
  return start === undefined ? text.length : start + column;
}

export function positionAt(text: string, offset: number): Position {
  const [line, column] = new Lines(text).position(offset);
  return { line: line + 1, column };
}

export function readOrNothing(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
}

/** How many UTF-16 code units the first `bytes` of a text's UTF-8 form hold. */
export function unitsIn(text: string, bytes: number): number {
  return Buffer.from(text).toString('utf8', 0, bytes).length;
}

/** `pattern.test` without the state that the flags `g` and `y` keep. */
export function matches(pattern: RegExp, text: string): boolean {
  return text.search(pattern) !== -1;
}
