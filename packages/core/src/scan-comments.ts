// Scanners that tell comments from text that only looks like them. Only strings, templates and regular expressions can
// hold such text, so the scanners know those and little else. They accept any input, and take linear time. The scanner
// of scripts guesses whether a `/` starts a regular expression, so its result alone must never decide an edit.

/** Gets the offsets of a comment, with its delimiters and without the line break. */
export type CommentVisitor = (start: number, end: number) => void;

/** A template comes in pieces, each from a backtick or `}` to a backtick or `${`. */
export type LiteralKind = 'string' | 'template' | 'regexp';

/** Gets the offsets of a literal, with its delimiters and without a regular expression's flags. */
export type LiteralVisitor = (kind: LiteralKind, start: number, end: number) => void;

const BEFORE_EXPRESSION = 'await case default delete do else in instanceof new of return throw typeof void yield'.split(
  ' ',
);
const BEFORE_CONDITION = ['if', 'for', 'while', 'with'];

const [QUOTE, APOSTROPHE, OPEN_PAREN, CLOSE_PAREN, STAR, PLUS, MINUS, SLASH] = [34, 39, 40, 41, 42, 43, 45, 47];
const [LESS, CLOSE_BRACKET, BACKTICK, OPEN_BRACE, CLOSE_BRACE] = [60, 93, 96, 123, 125];

/** Whether the word from `start` up to `end` is one of `keywords`, and no property of that name. */
function isKeyword(keywords: readonly string[], text: string, start: number, end: number): boolean {
  for (const keyword of keywords) {
    if (keyword.length !== end - start || keyword.charCodeAt(0) !== text.charCodeAt(start)) continue;
    if (!text.startsWith(keyword, start)) continue;
    return text[start - 1] !== '#' && (text[start - 1] !== '.' || text[start - 2] === '.');
  }
  return false;
}

function isLineBreak(code: number): boolean {
  return code === 10 || code === 13 || code === 0x2028 || code === 0x2029;
}

function isSpace(code: number): boolean {
  return code <= 32 || (code > 127 && (code === 0xa0 || code === 0xfeff || isLineBreak(code)));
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
  /** For each open `{`, whether it is the `${` of a template. */
  const braces: boolean[] = [];
  /** For each open `(`, whether a statement follows its `)`. */
  const parens: boolean[] = [];
  /** The span of the previous token, if it is a word. Few words are ever looked at, so they are not sliced out. */
  let wordStart = 0;
  let wordEnd = 0;
  let expectsValue = true;
  let noRegExpUntil = 0;

  for (let at = text.startsWith('#!') ? lineEnd(text, 0) : 0, end; at < text.length; at = end) {
    const code = text.charCodeAt(at);
    end = at + 1;
    if (isSpace(code)) continue;
    if (isWordPart(code)) {
      while (end < text.length && isWordPart(text.charCodeAt(end))) end++;
      // Where a value is expected, `of` is a variable and not the keyword. Minifiers do generate that name.
      const isOf = end - at === 2 && text.startsWith('of', at);
      const isVariable: boolean = isOf && (expectsValue || isKeyword(BEFORE_EXPRESSION, text, wordStart, wordEnd));
      wordStart = at;
      wordEnd = isVariable ? at : end;
      expectsValue = false;
      continue;
    }
    const next = end < text.length ? text.charCodeAt(end) : 0;
    if (code === SLASH && (next === SLASH || next === STAR)) {
      end = next === SLASH ? lineEnd(text, at) : blockEnd(text, at);
      visit(at, end);
      continue;
    }
    if (code === QUOTE || code === APOSTROPHE) {
      end = stringEnd(text, at);
      visitLiteral?.('string', at, end);
      expectsValue = false;
    } else if (code === BACKTICK || (code === CLOSE_BRACE && braces.at(-1))) {
      if (code === CLOSE_BRACE) braces.pop();
      end = templateEnd(text, at);
      visitLiteral?.('template', at, end);
      expectsValue = text.charCodeAt(end - 1) === OPEN_BRACE;
      if (expectsValue) braces.push(true);
    } else if (
      code === SLASH &&
      at >= noRegExpUntil &&
      (expectsValue || isKeyword(BEFORE_EXPRESSION, text, wordStart, wordEnd))
    ) {
      const close = regExpEnd(text, at);
      if (close === -1) noRegExpUntil = lineEnd(text, at);
      else end = close;
      if (close !== -1) visitLiteral?.('regexp', at, end);
      expectsValue = close === -1;
    } else if (code === CLOSE_PAREN) {
      expectsValue = parens.pop() ?? false;
      visitSign?.(at);
    } else if ((code === PLUS || code === MINUS) && next === code) {
      end++;
    } else {
      if (code === OPEN_BRACE) braces.push(false);
      if (code === CLOSE_BRACE) braces.pop();
      if (code === OPEN_PAREN) parens.push(isKeyword(BEFORE_CONDITION, text, wordStart, wordEnd));
      // A slash behind `}` is taken to start a statement: nobody divides an object or a function.
      expectsValue = code !== CLOSE_BRACKET && !(code === LESS && next === SLASH);
      visitSign?.(at);
    }
    wordEnd = wordStart;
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
