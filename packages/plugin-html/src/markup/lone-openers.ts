// An opener such as `{{` may be plain text, and the next `}}` the end of something else, such as an import map. Nothing
// says which template engine will run a page, if any, so what lies between the two must show that it is one block.
import { type Context, contextAfter, findEnd, TEXT } from './context.ts';

/** An opener, and the first closer behind it. */
export interface Block {
  opener: string;
  /** A comment may hold any markup. Code holds markup only in its own strings and comments. */
  isComment: boolean;
  start: number;
  body: string;
  end: number;
}

/** A quote with a letter outside it is an apostrophe or belongs to an attribute, unless it is that of `f"…"`. */
const STRING = /(?<!\w\w|\b[^\Wbfru])(?<quote>["'`])[^]*?(?:(?<!\\)(?:\\\\)*\k<quote>|$)/;
/** A `#` in a page's text is no comment: its element ends, and the page goes on in the same line. */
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
    // A string is cut short by the closer in `<?php echo '<?xml ?>'`. Any other has no end, and is none.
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
    // As in `<?= str_replace('</script>', '', $json) ?>`.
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
  // `{# a <script> goes here #}` opens no script: the next end tag has a start tag of its own.
  const close = findEnd(context, source, end);
  return close !== null && !source.slice(end, close.index).toLowerCase().includes(next);
}

/** As in `<code>{#</code> … <code>#}</code>`, where each mark is the text of another element. */
function joinsElements(source: string, { body, end }: Block): boolean {
  const last = /^<([a-z][\w-]*)/i.exec(body.slice(body.lastIndexOf('<')))?.[1];
  return last !== undefined && /^[^<]*<\//.test(body) && source.startsWith(`</${last}`, source.indexOf('<', end));
}

/** How often a block may quote its own opener. With a limit, no text is read for more than a few openers. */
const MOST_QUOTED = 8;

export function isLoneOpener(source: string, block: Block, context: Context): boolean {
  const { opener, start, body } = block;
  const isQuoted = /^(["'`])\1\W/.test(source.charAt(start - 1) + body.slice(0, 2));
  if (isQuoted || body.split(opener, MOST_QUOTED + 2).length > MOST_QUOTED + 1) return true;
  if (!block.isComment) return leaves(context, block) || isBrokenOff(block);
  if (body.includes(opener) || leaves(context, block)) return true;
  return context.kind === 'text' && (endsElsewhere(source, block) || joinsElements(source, block));
}
