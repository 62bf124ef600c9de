import { applyEdits, type Edit } from '@mapchain/core/internal';
import type { Bundle, BundleFile, Output } from '@mapchain/pipeline';
import type { Encoding } from './markup/encoding.ts';
import { type Markup, scan } from './markup/scan.ts';
import type { Escaping } from './markup/write-tags.ts';
import type { PageOptions } from './options.ts';

/** A page to write. */
export interface PagePlan {
  /** From the top of the output, with forward slashes. It begins with `../` for a page outside. */
  name: string;
  isOutside: boolean;
  options: PageOptions;
  /** The page that the host or another plugin wrote, if the work starts from one. Its tags are all there. */
  existing?: BundleFile;
}

/** What is the same for all pages of an output. */
export interface Site {
  /** Whether the pages are a browser extension's, which may hold no inline script. */
  isExtension: boolean;
  output: Output;
  bundle: Bundle;
  /** The value for an `integrity` attribute. A file is digested once, however many pages load it. */
  digest(file: BundleFile, algorithm: string): string;
}

/** A page being edited. */
export interface Page extends PagePlan, Site {
  markup: Markup;
  encoding: Encoding;
  escaping: Escaping;
  urlOf(this: void, file: { name: string }): string;
  /** The file that a URL in the page leads to. */
  fileAt(url: string): BundleFile | undefined;
}

export function edit(page: Page, edits: Edit[]): void {
  const changes = edits.filter(({ start, end, text }) => text !== page.markup.text.slice(start, end));
  changes.sort((a, b) => a.start - b.start || a.end - b.end);
  if (changes.length > 0) page.markup = scan(applyEdits(page.markup.text, changes));
}

export function algorithmOf({ integrity }: PageOptions): string | undefined {
  return integrity === true ? 'sha384' : integrity || undefined;
}
