// When `keep` does its work for an output, and what it says about it.
import path from 'node:path';
import {
  buildMode,
  type Bundle,
  type BundleFile,
  causeOf,
  deployedFolderOf,
  deployedFolders,
  type DiskStages,
  givenLabel,
  hasMapFile,
  isServerBuild,
  isWatching,
  MapchainError,
  mapName,
  type Output,
  releaseStamp,
  seriesOf,
  type WrittenFolder,
} from '@mapchain/pipeline';
import { keptReleases, Store } from '@mapchain/release';
import type { Settings } from '../options.ts';
import {
  type HashedName,
  type Keeping,
  type Outcome,
  type OwnFiles,
  readOwnFiles,
  recordRelease,
  restoreReleases,
} from './keep-releases.ts';

export interface Keep {
  /** Throws if the store lies in the output folder, or if it is required and empty. Nothing is written by then. */
  check(bundle: Bundle): Promise<void>;
  stagesFor(bundle: Bundle): DiskStages;
}

/** What the outputs of one plugin have kept: by output folder, and then by series. */
export type KeptByFolder = Map<string, Map<string, Outcome & { isTold?: boolean }>>;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function hashedNamesOf(file: BundleFile): HashedName[] {
  if (!file.hashedBy) return [];
  const own = { name: file.name, hasPrivateMap: file.map?.dir !== undefined };
  return hasMapFile(file) ? [own, { name: mapName(file), packages: file.map!.packages?.() ?? {} }] : [own];
}

/** Says in one line what all outputs in a folder have kept. */
function report({ dir, mode, log }: Keeping, outcomes: Outcome[]): void {
  const files = outcomes.reduce((sum, { kept }) => sum + kept.size, 0);
  const releases = Math.max(...outcomes.map((outcome) => outcome.releases));
  const { left } = outcomes.at(-1)!;
  const rest =
    left > 0 ? ` The output folder still has ${counted(left, 'file')} of releases that the store lacks.` : '';
  if (outcomes.every(({ wasEmpty }) => wasEmpty)) {
    log.info(
      'KEEP_STORE_EMPTY',
      `The store ${dir} was empty for the mode "${mode}", so no release was restored.${rest}`,
    );
  } else {
    const from = `${counted(releases, 'release')} of the mode "${mode}" in ${dir}`;
    log.info('FILES_KEPT', `Kept ${counted(files, 'file')} from ${from}.${rest}`);
  }
}

async function requireRelease(store: Store, dir: string, mode: string): Promise<void> {
  const cause = await store.list().then(
    ({ releases }) => (keptReleases(releases, mode).length > 0 ? undefined : `has no release of the mode "${mode}"`),
    (error: unknown) => `cannot be read (${causeOf(error)})`,
  );
  if (cause === undefined) return;
  const message = `The store ${dir} ${cause}, so this deploy would break open tabs. Restore the folder before the build, or turn "keep.required" off for the first release.`;
  throw new MapchainError('hash', 'KEEP_STORE_EMPTY', message);
}

/** No tab loads a server's files, so those are not kept. */
export function keepFor(output: Output, { keep }: Settings, byFolder: KeptByFolder): Keep | undefined {
  if (!keep || isServerBuild(output)) return undefined;
  const dirOf = (): string => path.resolve(output.root, keep.dir);
  const mode = buildMode(output);
  const refuseInside = (deployed: string[]): void => {
    const folder = deployedFolderOf(dirOf(), deployed);
    if (folder === undefined) return;
    const message = `Option "keep.dir" is ${dirOf()}, inside ${folder}, which is deployed. Choose a folder outside it.`;
    throw new MapchainError('hash', 'DIR_IN_OUTPUT', message);
  };
  // This cannot wait for the pass: by then Vite has emptied its output folder, and the store with it.
  refuseInside(deployedFolders(output));

  const outcomesIn = (folder: WrittenFolder): NonNullable<ReturnType<KeptByFolder['get']>> => {
    const key = `${mode} ${folder.dir}`;
    return byFolder.get(key) ?? byFolder.set(key, new Map()).get(key)!;
  };

  const stagesOf = (series: string, hashed: HashedName[], label: string | undefined): DiskStages => {
    let restored: { keeping: Keeping; own: OwnFiles } | undefined;
    return {
      async restore(folder, log) {
        const keeping = { ...keep, store: new Store(dirOf()), mode, series, folder, log };
        const [own, outcomes] = [readOwnFiles(folder, hashed), outcomesIn(folder)];
        outcomes.delete(series);
        const outcome = await restoreReleases(keeping, own, [...outcomes.values()]);
        if (outcome) outcomes.set(series, outcome);
        restored = outcome && { keeping, own };
      },
      async record(folder) {
        if (!restored) return;
        const { keeping, own } = restored;
        restored = undefined;
        const untold = [...outcomesIn(folder).values()].filter(({ isTold }) => !isTold);
        if (untold.length > 0) report(keeping, untold);
        for (const outcome of untold) outcome.isTold = true;
        // A watcher's build gets the earlier files, and is no release itself.
        if (isWatching(output) || own.files.size === 0) return;
        await recordRelease(keeping, own, await releaseStamp(folder, label));
      },
    };
  };

  return {
    async check({ outDir, isWrite }) {
      refuseInside(isWrite ? [outDir] : []);
      if (isWrite && keep.required) await requireRelease(new Store(dirOf()), keep.dir, mode);
    },
    stagesFor: (bundle) => stagesOf(seriesOf(output, bundle), bundle.files.flatMap(hashedNamesOf), givenLabel(output)),
  };
}
