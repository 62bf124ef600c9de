// The `<script>` and `<link>` tags of a page, and the files that they lead to.
import type { BundleFile } from '@mapchain/pipeline';
import { type Attribute, hasRel, hasServerCode, keyword, type Markup, type Tag } from '../markup/scan.ts';
import { type FileFinder, TOP } from './file-finder.ts';
import type { Page } from './page.ts';
import { withoutQuery } from './urls.ts';

/** The URL of a `<script>` or `<link>`. */
export interface Reference {
  tag: Tag;
  name: 'src' | 'href';
  attribute: Attribute;
  /** The URL, or what follows a start that the server fills in: `main.js` of `{{ static }}/main.js` or `~/main.js`. */
  url: string;
  /** For a URL with such a start, the offset of `url`. */
  tailStart?: number;
}

export interface BundleTag {
  tag: Tag;
  file: BundleFile;
}

/** Lists the page's URLs, including those inside `<template>`. */
export function referencesOf(markup: Markup): Reference[] {
  return markup.tags.flatMap((tag): Reference | [] => {
    if (tag.name !== 'script' && tag.name !== 'link') return [];
    const name = tag.name === 'script' ? 'src' : 'href';
    const attribute = tag.attributes.get(name);
    if (!attribute) return [];
    const url = attribute.value.trim();
    const hasDynamicStart = hasServerCode(markup, attribute) || url.startsWith('~/');
    if (!hasDynamicStart) return { tag, name, attribute, url };
    const tail = withoutQuery(url).replace(/^~?\//, '');
    const offset = markup.blanked.slice(attribute.start, attribute.end).lastIndexOf(tail);
    return tail && offset > 0 ? { tag, name, attribute, url: tail, tailStart: attribute.start + offset } : [];
  });
}

/** The file that a reference leads to, without any rewriting. */
export function targetOf(find: FileFinder['fileAt'], { url, tailStart }: Reference): BundleFile | undefined {
  return find(tailStart === undefined ? url : TOP + url);
}

/** The tags that point at files of the bundle, with those in a `<template>`, which load when it is used. */
export function allBundleTags(page: Page): BundleTag[] {
  return referencesOf(page.markup).flatMap((reference) => {
    const file = targetOf(page.fileMeantBy, reference);
    return file ? { tag: reference.tag, file } : [];
  });
}

/** The document's own tags that point at files of the bundle. */
export function bundleTags(page: Page): BundleTag[] {
  return allBundleTags(page).filter(({ tag }) => !tag.isNested);
}

/** The tags whose `integrity` browsers check. On a preload of a font or an image, it would only waste the preload. */
export function loadsCode(tag: Tag): boolean {
  if (tag.name === 'script' || hasRel(tag, 'stylesheet', 'modulepreload')) return true;
  return hasRel(tag, 'preload') && ['script', 'style'].includes(keyword(tag, 'as') ?? '');
}

/** The scripts whose code has SystemJS load the legacy chunk in their `data-src`. */
export function legacyTags({ markup, legacyChunks, fileAt }: Page): BundleTag[] {
  if (legacyChunks.size === 0) return [];
  return markup.tags.flatMap((tag) => {
    const url = tag.name === 'script' && tag.attributes.get('data-src')?.value;
    const file = url && fileAt(url);
    return file && legacyChunks.has(file) ? { tag, file } : [];
  });
}
