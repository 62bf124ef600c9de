// Reads an original around a position that a map gives. Each function finds what it looks for or nothing, so a repair
// is made only where the original's own text confirms it.
import type { Origin } from './positions.ts';

const KEYWORD =
  /^(?:async|await|case|catch|else|for|function|if|in|new|of|return|switch|throw|typeof|void|while|yield)$/;
const CALLED_NAME = /([\p{ID_Start}$_][\p{ID_Continue}$]*)(?:\?\.)?\(/uy;
const FUNCTION_NAME = /(?:export\s+(?:default\s+)?)?(?:async\s+)?function[\s*]+([\w$]+)(?=\s*[(<])/y;
/** How far a call's arguments are read. */
export const LONGEST_CALL = 20_000;

/** A call's place is the one that an engine would report in the original: the called name, or else the `(`. */
export interface NamedOrigin extends Origin {
  name?: string;
}

/** The offset behind the last token before `offset`. */
function endOfTokenBefore(text: string, offset: number): number {
  for (let end = offset; ;) {
    const from = end;
    while (end > 0 && text.charCodeAt(end - 1) <= 32) end--;
    if (text.endsWith('*/', end)) {
      end = Math.max(0, text.lastIndexOf('/*', end - 3));
      continue;
    }
    if (!text.slice(end, from).includes('\n')) return end;
    const lineStart = text.lastIndexOf('\n', end - 1) + 1;
    const comment = text.slice(lineStart, end).search(/(?<=^|[\s(])\/\//);
    if (comment === -1) return end;
    end = lineStart + comment;
  }
}

/** A Unicode class is slow to compile and to match, and few names need it. */
const isNamePart = (char: string): boolean => (char < '\x80' ? /[\w$]/ : /\p{ID_Continue}/u).test(char);

function wordBefore(text: string, end: number): string {
  let start = end;
  while (start > 0 && isNamePart(text[start - 1]!)) start--;
  return text.slice(start, end);
}

/** The call whose called name starts at `origin`. */
export function callNamedAt(origin: Origin): NamedOrigin | undefined {
  CALLED_NAME.lastIndex = origin.offset;
  const name = CALLED_NAME.exec(origin.lines.text)?.[1];
  return name === undefined || KEYWORD.test(name) ? undefined : { ...origin, name };
}

/** The call whose `(` stands at `origin`. */
export function callOpenedAt(origin: Origin): NamedOrigin | undefined {
  const { text } = origin.lines;
  if (text[origin.offset] !== '(') return undefined;
  const end = endOfTokenBefore(text, origin.offset);
  const name = wordBefore(text, end);
  if (name === '') return /(?:[)\]}]|\?\.|[^=]>)$/.test(text.slice(Math.max(0, end - 2), end)) ? origin : undefined;
  const isProperty = text[end - name.length - 1] === '.';
  return KEYWORD.test(name) && !isProperty ? undefined : { ...origin, offset: end - name.length, name };
}

/** The call whose first argument starts at `origin`. */
export function callBefore(origin: Origin): NamedOrigin | undefined {
  return callOpenedAt({ ...origin, offset: endOfTokenBefore(origin.lines.text, origin.offset) - 1 });
}

/** The call whose `)` stands at `origin`. A lone parenthesis in a string of its arguments makes this miss. */
export function callClosedAt(origin: Origin): NamedOrigin | undefined {
  const { text } = origin.lines;
  if (text[origin.offset] !== ')') return undefined;
  for (let at = origin.offset, depth = 0; at >= 0 && origin.offset - at < LONGEST_CALL; at--) {
    if (text[at] === ')') depth++;
    else if (text[at] === '(' && --depth === 0) return callOpenedAt({ ...origin, offset: at });
  }
  return undefined;
}

/** The call of a function that is called where it stands, and whose last or next token is at `origin`. */
export function callBehind(origin: Origin): NamedOrigin | undefined {
  const between = /^(?:\}\s*\)?|\))\s*(?=\()/.exec(origin.lines.text.slice(origin.offset, origin.offset + 200))?.[0];
  return between === undefined ? undefined : { ...origin, offset: origin.offset + between.length };
}

/** The place of `keyword`, if its operand starts at `origin`. */
export function keywordBefore(origin: Origin, keyword: string): Origin | undefined {
  const { text } = origin.lines;
  let end = endOfTokenBefore(text, origin.offset);
  while (text[end - 1] === '(') end = endOfTokenBefore(text, end - 1);
  if (keyword === 'yield' && text[end - 1] === '*') end = endOfTokenBefore(text, end - 1);
  return wordBefore(text, end) === keyword
    ? { source: origin.source, lines: origin.lines, offset: end - keyword.length }
    : undefined;
}

/** The name of the function that starts at `origin`. */
export function nameOfFunctionAt(origin: Origin): NamedOrigin | undefined {
  FUNCTION_NAME.lastIndex = origin.offset;
  const name = FUNCTION_NAME.exec(origin.lines.text)?.[1];
  return name === undefined ? undefined : { ...origin, offset: FUNCTION_NAME.lastIndex - name.length, name };
}
