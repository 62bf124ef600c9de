import type { Edit } from '@mapchain/core/internal';
import { endOfHead, findMarker, insertAfter, insertBefore, replaceSpan } from '../markup/places.ts';
import { contentOf, keyword, type Tag, tagsNamed } from '../markup/scan.ts';
import { escapeHtml, setAttributes, writeTag } from '../markup/write-tags.ts';
import type { HtmlAttributes } from '../options.ts';
import type { Page } from '../page/page.ts';

/** The attributes that say which `<meta>` tag this is. */
const META_KEYS = ['name', 'property', 'http-equiv', 'itemprop'];

function metaAttributes(name: string, value: string | false | HtmlAttributes): HtmlAttributes {
  if (typeof value === 'object') return value;
  if (name === 'charset') return { charset: value };
  // Open Graph's readers look for `property`.
  return { [/^(?:og|fb|article|book|profile|music|video):/.test(name) ? 'property' : 'name']: name, content: value };
}

function isSameMeta(tag: Tag, attributes: HtmlAttributes): boolean {
  if ('charset' in attributes) return tag.attributes.has('charset');
  const name = META_KEYS.map((key) => attributes[key]).find(Boolean);
  // A page has one `theme-color` for each medium.
  const isSameMedium = tag.attributes.get('media')?.value === attributes['media'];
  return isSameMedium && META_KEYS.some((key) => keyword(tag, key) === String(name).toLowerCase());
}

/** Sets the title, the `<meta>` tags and the attributes of `<html>` and `<body>`. */
export function describePage({ markup, options, escaping }: Page): Edit[] {
  const edits: Edit[] = [];
  const added: string[] = [];

  if (options.title !== undefined) {
    const text = escapeHtml(options.title, escaping);
    const [title] = tagsNamed(markup, 'title');
    if (title) edits.push({ ...contentOf(title), text });
    else added.push(`<title>${text}</title>`);
  }

  const metas = new Set(tagsNamed(markup, 'meta'));
  const [head] = tagsNamed(markup, 'head');
  for (const [name, value] of Object.entries(options.meta ?? {})) {
    const attributes = metaAttributes(name, value);
    const tags = value === false ? [] : [writeTag('meta', attributes, escaping)];
    const present = [...metas].find((tag) => isSameMeta(tag, attributes));
    if (present && metas.delete(present)) edits.push(replaceSpan(markup, present, tags));
    // Browsers look for the encoding in the first kilobyte only.
    else if (head && 'charset' in attributes) edits.push(insertAfter(markup, head, tags));
    else added.push(...tags);
  }

  for (const name of ['html', 'body'] as const) {
    const [tag] = tagsNamed(markup, name);
    if (tag) edits.push(...setAttributes(markup, tag, options.attributes?.[name] ?? {}, escaping));
  }
  return [...edits, insertBefore(markup, findMarker(markup, 'head')?.start ?? endOfHead(markup), added)];
}
