// The nesting of a script, from one pass over its text. A syntax tree of a bundle takes tens of times the time and the
// memory, and finding the function or the call around a position needs no more than this.
import { lineAt } from './lines.ts';
import { scanScript } from './scan-comments.ts';

/** The pairs of `()`, `[]` and `{}`. An arrow's body without braces counts too: it opens at the `>` of `=>`. */
export class Brackets {
  /** Of every opening and closing, in order. The first stands for the script as a whole. */
  readonly #offsets: number[] = [-1];
  /** For each of those, the index of the innermost opening that is still open behind it. */
  readonly #inside: number[] = [0];
  readonly #partners: number[] = [0];

  constructor(code: string) {
    const [offsets, inside, partners] = [this.#offsets, this.#inside, this.#partners];
    let current = 0;
    /** For each open pair, how many `?` within it still wait for their `:`. */
    const conditions = [0];
    const open = (at: number): void => {
      current = offsets.push(at) - 1;
      inside.push(current);
      partners.push(0);
      conditions.push(0);
    };
    const close = (at: number): void => {
      if (current === 0) return;
      partners[current] = offsets.push(at) - 1;
      partners.push(current);
      current = inside[current - 1]!;
      inside.push(current);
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
