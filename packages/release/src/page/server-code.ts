// A server's template is not HTML until the server has run it: `<?php echo "</head>"; ?>` does not end the head. So the
// server's code is replaced with spaces, or "blanked", before the markup is read. Spaces keep every offset as it is,
// and are harmless inside a tag.
import { type Context, contextAfter, TEXT } from './context.ts';
import { isLoneOpener } from './lone-openers.ts';

/** The openers and closers of code in PHP, EJS, ERB, JSP, ASP, Jinja, Twig, Liquid, Handlebars and Blade. */
const CODE: Record<string, string> = { '<?': '?>', '<%': '%>', '{{': '}}', '{%': '%}', '{!!': '!!}' };

/** The openers and closers of comments in Jinja, Twig, Razor, Blade, Handlebars, Go, JSP, ASP.NET, EJS and ERB. */
const COMMENTS: Record<string, string> = {
  '{#': '#}',
  '@*': '*@',
  '{{--': '--}}',
  '{{!--': '--}}',
  '{{!': '}}',
  '{{/*': '*/}}',
  '<%--': '--%>',
  '<%#': '%>',
};

/**
 * Matches any opener. The last alternative matches a run of Japanese text in ISO-2022-JP instead. That text is blanked
 * too, because its bytes include those of `<` and `"`.
 */
// oxlint-disable-next-line no-control-regex
const OPENERS = /<\?(?!xml)|<%(?:--|#)?|\{\{(?:!?--|!(?!!)|\/\*)?|\{[%#]|\{!!|@\*|\u001B\$[!-~]*\u001B\(/g;

export interface Blanked {
  text: string;
  /** Where the markup ends: a PHP file may finish in a block that is never closed. */
  end: number;
}

/**
 * Makes a function that finds the next closer. It keeps its last result, so that many lone openers share one search.
 */
function closerFinder(source: string): (closer: string, from: number) => number {
  const found = new Map<string, number>();
  return (closer, from) => {
    const known = found.get(closer);
    if (known === undefined || (known !== -1 && known < from)) found.set(closer, source.indexOf(closer, from));
    return found.get(closer)!;
  };
}

export function blankServerCode(source: string): Blanked {
  const findCloser = closerFinder(source);
  /** Where the block at `start` ends, unless its opener is a lone one. */
  const endOfBlock = (opener: string, start: number, context: Context): number | undefined => {
    const closer = CODE[opener] ?? COMMENTS[opener];
    const from = start + opener.length;
    if (!closer) return from;
    const close = findCloser(closer, from);
    if (close === -1 && !(context.kind === 'text' && /^<\?php\s/.test(source.slice(start, start + 6))))
      return undefined;
    const [body, end] =
      close === -1 ? [source.slice(from), Infinity] : [source.slice(from, close), close + closer.length];
    return isLoneOpener(source, { opener, isComment: opener in COMMENTS, start, body, end }, context) ? undefined : end;
  };

  let text = '';
  let context = TEXT;
  let read = 0;
  OPENERS.lastIndex = 0;
  for (let match; (match = OPENERS.exec(source));) {
    const { 0: opener, index: start } = match;
    context = contextAfter(context, source.slice(read, start));
    const end = endOfBlock(opener, start, context);
    read = end ?? start;
    if (end === undefined) continue;
    text += source.slice(text.length, start);
    if (end === Infinity) return { text: text.padEnd(source.length), end: start };
    text += ' '.repeat(end - start);
    OPENERS.lastIndex = end;
  }
  return { text: text + source.slice(text.length), end: source.length };
}
