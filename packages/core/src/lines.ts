/** The offset at which each line starts. */
export function lineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

/** The index of the line that holds `offset`. */
export function lineAt(starts: ArrayLike<number>, offset: number): number {
  let low = 0;
  for (let high = starts.length; high - low > 1;) {
    const middle = (low + high) >>> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle;
  }
  return low;
}

const ANY_BREAK = /[\n\u2028\u2029]|\r(?!\n)/g;

/** Whether the text has a line break that only some tools count. */
export function hasRareBreak(text: string): boolean {
  return text.includes('\u2028') || text.includes('\u2029') || (text.includes('\r') && /\r(?!\n)/.test(text));
}

/** A text, with the offsets at which its lines start. Lines count from 0. */
export class Lines {
  readonly text: string;
  readonly starts: readonly number[];

  /** With `'all'`, lines end wherever they do in JavaScript, and not only at `\n`. */
  constructor(text: string, breaks: 'newline' | 'all' = 'newline') {
    this.text = text;
    this.starts =
      breaks === 'all' ? [0, ...Array.from(text.matchAll(ANY_BREAK), ({ index }) => index + 1)] : lineStarts(text);
  }

  /** The offset of a line's end, before its `\n`. The line must exist. */
  end(line: number): number {
    return (this.starts[line + 1] ?? this.text.length + 1) - 1;
  }

  /** `undefined` for a position that the text does not have. The end of a line is a position. */
  offset(line: number, column: number): number | undefined {
    const start = this.starts[line];
    return start !== undefined && start + column <= this.end(line) ? start + column : undefined;
  }

  /** The line and the column of an offset. */
  position(offset: number): [line: number, column: number] {
    const line = lineAt(this.starts, offset);
    return [line, offset - this.starts[line]!];
  }

  line(line: number): string | undefined {
    const start = this.starts[line];
    return start === undefined ? undefined : this.text.slice(start, this.end(line)).replace(/\r$/, '');
  }

  /** Whether `offset` lies between two characters of one word, where no token starts. */
  splitsWord(offset: number): boolean {
    return isWordCode(this.text.charCodeAt(offset)) && isWordCode(this.text.charCodeAt(offset - 1));
  }
}

function isWordCode(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95;
}
