export function hasRareBreak(text: string): boolean {
  return text.includes('\u2028') || text.includes('\u2029') || (text.includes('\r') && /\r(?!\n)/.test(text));
}

/** A text, with the offsets at which its lines start. Lines count from 0. */
export class Lines {
  readonly text: string;
  readonly starts: number[] = [0];

  /** With `'all'`, lines end wherever they do in JavaScript, and not only at `\n`. */
  constructor(text: string, breaks: 'newline' | 'all' = 'newline') {
    this.text = text;
    if (breaks === 'all')
      for (const { index } of text.matchAll(/[\n\u2028\u2029]|\r(?!\n)/g)) this.starts.push(index + 1);
    else for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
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
    const line = this.starts.findLastIndex((start) => start <= offset);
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
