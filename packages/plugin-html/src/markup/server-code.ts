// A server-side template is not HTML until the server has run it: `<?php echo "</head>"; ?>` ends no head. So its
// code is blanked before the markup is read. Blanks keep every offset, and are harmless inside a tag.
import { type Context, contextAfter, TEXT } from './context.ts';
import { isLoneOpener } from './lone-openers.ts';

/** PHP; EJS, ERB, JSP and ASP; Jinja, Twig, Liquid and Handlebars; Blade. Each opener has its closer. */
const CODE: Record<string, string> = { '<?': '?>', '<%': '%>', '{{': '}}', '{%': '%}', '{!!': '!!}' };

/** Those of Jinja and Twig; Razor; Blade; Handlebars; Go; JSP and ASP.NET; EJS and ERB. */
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

/** The last is no opener but a whole run of ISO-2022-JP's text, which is spelt with the bytes of `<` and `"`. */
// oxlint-disable-next-line no-control-regex
const OPENERS = /<\?(?!xml)|<%(?:--|#)?|\{\{(?:!?--|!(?!!)|\/\*)?|\{[%#]|\{!!|@\*|\u001B\$[!-~]*\u001B\(/g;

export interface Blanked {
  text: string;
  /** Where the markup ends: a PHP file may finish in a block that is never closed. */
  end: number;
}

/** Makes a function that finds the next closer. It remembers, so that many lone openers cost one search. */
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
