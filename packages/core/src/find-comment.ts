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

const KEY = 'sourceMappingURL=';
const OPENING = /\/[/*][#@][ \t]{0,16}sourceMappingURL=/y;

function readComment(code: string, start: number, end: number): MapComment | undefined {
  OPENING.lastIndex = start;
  if (!OPENING.test(code)) return undefined;
  const isBlock = code[start + 1] === '*';
  if (isBlock && !code.endsWith('*/', end)) return undefined;
  const url = code.slice(OPENING.lastIndex, isBlock ? end - 2 : end).trim();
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
  return comment && !/["'`\r\u2028\u2029]|\*\//.test(comment.url) ? comment : undefined;
}

/** Every real map comment, in order. Text in a string, a template or a regular expression does not count. */
export function findMapComments(code: string, language: Language = 'js'): MapComment[] {
  const comments: MapComment[] = [];
  if (!code.includes(KEY)) return comments;
  (language === 'css' ? scanStyleSheet : scanScript)(code, (start, end) => {
    const comment = readComment(code, start, end);
    if (comment) comments.push(comment);
  });
  return comments;
}

/** The comment that a browser would follow: the last real one. */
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
