// Compilers map a rule as a whole. This finds each selector of its list in the original's text.
import { findMapComment, Lines } from '@mapchain/core/internal';
import { type Head, type Origin, type Postcss, selectorKey, type SourceFile, splitList } from './outline.ts';

interface Place {
  offset: number;
  /** Where the list that holds it starts. */
  listOffset: number;
}

interface Original {
  /** The text with its comments blanked. */
  text: string;
  lines: Lines;
  /** It was compiled itself, and has a map of its own. */
  hasMap: boolean;
}

const COMMENT_OR_STRING = /\/\*[^]*?\*\/|(?<![:(/])\/\/.*|("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')/g;
const STATEMENT = /((?:#\{[^}]*\}|[^{};])*)([{};]|$)/y;

/** A nested selector is the end of the compiled one, and the longest such end is the right one. */
function findEnd(places: Map<string, Place>, head: Head): Place | undefined {
  const key = selectorKey(head.text);
  for (let cut = 0; cut < key.length; cut++) {
    const place = places.get(key.slice(cut));
    if (place) return place;
  }
  return undefined;
}

export class SelectorPlacer {
  readonly #postcss: Postcss;
  readonly #followsMaps: boolean;
  readonly #originals = new Map<SourceFile, Original>();

  /** `followsMaps` says that the originals' own maps will be followed next. */
  constructor(postcss: Postcss, followsMaps: boolean) {
    this.#postcss = postcss;
    this.#followsMaps = followsMaps;
  }

  /** The origins of the selectors of a rule that starts at `start`. With `mayBeMerged`, later rules are searched too. */
  place(heads: Head[], start: Origin, mayBeMerged: boolean): (Origin | undefined)[] {
    const original = this.#read(start.source);
    const lists = this.#lists(
      original,
      (original.lines.starts[start.line] ?? Infinity) + start.column,
      mayBeMerged ? heads.length : 1,
    );
    const places = new Map(lists.flat().reverse());
    // CSS modules rename the classes, and keep their order.
    const byOrder = lists[0]?.length === heads.length ? lists[0] : [];
    return heads.map((head, at) => {
      const place = findEnd(places, head) ?? byOrder[at]?.[1];
      // The next map, too, may know only where a list starts.
      const offset = original.hasMap && this.#followsMaps ? place?.listOffset : place?.offset;
      if (offset === undefined) return undefined;
      const [line, column] = original.lines.position(offset);
      return { source: start.source, line, column };
    });
  }

  #read(source: SourceFile): Original {
    const { text = '' } = source;
    const original = this.#originals.get(source) ?? {
      text: text.replace(COMMENT_OR_STRING, (match, string?: string) => string ?? ' '.repeat(match.length)),
      lines: new Lines(text),
      hasMap: findMapComment(text, 'css') !== undefined,
    };
    this.#originals.set(source, original);
    return original;
  }

  /** The selectors of up to `count` rules from `offset` on, by their keys. */
  #lists({ text }: Original, offset: number, count: number): [string, Place][][] {
    const lists: [string, Place][][] = [];
    for (let at = offset; at < text.length && lists.length < count; at = STATEMENT.lastIndex) {
      STATEMENT.lastIndex = at;
      const [, list = '', end] = STATEMENT.exec(text)!;
      // Not a rule with braces: the indented syntax, or a map that leads to a mixin's call.
      if (end !== '{' && lists.length === 0) break;
      if (end !== '{') continue;
      const parts = splitList(this.#postcss, list);
      const listOffset = at + (parts[0]?.offset ?? 0);
      lists.push(
        parts.map((part) => [selectorKey(part.text).replace(/^&/, ''), { offset: at + part.offset, listOffset }]),
      );
    }
    return lists;
  }
}
