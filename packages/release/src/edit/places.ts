// Where tags go in a page, and how they are laid out to match the lines around them.
import type { Edit } from '@mapchain/core/internal';
import { declaredCharset, lengthOfMark } from '../page/encoding.ts';
import { type Markup, type Span, type Tag, tagsNamed } from '../page/markup.ts';

const IN_HEAD = /^(?:#\w+|\/?(?:html|head|title|base|link|meta|style|script|noscript|template))$/;

/** The comment `<!-- mapchain:head -->` or `<!-- mapchain:body -->`. */
export function findMarker(markup: Markup, part: 'head' | 'body'): Tag | undefined {
  const pattern = new RegExp(`^<!--\\s*mapchain:${part}\\s*-->$`, 'i');
  return tagsNamed(markup, '#comment').find(({ start, end }) => pattern.test(markup.text.slice(start, end)));
}

export function endOfBody(markup: Markup): number {
  return (tagsNamed(markup, '/body').at(-1) ?? tagsNamed(markup, '/html').at(-1))?.start ?? markup.end;
}

/** Where tags are added to the head. In a fragment that is the end, since its first line may have to stay first. */
export function endOfHead(markup: Markup): number {
  const explicit = tagsNamed(markup, '/head')[0] ?? tagsNamed(markup, 'body')[0];
  if (explicit) return explicit.start;
  const [opening] = tagsNamed(markup, '#doctype', 'html', 'head');
  const content =
    opening &&
    markup.tags.find(
      (tag) => tag.start > opening.start && !tag.isNested && !tag.isInNoscript && !IN_HEAD.test(tag.name),
    );
  return content?.start ?? endOfBody(markup);
}

/** The white space before `offset`, if nothing else stands before it on its line. */
function indentAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return /[\n\r\uFEFF]/.test(text[start - 1] ?? '\n') ? text.slice(start, offset) : undefined;
}

function newlineOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** Adds tags in front of `offset`: on lines of their own, unless the markup there shares its line. */
export function insertBefore({ text, tags }: Markup, offset: number, added: string[]): Edit {
  const own = indentAt(text, offset);
  if (own === undefined) return { start: offset, end: offset, text: added.join('') };
  // In front of an end tag, the new lines are siblings of the element above.
  const above = text.startsWith('</', offset)
    ? tags.findLast((tag) => tag.start < offset && indentAt(text, tag.start) !== undefined)
    : undefined;
  const indent = (above && indentAt(text, above.start)) ?? own;
  const start = offset - own.length;
  return { start, end: start, text: added.map((tag) => indent + tag + newlineOf(text)).join('') };
}

/** Adds tags behind `span`, on lines of their own if it begins one. */
export function insertAfter({ text }: Markup, span: Span, added: string[]): Edit {
  const indent = indentAt(text, span.start);
  const separator = indent === undefined ? '' : newlineOf(text) + indent;
  return { start: span.end, end: span.end, text: added.map((tag) => separator + tag).join('') };
}

/** Adds tags at the start of the head, in front of all that loads or runs anything. The page's encoding stays first. */
export function insertFirst(markup: Markup, added: string[]): Edit {
  const { text, blanked, tags } = markup;
  const charset = declaredCharset(markup)?.tag;
  const marker = findMarker(markup, 'head') ?? findMarker(markup, 'body');
  const isOpening = (tag: Tag): boolean => tag === charset || /^(?:#doctype|html|head)$/.test(tag.name);
  const first = tags.find((tag) => tag === marker || (!isOpening(tag) && tag.name !== '#comment'));
  const opening = tags.findLast((tag) => isOpening(tag) && tag.start < (first?.start ?? Infinity));
  if (opening) return insertAfter(markup, opening, added);
  // A fragment's first line of server code may have to stay first, and its marker may be the only place that is rendered.
  const isPlain = text === blanked && !text.trimStart().startsWith('@');
  return insertBefore(markup, isPlain ? lengthOfMark(text) : (marker?.start ?? first?.start ?? markup.end), added);
}

/** Replaces `span` with tags. If there are none and the span stood alone on its line, the line is removed too. */
export function replaceSpan({ text }: Markup, { start, end }: Span, added: string[]): Edit {
  const indent = indentAt(text, start);
  if (indent === undefined) return { start, end, text: added.join('') };
  const newline = newlineOf(text);
  if (added.length > 0 || !text.startsWith(newline, end)) return { start, end, text: added.join(newline + indent) };
  return { start: start - indent.length, end: end + newline.length, text: '' };
}
