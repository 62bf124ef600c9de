// What the panel beside the treemap says about an item.
import type { Importer } from '../page-data.ts';
import type { Subject } from './chain-view.ts';
import { DATA, OWN_CODE, PAGES, THE_PAGE } from './data.ts';
import { exactSize, formatBytes } from './format.ts';
import { type Item, leavesOf } from './tree.ts';

const UNNAMED = 'No page, script or style sheet holds its URL. It may be unused, or be asked for by a computed name.';

/** The sources outside of a package or a folder that import any of its files. */
function importersOf({ kind }: Item, leaves: Item[]): Importer[] {
  const inside = new Set(leaves.map(({ step }) => step));
  const all =
    kind === 'package'
      ? [...new Set(leaves.map(({ installed }) => installed))].flatMap((installed) => installed?.importers ?? [])
      : leaves.flatMap(({ step }) => DATA.importers[step ?? -1] ?? []).filter(({ step }) => !inside.has(step));
  return [...new Map(all.map((importer) => [importer.step, importer])).values()];
}

/** A chain leads to one source, and so says nothing of an item whose other sources load at another time. */
function mixedLoadingOf({ bytes }: Item, leaves: Item[]): string | undefined {
  const initial = leaves.reduce((all, leaf) => all + (leaf.isInitial ? leaf.bytes : 0), 0);
  return initial > 0 && initial < bytes ? `${formatBytes(initial)} of it loads with ${THE_PAGE}.` : undefined;
}

export function subjectOfItem(item: Item): Subject {
  const { kind, name, shortName, step } = item;
  const leaves = leavesOf(item);
  const versions = kind === 'package' ? [...new Set(leaves.flatMap(({ installed }) => installed?.version ?? []))] : [];
  const facts = [
    name !== shortName && name,
    versions.length > 0 && `Version ${versions.join(' and ')}`,
    exactSize(item),
  ];
  const subject = {
    name: shortName,
    facts: facts.filter((fact) => fact !== false),
    summary: mixedLoadingOf(item, leaves),
  };
  if (step === undefined || name === OWN_CODE || PAGES.has(name)) {
    const isUnnamedAsset = kind === 'file' && item.children.size === 0 && !item.isInitial;
    return isUnnamedAsset ? { ...subject, summary: UNNAMED } : subject;
  }
  return { ...subject, step, importers: kind === 'file' ? undefined : importersOf(item, leaves) };
}
