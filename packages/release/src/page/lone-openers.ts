// Tells a block of server code from plain text that only looks like its start. For example, a `{{` in a comment may be
// followed much later by the `}}` that ends an import map. We do not know which template engine will run a page, so the
// text between an opener and its closer must look like one block. If it does not, the opener is called "lone".
import { type Context, contextAfter, findEnd, TEXT } from './context.ts';

/** An opener, and the first closer behind it. */
export interface Block {
  opener: string;
  /** Whether the block is a template comment. That may hold any markup, while code holds markup only in strings. */
  isComment: boolean;
  start: number;
  body: string;
  end: number;
}

/** A string in server code. A quote that follows a letter is an apostrophe, except in Python's `f"…"` and the like. */
const STRING = /(?<!\w\w|\b[^\Wbfru])(?<quote>["'`])[^]*?(?:(?<!\\)(?:\\\\)*\k<quote>|$)/;
/** A comment in server code. A `#` that is followed by `</p><` or the like in the same line is the page's own text. */
const COMMENT = /\/\*[^]*?\*\/|(?<![^\s;])(?:\/\/|#)(?![^<"'\n]*<\/\w+><).*/;
const HEREDOC = /<<[<~-]\s*["']?(?<label>\w+)["']?[^]*?\n\s*\k<label>\b/;
const MARKUP = /<\/[a-z][\w-]*\s*>|<!--|<(?:html|head|body|script|style)>|<[a-z][\w-]*\s+(?:[\w:-]+\s+)*[\w:-]+=[^=]/;
const TOKENS = new RegExp(
  `${HEREDOC.source}|${COMMENT.source}|${STRING.source}|(?<markup>${MARKUP.source})|(?<opener><[?%]|\\{[{%]|\\{!!)`,
  'gi',
);

/** Whether markup, or the same opener once more, stands outside the strings and comments of a block of code. */
function isBrokenOff({ opener, body }: Block): boolean {
  TOKENS.lastIndex = 0;
  for (let token; (token = TOKENS.exec(body));) {
    const { markup, quote, opener: next } = token.groups!;
    if (markup || next === opener) return true;
    // In `<?php echo '<?xml ?>'`, the first closer lies inside the string. Any other quote that is not closed starts no
    // string, so the search goes on right behind it.
    if (!quote || /^.<\?xml/.test(token[0])) continue;
    const isString = token[0].length > 1 && token[0].endsWith(quote) && !/\w/.test(body.charAt(TOKENS.lastIndex));
    if (!isString) TOKENS.lastIndex = token.index + 1;
  }
  return false;
}

/** Whether the block runs over the end of the comment, script or attribute in which it starts. */
function leaves(context: Context, { opener, body }: Block): boolean {
  if (context.kind === 'text') return false;
  if (context.kind !== 'tag') {
    const end = findEnd(context, body);
    // PHP may quote the end tag, as in `<?= str_replace('</script>', '', $json) ?>`.
    const isInPhp = end && opener === '<?' && /^(?:php\s|=)[^"']*[(,$]/.test(body.slice(0, end.index));
    return end !== null && !isInPhp;
  }
  const { quote } = context;
  if (!quote) return /^[^"']*>\s*</.test(body) || /^\/?>/.test(body);
  const first = body.indexOf(quote);
  // In `title="{{ t("a") }}"` the first quote opens a string. In `title="{{" id="a"` it ends the value.
  return first !== -1 && /^(?:\s+[\w:@.-]+)*(?:=["'\w]|\s*\/?>(?!\s*["']))/.test(body.slice(first + 1));
}

/** Whether the closer stands in a comment, script or tag that begins in the block and ends behind it. */
function endsElsewhere(source: string, { body, end }: Block): boolean {
  const context = contextAfter(TEXT, body);
  if (context.kind === 'text') return false;
  const next = context.kind === 'comment' ? '<!--' : context.kind === 'raw' ? `<${context.name}` : '<';
  // The `<script>` in `{# a <script> goes here #}` opens nothing. That shows when another start tag comes before the
  // next end tag.
  const close = findEnd(context, source, end);
  return close !== null && !source.slice(end, close.index).toLowerCase().includes(next);
}

/** Whether the opener and the closer are the texts of two elements, as in `<code>{#</code> … <code>#}</code>`. */
function joinsElements(source: string, { body, end }: Block): boolean {
  const last = /^<([a-z][\w-]*)/i.exec(body.slice(body.lastIndexOf('<')))?.[1];
  return last !== undefined && /^[^<]*<\//.test(body) && source.startsWith(`</${last}`, source.indexOf('<', end));
}

/**
 * How often a block may hold its own opener. The limit keeps a page with many lone openers from taking quadratic time.
 */
const MOST_QUOTED = 8;

export function isLoneOpener(source: string, block: Block, context: Context): boolean {
  const { opener, start, body } = block;
  const isQuoted = /^(["'`])\1\W/.test(source.charAt(start - 1) + body.slice(0, 2));
  if (isQuoted || body.split(opener, MOST_QUOTED + 2).length > MOST_QUOTED + 1) return true;
  if (!block.isComment) return leaves(context, block) || isBrokenOff(block);
  if (body.includes(opener) || leaves(context, block)) return true;
  return context.kind === 'text' && (endsElsewhere(source, block) || joinsElements(source, block));
}
