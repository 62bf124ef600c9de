// From a URL in a built file to the file that it means. A folder does not say under which URL it is served, so an
// absolute URL can mean any file whose whole name is the end of the URL's path.
import path from 'node:path';
import { hasScheme, pathToUrl, urlToPath } from '@mapchain/core/internal';

export function isRelativeUrl(url: string): boolean {
  return !hasScheme(url) && !url.startsWith('/');
}

export function isOnOtherSite(url: string): boolean {
  return /^(?:https?:)?\/\//i.test(url);
}

export function withoutQuery(url: string): string {
  return url.replace(/[?#].*/s, '');
}

/**
 * Whether a URL or a policy has a part that a server or a deploy step fills in: the code of a template language, Razor's
 * `~/` or `@Model.Cdn`, or a placeholder such as `%CDN%` or `__CDN__`.
 */
export function holdsServerCode(text: string): boolean {
  return /[{<]|^[~$@]|[\s/-]@[A-Z(]|%[A-Z_]{3,}%|(?<![/\w])__[A-Z][A-Z_]*__/.test(text);
}

/**
 * Escapes a file's name as a browser does when a chunk imports it. `%5B` and `[` lead to the same file but are different
 * URLs, so with another spelling a module would run twice, and its integrity value would not be found.
 */
export function spellName(name: string): string {
  return /^[\w./-]*$/.test(name) ? name : pathToUrl(name).replace(/%(?:3A|5B|5D|5E|7C)/g, decodeURIComponent);
}

/** An import map takes `a.js` for a package's name, so a relative URL must begin with a dot. */
export function explicitUrl(url: string): string {
  return hasScheme(url) || /^\.{0,2}\//.test(url) ? url : `./${url}`;
}

/** The start of all URLs in the folder that is served at `url`. */
export function folderUrl(url: string): string {
  return explicitUrl(url.replace(/[^/]$/, '$&/'));
}

/** Decodes as servers do: a stray `%` stays, and does not keep the escapes around it from being read. */
function decode(url: string): string {
  return url.includes('%') ? url.replace(/(?:%[\da-f]{2})+/gi, urlToPath) : url;
}

/**
 * The names that a URL in the file `from` may mean, with the most likely first. A relative URL has one meaning, and
 * `/app/assets/a.js` has three: `app/assets/a.js`, `assets/a.js` and `a.js`. Without `from`, every URL counts as absolute.
 */
export function namesFor(url: string, from?: string): string[] {
  // Browsers drop tabs and line breaks from a URL, and take a backslash for a slash.
  const bare = url.replace(/[?#].*|[\t\r\n]/gs, '').replaceAll('\\', '/');
  if (from !== undefined && isRelativeUrl(bare)) return [path.posix.join(path.posix.dirname(from), decode(bare))];
  const whole = path.posix.normalize(`/${decode(bare.replace(/^[a-z][\w+.-]+:/i, ''))}`);
  const segments = whole.split('/').filter(Boolean);
  return segments.map((_, index) => segments.slice(index).join('/'));
}

/**
 * The name that a link in the file `from`, such as the link to its map, is certain to mean. The result is `undefined`
 * for an inline map and for an absolute URL, whose meaning depends on the server.
 */
export function linkedName(url: string, from: string): string | undefined {
  return isRelativeUrl(url) ? namesFor(url, from)[0] : undefined;
}
