// Names a function without the text of its original. The shipped code shows what the function is called there or
// assigned to, and the map's `names` give that word back as its author wrote it.
import { anonymousIn, dotted, isKnownWrapper } from './naming.ts';
import type { ShippedFunction, ShippedFunctions } from './shipped-functions.ts';

/** No minifier makes up a longer name. */
export const LONGEST_MINIFIED = 3;

/** The name that the map has for the token at this offset, if any. */
export type MappedName = (offset: number) => string | undefined;

export class ShippedNames {
  readonly #functions: ShippedFunctions;
  readonly #mappedName: MappedName;

  constructor(functions: ShippedFunctions, mappedName: MappedName) {
    this.#functions = functions;
    this.#mappedName = mappedName;
  }

  /** `null` at the top level, and `undefined` if only a minified name is known. */
  nameAt(offset: number): string | null | undefined {
    // Engines place the frame of an implicit constructor on the keyword.
    const { code, brackets } = this.#functions;
    const body = /^class\b/.test(code.slice(offset, offset + 6)) ? code.indexOf('{', offset) : -1;
    if (body !== -1 && brackets.around(body) === brackets.around(offset)) {
      return `new ${this.#ownerOf(body + 1).name ?? '<anonymous>'}`;
    }
    const found = this.#functions.around(offset);
    if (!found) return null;
    let name = this.#nameOf(found);
    if (name !== null) return name;
    for (
      let outer = this.#functions.around(found.start);
      outer && name === null;
      outer = this.#functions.around(outer.start)
    ) {
      name = this.#nameOf(outer);
    }
    return anonymousIn(name ?? undefined);
  }

  /** `null` for a function that has no name. */
  #nameOf(found: ShippedFunction): string | null | undefined {
    const { kind, start, nameStart, nameEnd } = found;
    if (kind === 'method') {
      const key = this.#key(nameStart, nameEnd);
      const { name, isClass } = this.#ownerOf(start);
      return isClass && key === 'constructor' ? `new ${name ?? '<anonymous>'}` : dotted(name, key);
    }
    if (nameStart < nameEnd) return this.#variable(nameStart, nameEnd);
    const lost = kind === 'function' ? this.#mappedName(nameEnd) : undefined;
    return lost ?? this.#calledAs(found) ?? this.#targetOf(start);
  }

  #variable(start: number, end: number): string | undefined {
    const word =
      this.#mappedName(start) ?? (end - start > LONGEST_MINIFIED ? this.#functions.code.slice(start, end) : undefined);
    // Bundlers number the names that several modules have.
    return word?.replace(/(?<=.)\$\d+$/, '');
  }

  #key(start: number, end: number): string {
    const text = this.#functions.code.slice(start, end);
    if (/^["'`]/.test(text)) return text.slice(1, -1);
    if (text[0] === '[')
      return /^\[[\w$]+\]$/.test(text)
        ? `[${this.#variable(start + 1, end - 1) ?? '…'}]`
        : /^\[Symbol\.\w+\]$/.test(text)
          ? text
          : '[…]';
    const mapped = this.#mappedName(start);
    if (text[0] === '#') return mapped ? `#${mapped.replace('#', '')}` : text;
    return text.length > LONGEST_MINIFIED ? text : (mapped ?? text);
  }

  /** A function that was inlined as `function(){…}(…)` has its name at the call. */
  #calledAs({ end }: ShippedFunction): string | undefined {
    const { code } = this.#functions;
    const paren = code[end] === ')' ? end + 1 : end;
    return code[paren] === '(' ? this.#mappedName(paren) : undefined;
  }

  /** The class or the object that has a member at `offset`. */
  #ownerOf(offset: number): { name: string | undefined; isClass: boolean } {
    const { code, brackets } = this.#functions;
    const open = brackets.around(offset);
    if (code[open] !== '{') return { name: undefined, isClass: false };
    const from = Math.max(0, open - 200);
    const head = /(?<![\w$.])class(?: (?!extends\b)([\w$]+))?(?:\s*extends\b[^{};]*)?\s*$/d.exec(
      code.slice(from, open),
    );
    if (!head) return { name: this.#targetOf(open) ?? undefined, isClass: false };
    const own = head.indices![1];
    const name = (own && this.#variable(from + own[0], from + own[1])) ?? this.#targetOf(from + head.index);
    return { name: name ?? undefined, isClass: true };
  }

  /** What the value that starts at `offset` is assigned to. */
  #targetOf(offset: number): string | null | undefined {
    const functions = this.#functions;
    const { code } = functions;
    const before = functions.endBefore(offset);
    if (code[before - 1] === '(') return this.#targetOfWrapper(before - 1);
    const sign = /(?:(?<![=!<>+*/%^-])(?:\|\||\?\?|&&)?=|:)$/.exec(code.slice(Math.max(0, before - 4), before))?.[0];
    if (sign === undefined) return null;
    const end = functions.endBefore(before - sign.length);
    const start = functions.startOfKey(end);
    if (start === end) return null;
    const lead = code[functions.endBefore(start) - 1];
    if (sign === ':')
      return lead === '{' || lead === ',' ? dotted(this.#ownerOf(start).name, this.#key(start, end)) : null;
    const owner = lead === '.' ? undefined : this.#ownerOf(start);
    return owner?.isClass ? dotted(owner.name, this.#key(start, end)) : this.#chain(start, end);
  }

  /** For `a.b.c`, of which the last part lies between the offsets. */
  #chain(start: number, end: number): string | undefined {
    const functions = this.#functions;
    const isComputed = functions.code[start] === '[';
    if (!isComputed && functions.code[start - 1] !== '.') {
      const name = this.#variable(start, end);
      return name === 'this' || name === '_this' || name === 'exports' ? undefined : name;
    }
    const ownerEnd = isComputed ? start : start - 1;
    const ownerStart = functions.startOfKey(ownerEnd);
    const owner = ownerStart < ownerEnd ? this.#chain(ownerStart, ownerEnd) : undefined;
    const key = this.#key(start, end);
    return key === 'prototype' ? owner : dotted(owner, key);
  }

  /** For a first argument: the target of `memo(…)`, `React.memo(…)` or `(0,r.memo)(…)`. */
  #targetOfWrapper(paren: number): string | null | undefined {
    const functions = this.#functions;
    const { code, brackets } = functions;
    const end = code[paren - 1] === ')' ? paren - 1 : paren;
    let start = functions.startOfKey(end);
    const name = code[start - 1] === '.' ? this.#key(start, end) : this.#variable(start, end);
    if (!isKnownWrapper(name ?? '')) return null;
    while (code[start - 1] === '.') start = functions.startOfKey(start - 1);
    return this.#targetOf(end < paren ? brackets.partner(end) : start);
  }
}
