// Which pages an output gets: those that the user described, and those that are in the bundle already.
import path from 'node:path';
import { isInside, relativePath, toPosix } from '@mapchain/core/internal';
import { type BundleFile, hostWritesPages, isServerBuild, isWorkerBuild, MapchainError } from '@mapchain/pipeline';
import { namePlaceholderIn } from '@mapchain/release';
import { SCRIPT_TYPES } from '@mapchain/release/tags';
import type { PageOptions, ResolvedOptions } from '../options.ts';
import { findEntry } from '../page/page-files.ts';
import type { PagePlan } from '../page/page.ts';
import { filesByName, perSite, type Site } from '../page/site.ts';

/** An HTML file that was emitted under a name pattern may have a hash, and must then keep its bytes. */
export function isPage(file: BundleFile): boolean {
  return file.kind === 'html' && file.asset?.names.length === 0;
}

/** The file that a page was built from. Vite records it; a plugin that emits a report or a stub does not. */
export function sourceFileOf({ bundle }: Site, page: BundleFile): string | undefined {
  const [source] = page.asset?.originalFileNames ?? [];
  return source && path.resolve(bundle.root, source);
}

const pagesBySource = perSite(
  (site) => new Map(site.bundle.files.filter(isPage).map((page) => [sourceFileOf(site, page), page])),
);

function plan(site: Site, options: PageOptions): PagePlan {
  const { root, outDir } = site.bundle;
  const target = path.resolve(outDir, toPosix(options.fileName ?? 'index.html'));
  const name = relativePath(outDir, target);
  const { template } = options;
  const namesake = template === undefined ? filesByName(site).get(name) : undefined;
  const existing =
    typeof template === 'string'
      ? pagesBySource(site).get(path.resolve(root, template))
      : namesake && (isPage(namesake) ? namesake : undefined);
  return { name, isOutside: !isInside(outDir, target), options, existing };
}

/**
 * Whether this output gets the page. One config often serves both the client's build and the server's. A server's or a
 * worker's build gets a page only if `entries` names its entries.
 */
function belongsHere(site: Site, { entries }: PageOptions): boolean {
  if (!isServerBuild(site.output) && !isWorkerBuild(site.output)) return true;
  return entries !== undefined && entries.length > 0 && entries.every((name) => findEntry(site, name));
}

function canLoad({ bundle, output }: Site, { name, options, existing }: PagePlan): boolean {
  if (bundle.format in SCRIPT_TYPES || existing || options.inject === false) return true;
  if (typeof options.template === 'function') return true;
  output.log.warn(
    'UNLOADABLE_FORMAT',
    `${name} is not written for the '${bundle.format}' output, which no script tag can load. Put html() into the ` +
      "plugins of an 'es', 'iife', 'umd' or 'system' output, or write the loader's call in a template function.",
  );
  return false;
}

function checkNames({ bundle, output }: Site, plans: PagePlan[]): void {
  const taken = new Set(bundle.files.filter((file) => !isPage(file)).map((file) => file.name.toLowerCase()));
  for (const { name } of plans) {
    const placeholder = namePlaceholderIn(name);
    if (placeholder) {
      const message = `Nothing fills in ${placeholder} in "fileName", so the page is called ${name}. Write the name out, and list several pages in "pages".`;
      output.log.warn('UNFILLED_PLACEHOLDER', message);
    }
    if (taken.has(name.toLowerCase())) {
      const message = `${name} would be written twice. Give each page a "fileName" that no other file has.`;
      throw new MapchainError('html', 'DUPLICATE_PAGE', message);
    }
    taken.add(name.toLowerCase());
  }
}

/** The pages that the options ask for in this output. */
export function describedPages(site: Site, { shared, pages }: ResolvedOptions): PagePlan[] {
  return (pages ?? (hostWritesPages(site.output) ? [] : [shared]))
    .filter((options) => belongsHere(site, options))
    .map((options) => plan(site, options));
}

export function planPages(site: Site, all: ResolvedOptions): PagePlan[] {
  const { shared } = all;
  const present = site.bundle.files.filter(isPage);
  const described = describedPages(site, all).filter((each) => canLoad(site, each));
  checkNames(site, described);

  const names = new Set(described.map(({ name }) => name));
  const { integrity, csp } = shared;
  const others = present
    .filter(({ name }) => !names.has(name))
    .map((existing) => {
      const options = sourceFileOf(site, existing) ? shared : { integrity, csp };
      return { name: existing.name, isOutside: false, options, existing };
    });
  return [...described, ...others];
}
