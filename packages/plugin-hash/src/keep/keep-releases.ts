// After a build, its hashed files go into the store, and those of the releases before it come into the output.
import { listOf } from '@mapchain/core/internal';
import { causeOf, type Log } from '@mapchain/pipeline';
import { sha256 } from '@mapchain/release';
import type { OutputFolder } from './output-folder.ts';
import { idOf, isMap } from './record.ts';
import type { Store, StoredRelease } from './store.ts';

export interface Build {
  series: string;
  /** The bytes of its hashed files, by name. */
  contents: ReadonlyMap<string, Uint8Array>;
  /** The names of all its files. */
  names: readonly string[];
  /** A watcher's build gets the earlier files, and is no release itself. */
  isDraft: boolean;
}

export interface Keeping {
  store: Store;
  /** The store's folder as the user named it. */
  label: string;
  count: number;
  folder: OutputFolder;
  log: Log;
}

function warnOfDamage({ label, log }: Keeping, what: string): void {
  log.warn(
    'KEEP_STORE_DAMAGED',
    `The store ${label} is damaged: ${what}. Tabs on those releases may fail to load files. Check how the folder is saved and restored.`,
  );
}

function warnOfFailure({ label, log }: Keeping, cause: string): void {
  log.warn(
    'KEEP_STORE_UNUSABLE',
    `Cannot use the store ${label}: ${cause}. Tabs on other releases may fail to load files.`,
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

/** Brings the files of `releases` into the output, and returns those that are there. A later release has the say. */
async function restore(keeping: Keeping, releases: StoredRelease[], withMaps: boolean): Promise<Map<string, string>> {
  const { store, folder } = keeping;
  const kept = new Map<string, string>();
  const lost = new Set<string>();
  for (const { id, files } of releases) {
    for (const [name, digest] of files) {
      if (kept.has(name) || folder.owns(name) || (isMap(name) && !withMaps)) continue;
      const content = await store.read(digest);
      const isThere = await folder.holds(name, digest);
      if (content && !isThere) await folder.write(name, content);
      if (content || isThere) kept.set(name, digest);
      // A build beside this one may just have removed the release.
      if (!content && (await store.has(id))) lost.add(name);
    }
  }
  if (lost.size > 0) warnOfDamage(keeping, `it has lost ${listOf([...lost].sort())}`);
  return kept;
}

export async function keepReleases(keeping: Keeping, { series, contents, names, isDraft }: Build): Promise<void> {
  const { store, count, folder } = keeping;
  const files = new Map(Array.from(contents, ([name, content]) => [name, sha256(content)]));
  const id = idOf(series, files);
  const own = new Set([...names, ...files.keys()]);
  folder.setShare(series, { own, kept: new Map() });

  const listed = await tryStore(keeping, store.list());
  if (!listed) return;
  const { releases, damaged, newer } = listed;
  if (damaged.length > 0) warnOfDamage(keeping, `${listOf(damaged)} cannot be read`);
  if (newer.length > 0) warnOfFailure(keeping, `a later version of mapchain wrote ${listOf(newer)}`);
  const earlier = releases.filter((release) => release.series === series && release.id !== id);
  const expired = earlier.splice(count);

  // Maps that were public once must not come back into an output that has none.
  folder.setShare(series, { own, kept: await restore(keeping, earlier, [...files.keys()].some(isMap)) });
  const elsewhere = new Set(
    releases.flatMap((release) => (release.series === series ? [] : [...release.files.keys()])),
  );
  const unwanted = [...expired, ...earlier].flatMap((release) => [...release.files]);
  await folder.settle(unwanted.filter(([name]) => !elsewhere.has(name)));
  if (isDraft || files.size === 0) return;

  const byDigest = new Map(Array.from(contents, ([name, content]) => [files.get(name)!, content]));
  const added = store.add({ id, series, order: (earlier[0]?.order ?? 0) + 1, files }, byDigest);
  await tryStore(
    keeping,
    added.then(() => store.prune(expired.map((release) => release.id))),
  );
}
