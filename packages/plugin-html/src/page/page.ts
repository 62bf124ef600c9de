import type { Edit } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { edited } from '@mapchain/release/edit';
import { type Encoding, isBehindBase, type Markup } from '@mapchain/release/page';
import type { Escaping } from '@mapchain/release/tags';
import type { PageOptions } from '../options.ts';
import type { FileFinder } from './file-finder.ts';
import type { Site } from './site.ts';
import type { PageUrls } from './urls.ts';

/** A page to write. */
export interface PagePlan {
  /** From the top of the output, with forward slashes. It begins with `../` for a page outside. */
  name: string;
  isOutside: boolean;
  options: PageOptions;
  /** The page that the bundler or another plugin wrote, if there is one. It has the tags for its entries already. */
  existing?: BundleFile;
}

/** The text that a page's author wrote. */
export interface Source {
  /** The template's absolute path. It is absent if a function returned the text. */
  file?: string;
  text: string;
}

/** A page being edited. */
export interface Page extends PagePlan, Site, PageUrls, FileFinder {
  markup: Markup;
  encoding: Encoding;
  escaping: Escaping;
  /** The URLs in front of the page's `<base>`. Use `pageAt` to get those for a place. */
  beforeBase: PageUrls & FileFinder;
  /** The start of URLs that a server fills in. Until `restoreServerBase`, the markup has a stand-in for it. */
  serverBase: string | undefined;
  /** Whether the page's policy allows no script by its URL, so that the build's scripts need hashes too. */
  hashesFiles: boolean;
  /** Whether the page's author declared its encoding early enough for a browser to see. */
  hadEarlyCharset: boolean;
  /** Returns `undefined` for the minimal page, and for a page that another plugin has made. */
  source(this: void): Source | undefined;
}

export function edit(page: Page, edits: Edit[]): void {
  page.markup = edited(page.markup, edits);
}

/** The page with the URLs that hold at an offset. */
export function pageAt(page: Page, offset: number): Page {
  return page.markup.base && !isBehindBase(page.markup, offset) ? { ...page, ...page.beforeBase } : page;
}

export function algorithmOf({ integrity }: PageOptions): string | undefined {
  return integrity === true ? 'sha384' : integrity || undefined;
}

/** Whether the page's name and place are those of one that goes straight to a browser. */
export function isStaticName({ name, isOutside }: PagePlan): boolean {
  return !isOutside && /\.html?$/i.test(name);
}
