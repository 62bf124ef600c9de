import type { Edit } from '@mapchain/core/internal';
import {
  endOfHead,
  findMarker,
  insertAfter,
  insertBefore,
  insertFirst,
  replaceSpan,
  setAttributes,
} from '@mapchain/release/edit';
import { contentOf, keyword, type Tag, tagsNamed } from '@mapchain/release/page';
import { escapeHtml, type HtmlAttributes, writeTag } from '@mapchain/release/tags';
import { edit, type Page } from '../page/page.ts';

/** The attributes that say which `<meta>` tag this is. */
const META_KEYS = ['name', 'property', 'http-equiv', 'itemprop'];

function metaAttributes(name: string, value: string | false | HtmlAttributes): HtmlAttributes {
  if (typeof value === 'object') return value;
  if (name === 'charset') return { charset: value };
  if (/^content-security-policy$/i.test(name)) return { 'http-equiv': name, content: value };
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

/** A policy and a referrer policy govern only what follows them. */
function governsRequests(attributes: HtmlAttributes): boolean {
  return /^(?:content-security-policy|referrer)$/i.test(String(attributes['http-equiv'] ?? attributes['name']));
}

function writeMeta({ options: { csp }, escaping }: Page, attributes: HtmlAttributes): string {
  const tag = writeTag('meta', attributes, escaping);
  // A policy names the nonce's placeholder, which the server must find as it is.
  return typeof csp === 'object' ? tag.replaceAll(escapeHtml(csp.nonce, escaping), () => csp.nonce) : tag;
}

/** A document may leave out the start tags of `<html>` and `<body>`, but attributes need them. A fragment has neither. */
function addOmittedTags(page: Page): void {
  const { markup, options, escaping } = page;
  const [opening] = tagsNamed(markup, '#doctype', 'html', 'head');
  if (!opening) return;
  const omitted = (name: 'html' | 'body'): string[] => {
    const tag = writeTag(name, options.attributes?.[name] ?? {}, escaping);
    return tag === `<${name}>` || tagsNamed(markup, name).length > 0 ? [] : [tag];
  };
  const [headEnd] = tagsNamed(markup, '/head');
  edit(page, [
    opening.name === 'head'
      ? insertBefore(markup, opening.start, omitted('html'))
      : insertAfter(markup, opening, omitted('html')),
    headEnd ? insertAfter(markup, headEnd, omitted('body')) : insertBefore(markup, endOfHead(markup), omitted('body')),
  ]);
}

/** Sets the title, the `<meta>` tags and the attributes of `<html>` and `<body>`. */
export function describePage(page: Page): void {
  const { markup, options, escaping } = page;
  const edits: Edit[] = [];
  const added: string[] = [];
  const first: string[] = [];

  if (options.title !== undefined) {
    const text = escapeHtml(options.title, escaping);
    const [title] = tagsNamed(markup, 'title');
    if (title) edits.push({ ...contentOf(title), text });
    else added.push(`<title>${text}</title>`);
  }

  const metas = new Set(tagsNamed(markup, 'meta'));
  for (const [name, value] of Object.entries(options.meta ?? {})) {
    const attributes = metaAttributes(name, value);
    const tags = value === false ? [] : [writeMeta(page, attributes)];
    const present = [...metas].find((tag) => isSameMeta(tag, attributes));
    const isReplaced = present !== undefined && metas.delete(present);
    if (isReplaced) edits.push(replaceSpan(markup, present, governsRequests(attributes) ? [] : tags));
    if (governsRequests(attributes)) first.push(...tags);
    // Browsers look for the encoding in the first kilobyte only.
    else if (!isReplaced && 'charset' in attributes) first.unshift(...tags);
    else if (!isReplaced) added.push(...tags);
  }

  for (const name of ['html', 'body'] as const) {
    const [tag] = tagsNamed(markup, name);
    if (tag) edits.push(...setAttributes(markup, tag, options.attributes?.[name] ?? {}, escaping));
  }
  edit(page, [...edits, insertBefore(markup, findMarker(markup, 'head')?.start ?? endOfHead(markup), added)]);
  if (first.length > 0) edit(page, [insertFirst(page.markup, first)]);
  addOmittedTags(page);
}
