// Finds the URLs from which a page loads files, and tells where they start. Links to other pages are not among them.
import { hasScheme } from '@mapchain/core/internal';
import { scanStyleSheet } from '../scan-style-sheet.ts';
import { spellName, withoutQuery } from '../urls.ts';
import { offsetFinder } from './attribute-offsets.ts';
import { contentOf, hasRel, hasServerCode, keyword, type Markup, type Span, type Tag } from './markup.ts';

/** A URL, and where it is written. */
export interface PageUrl extends Span {
  tag: Tag;
  /** The attribute that holds the URL. The text of a `<style>` has none. */
  attribute: string | undefined;
  /** Whether the URL is the whole value, an item of a `srcset`, or a part of CSS. */
  syntax: 'url' | 'srcset' | 'css';
  /** `'code'` is a script or a style sheet. `'link'` is a `<link>` that may name a page, such as a canonical one. */
  kind: 'code' | 'asset' | 'link';
  url: string;
  /** Whether `url` is only what follows a start that the server fills in: `a.js` of `{{ static }}/a.js` or `~/a.js`. */
  isTail: boolean;
}

/** The attributes of a tag that hold one URL, and those that hold a list in the syntax of `srcset`. */
export interface UrlAttributes {
  url?: readonly string[];
  srcset?: readonly string[];
}

const IN_SVG = { url: ['href', 'xlink:href'] };
const ELEMENTS = new Map<string, UrlAttributes>([
  ['script', { url: ['src'] }],
  ['link', { url: ['href'], srcset: ['imagesrcset'] }],
  ['img', { url: ['src'], srcset: ['srcset'] }],
  ['source', { url: ['src'], srcset: ['srcset'] }],
  ['video', { url: ['src', 'poster'] }],
  ['object', { url: ['data'] }],
  ...['audio', 'track', 'embed'].map((name) => [name, { url: ['src'] }] as const),
  ...['use', 'image', 'feimage'].map((name) => [name, IN_SVG] as const),
]);

/** The `<meta>` tags whose content is a file that link previews and browsers load. */
const MEDIA_META =
  /^(?:og:(?:image|audio|video)(?::(?:secure_)?url)?|twitter:image(?::src)?|msapplication-(?:tileimage|\w+logo))$/;
const ASSET_RELS = /(?:^|\s)(?:preload|prefetch|manifest|[\w-]*icon[\w-]*|apple-touch-startup-image|image_src)(?:\s|$)/;
/** A URL may hold commas, and ends at white space. Its descriptors end at a comma. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,+|\s[^,]*|$)/g;

function urlAttributesOf(tag: Tag): UrlAttributes | undefined {
  if (tag.name === 'input') return keyword(tag, 'type') === 'image' ? { url: ['src'] } : undefined;
  if (tag.name !== 'meta') return tag.name === 'script' && tag.isForeign ? IN_SVG : ELEMENTS.get(tag.name);
  return ['property', 'name'].some((key) => MEDIA_META.test(keyword(tag, key) ?? ''))
    ? { url: ['content'] }
    : undefined;
}

function kindOf(tag: Tag): PageUrl['kind'] {
  if (tag.name === 'script' || hasRel(tag, 'stylesheet', 'modulepreload')) return 'code';
  return tag.name !== 'link' || ASSET_RELS.test(keyword(tag, 'rel') ?? '') ? 'asset' : 'link';
}

/** The URLs in a text, with their positions in it. */
function split(text: string, syntax: PageUrl['syntax']): (Span & { url: string; kind?: PageUrl['kind'] })[] {
  if (syntax === 'css') return scanStyleSheet(text).references;
  const urls = text.matchAll(syntax === 'url' ? /(\S(?:[^]*\S)?)/g : CANDIDATE);
  return Array.from(urls, ({ 1: url, index }) => ({ url: url!, start: index, end: index + url!.length }));
}

function urlsIn(markup: Markup, tag: Tag, name: string | undefined, syntax: PageUrl['syntax']): PageUrl[] {
  const attribute = name === undefined ? undefined : tag.attributes.get(name);
  if (name !== undefined && !attribute) return [];
  const holder = attribute ?? contentOf(tag);
  const offsetOf = attribute ? offsetFinder(markup, attribute) : (index: number): number => holder.start + index;
  return split(attribute?.value ?? markup.blanked.slice(holder.start, holder.end), syntax).flatMap((found) => {
    const [start, end] = [offsetOf(found.start), offsetOf(found.end)];
    const item = { tag, attribute: name, syntax, kind: found.kind ?? kindOf(tag), url: found.url, start, end };
    const around = syntax === 'url' ? holder : { start: start - 1, end: end + 1 };
    if (!hasServerCode(markup, around) && !found.url.startsWith('~/')) return { ...item, isTail: false };
    const url = withoutQuery(found.url).replace(/^~?\//, '');
    const index = markup.blanked.slice(start, end).indexOf(url);
    if (url === '' || index === -1) return [];
    const tail = { start: start + index, end: start + index + url.length };
    // If the server fills in a part of the file's name, the file is unknown.
    return hasServerCode(markup, { ...tail, end: tail.end + 1 }) ? [] : { ...item, ...tail, url, isTail: true };
  });
}

/** Lists a page's URLs, including those inside `<template>`. `further` names more attributes that hold URLs. */
export function urlsOf(markup: Markup, further?: (tag: Tag) => UrlAttributes | undefined): PageUrl[] {
  return markup.tags.flatMap((tag) => {
    const lists = [urlAttributesOf(tag), further?.(tag)];
    const inAttributes = (['url', 'srcset'] as const).flatMap((syntax) =>
      [...new Set(lists.flatMap((list) => list?.[syntax] ?? []))].flatMap((name) => urlsIn(markup, tag, name, syntax)),
    );
    const inText = tag.name === 'style' ? urlsIn(markup, tag, undefined, 'css') : [];
    return [...inAttributes, ...urlsIn(markup, tag, 'style', 'css'), ...inText];
  });
}

/** Whether the page's `<base>` applies at an offset. A browser resolves the URLs in front of it before it gets there. */
export function isBehindBase({ base }: Markup, offset: number): boolean {
  return base !== undefined && offset > base.start;
}

/**
 * The folder at which the relative URLs behind `<base>` start, for the page `name`. It is a URL that ends in a slash
 * if the tag holds an absolute one, and else the path of a URL from the top of the output, such as `docs/` or `''`.
 * The result is `undefined` if the server fills it in.
 */
export function baseFolderOf(markup: Markup, name: string): string | undefined {
  const href = markup.base?.attributes.get('href');
  if (href && (hasServerCode(markup, href) || href.value.startsWith('~/'))) return undefined;
  const [site, page] = ['https://site.invalid', `/${spellName(name)}`];
  const value = href?.value.trim() ?? '';
  const folder = URL.parse('.', URL.parse(value, site + page)?.href) ?? new URL('.', site + page);
  if (folder.origin !== site) return folder.href;
  return /^[/\\]/.test(value) || hasScheme(value) ? folder.pathname : folder.pathname.slice(1);
}
