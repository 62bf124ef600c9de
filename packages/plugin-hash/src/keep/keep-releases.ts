// After a build, its hashed files go into the store, and those of the releases before it come into the output.
import { listOf } from '@mapchain/core/internal';
import { causeOf, type Log, WrittenFolder } from '@mapchain/pipeline';
import { idOf, isMap, sha256, type Store, type StoredRelease } from '@mapchain/release';
import { holds, KeptFiles } from './kept-files.ts';

export interface Keeping {
  store: Store;
  /** The store's folder as the user named it. */
  label: string;
  count: number;
  files: KeptFiles;
  folder: WrittenFolder;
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
  const { store, folder, files: keptFiles } = keeping;
  const kept = new Map<string, string>();
  const lost = new Set<string>();
  for (const { id, files } of releases) {
    for (const [name, digest] of files) {
      if (kept.has(name) || keptFiles.owns(name) || (isMap(name) && !withMaps)) continue;
      const content = await store.read(digest);
      const isThere = holds(folder, name, digest);
      if (content && !isThere) await folder.add(name, content);
      if (content || isThere) kept.set(name, digest);
      // A build beside this one may just have removed the release.
      if (!content && (await store.has(id))) lost.add(name);
    }
  }
  if (lost.size > 0) warnOfDamage(keeping, `it has lost ${listOf([...lost].sort())}`);
  return kept;
}

/** The bytes of the files that a later release must go on serving. A file that a plugin has deleted does not come back. */
function readRelease(folder: WrittenFolder, hashed: readonly string[]): Map<string, Uint8Array> {
  const forms = hashed.flatMap((name) => folder.formsOf(name));
  const contents = new Map<string, Uint8Array>();
  for (const name of forms) {
    const bytes = folder.bytesOf(name);
    if (bytes) contents.set(name, bytes);
  }
  return contents;
}

/** The `restore` stage for the output with these `hashed` files. Returns the `record` stage, if there is a release to store. */
export async function restoreReleases(
  keeping: Keeping,
  series: string,
  hashed: readonly string[],
): Promise<(() => Promise<void>) | undefined> {
  const { store, count, folder, files: keptFiles } = keeping;
  const contents = readRelease(folder, hashed);
  const files = new Map(Array.from(contents, ([name, content]) => [name, sha256(content)]));
  const id = idOf(series, files);
  const own = new Set([...folder.files.keys(), ...files.keys()]);
  keptFiles.setShare(series, { own, kept: new Map() });

  const listed = await tryStore(keeping, store.list());
  if (!listed) return undefined;
  const { releases, damaged, newer } = listed;
  if (damaged.length > 0) warnOfDamage(keeping, `${listOf(damaged)} cannot be read`);
  if (newer.length > 0) warnOfFailure(keeping, `a later version of mapchain wrote ${listOf(newer)}`);
  const earlier = releases.filter((release) => release.series === series && release.id !== id);
  const expired = earlier.splice(count);

  // Maps that were public once must not come back into an output that has none.
  keptFiles.setShare(series, { own, kept: await restore(keeping, earlier, [...files.keys()].some(isMap)) });
  const elsewhere = new Set(
    releases.flatMap((release) => (release.series === series ? [] : [...release.files.keys()])),
  );
  const unwanted = [...expired, ...earlier].flatMap((release) => [...release.files]);
  await keptFiles.settle(
    folder,
    unwanted.filter(([name]) => !elsewhere.has(name)),
  );
  if (files.size === 0) return undefined;

  const byDigest = new Map(Array.from(contents, ([name, content]) => [files.get(name)!, content]));
  const record = async (): Promise<void> => {
    await store.add({ id, series, order: (earlier[0]?.order ?? 0) + 1, files }, byDigest);
    await store.prune(expired.map((release) => release.id));
  };
  return () => tryStore(keeping, record());
}
