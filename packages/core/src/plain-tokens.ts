// The part of a script that can be read without a parser. Only the grammar can tell whether a `/` divides or starts a
// regular expression, and where a template goes on. Up to the first such token, the text alone is enough.

export interface Span {
  start: number;
  end: number;
}

export interface PlainToken extends Span {
  /** `code` is a run of anything else, white space included. */
  kind: 'comment' | 'string' | 'code';
}

const COMMENT = String.raw`//.*|/\*[^]*?\*/`;
const stringIn = (quote: string): string => String.raw`${quote}[^${quote}\\\n\r]*(?:\\[^][^${quote}\\\n\r]*)*${quote}`;
const STRING = `${stringIn('"')}|${stringIn("'")}`;
/** `<!--` and `-->` start comments in a script, but not in a module. */
const CODE = '^#!.*|[^"\'`/<-]+|<(?!!--)|-(?!->)';
const TOKEN = new RegExp(`(${COMMENT})|(${STRING})|${CODE}`, 'gy');

/** The tokens from the start of a script up to the first one that needs a parser. */
export function* plainTokens(code: string): Generator<PlainToken> {
  for (const { 0: text, 1: comment, 2: string, index } of code.matchAll(TOKEN)) {
    yield { kind: comment ? 'comment' : string ? 'string' : 'code', start: index, end: index + text.length };
  }
}

const PROLOGUE_PART = new RegExp(String.raw`\s*(?:(${COMMENT})|(${STRING})|(;))`, 'y');
const GAP = new RegExp(String.raw`(?:\s|${COMMENT})*`, 'y');
/** The tokens that continue an expression, so that no semicolon is inserted in front of them. */
const CONTINUATION = /^(?:[([`?,*/%<>=&|^]|\.(?!\d)|\+(?!\+)|-(?!-)|!=|in(?:stanceof)?(?![\p{ID_Continue}$\\]))/u;

/** Whether the string that ends at `offset` is a whole statement. */
function endsStatement(code: string, offset: number): boolean {
  GAP.lastIndex = offset;
  const gap = GAP.exec(code)![0];
  const next = code.slice(GAP.lastIndex, GAP.lastIndex + 12);
  return next === '' || next.startsWith(';') || (/[\n\r\u2028\u2029]/.test(gap) && !CONTINUATION.test(next));
}

export interface ProloguePart extends Span {
  kind: 'comment' | 'directive' | 'semicolon';
}

/** The comments and directives, such as `'use strict'`, that lead a script. A shebang is passed over. */
export function prologueOf(code: string): ProloguePart[] {
  const parts: ProloguePart[] = [];
  let isInDirective = false;
  for (let at = /^#!.*|/.exec(code)![0].length; ;) {
    PROLOGUE_PART.lastIndex = at;
    const [, comment, string, semicolon] = PROLOGUE_PART.exec(code) ?? [];
    const text = comment ?? string ?? semicolon;
    at = PROLOGUE_PART.lastIndex;
    // A semicolon on its own is a statement, behind which a string is no directive.
    if (!text || (string && !endsStatement(code, at)) || (semicolon && !isInDirective)) return parts;
    if (!comment) isInDirective = !semicolon;
    parts.push({ kind: comment ? 'comment' : string ? 'directive' : 'semicolon', start: at - text.length, end: at });
  }
}
