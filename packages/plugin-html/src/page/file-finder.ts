// Finds the file of the bundle that a URL in a page leads to. A URL ends in its file's name, so each ending of the URL
// is looked up. That spares every page a list of the URLs of all files.
import path from 'node:path';
import { urlToPath } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { spellName, withoutQuery } from '@mapchain/release';
import { filesByName, perSite, type Site } from './site.ts';
import type { PageUrls } from './urls.ts';

/** A made-up URL for the output folder, used to compare URLs. The folder need not be served at a site's root. */
export const TOP = 'https://site.invalid/output/';

export interface FileFinder {
  /** The file that a URL in the page leads to. */
  fileAt(this: void, url: string): BundleFile | undefined;
  /** Like `fileAt`, but also accepts a hashed file's name behind another prefix than the page's own. */
  fileMeantBy(this: void, url: string): BundleFile | undefined;
  /** `url` with its path as `urlOf` spells it, where the two differ only in what is escaped. */
  respell(this: void, url: string, file: BundleFile): string;
}

function resolve({ baseName }: PageUrls, url: string): string {
  const base = TOP + spellName(baseName);
  return withoutQuery(URL.canParse(url, base) ? new URL(url, base).href : url);
}

function keyOf(urls: PageUrls, url: string): string {
  return urlToPath(resolve(urls, url));
}

/**
 * The paths that a URL may stand for, with its literal meaning first. The others undo the bundlers' mistakes: they
 * escape a name only up to its first `#` or not at all, and take a `%23` or `%2B` in the base for part of the name.
 */
function readingsOf(urls: PageUrls, url: string): string[] {
  if (!/[#?%]/.test(url) || /\p{Surrogate}/u.test(url)) return [keyOf(urls, url)];
  const head = withoutQuery(url);
  const meant = [head + spellName(url.slice(head.length)), spellName(url)];
  const withBase = meant.map((each) => each.replace(/%25(?=2[346BC]|3[ABDF]|40)/gi, '%'));
  return [url, ...meant, ...withBase].map((each) => keyOf(urls, each));
}

/** The files whose names are an ending of the URL `key`, with the longest name first. */
function filesEnding(site: Site, key: string): BundleFile[] {
  const files = filesByName(site);
  return [...key.matchAll(/\//g)].flatMap(({ index }) => files.get(key.slice(index + 1)) ?? []);
}

/** The files to which Vite's `renderBuiltUrl` gives a URL that does not end in their name, by that URL. */
const renamedFiles = perSite((site: Site & PageUrls) => {
  const urls = site.bundle.files.map((file) => ({ file, url: site.defaultUrlOf(file) }));
  const renamed = urls.filter(({ file, url }) => !url.endsWith(spellName(file.name)) && !url.startsWith('.'));
  return new Map(renamed.map(({ file, url }) => [keyOf(site, url), file]));
});

function hasHash({ name, chunk, asset }: BundleFile): boolean {
  if (chunk) return chunk.preliminaryName.includes('!~{');
  const names = asset?.names ?? [];
  return names.length > 0 && !names.some((each) => path.basename(each) === path.basename(name));
}

export function fileFinder(site: Site, urls: PageUrls): FileFinder {
  const leadsTo = (key: string, file: BundleFile): boolean =>
    key === TOP + file.name || [urls.urlOf, urls.defaultUrlOf].some((urlOf) => keyOf(urls, urlOf(file)) === key);
  const find = (url: string): BundleFile | undefined => {
    for (const key of readingsOf(urls, url)) {
      const file =
        filesEnding(site, key).find((each) => leadsTo(key, each)) ?? renamedFiles({ ...site, ...urls }).get(key);
      if (file) return file;
    }
    return undefined;
  };
  // Other plugins write `/` or a CDN in front of a name, whatever the base is.
  const guess = (url: string): BundleFile | undefined => {
    const isFromRoot = (file: BundleFile): boolean =>
      urls.urlOf(file).startsWith('.') && urlToPath(withoutQuery(url)) === `/${file.name}`;
    return filesEnding(site, keyOf(urls, url)).find((file) => hasHash(file) || isFromRoot(file));
  };
  const remembering = (compute: typeof find): typeof find => {
    const known = new Map<string, BundleFile | undefined>();
    return (url) => (known.has(url) ? known : known.set(url, compute(url))).get(url);
  };
  const fileAt = remembering(find);
  return {
    fileAt,
    fileMeantBy: remembering((url) => fileAt(url) ?? guess(url)),
    respell(url, file) {
      const own = urls.urlOf(file);
      if (url === own || resolve(urls, url) === resolve(urls, own)) return url;
      const reading = readingsOf(urls, url).indexOf(keyOf(urls, own));
      if (reading === -1) return url;
      return reading > 0 ? own : withoutQuery(own) + url.slice(withoutQuery(url).length);
    },
  };
}
