// Which files a page loads, and in which order.
import path from 'node:path';
import { type BundleFile, inputChunks, MapchainError, mayBeScript, nearest, recordsStyles } from '@mapchain/pipeline';
import type { PagePlan, Site } from './page.ts';

export interface PageFiles {
  scripts: BundleFile[];
  preloads: BundleFile[];
  styles: BundleFile[];
}

export function findEntry({ bundle }: Site, name: string): BundleFile | undefined {
  const entries = bundle.files.filter((file) => file.chunk?.isEntry);
  const source = path.resolve(bundle.root, name);
  return (
    entries.find((file) => file.chunk?.name === name) ??
    entries.find((file) => path.resolve(file.chunk?.facadeModuleId ?? '') === source)
  );
}

export function entriesOf(site: Site, { name: pageName, options }: PagePlan): BundleFile[] {
  if (!options.entries) return inputChunks(site.output, site.bundle).filter(({ name }) => mayBeScript(name));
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

/** `roots` and all that they can import, at once or later. */
export function reachableFrom(roots: BundleFile[]): Set<BundleFile> {
  const reached = new Set(roots);
  for (const { chunk } of reached) {
    for (const file of [...(chunk?.imports ?? []), ...(chunk?.dynamicImports ?? [])]) reached.add(file);
  }
  return reached;
}

/** Where the host ties no style sheet to a chunk: all of them, but those of other entries and those used by URL. */
function globalStyles({ bundle }: Site, entries: BundleFile[]): BundleFile[] {
  const others = bundle.files.filter((file) => file.chunk?.isEntry && !entries.includes(file));
  const otherNames = new Set(others.map((file) => `${file.chunk?.name}.css`));
  const usedByUrl = new Set(bundle.files.flatMap((file) => file.chunk?.assets ?? []));
  return bundle.files.filter(
    (file) => file.kind === 'css' && !usedByUrl.has(file) && !otherNames.has(file.asset?.names[0] ?? file.name),
  );
}

export function filesFor(site: Site, plan: PagePlan, entries: BundleFile[]): PageFiles {
  const chunks = inRunOrder(entries);
  const preloads = site.bundle.format === 'es' && plan.options.preload !== false;
  const recorded = chunks.flatMap((file) => file.chunk?.css ?? []);
  return {
    scripts: entries,
    preloads: preloads ? chunks.filter((file) => !entries.includes(file)) : [],
    styles: recordsStyles(site.output) ? [...new Set(recorded)] : globalStyles(site, entries),
  };
}
