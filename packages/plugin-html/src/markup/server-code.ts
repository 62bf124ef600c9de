// A server-side template is not HTML until the server has run it: `<?php echo "</head>"; ?>` ends no head. So its
// code is blanked before the markup is read. Blanks keep every offset, and are harmless inside a tag.

/** PHP; EJS, ERB, JSP and ASP; Jinja, Twig, Liquid and Handlebars; Blade; Razor's comments; ISO-2022-JP's text. */
const CLOSERS: Record<string, string> = {
  '<?': '?>',
  '<%': '%>',
  '{{': '}}',
  '{%': '%}',
  '{#': '#}',
  '{!!': '!!}',
  '@*': '*@',
  '\u001B$': '\u001B(',
};

export interface Blanked {
  text: string;
  /** Where the markup ends: a PHP file may finish in a block that is never closed. */
  end: number;
}

/** Whether an opener such as `{{` was a piece of a script or style sheet, and its closer is that of something else. */
function leavesRawText(code: string): boolean {
  return /<(\/?)(?:script|style)\b/i.exec(code)?.[1] === '/';
}

export function blankServerCode(source: string): Blanked {
  // oxlint-disable-next-line no-control-regex
  const openers = /<\?(?!xml)|<%|\{[{%#]|\{!!|@\*|\u001B\$/g;
  const unclosed = new Set<string>();
  let text = '';
  for (let match; (match = openers.exec(source));) {
    const { 0: opener, index: start } = match;
    const closer = CLOSERS[opener]!;
    const close = unclosed.has(opener) ? -1 : source.indexOf(closer, start + opener.length);
    if (close === -1) {
      unclosed.add(opener);
      if (!source.startsWith('<?php', start)) continue;
      return { text: (text + source.slice(text.length, start)).padEnd(source.length), end: start };
    }
    const end = close + closer.length;
    if (opener !== '<?' && leavesRawText(source.slice(start, end))) continue;
    text += source.slice(text.length, start) + ' '.repeat(end - start);
    openers.lastIndex = end;
  }
  return { text: text + source.slice(text.length), end: source.length };
}
