// Compares two snapshots. An older folder is made into a snapshot first, so both kinds of `against` give one result.
import { findHashes } from '../diff/find-hashes.ts';
import { groupBy } from '../group-by.ts';
import { sumOf } from './sizes.ts';
import { knowsPackages } from './take-snapshot.ts';
import type {
  FileChange,
  FileSize,
  PackageChange,
  PackageSize,
  SizeChange,
  SizeChanges,
  Sizes,
  SizeSnapshot,
} from './types.ts';

type Pair<Item> = [old: Item | undefined, next: Item | undefined];
/** Gives `null` for an item that it cannot identify. */
type Key<Item> = (item: Item) => string | null;

/** Pairs the items that have the same key, by one key after another. Items with equal keys pair by their order. */
function pairUp<Item>(olds: readonly Item[], news: readonly Item[], keys: readonly Key<Item>[]): Pair<Item>[] {
  const gone = new Set(olds);
  const oldOf = new Map<Item, Item>();
  for (const keyOf of keys) {
    const groups = groupBy(gone, keyOf);
    groups.delete(null);
    for (const item of news) {
      const old = oldOf.has(item) ? undefined : groups.get(keyOf(item))?.shift();
      if (old && gone.delete(old)) oldOf.set(item, old);
    }
  }
  return [
    ...news.map((item): Pair<Item> => [oldOf.get(item), item]),
    ...[...gone].map((old): Pair<Item> => [old, undefined]),
  ];
}

export function pairByName<Item extends { name: string }>(olds: readonly Item[], news: readonly Item[]): Pair<Item>[] {
  return pairUp(olds, news, [({ name }) => name]);
}

export function pairFiles<Item extends FileSize>(olds: readonly Item[], news: readonly Item[]): Pair<Item>[] {
  return pairUp(olds, news, [
    ({ file }) => file,
    ({ name, source, bytes }) => `${name}\0${source}\0${bytes}`,
    ({ name, source }) => `${name}\0${source}`,
    // A chunk can keep its code and lose its name. A component's script and its style sheet have the same source.
    ({ name, source }) => source && `${source}\0${name.split('.').at(-1)}`,
    ({ name }) => name,
  ]);
}

/** Takes the hashes out of the names anew, as `diff` does. Two builds show more of them than one does. */
export function withNames(snapshot: SizeSnapshot, other: SizeSnapshot): SizeSnapshot {
  const namesOf = ({ files }: SizeSnapshot): string[] => files.map(({ file }) => file);
  const hashes = findHashes(namesOf(snapshot), new Set(namesOf(other)));
  const renamed = <Item extends FileSize>(item: Item): Item => ({
    ...item,
    name: hashes.get(item.file)?.plain ?? item.name,
  });
  return { ...snapshot, files: snapshot.files.map(renamed), routes: snapshot.routes.map(renamed) };
}

function changeOf([old, next]: Pair<Sizes & { name: string }>): SizeChange {
  const by = (key: keyof Sizes): number => (next?.[key] ?? 0) - (old?.[key] ?? 0);
  return {
    name: (next ?? old)!.name,
    old: old ? sumOf([old]) : null,
    new: next ? sumOf([next]) : null,
    change: { bytes: by('bytes'), gzip: by('gzip'), brotli: by('brotli') },
  };
}

const fileChangeOf = (pair: Pair<FileSize>): FileChange => ({
  ...changeOf(pair),
  source: (pair[1] ?? pair[0])!.source,
});

function packageChangeOf([old, next]: Pair<PackageSize>, wasDuplicate: boolean, isDuplicate: boolean): PackageChange {
  const [olds, news] = [old?.copies ?? [], next?.copies ?? []];
  const copies = pairUp(olds, news, [
    ({ version, folder }) => `${version}\0${folder}`,
    ({ version }) => version,
    ({ folder }) => folder,
    () => '',
  ]);
  const addedCopies = copies.flatMap(([before, after]) => (before ? [] : after!));
  const kinds: [PackageChange['kind'], boolean][] = [
    ['removed', !next],
    ['duplicated', isDuplicate && (!wasDuplicate || addedCopies.length > 0)],
    ['added', !old],
    ['deduplicated', wasDuplicate && !isDuplicate],
    ['updated', copies.some(([before, after]) => before?.version !== after?.version)],
  ];
  return {
    ...changeOf([old, next]),
    kind: kinds.find(([, applies]) => applies)?.[0] ?? 'resized',
    oldVersions: olds.map(({ version }) => version),
    newVersions: news.map(({ version }) => version),
    addedCopies,
  };
}

function onlyChanged<Change extends SizeChange & { kind?: string }>(all: Change[]): Change[] {
  return all
    .filter(
      ({ kind = 'resized', ...each }) =>
        kind !== 'resized' || !each.old || !each.new || Object.values(each.change).some(Boolean),
    )
    .sort((a, b) => Math.abs(b.change.gzip) - Math.abs(a.change.gzip));
}

export function compare(old: SizeSnapshot, next: SizeSnapshot): SizeChanges {
  const packages = pairByName(old.packages, next.packages).map((pair) => {
    const { name } = (pair[0] ?? pair[1])!;
    return packageChangeOf(pair, old.duplicates.includes(name), next.duplicates.includes(name));
  });
  return {
    total: changeOf([
      { name: 'All files', ...old.total },
      { name: 'All files', ...next.total },
    ]),
    pages: onlyChanged(pairByName(old.pages, next.pages).map(changeOf)),
    routes: onlyChanged(pairFiles(old.routes, next.routes).map(fileChangeOf)),
    files: onlyChanged(pairFiles(old.files, next.files).map(fileChangeOf)),
    packages: knowsPackages(old) && knowsPackages(next) ? onlyChanged(packages) : null,
  };
}
