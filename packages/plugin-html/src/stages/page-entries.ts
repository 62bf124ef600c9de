import path from 'node:path';
import { pathToUrl } from '@mapchain/core/internal';
import type { Bundle, BundleFile, Output } from '@mapchain/pipeline';
import type { ResolvedOptions } from '../options.ts';
import { entriesOf } from '../page/page-files.ts';
import { createSite } from '../page/site.ts';
import { describedPages, isPage } from './plan-pages.ts';

/** The chunks that pages will load: those that the host's pages name already, and the entries that the options add. */
export function entriesOfPages(output: Output, bundle: Bundle, options: ResolvedOptions): BundleFile[] {
  const site = createSite(output, bundle, []);
  const added = describedPages(site, options).filter((plan) => !plan.existing || plan.options.entries);
  const texts = bundle.files.filter(isPage).map(({ content }) => Buffer.from(content).toString());
  const named = new Set(texts.flatMap((text) => text.split(/["'/?#<>=]/)));
  const isNamed = (name: string): boolean => named.has(name) || named.has(pathToUrl(name));
  return [
    ...bundle.files.filter(({ name, chunk }) => chunk && isNamed(path.posix.basename(name))),
    ...added.flatMap((plan) => entriesOf(site, plan)),
  ];
}
