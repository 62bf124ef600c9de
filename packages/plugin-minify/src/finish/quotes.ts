// oxc writes every string as a template, and the other engines choose quotes of their own. A plugin that fills a
// placeholder in the finished chunk looks for the quotes that the host would have left.
import { type Edit, scanScript } from '@mapchain/core/internal';
import type { MinifyFacts } from '@mapchain/pipeline';

/** Other strings all get the same quotes, which compresses better. */
const PLACEHOLDER =
  /__|@@|##|%\w+%|\{\{|\$\{|<%|\[\[|^\W*[A-Z][A-Z\d]*(?:[_-][A-Z\d]+)+\W*$|placeholder|PLACEHOLDER|REPLACE/;
const LONGEST_PLACEHOLDER = 500;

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

/** Gives `code` the quotes that `style` asks for. No position moves, so a text that would need escapes stays. */
export function quoteEdits(code: string, style: MinifyFacts['quotes'], input = ''): Edit[] {
  if (style === 'any') return [];
  const originals = style === 'original' ? placeholderQuotes(input) : undefined;
  const edits: Edit[] = [];
  scanStrings(code, (text, quote, start) => {
    const original = originals?.get(text);
    // A template can stand neither as a key nor in an import.
    let wanted = original === '`' ? quote : original;
    // In quotes, this one could become a directive.
    if (!wanted && quote === '`' && text !== 'use strict') wanted = text.includes('"') ? "'" : '"';
    if (!wanted || wanted === quote || text.includes(wanted) || /[\n\r\u2028\u2029]/.test(text)) return;
    edits.push({ start, end: start + text.length + 2, text: wanted + text + wanted });
  });
  return edits;
}
