// A `publicPath` may hold code that a server fills in, such as `{{ STATIC_URL }}`. That is no URL, and it must not be
// escaped. So while a page is edited, an ordinary URL stands in for it, and the code is put back at the end.
import { hasScheme } from '@mapchain/core/internal';
import { MapchainError } from '@mapchain/pipeline';
import { holdsServerCode } from '@mapchain/release';
import { scan, urlsOf } from '@mapchain/release/page';
import type { Page } from './page.ts';

export const STAND_IN_BASE: string = 'https://server-base.invalid/';

/**
 * The start of the page's URLs, if `publicPath` holds server code. No slash is added behind code, since the value may
 * end in one, as Django's `STATIC_URL` does.
 */
export function serverBaseOf(publicPath: string | undefined): string | undefined {
  if (publicPath === undefined || !holdsServerCode(publicPath)) return undefined;
  const base = publicPath.replace(/[a-z\d]$/i, '$&/');
  return /^[a-z\d]/i.test(base) && !hasScheme(base) ? `./${base}` : base;
}

/** Puts `url` in the place of `base` in a page's text. `~/` is Razor's only at the start of an attribute's value. */
export function replaceBase(text: string, base: string, url: string): string {
  return base.startsWith('~/') || !holdsServerCode(base)
    ? text.replaceAll(`="${base}`, `="${url}`).replaceAll(`='${base}`, `='${url}`)
    : text.replaceAll(base, url);
}

export function withServerBase(text: string, base: string | undefined): string {
  return base === undefined ? text : text.replaceAll(STAND_IN_BASE, () => base);
}

export function unusableBase({ name, serverBase }: Pick<Page, 'name' | 'serverBase'>, cause: string): MapchainError {
  const message = `${name}: "publicPath" cannot be '${serverBase}' here, because ${cause}.`;
  return new MapchainError('html', 'UNUSABLE_BASE', message);
}

/** ASP.NET resolves `~/` in the attributes that hold URLs, and leaves it as it is in scripts, styles and `<meta>` tags. */
function checkTilde(page: Page): void {
  const { markup } = page;
  const resolved = urlsOf(markup).filter(({ tag, syntax }) => syntax !== 'css' && tag.name !== 'meta');
  const starts = new Set(resolved.map(({ start }) => start));
  const isResolved = (at: number): boolean =>
    starts.has(at) || /\s(?:href|action|src)=["']$/i.test(markup.text.slice(Math.max(0, at - 9), at));
  for (let at = -1; (at = markup.text.indexOf(STAND_IN_BASE, at + 1)) !== -1;) {
    if (isResolved(at)) continue;
    const tag = markup.tags.findLast(({ start }) => start <= at)!;
    const place = tag.name === 'script' ? 'its import map' : `a <${tag.name}> tag`;
    const advice = `Write publicPath: '@Url.Content("${page.serverBase}")'`;
    throw unusableBase(page, `the page needs it in ${place}, where ASP.NET does not resolve "~/". ${advice}`);
  }
}

export function restoreServerBase(page: Page): void {
  if (page.serverBase === undefined) return;
  if (page.serverBase.startsWith('~/')) checkTilde(page);
  page.markup = scan(withServerBase(page.markup.text, page.serverBase));
}
