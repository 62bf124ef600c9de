// Which files a page loads, and in which order.
import path from 'node:path';
import { nearest } from '@mapchain/core/internal';
import { type BundleFile, MapchainError } from '@mapchain/pipeline';
import { findEntries, looseStyleFinder } from '@mapchain/pipeline/entries';
import { mayBeScript } from '@mapchain/release';
import { inRunOrder, type PageFiles } from '@mapchain/release/tags';
import { hostPreloads } from '../host/page-settings.ts';
import { recordsStyles } from '../host/pages.ts';
import type { PagePlan } from './page.ts';
import { perSite, type Site } from './site.ts';

/** If two entries share a name or a source file, the first one counts. A chunk comes before a style sheet. */
const entryIndex = perSite(({ output, bundle }) => {
  const all = findEntries(output, bundle);
  const lastWins = all.toSorted((a, b) => Number(!a.file.chunk) - Number(!b.file.chunk)).reverse();
  return {
    all,
    inputs: all.filter(({ isInput }) => isInput).map(({ file }) => file),
    byName: new Map(lastWins.map(({ name, file }) => [name, file])),
    bySource: new Map(lastWins.map(({ source, file }) => [path.resolve(source ?? ''), file])),
  };
});

export function findEntry(site: Site, name: string): BundleFile | undefined {
  const { byName, bySource } = entryIndex(site);
  return byName.get(name) ?? bySource.get(path.resolve(site.bundle.root, name));
}

/** The entries of the user's `input`, in its order. */
export function inputsOf(site: Site): readonly BundleFile[] {
  return entryIndex(site).inputs;
}

export function entriesOf(site: Site, { name: pageName, options }: PagePlan): BundleFile[] {
  if (!options.entries) return inputsOf(site).filter(({ name, chunk }) => !chunk || mayBeScript(name));
  return options.entries.map((name) => {
    const entry = findEntry(site, name);
    if (entry) return entry;
    const names = entryIndex(site).all.map((each) => each.name);
    const hint =
      names.length > 0 ? ` Did you mean "${nearest(name, names)}"? The entries are: ${names.join(', ')}.` : '';
    throw new MapchainError('html', 'UNKNOWN_ENTRY', `${pageName}: the build has no entry "${name}".${hint}`);
  });
}

/** Where the host ties no style sheet to a chunk, a page links all but other entries' and those that code uses by URL. */
const looseStylesFor = perSite((site) => {
  const { files } = site.bundle;
  const usedByUrl = new Set(files.flatMap((file) => file.chunk?.assets ?? []));
  const styles = files.filter((file) => file.kind === 'css' && !usedByUrl.has(file));
  return looseStyleFinder(styles, entryIndex(site).all);
});

export function filesFor(site: Site, plan: PagePlan, entries: BundleFile[]): PageFiles<BundleFile> {
  const scripts = entries.filter(({ kind }) => kind !== 'css');
  const isScript = new Set(scripts);
  const preloadsOf = (entry: BundleFile): BundleFile[] =>
    hostPreloads(
      site.output,
      plan.name,
      entry,
      inRunOrder([entry]).filter((file) => !isScript.has(file)),
    );
  const preloads = site.bundle.format === 'es' && plan.options.preload !== false ? scripts.flatMap(preloadsOf) : [];
  const styles = recordsStyles(site.output)
    ? inRunOrder(entries).flatMap((file) => (file.kind === 'css' ? file : (file.chunk?.css ?? [])))
    : looseStylesFor(site)(entries);
  return { scripts, preloads: [...new Set(preloads)], styles: [...new Set(styles)] };
}
