// When `keep` does its work for an output.
import path from 'node:path';
import {
  type Bundle,
  deployedFolderOf,
  deployedFolders,
  type DiskStages,
  isServerBuild,
  isSideOutput,
  isWatching,
  MapchainError,
  type Output,
} from '@mapchain/pipeline';
import { Store } from '@mapchain/release';
import type { Settings } from '../options.ts';
import { restoreReleases } from './keep-releases.ts';
import { KeptFiles } from './kept-files.ts';

export interface Keep {
  /** Throws if the store lies in the output folder. */
  check(bundle: Bundle): void;
  /** `hashed` are the names of the bundle's hashed files and of their public maps. */
  stagesFor(bundle: Bundle, hashed: string[]): DiskStages;
}

/** `folders` is shared by the outputs of one plugin. No tab loads a server's files, so those are not kept. */
export function keepFor(output: Output, { keep }: Settings, folders: Map<string, KeptFiles>): Keep | undefined {
  if (!keep || isServerBuild(output)) return undefined;
  const dirOf = (): string => path.resolve(output.root, keep.dir);
  const refuseInside = (deployed: string[]): void => {
    const folder = deployedFolderOf(dirOf(), deployed);
    if (folder === undefined) return;
    const message = `Option "keep.dir" is ${dirOf()}, inside ${folder}, which is deployed. Choose a folder outside it.`;
    throw new MapchainError('hash', 'DIR_IN_OUTPUT', message);
  };
  // This cannot wait for the pass: by then Vite has emptied its output folder, and the store with it.
  refuseInside(deployedFolders(output));

  const stagesOf = (series: string, hashed: string[]): DiskStages => {
    let record: (() => Promise<void>) | undefined;
    return {
      async restore(folder, log) {
        if (!folders.has(folder.dir)) folders.set(folder.dir, new KeptFiles());
        const keeping = { store: new Store(dirOf()), label: keep.dir, count: keep.count, folder, log };
        record = await restoreReleases({ ...keeping, files: folders.get(folder.dir)! }, series, hashed);
      },
      // A watcher's build gets the earlier files, and is no release itself.
      record: isWatching(output) ? undefined : () => record?.(),
    };
  };

  return {
    check: ({ outDir, isWrite }) => refuseInside(isWrite ? [outDir] : []),
    stagesFor: (bundle, hashed) =>
      stagesOf(isSideOutput(output, bundle) ? `${bundle.format} legacy` : bundle.format, hashed),
  };
}
