// The `<script>` and `<link>` tags of a page, and the files that they lead to.
import type { BundleFile } from '@mapchain/pipeline';
import { endOfHead } from '@mapchain/release/edit';
import { hasRel, type Markup, type PageUrl, type Tag, urlsOf } from '@mapchain/release/page';
import { type FileFinder, TOP } from './file-finder.ts';
import { type Page, pageAt } from './page.ts';

export interface BundleTag {
  tag: Tag;
  file: BundleFile;
}

/** The URLs of the page's scripts and links, including those inside `<template>`. */
export function referencesOf(markup: Markup): PageUrl[] {
  const tags = markup.tags.filter(({ name, isForeign }) => (name === 'script' || name === 'link') && !isForeign);
  return urlsOf({ ...markup, tags }).filter(({ syntax }) => syntax === 'url');
}

/** The file that a URL leads to, without any rewriting. */
export function targetOf(find: FileFinder['fileAt'], { url, isTail }: PageUrl): BundleFile | undefined {
  return find(isTail ? TOP + url : url);
}

/** The tags that point at files of the bundle, with those in a `<template>`, which load when it is used. */
export function allBundleTags(page: Page): BundleTag[] {
  return referencesOf(page.markup).flatMap((reference) => {
    const file = targetOf(pageAt(page, reference.start).fileMeantBy, reference);
    return file ? { tag: reference.tag, file } : [];
  });
}

/** The document's own tags that point at files of the bundle. */
export function bundleTags(page: Page): BundleTag[] {
  return allBundleTags(page).filter(({ tag }) => !tag.isNested);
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

/** Where a tag goes that the build's code reads. In a fragment, only the place of that code's own tag is sure to be rendered. */
export function beforeCode(page: Page): number {
  const first = bundleTags(page).find(
    ({ tag }) => !tag.isInNoscript && (tag.name === 'script' || hasRel(tag, 'modulepreload')),
  );
  return first?.tag.start ?? endOfHead(page.markup);
}
