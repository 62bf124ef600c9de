// From the files of the bundle to URLs in a page.
import path from 'node:path';
import { hasScheme, pathToUrl } from '@mapchain/core/internal';
import { hostUrlOf } from '../host/pages.ts';
import { hasServerCode, type Markup, tagsNamed } from '../markup/scan.ts';
import type { PagePlan } from './page.ts';
import type { Site } from './site.ts';

export interface PageUrls {
  /** The name of the document at which the page's relative URLs start. */
  baseName: string;
  urlOf(this: void, file: { name: string }): string;
  /** The URL that a file would have without the `publicPath` option. */
  defaultUrlOf(this: void, file: { name: string }): string;
}

/**
 * Escapes a name as a browser does when a chunk imports it. `%5B` and `[` lead to the same file but are different URLs,
 * so with another spelling a module would run twice, and its integrity value would not be found.
 */
export function spell(name: string): string {
  return /^[\w./-]*$/.test(name) ? name : pathToUrl(name).replace(/%(?:3A|5B|5D|5E|7C)/g, decodeURIComponent);
}

/** An import map takes `a.js` for a package's name, so a relative URL begins with a dot. */
function explicit(url: string): string {
  return hasScheme(url) || /^\.{0,2}\//.test(url) ? url : `./${url}`;
}

function baseNameOf({ name }: PagePlan, markup: Markup | undefined): string {
  const href = markup && tagsNamed(markup, 'base')[0]?.attributes.get('href');
  if (!href) return name;
  const isAbsolute = href.value.startsWith('/') || hasScheme(href.value) || hasServerCode(markup, href);
  return isAbsolute ? 'index.html' : path.posix.join(path.posix.dirname(name), href.value.replace(/[^/]*$/, ''), '_');
}

export function withoutQuery(url: string): string {
  return url.replace(/[?#].*/s, '');
}

/** The URLs of one page. `markup` is `undefined` until the page has some. */
export function pageUrls(site: Site, plan: PagePlan, markup?: Markup): PageUrls {
  const baseName = plan.isOutside ? 'index.html' : baseNameOf(plan, markup);
  const folder = path.posix.dirname(`/${baseName}`);
  const { publicPath } = plan.options;

  const defaultUrlOf = ({ name }: { name: string }): string => {
    const given = hostUrlOf(site.output, name, plan.name, spell);
    if (given !== undefined) return explicit(given);
    // A layout is served at many URLs, so no relative way leads from it to the files.
    if (plan.isOutside) return `/${spell(name)}`;
    const way = spell(folder === '/' ? name : path.posix.relative(folder, `/${name}`));
    return way.startsWith('../') ? way : `./${way}`;
  };
  const prefix = publicPath === 'auto' ? undefined : publicPath?.replace(/[^/]$/, '$&/');
  const urlOf: PageUrls['urlOf'] = prefix === undefined ? defaultUrlOf : ({ name }) => explicit(prefix) + spell(name);
  return { baseName, urlOf, defaultUrlOf };
}
