// Tracks whether a position in a page lies in text, a comment, a tag or the content of an element such as `<script>`.
// That decides which server code is blanked. parse5's tokenizer cannot tell us, because it runs only after the
// blanking, so this file follows the few rules of HTML that are needed.

export type Context =
  | { kind: 'text' }
  | { kind: 'comment' }
  /** The content of an element that holds only text, such as `<script>`. */
  | { kind: 'raw'; name: string }
  /** `quote` is set inside a quoted value. */
  | { kind: 'tag'; name: string; quote?: string };

export const TEXT: Context = { kind: 'text' };

const RAW_ENDS = new Map(
  ['script', 'style', 'title', 'textarea', 'xmp', 'iframe', 'noembed', 'noframes'].map((name) => [
    name,
    new RegExp(`</${name}(?![\\w-])`, 'gi'),
  ]),
);

const ENDS = {
  text: /<!--(?!-?>)|<([a-z][^\s/>]*)/gi,
  comment: /--!?>/g,
  tag: /=\s*(["'])|\/?>/g,
  '"': /"/g,
  "'": /'/g,
};

/** The next place in `html` at which `context` ends. */
export function findEnd(context: Context, html: string, from = 0): RegExpExecArray | null {
  const key = (context.kind === 'tag' && context.quote) || context.kind;
  const pattern = context.kind === 'raw' ? RAW_ENDS.get(context.name)! : ENDS[key as keyof typeof ENDS];
  pattern.lastIndex = from;
  return pattern.exec(html);
}

function following(context: Context, [end, detail]: RegExpExecArray): Context {
  if (context.kind === 'text') return detail ? { kind: 'tag', name: detail.toLowerCase() } : { kind: 'comment' };
  if (context.kind !== 'tag') return TEXT;
  const { name } = context;
  if (!end.endsWith('>')) return { kind: 'tag', name, quote: detail };
  // In SVG, `<title/>` is a whole element.
  return RAW_ENDS.has(name) && (end === '>' || name === 'script') ? { kind: 'raw', name } : TEXT;
}

/** The context at the end of `html`, given the context at its start. */
export function contextAfter(context: Context, html: string): Context {
  for (let at = 0, end; (end = findEnd(context, html, at)); at = end.index + end[0].length) {
    context = following(context, end);
  }
  return context;
}
