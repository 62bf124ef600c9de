// The folder does not say under which URL it is served. So an absolute URL means the file whose whole name is its end.
import path from 'node:path';
import { urlToPath } from '@mapchain/core/internal';
import type { Build } from '../build/build.ts';
import { isRelativeUrl } from '../build/find-map.ts';
import { looksHashed } from '../build/names.ts';
import type { BuildFile } from '../build/types.ts';

/** As servers do it: a stray `%` stays, and does not keep the escapes around it from being read. */
function decode(url: string): string {
  return url.includes('%') ? url.replace(/(?:%[\da-f]{2})+/gi, urlToPath) : url;
}

/** The names in the folder that a URL in the file `from` may mean, most likely first. Without `from`, it is absolute. */
export function namesFor(url: string, from: string | undefined): string[] {
  // Browsers drop tabs and line breaks from a URL, and take a backslash for a slash.
  const bare = url.replace(/[?#].*|[\t\r\n]/gs, '').replaceAll('\\', '/');
  if (from !== undefined && isRelativeUrl(bare)) return [path.posix.join(path.posix.dirname(from), decode(bare))];
  const whole = path.posix.normalize(`/${decode(bare.replace(/^[a-z][\w+.-]+:/i, ''))}`);
  const segments = whole.split('/').filter(Boolean);
  return segments.map((_, index) => segments.slice(index).join('/'));
}

export function isOnOtherSite(url: string): boolean {
  return /^(?:https?:)?\/\//i.test(url);
}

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
