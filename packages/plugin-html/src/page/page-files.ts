// Which files a page loads, and in which order.
import path from 'node:path';
import { nearest } from '@mapchain/core/internal';
import { type BundleFile, MapchainError } from '@mapchain/pipeline';
import { mayBeScript } from '@mapchain/release';
import { inputChunks, recordsStyles } from '../host/pages.ts';
import type { PagePlan } from './page.ts';
import { perSite, type Site } from './site.ts';

export interface PageFiles {
  scripts: BundleFile[];
  preloads: BundleFile[];
  styles: BundleFile[];
}

/** The entry chunks by name and by source file. If two entries share either, the first one counts. */
const entryIndex = perSite(({ bundle }) => {
  const entries = bundle.files.filter((file) => file.chunk?.isEntry).reverse();
  return {
    byName: new Map(entries.map((file) => [file.chunk!.name, file])),
    bySource: new Map(entries.map((file) => [path.resolve(file.chunk!.facadeModuleId ?? ''), file])),
  };
});

export function findEntry(site: Site, name: string): BundleFile | undefined {
  const { byName, bySource } = entryIndex(site);
  return byName.get(name) ?? bySource.get(path.resolve(site.bundle.root, name));
}

/** The entries of the user's `input`, in its order. */
export const inputsOf: (site: Site) => readonly BundleFile[] = perSite(({ output, bundle }) =>
  inputChunks(output, bundle),
);

export function entriesOf(site: Site, { name: pageName, options }: PagePlan): BundleFile[] {
  if (!options.entries) return inputsOf(site).filter(({ name }) => mayBeScript(name));
  return options.entries.map((name) => {
    const entry = findEntry(site, name);
    if (entry) return entry;
    const names = site.bundle.files.flatMap(({ chunk }) => (chunk?.isEntry ? chunk.name : []));
    const hint =
      names.length > 0 ? ` Did you mean "${nearest(name, names)}"? The entries are: ${names.join(', ')}.` : '';
    throw new MapchainError('html', 'UNKNOWN_ENTRY', `${pageName}: the build has no entry "${name}".${hint}`);
  });
}

/** `roots` and all that they import statically, in the order in which modules run: each after its imports. */
function inRunOrder(roots: BundleFile[]): BundleFile[] {
  const order: BundleFile[] = [];
  const seen = new Set<BundleFile>();
  const stack: { file?: BundleFile; rest: Iterator<BundleFile, undefined> }[] = [{ rest: roots.values() }];
  for (let top; (top = stack.at(-1));) {
    const file = top.rest.next().value;
    if (!file) {
      stack.pop();
      if (top.file) order.push(top.file);
    } else if (!seen.has(file)) {
      seen.add(file);
      stack.push({ file, rest: (file.chunk?.imports ?? []).values() });
    }
  }
  return order;
}

/** The style sheets that no code uses by URL: those that are named after an entry, by its name, and the rest. */
const looseStyles = perSite((site) => {
  const { files } = site.bundle;
  const usedByUrl = new Set(files.flatMap((file) => file.chunk?.assets ?? []));
  const byOwner = new Map<string | undefined, { file: BundleFile; index: number }[]>();
  for (const [index, file] of files.entries()) {
    if (file.kind !== 'css' || usedByUrl.has(file)) continue;
    const stem = (file.asset?.names[0] ?? file.name).replace(/\.css$/, '');
    const owner = entryIndex(site).byName.has(stem) ? stem : undefined;
    if (!byOwner.has(owner)) byOwner.set(owner, []);
    byOwner.get(owner)!.push({ file, index });
  }
  return byOwner;
});

/** Where the host ties no style sheet to a chunk: all of them, but those of other entries and those used by URL. */
function globalStyles(site: Site, entries: BundleFile[]): BundleFile[] {
  const owners = new Set([undefined, ...entries.map((file) => file.chunk?.name)]);
  const styles = [...owners].flatMap((owner) => looseStyles(site).get(owner) ?? []);
  return styles.sort((a, b) => a.index - b.index).map(({ file }) => file);
}

export function filesFor(site: Site, plan: PagePlan, entries: BundleFile[]): PageFiles {
  const chunks = inRunOrder(entries);
  const preloads = site.bundle.format === 'es' && plan.options.preload !== false;
  const scripts = new Set(entries);
  const recorded = chunks.flatMap((file) => file.chunk?.css ?? []);
  return {
    scripts: entries,
    preloads: preloads ? chunks.filter((file) => !scripts.has(file)) : [],
    styles: recordsStyles(site.output) ? [...new Set(recorded)] : globalStyles(site, entries),
  };
}
