// From the files of the bundle to URLs in a page, and back.
import path from 'node:path';
import { hasScheme, pathToUrl, urlToPath } from '@mapchain/core/internal';
import { type BundleFile, hostUrlOf } from '@mapchain/pipeline';
import { type Attribute, hasServerCode, type Markup, type Tag, tagsNamed } from './markup/scan.ts';
import type { Page, PagePlan, Site } from './page.ts';

/** Stands for the top of the output while URLs are compared. It is not the root, since the output need not be. */
const TOP = 'https://site.invalid/output/';

/** An import map takes `a.js` for a package's name, so a relative URL begins with a dot. */
function explicit(url: string): string {
  return hasScheme(url) || /^\.{0,2}\//.test(url) ? url : `./${url}`;
}

/** The name of the document at which the page's relative URLs start. */
function baseName({ name }: PagePlan, markup: Markup | undefined): string {
  const href = markup && tagsNamed(markup, 'base')[0]?.attributes.get('href');
  if (!href) return name;
  const isAbsolute = href.value.startsWith('/') || hasScheme(href.value) || hasServerCode(markup, href);
  return isAbsolute ? 'index.html' : path.posix.join(path.posix.dirname(name), href.value.replace(/[^/]*$/, ''), '_');
}

export function withoutQuery(url: string): string {
  return url.replace(/[?#].*/s, '');
}

/** The URLs of one page. `markup` is `undefined` until the page has some. */
export function pageUrls(site: Site, plan: PagePlan, markup?: Markup): Pick<Page, 'urlOf' | 'fileAt'> {
  const base = plan.isOutside ? 'index.html' : baseName(plan, markup);
  const { publicPath } = plan.options;

  const defaultUrlOf = ({ name }: { name: string }): string => {
    const relative = pathToUrl(path.posix.relative(path.posix.dirname(`/${base}`), `/${name}`));
    // A layout is served at many URLs, so no relative way leads from it to the files.
    return explicit(hostUrlOf(site.output, name, plan.name) ?? (plan.isOutside ? `/${relative}` : relative));
  };
  const urlOf = (file: { name: string }): string =>
    publicPath === undefined || publicPath === 'auto'
      ? defaultUrlOf(file)
      : explicit(publicPath.replace(/[^/]$/, '$&/') + pathToUrl(file.name));

  const baseUrl = TOP + pathToUrl(base);
  const keyOf = (url: string): string =>
    URL.canParse(url, baseUrl) ? urlToPath(withoutQuery(new URL(url, baseUrl).href)) : url;
  const files = new Map<string, BundleFile>();
  const fileAt = (url: string): BundleFile | undefined => {
    if (files.size === 0) {
      for (const file of site.bundle.files) {
        for (const each of new Set([TOP + pathToUrl(file.name), defaultUrlOf(file), urlOf(file)])) {
          files.set(keyOf(each), file);
        }
      }
    }
    return files.get(keyOf(url));
  };
  return { urlOf, fileAt };
}

/** The URL of a `<script>` or `<link>`. */
export interface Reference {
  tag: Tag;
  name: 'src' | 'href';
  attribute: Attribute;
  /** The URL, or what follows a start that the server fills in: `main.js` of `{{ static }}/main.js` or `~/main.js`. */
  url: string;
  /** For a URL with such a start, the offset of `url`. */
  tailStart?: number;
}

export function referencesOf(markup: Markup): Reference[] {
  return tagsNamed(markup, 'script', 'link').flatMap((tag): Reference | [] => {
    const name = tag.name === 'script' ? 'src' : 'href';
    const attribute = tag.attributes.get(name);
    if (!attribute) return [];
    const url = attribute.value.trim();
    const hasDynamicStart = hasServerCode(markup, attribute) || url.startsWith('~/');
    if (!hasDynamicStart) return { tag, name, attribute, url };
    const tail = withoutQuery(url).replace(/^~?\//, '');
    const tailStart = markup.blanked.lastIndexOf(tail, attribute.end - tail.length);
    return tail && tailStart > attribute.start ? { tag, name, attribute, url: tail, tailStart } : [];
  });
}

/** The file that a reference leads to as it stands. */
export function targetOf(page: Pick<Page, 'fileAt'>, { url, tailStart }: Reference): BundleFile | undefined {
  return page.fileAt(tailStart === undefined ? url : TOP + url);
}

/** The page's tags that point at files of the bundle. */
export function bundleTags(page: Page): { tag: Tag; file: BundleFile }[] {
  return referencesOf(page.markup).flatMap((reference) => {
    const file = targetOf(page, reference);
    return file ? { tag: reference.tag, file } : [];
  });
}
