import type { Edit } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { hasRel, keyword, type Tag } from '../markup/scan.ts';
import { setAttributes } from '../markup/write-tags.ts';
import type { HtmlAttributes } from '../options.ts';
import { algorithmOf, type Page } from '../page.ts';
import { bundleTags } from '../urls.ts';

/** The tags whose `integrity` browsers check. On a preload of a font or an image, it would only waste the preload. */
export function loadsCode(tag: Tag): boolean {
  if (tag.name === 'script' || hasRel(tag, 'stylesheet', 'modulepreload')) return true;
  return hasRel(tag, 'preload') && ['script', 'style'].includes(keyword(tag, 'as') ?? '');
}

function integrityFor(page: Page, tag: Tag, file: BundleFile): HtmlAttributes {
  // A value that was there before was taken from other bytes, so it is renewed even with the option off.
  const algorithm = algorithmOf(page.options) ?? /^sha(?:256|384|512)/.exec(keyword(tag, 'integrity') ?? '')?.[0];
  if (!algorithm) return {};
  // A browser can check a file from another origin only if it asks for it with CORS.
  return { ...(!tag.attributes.has('crossorigin') && { crossorigin: true }), integrity: page.digest(file, algorithm) };
}

/** Gives the tags that load the bundle their `integrity` and the user's attributes. */
export function protectTags(page: Page): Edit[] {
  return bundleTags(page).flatMap(({ tag, file }) => {
    if (!loadsCode(tag)) return [];
    const own = page.options.attributes?.[tag.name === 'script' ? 'script' : 'link'];
    return setAttributes(page.markup, tag, { ...integrityFor(page, tag, file), ...own }, page.escaping);
  });
}
