// oxc writes every string as a template, and the other engines choose quotes of their own. A plugin that fills a
// placeholder in the finished chunk looks for the quotes that the host would have left, so placeholders get those back.
import { type Edit, findLiterals, type Literal } from '@mapchain/core/internal';
import type { Settings } from '../engines/types.ts';
import { confirmTemplates, findImportedTemplates } from './templates.ts';

const PLACEHOLDER =
  /__(?!proto__$|esModule$)\w|\w__$(?<!^__proto__)|@@|##|%\w+%|\{\{|\$\{.+\}|<%|\[\[|^\W*[A-Z][A-Z\d]*(?:[_-][A-Z\d]+)+\W*$|placeholder|PLACEHOLDER|REPLACE/;
/** Finds every string on one line, and also the code between two strings. */
const BETWEEN_QUOTES = [/"[^"\n]{1,500}(?=")/g, /'[^'\n]{1,500}(?=')/g, /`(?:[^`\n$]|(?<=\\)\$|\$(?!\{)){1,500}(?=`)/g];
/** Vite 7, for one, reads the name in a dynamic import only if it stands in quotes. */
const IMPORTED_TEMPLATE = /import\((?:\s|\/\*[^]*?\*\/|\/\/.*\n)*`/;

/** For each text that may be a placeholder, the quotes that a search finds around it. */
function searchPlaceholders(code: string, patterns: RegExp[]): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>();
  for (const match of patterns.flatMap((pattern) => code.match(pattern) ?? [])) {
    const text = match.slice(1);
    if (PLACEHOLDER.test(text)) found.set(text, (found.get(text) ?? new Set<string>()).add(match[0]!));
  }
  return found;
}

const textOf = (code: string, { start, end }: Literal): string => code.slice(start + 1, end - 1);

/**
 * Finds which quote the input has around each of `texts`. A wrong answer is harmless, as it changes no string's value.
 */
async function quotesIn(input: string, texts: string[], scope: Settings['scope']): Promise<Map<string, string>> {
  const found = searchPlaceholders(texts.length > 0 ? input : '', BETWEEN_QUOTES.slice(0, 2));
  const quotes = new Map(texts.flatMap((text) => (found.has(text) ? [[text, [...found.get(text)!].join('')]] : [])));
  // Both quotes stand around a text if a comment mentions it, for example.
  const isInDoubt = [...quotes.values()].some(({ length }) => length > 1);
  for (const literal of (isInDoubt && (await findLiterals(input, scope))) || []) {
    const text = textOf(input, literal);
    if (literal.kind === 'string' && quotes.has(text)) quotes.set(text, input[literal.start]!);
  }
  return quotes;
}

/** The templates that are imported or hold one of the texts, if they can be found without a syntax tree. */
function templatesToQuote(code: string, texts: ReadonlyMap<string, string>): Literal[] | undefined {
  const spans = [...code.matchAll(BETWEEN_QUOTES[2]!)].flatMap(({ 0: match, index }) =>
    texts.has(match.slice(1)) ? { start: index, end: index + match.length + 1 } : [],
  );
  const imported = IMPORTED_TEMPLATE.test(code) ? findImportedTemplates(code) : [];
  const placeholders = imported && confirmTemplates(code, spans);
  if (!placeholders) return undefined;
  const byStart = new Map([...placeholders, ...imported].map((literal) => [literal.start, literal]));
  return [...byStart.values()].sort((a, b) => a.start - b.start);
}

const usualQuote = (text: string): string => (text.includes('"') ? "'" : '"');

/**
 * The edits that give placeholders and import specifiers their quotes back. No position may move, so a text that would
 * need escapes in other quotes stays as it is. Returns `undefined` if the code has placeholders and does not parse.
 * `input` is the engine's input, which has the host's quotes. Where it is not known, the host writes double quotes.
 */
export async function quoteEdits(code: string, scope: Settings['scope'], input?: string): Promise<Edit[] | undefined> {
  const found = searchPlaceholders(code, BETWEEN_QUOTES);
  const texts = [...found.keys()];
  const quotes =
    input === undefined ? new Map(texts.map((text) => [text, usualQuote(text)])) : await quotesIn(input, texts, scope);
  const wrong = [...quotes].flatMap(([text, quote]) => [...found.get(text)!].filter((each) => each !== quote));
  if (wrong.length === 0 && !IMPORTED_TEMPLATE.test(code)) return [];

  // oxc writes strings as templates, and those can be found without the cost of a syntax tree.
  const hasOnlyTemplates = scope === 'module' && wrong.every((quote) => quote === '`');
  const literals = (hasOnlyTemplates && templatesToQuote(code, quotes)) || (await findLiterals(code, scope));
  return literals?.flatMap((literal) => {
    const { kind, start, end, field } = literal;
    const isTemplate = kind === 'template' && code[start] === '`' && code[end - 1] === '`';
    const text = kind === 'string' || isTemplate ? textOf(code, literal) : '';
    const quote = quotes.get(text)?.[0] ?? (isTemplate && field === 'source' && usualQuote(text));
    if (!quote || quote === code[start] || text.includes(quote) || /[\n\r\u2028\u2029]/.test(text)) return [];
    return { start, end, text: quote + text + quote };
  });
}
