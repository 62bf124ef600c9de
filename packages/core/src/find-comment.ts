import { scriptComments } from './comments.ts';
import { applyEdits } from './edits.ts';
import { scanScript, scanStyleSheet } from './scan-comments.ts';
import type { Language } from './types.ts';

/** A comment that links to a map. It spans the offsets from `start` up to `end`, without its line break. */
export interface MapComment {
  start: number;
  end: number;
  /** As written: not decoded and not resolved. */
  url: string;
}

/** Every spelling of the comment holds this word, so a text without it needs no scan. */
export const MAP_COMMENT_KEY = 'sourceMappingURL';

/**
 * Matches the start of a map comment. Browsers allow a space in only one place, but webpack's source-map-loader allows
 * one around each sign, and so do we. A block comment may wrap a line comment, a spelling that is valid in both scripts
 * and style sheets.
 */
const OPENING = /^(?:\/\/|\/\*(?:\s*\/\/)?)\s*[#@]\s*sourceMappingURL\s*=/;

/**
 * Matches a URL that is followed by a remark. Compilers do not escape the spaces in a file's name, so a space ends the
 * URL only if what comes before it is plainly complete.
 */
const BEFORE_REMARK = /^(?:data:[^\s,]*;base64,\S+|[^\s?]+\.map(?:\?\S*)?)(?=\s)/;

function readComment(code: string, start: number, end: number): MapComment | undefined {
  const text = code.slice(start, end);
  const opening = OPENING.exec(text)?.[0];
  const isBlock = text[1] === '*';
  if (!opening || (isBlock && !text.endsWith('*/'))) return undefined;
  const value = text.slice(opening.length, isBlock ? -2 : undefined).trim();
  const url = value.includes(' ') ? (BEFORE_REMARK.exec(value)?.[0] ?? value) : value;
  return url ? { start, end, url } : undefined;
}

/**
 * The usual case, which needs no scan: a `//` comment that fills the last line. In valid code it cannot be inside a
 * string, a template or a block comment if the line has nothing that could close one.
 */
function onLastLine(code: string): MapComment | undefined {
  const end = code.trimEnd().length;
  const start = code.lastIndexOf('\n', end - 1) + 1;
  const comment = code[start + 1] === '/' ? readComment(code, start, end) : undefined;
  return comment && !/["'`\r\u2028\u2029]|\*\//.test(code.slice(start, end)) ? comment : undefined;
}

/**
 * Checks the scanner's guesses with the parser, because callers remove these comments. The guesses are accepted
 * unchecked only if the text does not parse.
 */
function confirmed(code: string, found: MapComment[]): MapComment[] {
  const last = onLastLine(code);
  const inDoubt = found.filter(({ start }) => start !== last?.start);
  const { comments, areAll } = scriptComments(code, (inDoubt.at(-1)?.start ?? -1) + 1);
  const starts = new Set(comments.map(({ start }) => start));
  return [...inDoubt.filter(({ start }) => !areAll || starts.has(start)), ...(last ? [last] : [])];
}

/** Every real map comment, in order. Text in a string, a template or a regular expression does not count. */
export function findMapComments(code: string, language: Language = 'js'): MapComment[] {
  const comments: MapComment[] = [];
  if (!code.includes(MAP_COMMENT_KEY)) return comments;
  (language === 'css' ? scanStyleSheet : scanScript)(code, (start, end) => {
    const comment = readComment(code, start, end);
    if (comment) comments.push(comment);
  });
  return language === 'js' ? confirmed(code, comments) : comments;
}

/** The comment that counts: the last real one. */
export function findMapComment(code: string, language: Language = 'js'): MapComment | undefined {
  return (language === 'js' ? onLastLine(code) : undefined) ?? findMapComments(code, language).at(-1);
}

/** The code without its map comments. Everything else keeps its line and column, so the map stays right. */
export function stripMapComments(code: string, language: Language = 'js'): string {
  const edits = findMapComments(code, language).map(({ start, end }) => {
    const comment = code.slice(start, end);
    const endsLine = end === code.length || code[end] === '\n' || code[end] === '\r';
    return { start, end, text: endsLine ? comment.replace(/[^\r\n]+/g, '') : comment.replace(/[^\r\n]/g, ' ') };
  });
  return applyEdits(code, edits);
}
