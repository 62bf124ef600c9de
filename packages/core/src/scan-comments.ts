// Tells comments from text that looks like them. Only strings, templates and regular expressions can hide such text,
// so the scanners know those and little else. They take any input, and look at each character a fixed number of times.
import type { Language } from './types.ts';

/** Gets the offsets of a comment, with its delimiters and without the line break. */
export type CommentVisitor = (start: number, end: number) => void;

/** A template comes in pieces, each from a backtick or `}` to a backtick or `${`. */
export type LiteralKind = 'string' | 'template' | 'tagged' | 'regexp';

/** Gets the offsets of a literal, with its delimiters and without a regular expression's flags. */
export type LiteralVisitor = (kind: LiteralKind, start: number, end: number) => void;

const BEFORE_EXPRESSION = /^(?:await|case|default|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
const BEFORE_CONDITION = /^(?:if|for|while|with)$/;

function isLineBreak(code: number): boolean {
  return code === 10 || code === 13 || code === 0x2028 || code === 0x2029;
}

function isSpace(code: number): boolean {
  return code <= 32 || code === 0xa0 || code === 0xfeff || isLineBreak(code);
}

function isWordPart(code: number): boolean {
  const lower = code | 32;
  const isAscii = (lower >= 97 && lower <= 122) || (code >= 48 && code <= 57) || code === 36 || code === 95;
  return isAscii || (code > 127 && !isSpace(code));
}

function lineEnd(text: string, from: number): number {
  let at = from;
  while (at < text.length && !isLineBreak(text.charCodeAt(at))) at++;
  return at;
}

function blockEnd(text: string, start: number): number {
  const close = text.indexOf('*/', start + 2);
  return close === -1 ? text.length : close + 2;
}

/** A string that is not closed ends with its line, so a stray quote (in JSX text, say) does no lasting harm. */
function stringEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote || code === 10 || code === 13) return at + 1;
    if (code === 92) at += text.startsWith('\r\n', at + 1) ? 2 : 1;
  }
  return text.length;
}

/** The offset behind the next backtick or `${`. */
function templateEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 96) return at + 1;
    if (code === 36 && text.charCodeAt(at + 1) === 123) return at + 2;
    if (code === 92) at++;
  }
  return text.length;
}

/** The offset behind the closing slash, or -1 when the line has none. */
function regExpEnd(text: string, start: number): number {
  let inClass = false;
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isLineBreak(code)) break;
    if (code === 92) at++;
    else if (code === 91 || code === 93) inClass = code === 91;
    else if (code === 47 && !inClass) return at + 1;
  }
  return -1;
}

/** `visitSign` gets the offset of each bracket and other punctuation mark, but not of `++` and `--`. */
export function scanScript(
  text: string,
  visit: CommentVisitor,
  visitLiteral?: LiteralVisitor,
  visitSign?: (at: number) => void,
): void {
  /** For each open `{`, the kind of template whose `${` it is. */
  const braces: (LiteralKind | false)[] = [];
  /** For each open `(`, whether a statement follows its `)`. */
  const parens: boolean[] = [];
  /** The token before this one if it is a word that may be a keyword. */
  let word = '';
  let expectsValue = true;
  let noRegExpUntil = 0;

  for (let at = text.startsWith('#!') ? lineEnd(text, 0) : 0, end; at < text.length; at = end) {
    const code = text.charCodeAt(at);
    end = at + 1;
    if (isSpace(code)) continue;
    if (isWordPart(code)) {
      while (end < text.length && isWordPart(text.charCodeAt(end))) end++;
      const isProperty = text[at - 1] === '#' || (text[at - 1] === '.' && text[at - 2] !== '.');
      const found: string = end - at > 10 || isProperty ? '' : text.slice(at, end);
      // Where a value is due, `of` is a variable. Minifiers give that name out.
      word = found === 'of' && (expectsValue || BEFORE_EXPRESSION.test(word)) ? '' : found;
      expectsValue = false;
      continue;
    }
    const char = text[at];
    if (char === '/' && (text[end] === '/' || text[end] === '*')) {
      end = text[end] === '/' ? lineEnd(text, at) : blockEnd(text, at);
      visit(at, end);
      continue;
    }
    if (char === '"' || char === "'") {
      end = stringEnd(text, at);
      visitLiteral?.('string', at, end);
      expectsValue = false;
    } else if (char === '`' || (char === '}' && braces.at(-1))) {
      const isValue: boolean = expectsValue || BEFORE_EXPRESSION.test(word);
      const kind: LiteralKind = (char === '}' && braces.pop()) || (isValue ? 'template' : 'tagged');
      end = templateEnd(text, at);
      visitLiteral?.(kind, at, end);
      expectsValue = text[end - 1] === '{';
      if (expectsValue) braces.push(kind);
    } else if (char === '/' && at >= noRegExpUntil && (expectsValue || BEFORE_EXPRESSION.test(word))) {
      const close = regExpEnd(text, at);
      if (close === -1) noRegExpUntil = lineEnd(text, at);
      else end = close;
      if (close !== -1) visitLiteral?.('regexp', at, end);
      expectsValue = close === -1;
    } else if (char === ')') {
      expectsValue = parens.pop() ?? false;
      visitSign?.(at);
    } else if ((char === '+' || char === '-') && text[end] === char) {
      end++;
    } else {
      if (char === '{') braces.push(false);
      if (char === '}') braces.pop();
      if (char === '(') parens.push(BEFORE_CONDITION.test(word));
      // A slash behind `}` is taken to start a statement: nobody divides an object or a function.
      expectsValue = char !== ']' && !(char === '<' && text[end] === '/');
      visitSign?.(at);
    }
    word = '';
  }
}

export function scanStyleSheet(text: string, visit: CommentVisitor): void {
  const opener = /\/\*|["'\\]|url\(/gi;
  const quoteOrUrlEnd = /["')]|$/g;
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const [token] = match;
    if (token === '/*') visit(match.index, (opener.lastIndex = blockEnd(text, match.index)));
    else if (token === '\\') opener.lastIndex++;
    else if (token.length === 1) opener.lastIndex = stringEnd(text, match.index);
    else {
      quoteOrUrlEnd.lastIndex = opener.lastIndex;
      opener.lastIndex = quoteOrUrlEnd.exec(text)!.index;
    }
  }
}

/** The offsets of every comment, in order. */
export function findComments(text: string, language: Language): { start: number; end: number }[] {
  const comments: { start: number; end: number }[] = [];
  (language === 'css' ? scanStyleSheet : scanScript)(text, (start, end) => comments.push({ start, end }));
  return comments;
}
