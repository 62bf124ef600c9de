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

/** The URLs start at the page's own folder. An `import()` in an inline script counts, since frameworks start that way. */
export function pageFetches(name: string, bytes: Uint8Array): string[] {
  const { markup, tags, locate } = scanPage(decode(bytes), name);
  const code = tags
    .filter(({ role, tag }) => !tag.attributes.has(role === 'classic' ? 'nomodule' : 'disabled'))
    .flatMap(({ tag, url, texts: [text = ''] }) => {
      return url ?? readImports(text).imports.map(({ specifier }) => locate(specifier, tag));
    });
  const assets = urlsOf(markup).filter(isFetchedAsset);
  return [...code, ...assets.map(({ url, tag }) => locate(url, tag))];
}
