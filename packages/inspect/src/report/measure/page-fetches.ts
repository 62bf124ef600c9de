// What a page's markup makes a current browser fetch, whatever the screen and whatever the visitor does.
import { readImports } from '@mapchain/release';
import { decode, hasRel, keyword, type PageUrl, urlsOf } from '@mapchain/release/page';
import { scanPage } from '../../verify/scan-page.ts';

/** Only layout tells whether a `url()` in CSS is needed, and a recording is fetched in parts or when it is played. */
function isFetchedAsset({ tag, attribute, syntax, kind }: PageUrl): boolean {
  if (tag.isInTemplate || tag.isInNoscript) return false;
  if (syntax === 'css') return kind === 'code';
  if (syntax === 'srcset') return false;
  if (tag.name === 'link') return hasRel(tag, 'preload');
  if (tag.name === 'img') return keyword(tag, 'loading') !== 'lazy';
  return attribute === 'poster' || ['input', 'object', 'embed', 'use', 'image', 'feimage'].includes(tag.name);
}

/** Of a page's icons, a browser fetches the one that suits it best. */
function iconAmong(urls: readonly PageUrl[]): PageUrl | undefined {
  const icons = urls.filter(({ tag }) => hasRel(tag, 'icon') && tag.isInHead);
  return icons.findLast(({ url }) => /\.svg\b/.test(url)) ?? icons.at(-1);
}

/** The URLs start at the page's own folder. An `import()` in an inline script counts, since frameworks start that way. */
export function pageFetches(name: string, bytes: Uint8Array): string[] {
  const { markup, tags, importMaps, locate } = scanPage(decode(bytes), name);
  const mapped = new Map(importMaps.flatMap(({ imports }) => imports));
  const code = tags
    .filter(({ role, tag }) => !tag.attributes.has(role === 'classic' ? 'nomodule' : 'disabled'))
    .flatMap(({ tag, url, texts: [text = ''] }) => {
      return url ?? readImports(text).imports.map(({ specifier }) => mapped.get(specifier) ?? locate(specifier, tag));
    });
  const urls = urlsOf(markup);
  const icon = iconAmong(urls);
  const assets = urls.filter((each) => each === icon || isFetchedAsset(each)).map(({ url, tag }) => locate(url, tag));
  const hasIcon = markup.tags.some((tag) => hasRel(tag, 'icon'));
  return [...code, ...assets, ...(hasIcon ? [] : ['/favicon.ico'])];
}
