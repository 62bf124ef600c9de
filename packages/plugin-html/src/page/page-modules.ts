// Finds the files that a page can load later, through imports. Its import map must cover them.
import type { BundleFile } from '@mapchain/pipeline';
import { preloadedStyles } from '@mapchain/pipeline/entries';
import { inlineScripts, keyword, type Tag } from '@mapchain/release/page';
import { reachableFrom, unclaimedChunks } from '@mapchain/release/tags';
import { importsIn } from './inline-imports.ts';
import { inputsOf } from './page-files.ts';
import type { Page } from './page.ts';
import { bundleTags } from './references.ts';
import { perFile, perSite, type Site } from './site.ts';

const sharedChunks = perSite((site) => unclaimedChunks(site.bundle.files, [...inputsOf(site), ...site.pageScripts]));

/** The scripts that a page can load, starting from `roots`. A page without known roots may load any chunk. */
export function modulesOf(site: Site, roots: BundleFile[]): Set<BundleFile> {
  return reachableFrom(
    roots.length > 0 ? [...roots, ...sharedChunks(site)] : site.bundle.files.filter((file) => file.chunk),
  );
}

/** The scripts that a page can load through its tags. */
export function modulesOfTags(page: Page): BundleFile[] {
  const roots = bundleTags(page).flatMap(({ file }) => (file.chunk ? file : []));
  return roots.length > 0 ? [...modulesOf(page, roots)] : [];
}

/** For each chunk that uses Vite's preload helper, the style sheets that the helper loads for it. */
export const preloadLists: (site: Site) => Map<BundleFile, BundleFile[]> = perSite(({ bundle }) =>
  preloadedStyles(bundle),
);

/** The specifiers that the page's inline scripts import. */
export function inlineImports(page: Page): { tag: Tag; specifier: string }[] {
  return inlineScripts(page).flatMap(({ tag, code }) =>
    keyword(tag, 'type') === 'importmap' ? [] : importsIn(code).map((specifier) => ({ tag, specifier })),
  );
}

/** The `data:` URLs that a script imports. */
export const dataImportsOf: (file: BundleFile, site: Site) => string[] = perFile(({ content }) =>
  typeof content === 'string' && /data:\w+\/javascript/.test(content) ? importsIn(content).filter(isDataScript) : [],
);

export function isDataScript(url: string): boolean {
  return /^data:\w+\/javascript[^,]*,/.test(url);
}

/** The bytes that a browser gets for a `data:` URL. */
export function contentOfDataUrl(url: string): Buffer {
  const { href } = new URL(url);
  const comma = href.indexOf(',');
  const escaped = href.slice(comma + 1).replace(/#.*/, '');
  const bytes = escaped.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(bytes, /;\s*base64$/i.test(href.slice(0, comma)) ? 'base64' : 'latin1');
}
