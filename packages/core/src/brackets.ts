// Finds how a script's brackets nest, in one pass over its text. That is enough to find the function or the call around
// a position, and a syntax tree of a bundle would take tens of times as much time and memory.
import { lineAt } from './lines.ts';
import { scanScript } from './scan-comments.ts';

/** The pairs of `()`, `[]` and `{}`. An arrow's body without braces counts too: it opens at the `>` of `=>`. */
export class Brackets {
  /** The offset of every opening and closing bracket, in order. The first entry stands for the script as a whole. */
  readonly #offsets: Int32Array;
  /** For each of those brackets, the index of the innermost opening bracket that is still open after it. */
  readonly #inside: Int32Array;
  readonly #partners: Int32Array;

  constructor(code: string) {
    // A script cannot have more brackets than characters. The unused part costs nothing, as it is never written to.
    const offsets = new Int32Array(code.length + 1);
    const inside = (this.#inside = new Int32Array(code.length + 1));
    const partners = (this.#partners = new Int32Array(code.length + 1));
    offsets[0] = -1;
    let count = 1;
    let current = 0;
    /** For each open pair, how many `?` within it still wait for their `:`. */
    const conditions = [0];
    const open = (at: number): void => {
      offsets[count] = at;
      current = inside[count] = count++;
      conditions.push(0);
    };
    const close = (at: number): void => {
      if (current === 0) return;
      offsets[count] = at;
      partners[current] = count;
      partners[count] = current;
      current = inside[count++] = inside[current - 1]!;
      conditions.pop();
    };
    const isInArrow = (): boolean => code[offsets[current]!] === '>';

    scanScript(
      code,
      () => {},
      undefined,
      (at) => {
        const sign = code[at];
        if (sign === '.') return;
        if (sign === '(' || sign === '[' || sign === '{') open(at);
        else if (sign === ',' || sign === ';') while (isInArrow()) close(at);
        else if (sign === ')' || sign === ']' || sign === '}') {
          while (isInArrow()) close(at);
          close(at);
        } else if (sign === '>') {
          if (code[at - 1] === '=' && !/^\s*\{/.test(code.slice(at + 1, at + 9))) open(at);
        } else if (sign === '?') {
          if (code[at - 1] !== '?' && !/^\?(?:\?|\.\D)/.test(code.slice(at, at + 3)))
            conditions[conditions.length - 1]!++;
        } else if (sign === ':') {
          while (isInArrow() && conditions.at(-1) === 0) close(at);
          if (conditions.at(-1)! > 0) conditions[conditions.length - 1]!--;
        }
      },
    );
    while (isInArrow()) close(code.length);
    this.#offsets = offsets.subarray(0, count);
  }

  /** The offset of the other half of the pair that opens or closes at `offset`, or -1. */
  partner(offset: number): number {
    const index = lineAt(this.#offsets, offset);
    return this.#offsets[index] === offset ? this.#offsets[this.#partners[index]!]! : -1;
  }

  /** The offset at which the innermost pair around `offset` opens, or -1. A pair is not around its own opening. */
  around(offset: number): number {
    return this.#offsets[this.#inside[lineAt(this.#offsets, offset - 1)]!]!;
  }
}
