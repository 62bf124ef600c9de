import type { Edit } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { loadsCode, setAttributes } from '@mapchain/release/edit';
import { hasRel, keyword, type Tag } from '@mapchain/release/page';
import { escapedUrl, type HtmlAttributes, integrityAttributes } from '@mapchain/release/tags';
import { algorithmOf, type Page, pageAt } from '../page/page.ts';
import { allBundleTags, legacyTags, referencesOf } from '../page/references.ts';

function integrityFor(page: Page, tag: Tag, file: BundleFile): HtmlAttributes {
  // An integrity value that is already there was taken before the last edits, so it is renewed even with the option
  // off.
  const algorithm = algorithmOf(page.options) ?? /^sha(?:256|384|512)/.exec(keyword(tag, 'integrity') ?? '')?.[0];
  if (!algorithm) return {};
  const attributes = integrityAttributes(page.digest(file, algorithm));
  return tag.attributes.has('crossorigin') ? { ...attributes, crossorigin: undefined } : attributes;
}

/**
 * The user's attributes for a link that preloads a script. A browser fetches a module only once, so the preload must
 * ask in the same way as the script tag that it serves.
 */
export function preloadAttributes({ options: { attributes } }: Page): HtmlAttributes {
  const shared = Object.entries(attributes?.script ?? {}).filter(([name]) =>
    /^(?:crossorigin|referrerpolicy)$/i.test(name),
  );
  return { ...Object.fromEntries(shared), ...attributes?.link };
}

/** Gives the tags that load the bundle their `integrity` and the user's attributes. */
export function protectTags(page: Page): Edit[] {
  return allBundleTags(page).flatMap(({ tag, file }) => {
    if (!loadsCode(tag)) return [];
    const own = hasRel(tag, 'modulepreload')
      ? preloadAttributes(page)
      : page.options.attributes?.[tag.name === 'script' ? 'script' : 'link'];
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
  const edits = referencesOf(markup).flatMap(({ tag, attribute, url, isTail }) => {
    const { fileAt, respell } = pageAt(page, tag.start);
    const file = !isTail && loadsCode(tag) && fileAt(url);
    const spelt = file ? respell(url, file) : url;
    return spelt === url ? [] : setAttributes(markup, tag, { [attribute!]: spelt }, escaping);
  });
  const legacy = legacyTags(page).flatMap(({ tag, file }) =>
    setAttributes(markup, tag, { 'data-src': escapedUrl(page.urlOf(file)) }, escaping),
  );
  return [...edits, ...legacy];
}
