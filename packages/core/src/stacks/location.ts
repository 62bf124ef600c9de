// Where a script's URL or path starts, in text that may have anything in front of it. What is taken for the location
// is replaced, so in doubt it starts late: a folder that stays in the log does no harm, and a lost word does.
import { urlToPath } from '../urls.ts';
import { allMatches } from './all-matches.ts';

/** Whether a file or a folder of the build has this name. */
export type IsKnown = (segment: string) => boolean;

const SCHEME =
  /(?:blob:)?(?:https?|file):\/\/|(?<![a-z\d+-])(?!(?:blob:)?[a-z\d+-]*https?:)(?:blob:)?[a-z][a-z\d+-]+:\/\/|blob:null\//gi;
/** The surrogates stand for the letters of Windows-1252. */
const PATH_CHARACTER = /[\p{L}\p{N}\p{M}\udcc0-\udcff_.~%+$!&@^-]/u;
const OPENING: Record<string, string> = { ')': '(', ']': '[' };

export function isScriptName(file: string): boolean {
  return /\.[cm]?js(?:[?#]\S*)?$/i.test(file) || /^blob:\S+\/[\da-f-]{36}$/.test(file);
}

/** Whether text that is set off like a location, as by brackets, is one location and nothing more. */
export function isOneLocation(text: string): boolean {
  if (!/^(?:[a-z]:[\\/]|\\\\|\.{0,2}\/|(?:node|ext|file|app):\S)/i.test(text) && text.search(SCHEME) !== 0)
    return false;
  const path = text.replace(/\?\S*$/, '');
  if (/^(?:https?|blob):/.test(path) && /\s/.test(path)) return false;
  return !/[\s,;|='<>](?:[/\\]|[a-z]:\\|[a-z][a-z\d+-]+:\/\/)|[^/]@(?:\/|[a-z]+:\/\/)|["|<>]|\), /i.test(path);
}

/** The offset of the bracket that opens the one at `close`, or -1. */
export function openingOf(text: string, close: number, closing: string): number {
  for (let at = close - 1, depth = 1; at >= 0; at--) {
    if (text[at] === closing) depth++;
    else if (text[at] === OPENING[closing] && --depth === 0) return at;
  }
  return -1;
}

/** Routers name files and folders `(shop)`, `[id]` or `[...rest]`. At a path's start, only the build can vouch for that. */
function startOfSegment(word: string, end: number, isKnown: IsKnown): number {
  const slash = Math.max(word.lastIndexOf('/', end - 1), word.lastIndexOf('\\', end - 1));
  if (isKnown(urlToPath(word.slice(slash + 1, end)))) return slash + 1;
  let start = end;
  let behindBrackets: number | undefined;
  while (start > slash + 1) {
    const char = word[start - 1]!;
    const open = char in OPENING ? openingOf(word, start - 1, char) : -1;
    if (open > slash) [behindBrackets, start] = [behindBrackets ?? start, open];
    else if (PATH_CHARACTER.test(char)) start--;
    else break;
  }
  if (word.startsWith('...', start) && word[start - 1] !== '/') start = Math.min(end, start + 3);
  const isInPath = slash !== -1 && start === slash + 1;
  return isInPath || isKnown(word.slice(start, end)) ? start : (behindBrackets ?? start);
}

function startOfPath(path: string, isKnown: IsKnown): number {
  let start = startOfSegment(path, path.length, isKnown);
  while (path[start - 1] === '/' || path[start - 1] === '\\') {
    start = start === 1 ? 0 : startOfSegment(path, start - 1, isKnown);
  }
  if (/(?:^|\W)[a-z]:[\\/]$/i.test(path.slice(Math.max(0, start - 3), start + 1))) return start - 2;

  // In `name@app.js`, the `@` is no part of the path. In `@scope/name` and `name@1.2/` it is.
  const rest = path.slice(start);
  const sign = rest.search(/(?<![/\\])@(?!\d)/);
  if (sign === -1 || /^[./\\]/.test(rest) || isKnown(rest.split(/[/\\]/)[0]!)) return start;
  const isScope = sign === 0 && /^@[^/]+\//.test(rest) && !/[<*]/.test(path[start - 1] ?? '');
  return isScope ? start : start + sign + 1;
}

function startOfUrl(path: string, isKnown: IsKnown): number | undefined {
  const schemes = allMatches(path, SCHEME);
  // An archive or a proxy puts a whole URL into its path.
  while (schemes.length > 1 && path[schemes.at(-1)!.index - 1] === '/') schemes.pop();
  const start = schemes.at(-1)?.index;
  if (start === undefined) return undefined;
  const isPartOfUrl = (segment: string): boolean =>
    !/[,;'=*{}]|.@$|\([^)]*$|^[^(]*\)/.test(segment) || isKnown(urlToPath(segment));
  return path.slice(start).split('/').every(isPartOfUrl) ? start : undefined;
}

/** The offset of the last run of characters that a URL could have. */
export function startOfWord(text: string): number {
  let start = text.length;
  while (start > 0 && text.charCodeAt(start - 1) > 32 && !'"`<>|\xa0'.includes(text[start - 1]!)) start--;
  return start;
}

/** The offset of the location with which `text` ends. */
export function startOfLocation(text: string, isKnown: IsKnown): number {
  let base = startOfWord(text);
  // A URL behind a separator is no part of the query of one before it.
  base += allMatches(text.slice(base), /[,;(['@](?=[a-z][a-z\d+-]+:\/\/)/gi).at(-1)?.index ?? 0;
  const word = text.slice(base);
  const path = word.slice(0, /\.[cm]?js(?=[?#])/i.test(word) ? word.search(/(?<=\.[cm]?js)[?#]/i) : undefined);
  return base + (startOfUrl(path, isKnown) ?? startOfPath(path, isKnown));
}
