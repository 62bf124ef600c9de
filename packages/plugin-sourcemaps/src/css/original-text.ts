// Reads just enough of an original to find its rules and declarations, whichever preprocessor it is written for.
import { findMapComment, Lines } from '@mapchain/core/internal';
import { selectorKey } from './outline.ts';
import { splitList } from './parse-css.ts';
import type { Head, Origin, SourceFile } from './types.ts';

export interface Statement {
  offset: number;
  text: string;
  /** `{`, `}`, `;`, or nothing at the end of the file. */
  end: string;
}

export interface Place {
  offset: number;
  /** The offset of the selector list that this selector is part of. */
  listOffset: number;
}

const COMMENT_OR_STRING = /\/\*[^]*?\*\/|(?<![:(/])\/\/.*|("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')/g;
const STATEMENT = /((?:[#@]\{[^}]*\}|[^{};])*)([{};]|$)/y;

/**
 * Finds where a compiled selector was written. A nested rule has only the end of it, so the longest matching end is
 * taken.
 */
export function findEnd(places: Map<string, Place>, head: Head): Place | undefined {
  const key = selectorKey(head.text);
  for (let cut = 0; cut < key.length; cut++) {
    const place = places.get(key.slice(cut));
    if (place) return place;
  }
  return undefined;
}

export class OriginalText {
  /** The original's text, with spaces in place of its comments. */
  readonly text: string;
  /** Whether this file is itself a compiler's output, with a map of its own. */
  readonly hasMap: boolean;
  readonly #source: SourceFile;
  readonly #lines: Lines;

  constructor(source: SourceFile) {
    const { text = '' } = source;
    this.text = text.replace(COMMENT_OR_STRING, (match, string?: string) => string ?? ' '.repeat(match.length));
    this.hasMap = findMapComment(text, 'css') !== undefined;
    this.#source = source;
    this.#lines = new Lines(text);
  }

  offsetOf({ line, column }: Origin): number {
    return (this.#lines.starts[line] ?? Infinity) + column;
  }

  originAt(offset: number | undefined): Origin | undefined {
    if (offset === undefined) return undefined;
    const [line, column] = this.#lines.position(offset);
    return { source: this.#source, line, column };
  }

  *statements(from: number): Generator<Statement> {
    for (let offset = from; offset < this.text.length;) {
      STATEMENT.lastIndex = offset;
      const [whole, text = '', end = ''] = STATEMENT.exec(this.text)!;
      yield { offset, text, end };
      offset += whole.length;
    }
  }

  /** The selectors of up to `count` rules from `from` on, by their keys. */
  lists(from: number, count: number): [string, Place][][] {
    const lists: [string, Place][][] = [];
    for (const { offset, text, end } of this.statements(from)) {
      // No rule with braces starts here. The file has Sass's indented syntax, or the map has led to the call of a
      // mixin.
      if (end !== '{' && lists.length === 0) break;
      if (end !== '{') continue;
      const parts = splitList(text);
      const listOffset = offset + (parts[0]?.offset ?? 0);
      lists.push(
        parts.map((part) => [selectorKey(part.text).replace(/^&/, ''), { offset: offset + part.offset, listOffset }]),
      );
      if (lists.length === count) break;
    }
    return lists;
  }
}
