// From the files of the bundle to URLs in a page.
import path from 'node:path';
import { urlToPath } from '@mapchain/core/internal';
import { explicitUrl, folderUrl, isRelativeUrl, spellName } from '@mapchain/release';
import { baseFolderOf, type Markup } from '@mapchain/release/page';
import { hostUrlOf } from '../host/pages.ts';
import type { PagePlan } from './page.ts';
import type { Site } from './site.ts';

export interface PageUrls {
  /** The name of the document at which the page's relative URLs start. */
  baseName: string;
  urlOf(this: void, file: { name: string }): string;
  /** The URL that a file would have without the `publicPath` option. */
  defaultUrlOf(this: void, file: { name: string }): string;
}

/** An absolute `<base>` is taken for the output folder, since nothing else says where that folder is served. */
function baseNameOf({ name, isOutside }: PagePlan, markup: Markup | undefined): string {
  if (isOutside) return 'index.html';
  if (!markup?.base) return name;
  const folder = baseFolderOf(markup, name);
  return folder !== undefined && isRelativeUrl(folder) ? `${urlToPath(folder)}_` : 'index.html';
}

/** The start of the page's URLs, if the `publicPath` option sets one. */
export function publicFolderOf({ options: { publicPath } }: Pick<PagePlan, 'options'>): string | undefined {
  return publicPath === undefined || publicPath === 'auto' ? undefined : folderUrl(publicPath);
}

/** The URLs of one page. With `markup` they are those behind its `<base>`, and without it those in front of that tag. */
export function pageUrls(site: Site, plan: PagePlan, markup?: Markup): PageUrls {
  const baseName = baseNameOf(plan, markup);
  const folder = path.posix.dirname(`/${baseName}`);
  const defaultUrlOf = ({ name }: { name: string }): string => {
    const given = hostUrlOf(site.output, name, plan.name);
    if (given !== undefined) return explicitUrl(given);
    // A layout is served at many URLs, so no relative way leads from it to the files.
    if (plan.isOutside) return `/${spellName(name)}`;
    const way = spellName(folder === '/' ? name : path.posix.relative(folder, `/${name}`));
    return way.startsWith('../') ? way : `./${way}`;
  };
  const prefix = publicFolderOf(plan);
  const urlOf: PageUrls['urlOf'] = prefix === undefined ? defaultUrlOf : ({ name }) => prefix + spellName(name);
  return { baseName, urlOf, defaultUrlOf };
}
