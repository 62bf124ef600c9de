// Finds a script's probes and its references. Apart from the imports, both come from one pass over its strings and
// punctuation. A syntax tree would tell no more, and for megabytes of minified code it costs several times as much.
import { type LiteralKind, scanScript as scanTokens } from '@mapchain/core/internal';
import { readImports } from '@mapchain/release';
import { looksHashed } from '../build/names.ts';

/** Text that survives minifying, so that a true map leads from it to the same text. */
export interface Probe {
  offset: number;
  text: string;
}

export interface Reference {
  url: string;
  /** `'code'` is loaded for certain and needed. `'mention'` is any string that looks like a hashed file's name. */
  kind: 'code' | 'asset' | 'mention';
  integrity?: string;
}

export interface Scan {
  probes: Probe[];
  references: Reference[];
  /** Whether it imports a package or a module of the runtime by name, which no browser can without an import map. */
  importsPackages?: boolean;
  /** The specifiers of all its imports, static and dynamic. */
  imports?: string[];
}

const LONGEST_STRING = 1000;
const IS_URL = /^\.{0,2}\/|^https?:/;
const PLAIN_STRING = /^[\w -]{4,}$/;
const PATH = /^[\w@~./%()[\]\u0080-\uffff-]+$/;
const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(\r\n|[^]))/g;
/** A backslash in front of a line break only continues the string. */
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\n': '', '\r': '', '\r\n': '' };

function unquote(literal: string): string {
  const text = literal.slice(1, -1);
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPE, (_, point?: string, unit?: string, byte?: string, character?: string) => {
    if (character !== undefined) return ESCAPED[character] ?? character;
    return String.fromCodePoint(Math.min(parseInt((point ?? unit ?? byte)!, 16), 0x10ffff));
  });
}

/** Matches, without moving, at the first argument of `require(` or `URL(`. A method of that name does not count. */
const AFTER_CALLEE = /(?<=(?<![\w$]|[^.]\.)(require|URL)\s*\(\s*(?:\/\*[^*]*\*\/\s*)*)/y;
/** Matches a property's name behind its dot. Shorter names are too common to prove anything. */
const PROPERTY = /(?<!\.\.\.)\s*([\p{ID_Start}$_][\p{ID_Continue}$]{3,})/uy;

function matchAt(pattern: RegExp, code: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(code)?.[1];
}

/** Such a call may stand in code that never runs, so it is weaker evidence than an import. */
function urlLoadedBy(callee: string | undefined, text: string): string | undefined {
  // `require` takes a path, in which `%` and `#` are plain characters.
  if (callee === 'require' && /^\.\.?\/.*\.[cm]?js$/.test(text)) return text.replace(/[%#?]/g, encodeURIComponent);
  return callee === 'URL' && PATH.test(text.replaceAll(' ', '')) && looksHashed(text) ? text : undefined;
}

export function scanScript(code: string): Scan {
  const { imports } = readImports(code);
  const importStarts = new Set(imports.map(({ start }) => start));
  const specifiers = imports.map(({ specifier }) => specifier);
  const probes: Probe[] = [];
  // Other specifiers are names of packages, or keys of an import map.
  const references = specifiers.filter((url) => IS_URL.test(url)).map((url): Reference => ({ url, kind: 'code' }));

  const visitLiteral = (kind: LiteralKind, start: number, end: number): void => {
    const isWhole = kind !== 'regexp' && code[start] === code[end - 1];
    if (!isWhole || end - start > LONGEST_STRING || importStarts.has(start)) return;
    const literal = code.slice(start, end);
    const text = unquote(literal);
    const loaded = urlLoadedBy(matchAt(AFTER_CALLEE, code, start), text);
    if (loaded) references.push({ url: loaded, kind: 'asset' });
    else if (PLAIN_STRING.test(text) && !literal.includes('\\')) probes.push({ offset: start, text });
    else if (text.includes('/') && PATH.test(text) && looksHashed(text))
      references.push({ url: text, kind: 'mention' });
  };
  const visitSign = (at: number): void => {
    const text = code[at] === '.' ? matchAt(PROPERTY, code, at + 1) : undefined;
    if (text) probes.push({ offset: PROPERTY.lastIndex - text.length, text });
  };
  scanTokens(code, () => {}, visitLiteral, visitSign);

  const importsPackages = specifiers.some((each) => !IS_URL.test(each) && /^[@a-z][\w@/:.-]*$/.test(each));
  return { probes, references, imports: specifiers, importsPackages };
}
