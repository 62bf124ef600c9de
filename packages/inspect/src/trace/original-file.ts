import { lineAt, type Lines } from '@mapchain/core/internal';
import { type FunctionRange, functionRanges } from './functions/function-ranges.ts';
import { type ModuleCalls, readCalls } from './functions/module-calls.ts';
import { parse } from './functions/syntax.ts';

type Part = [start: number, end: number];

interface Ranges {
  list: FunctionRange[];
  starts: number[];
}

const SCRIPT_BLOCK = /(^\s*<script\b(?:"[^"]*"|'[^']*'|[^>"'])*>)([^]*?)<\/script\s*>/gim;
const DECLARATION = /^(?:export|class|function|async function|const|let|var)\b/;
/** From this length on, a file is parsed whole only if the declaration around the position does not tell. */
const LARGE = 50_000;

/** An original source, which can tell the function that a position is in. It is parsed when first asked. */
export class OriginalFile {
  readonly lines: Lines;
  readonly #path: string;
  /** The parts of the text that are scripts: all of it, except in a component or a page. */
  readonly #scripts: Part[];
  /** By the part of the text that was parsed. `undefined` for a part that does not parse. */
  readonly #ranges = new Map<string, Ranges | undefined>();
  #calls: ModuleCalls[] | undefined;

  constructor(name: string, lines: Lines) {
    const { text } = lines;
    this.#path = name.replace(/\?.*/, '');
    this.lines = lines;
    const isMarkup = /\.(?:vue|svelte|astro|html?)$/.test(this.#path) && /^\s*</m.test(text);
    this.#scripts = isMarkup
      ? [...text.matchAll(SCRIPT_BLOCK)].map(({ 1: tag = '', 2: code = '', index }) => [
          index + tag.length,
          index + tag.length + code.length,
        ])
      : [[0, text.length + 1]];
  }

  /** The function around an offset. It is `null` at the top level, and `undefined` when the text cannot tell. */
  rangeAt(offset: number): FunctionRange | null | undefined {
    const script = this.#scripts.find(([start, end]) => offset >= start && offset < end);
    if (!script) return this.#path.endsWith('.vue') ? { start: offset, end: offset, name: '<template>' } : undefined;
    if (script[0] === 0 && script[1] > LARGE) {
      const range = this.#rangeIn(this.#declarationAround(offset), offset);
      if (range && !range.name.startsWith('<')) return range;
    }
    return this.#rangeIn(script, offset);
  }

  /** One entry for each script of the file. */
  calls(): ModuleCalls[] {
    if (this.#calls) return this.#calls;
    const found: ModuleCalls[] = [];
    for (const part of this.#scripts) {
      const syntax = parse(this.#path, this.lines.text.slice(...part));
      if (syntax) found.push(readCalls(syntax, part[0]));
    }
    return (this.#calls = found);
  }

  /** From the last unindented declaration up to the next one. If that guess is wrong, the part does not parse. */
  #declarationAround(offset: number): Part {
    const { starts, text } = this.lines;
    const declares = (each: number): boolean => DECLARATION.test(text.slice(starts[each], starts[each]! + 16));
    let first = lineAt(starts, offset);
    let next = first + 1;
    while (first > 0 && !declares(first)) first--;
    while (next < starts.length && !declares(next)) next++;
    return [starts[first]!, starts[next] ?? text.length];
  }

  #rangeIn(part: Part, offset: number): FunctionRange | null | undefined {
    const key = part.join('-');
    if (!this.#ranges.has(key)) {
      const syntax = parse(this.#path, this.lines.text.slice(...part));
      const list = syntax && functionRanges(syntax, part[0]);
      this.#ranges.set(key, list && { list, starts: list.map(({ start }) => start) });
    }
    const ranges = this.#ranges.get(key);
    if (!ranges) return undefined;
    for (let index = lineAt(ranges.starts, offset); index >= 0; index--) {
      const range = ranges.list[index];
      if (range && range.start <= offset && offset < range.end) return range;
    }
    return null;
  }
}
