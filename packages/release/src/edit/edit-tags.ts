import { applyEdits, type Edit } from '@mapchain/core/internal';
import type { Markup, Tag } from '../page/markup.ts';
import { scan } from '../page/scan.ts';
import { type Escaping, type HtmlAttributes, writeAttribute } from '../tags/escape.ts';

/** The page after the edits, which may come in any order. */
export function edited(markup: Markup, edits: Edit[]): Markup {
  const changes = edits.filter(({ start, end, text }) => text !== markup.text.slice(start, end));
  changes.sort((a, b) => a.start - b.start || a.end - b.end);
  return changes.length > 0 ? scan(applyEdits(markup.text, changes)) : markup;
}

/** Adds `html` at the end of a start tag, behind any server code in it. */
export function appendToTag({ text }: Markup, tag: Tag, html: string): Edit {
  const start = tag.start + text.slice(tag.start, tag.end - (tag.selfClosing ? 2 : 1)).trimEnd().length;
  return { start, end: start, text: ` ${html}` };
}

/** Changes only these attributes: the rest of the tag keeps its spelling. */
export function setAttributes(markup: Markup, tag: Tag, attributes: HtmlAttributes, escaping: Escaping): Edit[] {
  return Object.entries(attributes).flatMap(([name, value]) => {
    const text = writeAttribute(name, value, escaping);
    const present = tag.attributes.get(name.toLowerCase());
    if (!present) return text ? appendToTag(markup, tag, text) : [];
    if (value === undefined || value === present.value) return [];
    const space = !text && markup.text[present.start - 1] === ' ' ? 1 : 0;
    return { start: present.start - space, end: present.end, text };
  });
}
