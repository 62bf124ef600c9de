// Escapes the characters that JavaScript allows but some loaders do not, and that engines write unescaped. We escape
// the engine's result ourselves, so that the rules are the same for all engines.
import { type Edit, findLiterals, type Literal } from '@mapchain/core/internal';
import type { Settings } from '../engines/types.ts';

export interface EscapeRules {
  scope: Settings['scope'];
  /** `true` escapes all that is not ASCII, and `false` only what is unsafe. */
  ascii: boolean | undefined;
  inComments: boolean | undefined;
  /** The engine's input. If `ascii` is not set, a character is escaped unless the input has it unescaped. */
  input?: string;
}

const UNUSUAL = /[^\t\n\r -~]/gu;
/** The same test without the `u` flag, which rules out a match several times as fast. */
const HAS_UNUSUAL = /[^\t\n\r -~]/;
/**
 * Chrome refuses an extension's script with a noncharacter, UTF-8 has no lone surrogates, HTML replaces NUL, tools
 * strip a byte order mark, and the two separators end a string before ES2019.
 */
const UNSAFE = /[\0\u2028\u2029\ufeff\p{Noncharacter_Code_Point}\p{Surrogate}]/u;
/**
 * In a script that is inlined into a page, `</script` ends the element, and `<!--` followed by `<script` keeps it from
 * ending.
 */
const MARKUP = /<(?:\/script|!--|script)/gi;

const unitEscapes = (text: string): string =>
  text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The characters to escape, each as an edit that holds the character. */
function findUnsafe(code: string, { ascii, input }: EscapeRules): Edit[] {
  const found: Edit[] = [];
  let raw: Set<string> | undefined;
  for (const { 0: text, index } of HAS_UNUSUAL.test(code) ? code.matchAll(UNUSUAL) : []) {
    const wasEscaped = ascii === undefined && input !== undefined && !(raw ??= new Set(input.match(UNUSUAL))).has(text);
    if (ascii || wasEscaped || UNSAFE.test(text)) found.push({ start: index, end: index + text.length, text });
  }
  const tags = [...code.matchAll(MARKUP)];
  const lastOpening = tags.findLast(([text]) => text.toLowerCase() === '<script')?.index ?? -1;
  const rawTags = tags.length > 0 && input !== undefined ? new Set(input.match(MARKUP)) : undefined;
  for (const { 0: text, index } of tags) {
    const isUnsafe = text[1] === '/' || (text[1] === '!' && index < lastOpening);
    if (isUnsafe || rawTags?.has(text) === false) found.push({ start: index, end: index + 1, text: '<' });
  }
  return found.sort((a, b) => a.start - b.start);
}

function escapeIn(place: Literal['kind'] | 'code', code: string, { start, end, text }: Edit): Edit | undefined {
  const isText = place === 'string' || place === 'template';
  if (place === 'comment' && text === '<' && code[end] === '/') return { start, end, text: '<\\' };
  // A tag sees its template as it is written. `lowerTaggedTemplates` deals with those that must be ASCII.
  if (place === 'tagged' || (text === '<' && !isText)) return undefined;
  if (place === 'comment') return { start, end, text: unitEscapes(text) };
  if (place === 'code') {
    if (/\s/.test(text)) return { start, end, text: /[\u2028\u2029]/.test(text) ? '\n' : ' ' };
    return { start, end, text: text.length === 1 ? unitEscapes(text) : `\\u{${text.codePointAt(0)!.toString(16)}}` };
  }
  // If a needless backslash stands before the character, it is replaced too, or it would escape our own backslash.
  let slashes = 0;
  while (code[start - 1 - slashes] === '\\') slashes++;
  const escape = text !== '<' ? unitEscapes(text) : code[end] === '/' ? '<\\' : '\\x3C';
  return { start: start - (slashes % 2), end, text: escape };
}

/** `undefined` if there may be something to escape, and the code does not parse. */
export async function escapeEdits(code: string, rules: EscapeRules): Promise<Edit[] | undefined> {
  const shebang = /^#!.*/.exec(code)?.[0].length ?? 0;
  const found = findUnsafe(code, rules).filter(({ start }) => start >= shebang);
  const literals = found.length > 0 ? await findLiterals(code, rules.scope) : [];
  if (!literals) return undefined;
  let next = 0;
  return found.flatMap((each) => {
    while (next < literals.length && literals[next]!.end <= each.start) next++;
    const place = (literals[next]?.start ?? Infinity) <= each.start ? literals[next]!.kind : 'code';
    // An engine leaves a regular expression as its author wrote it, and an escape would show in its `source`.
    const stays =
      (place === 'comment' && !rules.inComments && each.text !== '<') || (place === 'regexp' && !rules.ascii);
    return (!stays && escapeIn(place, code, each)) || [];
  });
}

/** The edits that make a style sheet ASCII. CSS has one kind of escape for every place, so no parse is needed. */
export function styleEscapeEdits(code: string): Edit[] {
  return Array.from(code.matchAll(/\\\p{ASCII}|\\?(\P{ASCII})/gu)).flatMap(({ 0: text, 1: character, index }) =>
    character ? { start: index, end: index + text.length, text: `\\${character.codePointAt(0)!.toString(16)} ` } : [],
  );
}
