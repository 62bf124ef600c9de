// oxc writes every string as a template, and the other engines choose quotes of their own. A plugin that fills a
// placeholder in the finished chunk looks for the quotes that the host would have left.
import { type Edit, scanScript } from '@mapchain/core/internal';
import type { MinifyFacts } from '@mapchain/pipeline';

/** Other strings all get the same quotes, which compresses better. */
const PLACEHOLDER =
  /__|@@|##|%\w+%|\{\{|\$\{|<%|\[\[|^\W*[A-Z][A-Z\d]*(?:[_-][A-Z\d]+)+\W*$|placeholder|PLACEHOLDER|REPLACE/;
const LONGEST_PLACEHOLDER = 500;
const BETWEEN_QUOTES = [/"[^"\n]+(?=")/g, /'[^'\n]+(?=')/g, /`[^`\n]+(?=`)/g];
const COMMENT_LINE = /\n[ \t]*(?:\* |\/\/).*$/;

const isPlaceholder = (text: string): boolean => text.length <= LONGEST_PLACEHOLDER && PLACEHOLDER.test(text);

/** Visits the strings, and the templates that could be strings. `text` is without the quotes. */
function scanStrings(code: string, visit: (text: string, quote: string, start: number) => void): void {
  scanScript(
    code,
    () => {},
    (kind, start, end) => {
      const isString = kind === 'string' || (kind === 'template' && code[start] === '`' && code[end - 1] === '`');
      if (isString) visit(code.slice(start + 1, end - 1), code[start]!, start);
    },
  );
}

function placeholderQuotes(input: string): Map<string, string> {
  const quotes = new Map<string, string>();
  scanStrings(input, (text, quote) => {
    if (isPlaceholder(text)) quotes.set(text, quote);
  });
  return quotes;
}

/** The quotes that stand around each placeholder in `input`. Lines that start as a comment's count only if no other does. */
function quotesAround(input: string): Map<string, string> {
  const [inCode, inComments] = [new Map<string, string>(), new Map<string, string>()];
  for (const pattern of BETWEEN_QUOTES) {
    for (const { 0: match, index } of input.matchAll(pattern)) {
      const [quote, text] = [match[0]!, match.slice(1)];
      if (!isPlaceholder(text)) continue;
      const quotes = COMMENT_LINE.test(input.slice(Math.max(0, index - 200), index)) ? inComments : inCode;
      const seen = quotes.get(text) ?? '';
      if (!seen.includes(quote)) quotes.set(text, seen + quote);
    }
  }
  return new Map([...inComments, ...inCode]);
}

/** Tells the quote of a placeholder in `input`. A search mostly leaves one choice, at a tenth of the cost of a scan. */
function quoteFinder(input: string): (text: string) => string | undefined {
  let searched: Map<string, string> | undefined;
  let scanned: Map<string, string> | undefined;
  return (text) => {
    if (!isPlaceholder(text)) return undefined;
    const quotes = (searched ??= quotesAround(input)).get(text);
    return quotes && quotes.length > 1 ? (scanned ??= placeholderQuotes(input)).get(text) : quotes;
  };
}

/** Gives `code` the quotes that `style` asks for. No position moves, so a text that would need escapes stays. */
export function quoteEdits(code: string, style: MinifyFacts['quotes'], input = ''): Edit[] {
  if (style === 'any') return [];
  const quoteOf = style === 'original' ? quoteFinder(input) : undefined;
  const edits: Edit[] = [];
  scanStrings(code, (text, quote, start) => {
    const original = quoteOf?.(text);
    // A template can stand neither as a key nor in an import.
    let wanted = original === '`' ? quote : original;
    // In quotes, this one could become a directive.
    if (!wanted && quote === '`' && text !== 'use strict') wanted = text.includes('"') ? "'" : '"';
    if (!wanted || wanted === quote || text.includes(wanted) || /[\n\r\u2028\u2029]/.test(text)) return;
    edits.push({ start, end: start + text.length + 2, text: wanted + text + wanted });
  });
  return edits;
}
