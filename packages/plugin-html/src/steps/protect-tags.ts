import type { Edit } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { keyword, type Tag } from '../markup/scan.ts';
import { setAttributes } from '../markup/write-tags.ts';
import type { HtmlAttributes } from '../options.ts';
import { escapedUrl } from '../page/import-map-content.ts';
import { algorithmOf, type Page } from '../page/page.ts';
import { allBundleTags, legacyTags, loadsCode, referencesOf } from '../page/references.ts';

function integrityFor(page: Page, tag: Tag, file: BundleFile): HtmlAttributes {
  // An integrity value that is already there was taken before the last edits, so it is renewed even with the option
  // off.
  const algorithm = algorithmOf(page.options) ?? /^sha(?:256|384|512)/.exec(keyword(tag, 'integrity') ?? '')?.[0];
  if (!algorithm) return {};
  // A browser can check a file from another origin only if it asks for it with CORS.
  return { ...(!tag.attributes.has('crossorigin') && { crossorigin: true }), integrity: page.digest(file, algorithm) };
}

/** Gives the tags that load the bundle their `integrity` and the user's attributes. */
export function protectTags(page: Page): Edit[] {
  return allBundleTags(page).flatMap(({ tag, file }) => {
    if (!loadsCode(tag)) return [];
    const own = page.options.attributes?.[tag.name === 'script' ? 'script' : 'link'];
    return setAttributes(page.markup, tag, { ...integrityFor(page, tag, file), ...own }, page.escaping);
  });
}

/**
 * Gives the URLs in the tags of the bundler and of other plugins the spelling that the import map uses. A browser
 * compares them as text.
 */
export function respellTags(page: Page): Edit[] {
  const { markup, escaping } = page;
  if (!page.options.integrity && !page.bundle.importMap) return [];
  const edits = referencesOf(markup).flatMap(({ tag, name, url, tailStart }) => {
    const file = tailStart === undefined && loadsCode(tag) && page.fileAt(url);
    const spelt = file ? page.respell(url, file) : url;
    return spelt === url ? [] : setAttributes(markup, tag, { [name]: spelt }, escaping);
  });
  const legacy = legacyTags(page).flatMap(({ tag, file }) =>
    setAttributes(markup, tag, { 'data-src': escapedUrl(page.urlOf(file)) }, escaping),
  );
  return [...edits, ...legacy];
}
