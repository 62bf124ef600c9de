// After a build, its hashed files go into the store, and those of the releases before it come into the output.
import { listOf } from '@mapchain/core/internal';
import { causeOf, type Log, type WrittenFolder } from '@mapchain/pipeline';
import {
  contentKeyOf,
  expiredReleases,
  filesOf,
  historyOf,
  KeptFiles,
  type KeptList,
  keptListOf,
  keptReleases,
  sha256,
  type SourcePackages,
  type Store,
  type StoreContents,
  type StoreRecord,
} from '@mapchain/release';

/** What `keep` has done for one output. */
export interface Outcome {
  own: string[];
  kept: KeptList;
  /** How many earlier releases the store had for it. */
  releases: number;
  /** Whether the store had no release at all, not even this one. */
  wasEmpty: boolean;
  /** How many kept files the folder still has from releases that the store does not know. */
  left: number;
}

export interface Keeping {
  store: Store;
  /** The store's folder as the user named it. */
  dir: string;
  count: number;
  mode: string;
  series: string;
  folder: WrittenFolder;
  log: Log;
}

/** A hashed file of the build, or its public map. */
export interface HashedName {
  name: string;
  /** Present for a map. */
  packages?: SourcePackages;
  hasPrivateMap?: boolean;
}

/** The files that a later release must go on serving. */
export interface OwnFiles extends Pick<StoreRecord, 'files' | 'maps' | 'withPrivateMaps' | 'unhashedNames'> {
  /** By digest. */
  contents: Map<string, Uint8Array>;
}

function warnOfDamage({ dir, log }: Keeping, what: string): void {
  log.warn(
    'KEEP_STORE_DAMAGED',
    `The store ${dir} is damaged: ${what}. Tabs on those releases may fail to load files. Check how the folder is saved and restored.`,
  );
}

function warnOfFailure({ dir, log }: Keeping, cause: string): void {
  log.warn(
    'KEEP_STORE_UNUSABLE',
    `Cannot use the store ${dir}: ${cause}. Tabs on other releases may fail to load files.`,
  );
}

/** A store that fails must not stop a release. */
async function tryStore<Value>(keeping: Keeping, work: Promise<Value>): Promise<Value | undefined> {
  try {
    return await work;
  } catch (error) {
    return void warnOfFailure(keeping, causeOf(error));
  }
}

/** Reads them with their compressed copies. A file that a plugin has deleted does not come back. */
export function readOwnFiles(folder: WrittenFolder, hashed: readonly HashedName[]): OwnFiles {
  const files = new Map<string, string>();
  const own: OwnFiles = { files, maps: {}, withPrivateMaps: [], unhashedNames: {}, contents: new Map() };
  for (const { name, packages, hasPrivateMap } of hashed) {
    const { unhashedName } = folder.files.get(name) ?? {};
    for (const form of folder.formsOf(name)) {
      const bytes = folder.bytesOf(form);
      if (!bytes) continue;
      files.set(form, sha256(bytes));
      own.contents.set(files.get(form)!, bytes);
      if (packages) own.maps[form] = packages;
      if (hasPrivateMap) own.withPrivateMaps.push(form);
      if (unhashedName && form === name) own.unhashedNames[name] = unhashedName;
    }
  }
  return own;
}

/**
 * Not every host empties the folder, so it may hold files of the last list that this build has not restored. One goes
 * only if it is known to be unwanted, since otherwise the folder may have its last copy.
 */
function unwantedInList(keeping: Keeping, { releases }: StoreContents, isFull: boolean, withMaps: boolean): KeptList {
  const { series, mode, folder } = keeping;
  const known = new Set(releases.flatMap(({ files }) => [...files.keys()]));
  const ofOtherSeries = keptReleases(releases, mode).filter((release) => release.series !== series);
  const wanted = new Set(ofOtherSeries.flatMap(({ files }) => [...files.keys()]));
  // Once the store has `count` earlier releases, one that it does not know is older than those.
  const unwanted = [...keptListOf(folder)].filter(
    ([name, { isMap }]) => !wanted.has(name) && (isFull || known.has(name) || (isMap && !withMaps)),
  );
  return new Map(unwanted);
}

/**
 * The `restore` stage. `others` has what the other outputs in this folder have done. The result is `undefined` if the
 * store cannot be read.
 */
export async function restoreReleases(
  keeping: Keeping,
  own: OwnFiles,
  others: Outcome[],
): Promise<Outcome | undefined> {
  const { store, count, mode, series, folder } = keeping;
  const contents = await tryStore(keeping, store.list());
  if (!contents) return undefined;
  const { releases, dropped, damage, newer } = contents;
  if (damage) warnOfDamage(keeping, damage);
  if (newer.length > 0) warnOfFailure(keeping, `a later version of mapchain wrote ${listOf(newer)}`);

  const history = historyOf(releases, series, mode);
  const ownKey = contentKeyOf({ ...own, series });
  const earlier = history.filter((release) => contentKeyOf(release) !== ownKey).slice(0, count);
  const ownNames = [...folder.files.keys(), ...own.files.keys()];
  const allOwn = new Set([...ownNames, ...others.flatMap((other) => other.own)]);
  const files = new KeptFiles(folder, allOwn);
  for (const [name, file] of others.flatMap(({ kept }) => [...kept])) if (!allOwn.has(name)) files.keep(name, file);
  // Maps that were public once must not come back into an output that has none.
  const withMaps = Object.keys(own.maps).length > 0;
  const { kept, lost } = await files.restore(store, earlier, withMaps);
  if (lost.length > 0) warnOfDamage(keeping, `it has lost ${listOf(lost)}`);

  const ofOtherSeries = releases.filter((release) => release.series !== series);
  const elsewhere = new Set(ofOtherSeries.flatMap((release) => [...release.files.keys()]));
  const { left } = await files.settle([
    ...[...history, ...dropped].flatMap(filesOf).filter(([name]) => !elsewhere.has(name)),
    ...unwantedInList(keeping, contents, earlier.length === count, withMaps),
  ]);
  const unknown = [...left.keys()].filter((name) => !elsewhere.has(name));
  return { own: ownNames, kept, releases: earlier.length, wasEmpty: history.length === 0, left: unknown.length };
}

/** The `record` stage. */
export async function recordRelease(
  keeping: Keeping,
  { contents, ...own }: OwnFiles,
  stamp: Pick<StoreRecord, 'date' | 'labels'>,
): Promise<void> {
  const { store, count, mode, series } = keeping;
  const record = async (): Promise<void> => {
    const [latest] = historyOf((await store.list()).releases, series, mode);
    await store.add({ series, mode, ...stamp, order: (latest?.order ?? 0) + 1, count, ...own }, contents);
    await store.prune(expiredReleases((await store.list()).releases).map(({ id }) => id));
  };
  await tryStore(keeping, record());
}
