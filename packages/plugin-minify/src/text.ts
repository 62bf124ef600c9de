// Positions in text. Only `\n` ends a line, as in the hosts' own maps.

/** The line starts at 1 and the column at 0. */
export interface Position {
  line: number;
  column: number;
}

export function offsetAt(text: string, { line, column }: Position): number {
  let start = 0;
  for (let count = 1; count < line; count++) {
    start = text.indexOf('\n', start) + 1;
    if (start === 0) return text.length;
  }
  return start + column;
}

export function positionAt(text: string, offset: number): Position {
  let line = 1;
  let start = 0;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', start)) {
    line++;
    start = at + 1;
  }
  return { line, column: offset - start };
}

/** How many UTF-16 code units the first `bytes` of a text's UTF-8 form hold. */
export function unitsIn(text: string, bytes: number): number {
  return Buffer.from(text).toString('utf8', 0, bytes).length;
}

/** `pattern.test` without the state that the flags `g` and `y` keep. */
export function matches(pattern: RegExp, text: string): boolean {
  return text.search(pattern) !== -1;
}
