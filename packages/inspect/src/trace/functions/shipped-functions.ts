// The functions of a shipped script, found from its brackets.
import { Brackets } from '@mapchain/core/internal';

/** All are offsets in the script. */
export interface ShippedFunction {
  kind: 'function' | 'arrow' | 'method';
  /** With `async`, `function` or a method's key. */
  start: number;
  /** Its own name or key, which ends where the parameters start. Empty if it has none. */
  nameStart: number;
  nameEnd: number;
  /** The `{`, or the `>` of an arrow without one. */
  bodyOpen: number;
  /** Behind its last character. */
  end: number;
}

const STATEMENT = /^(?:if|for|while|switch|with|await)$/;

export class ShippedFunctions {
  readonly code: string;
  readonly brackets: Brackets;

  constructor(code: string) {
    this.code = code;
    this.brackets = new Brackets(code);
  }

  /** The offset behind the last token before `offset`. */
  endBefore(offset: number): number {
    let end = offset;
    while (end > 0 && this.code.charCodeAt(end - 1) <= 32) end--;
    return end;
  }

  /** The start of the name, the string or the `[…]` that ends at `end`. That is `end` if there is none. */
  startOfKey(end: number): number {
    const last = this.code[end - 1] ?? '';
    if (last === ']') return Math.max(0, this.brackets.partner(end - 1));
    if (/["'`]/.test(last)) return this.code.lastIndexOf(last, end - 2);
    let start = end;
    while (start > 0 && /[\p{ID_Continue}$#]/u.test(this.code[start - 1]!)) start--;
    return start;
  }

  /** The start of `token` if it is the last one before `offset`, else `offset`. */
  skipBack(offset: number, token: string): number {
    const end = this.endBefore(offset);
    const isWhole = !/\w/.test(token) || this.startOfKey(end) === end - token.length;
    return this.code.endsWith(token, end) && isWhole ? end - token.length : offset;
  }

  /** The innermost function that has `offset` in its parameters or its body. */
  around(offset: number): ShippedFunction | undefined {
    const { code, brackets } = this;
    for (let open = brackets.around(offset); open !== -1; open = brackets.around(open)) {
      let bodyOpen = open;
      if (code[open] === '(') {
        const close = brackets.partner(open);
        const gap = /^\s*(?:(?:=>\s*)?\{|=>)/.exec(code.slice(close + 1, close + 9))?.[0];
        if (gap === undefined) continue;
        bodyOpen = close + gap.length;
      }
      const found = this.#withBody(bodyOpen);
      if (found) return found;
    }
    return undefined;
  }

  #withBody(bodyOpen: number): ShippedFunction | undefined {
    const { code, brackets } = this;
    if (code[bodyOpen] === '[') return undefined;
    const end = brackets.partner(bodyOpen) + (code[bodyOpen] === '{' ? 1 : 0);
    const before = code[bodyOpen] === '{' ? this.endBefore(bodyOpen) : bodyOpen + 1;
    if (code.endsWith('=>', before)) {
      const last = this.endBefore(before - 2);
      const first = code[last - 1] === ')' ? brackets.partner(last - 1) : this.startOfKey(last);
      return { kind: 'arrow', start: this.skipBack(first, 'async'), nameStart: first, nameEnd: first, bodyOpen, end };
    }
    const parameters = code[before - 1] === ')' ? brackets.partner(before - 1) : -1;
    if (parameters === -1) return undefined;
    const nameEnd = this.endBefore(parameters);
    let nameStart = this.startOfKey(nameEnd);
    const name = code.slice(nameStart, nameEnd);
    if (name === 'function') nameStart = nameEnd;
    const star = this.skipBack(nameStart, '*');
    const keyword = this.skipBack(star, 'function');
    if (keyword !== star) {
      return { kind: 'function', start: this.skipBack(keyword, 'async'), nameStart, nameEnd, bodyOpen, end };
    }
    const isHeritage = code[nameStart - 1] === '.' || this.skipBack(nameStart, 'extends') !== nameStart;
    if (name === '' || isHeritage || STATEMENT.test(name) || (name === 'catch' && this.#followsTry(nameStart)))
      return undefined;
    const start = ['async', 'get', 'set', 'static'].reduce((at, word) => this.skipBack(at, word), star);
    return { kind: 'method', start, nameStart, nameEnd, bodyOpen, end };
  }

  #followsTry(offset: number): boolean {
    const block = this.brackets.partner(this.endBefore(offset) - 1);
    return block !== -1 && this.skipBack(block, 'try') !== block;
  }
}
