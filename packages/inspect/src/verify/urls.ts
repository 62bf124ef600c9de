import { isOnOtherSite, namesFor } from '@mapchain/release';
import type { Build } from '../build/build.ts';
import { looksHashed } from '../build/names.ts';
import type { BuildFile } from '../build/types.ts';

/** The URL as a browser compares it with the keys of an import map. Chromium escapes two signs more than Node does. */
export function parseUrl(url: string, base: string): string | undefined {
  return URL.parse(url, base)?.href.replace(/^[^?#]*/, (bare) => bare.replace(/[|^]/g, encodeURIComponent));
}

/** The file of the build that a URL in the file `from` means. Another site may well have an `index.js` of its own. */
export function fileFor({ deploy }: Build, url: string, from: string): BuildFile | undefined {
  if (/^(?!https?:)[a-z][\w+.-]*:/i.test(url)) return undefined;
  const name = namesFor(url, from).find((each) => deploy.files.has(each));
  return name !== undefined && (!isOnOtherSite(url) || looksHashed(name)) ? deploy.files.get(name) : undefined;
}
