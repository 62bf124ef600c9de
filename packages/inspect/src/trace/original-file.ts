import type { Lines } from '@mapchain/core/internal';
import { type FunctionRange, functionRanges } from './function-ranges.ts';

type Lang = 'jsx' | 'ts' | 'tsx';

const SCRIPT_BLOCK = /(^\s*<script\b(?:"[^"]*"|'[^']*'|[^>"'])*>)([^]*?)<\/script\s*>/gim;
const DECLARATION = /^(?:export|class|function|async function|const|let|var)\b/;
/** From this length on, a file is parsed whole only if the declaration around the position does not tell. */
const LARGE = 50_000;

/** An original source, which can tell the function that a position is in. It is parsed when first asked. */
export class OriginalFile {
  readonly lines: Lines;
  readonly #path: string;
  /** By the part of the text that was parsed. `undefined` for a part that does not parse. */
  readonly #ranges = new Map<string, FunctionRange[] | undefined>();

  constructor(name: string, lines: Lines) {
    this.#path = name.replace(/\?.*/, '');
    this.lines = lines;
  }

  /** For a line and a column that start at 0. `null` at the top level; `undefined` when the text cannot tell. */
  async functionAt(line: number, column: number): Promise<string | null | undefined> {
    const { text } = this.lines;
    const offset = this.lines.offset(line, column);
    if (offset === undefined) return undefined;

    if (/\.(?:vue|svelte|astro|html?)$/.test(this.#path) && /^\s*</m.test(text)) {
      for (const { 1: tag = '', 2: code = '', index } of text.matchAll(SCRIPT_BLOCK)) {
        const start = index + tag.length;
        if (offset >= start && offset < start + code.length) return this.#nameIn(start, start + code.length, offset);
      }
      return this.#path.endsWith('.vue') ? '<template>' : undefined;
    }

    if (text.length > LARGE) {
      const name = await this.#nameIn(...this.#declarationAround(line), offset);
      if (name && !name.startsWith('<')) return name;
    }
    return this.#nameIn(0, text.length, offset);
  }

  /** From the last unindented declaration up to the next one. If that guess is wrong, the part does not parse. */
  #declarationAround(line: number): [start: number, end: number] {
    const { starts, text } = this.lines;
    const declares = (each: number): boolean => DECLARATION.test(text.slice(starts[each], starts[each]! + 16));
    let first = line;
    let next = line + 1;
    while (first > 0 && !declares(first)) first--;
    while (next < starts.length && !declares(next)) next++;
    return [starts[first]!, starts[next] ?? text.length];
  }

  async #nameIn(start: number, end: number, offset: number): Promise<string | null | undefined> {
    const key = `${start}-${end}`;
    if (!this.#ranges.has(key)) this.#ranges.set(key, await this.#parse(this.lines.text.slice(start, end)));
    const ranges = this.#ranges.get(key);
    const at = offset - start;
    return ranges && (ranges.findLast((range) => range.start <= at && at < range.end)?.name ?? null);
  }

  async #parse(code: string): Promise<FunctionRange[] | undefined> {
    const { parseSync, visitorKeys } = await import('oxc-parser');
    const langs: Lang[] = /\.[cm]?jsx?$/.test(this.#path) ? ['jsx', 'tsx'] : ['ts', 'tsx'];
    for (const lang of this.#path.endsWith('.tsx') ? (['tsx'] as const) : langs) {
      const result = parseSync('original', code, { lang, sourceType: 'unambiguous', astType: 'js' });
      // After an error that it can recover from, such as a top-level `return`, the parser still gives the program.
      if (result.errors.length === 0 || result.program.body.length > 0) {
        return functionRanges(result.program, visitorKeys);
      }
    }
    return undefined;
  }
}
