// One pass over a style sheet finds its probes and its references. It tells apart only what CSS Syntax needs for that:
// comments, escapes, strings, functions and the signs that end a rule's head.

export interface StyleUrl {
  /** With escapes decoded. */
  url: string;
  /** `'code'` is the URL of an `@import`. */
  kind: 'code' | 'asset';
  /** Where the URL is written, without its quotes. */
  start: number;
  end: number;
}

export interface StyleScan {
  /** The selectors. They survive minifying, so `verify` tests a map with them. */
  probes: { offset: number; text: string }[];
  references: StyleUrl[];
}

const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\r\n\f])?|(\r\n|[\r\n\f])|([^]))/gi;
const TOKEN = /\/\*|\\[^]|["'(){};]|@(?:import|namespace|supports|(?:-moz-)?document)\b/gi;
const STRINGS: Record<string, RegExp> = {
  '"': /[^"\\\n]*(?:\\(?:\r\n|[\da-f]{1,6}\s?|[^])[^"\\\n]*)*/iy,
  "'": /[^'\\\n]*(?:\\(?:\r\n|[\da-f]{1,6}\s?|[^])[^'\\\n]*)*/iy,
};
const UNQUOTED = /[^)\\]*(?:\\[^][^)\\]*)*/y;
const SPACE = /\s*/y;
/** The functions in which a string is a URL. */
const TAKES_URL = /(?<![\w-])(?:url|src|image|(?:-webkit-)?image-set)$/i;
const LONGEST_SELECTOR = 500;

function withoutEscapes(text: string): string {
  return text.replace(ESCAPE, (_, hex?: string, lineBreak?: string, character?: string) => {
    if (!hex) return lineBreak ? '' : character!;
    const code = parseInt(hex, 16);
    return code === 0 || code > 0x10ffff ? '\uFFFD' : String.fromCodePoint(code);
  });
}

/** Where the run of `pattern` that starts at `start` ends. */
function endOf(pattern: RegExp, code: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(code) ? pattern.lastIndex : start;
}

export function scanStyleSheet(code: string): StyleScan {
  const scan: StyleScan = { probes: [], references: [] };
  /** Where the rule or the declaration starts. */
  let head = 0;
  /** What a URL means here. In a condition or a namespace it is never loaded. */
  let kind: StyleUrl['kind'] | undefined = 'asset';
  /** For each open parenthesis, whether a string in it is a URL. */
  const functions: boolean[] = [];

  const addUrl = (start: number, end: number): void => {
    const url = withoutEscapes(code.slice(start, end)).trim();
    if (url && kind) scan.references.push({ url, kind, start, end });
    // Only conditions follow an import's URL.
    if (kind === 'code') kind = undefined;
  };

  const addSelector = (end: number): void => {
    const offset = endOf(SPACE, code, head);
    const text = end - offset > LONGEST_SELECTOR ? '' : code.slice(offset, end).trim();
    // Minifiers rewrite the steps of an animation.
    if (/^(?!(?:from|to)\b)[.#:[a-z]/i.test(text)) scan.probes.push({ offset, text });
  };

  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(code); match; match = TOKEN.exec(code)) {
    const { 0: token, index } = match;
    const next = TOKEN.lastIndex;
    if (token === '/*') {
      const close = code.indexOf('*/', next);
      TOKEN.lastIndex = close === -1 ? code.length : close + 2;
      if (endOf(SPACE, code, head) === index) head = TOKEN.lastIndex;
    } else if (token === '"' || token === "'") {
      const end = endOf(STRINGS[token]!, code, next);
      if (functions.at(-1) ?? kind === 'code') addUrl(next, end);
      TOKEN.lastIndex = end + 1;
    } else if (token === '(') {
      const name = TAKES_URL.exec(code.slice(Math.max(0, index - 20), index))?.[0].toLowerCase();
      functions.push(name !== undefined);
      if (name !== 'url' || `"'`.includes(code.charAt(endOf(SPACE, code, next)))) continue;
      TOKEN.lastIndex = endOf(UNQUOTED, code, next);
      addUrl(next, TOKEN.lastIndex);
    } else if (token === ')') {
      functions.pop();
    } else if (token[0] === '@') {
      kind = token.toLowerCase() === '@import' ? 'code' : undefined;
    } else if (token[0] !== '\\') {
      if (token === '{') addSelector(index);
      [head, kind, functions.length] = [next, 'asset', 0];
    }
  }
  return scan;
}
