// When `keep` does its work for an output.
import path from 'node:path';
import {
  type Bundle,
  deployedFolderOf,
  deployedFolders,
  isServerBuild,
  isSideOutput,
  isWatching,
  MapchainError,
  type Output,
  pluginsWith,
} from '@mapchain/pipeline';
import type { FileNode } from '../graph/graph.ts';
import type { Settings } from '../options.ts';
import { keepReleases } from './keep-releases.ts';
import { OutputFolder } from './output-folder.ts';
import { hashedNames, publicNamesOf, readRelease } from './release-files.ts';
import { Store } from './store.ts';

export interface KeepStages {
  /** Throws if the store lies in the output folder. */
  check(bundle: Bundle): void;
  written(bundle: Bundle, nodes: readonly FileNode[]): Promise<void>;
  closed(): Promise<void>;
}

/** Outputs are written side by side and may share a folder, so they take turns. */
let lastTurn: Promise<unknown> = Promise.resolve();

/** `folders` is shared by the outputs of one plugin. No tab loads a server's files, so those are not kept. */
export function keepStagesFor(
  output: Output,
  { keep }: Settings,
  folders: Map<string, OutputFolder>,
): KeepStages | undefined {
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

  let waiting: (() => Promise<void>) | undefined;
  const run = async (): Promise<void> => {
    if (!waiting) return;
    const turn = lastTurn.then(waiting);
    waiting = undefined;
    lastTurn = turn.catch(() => undefined);
    await turn;
  };

  return {
    check: ({ outDir, isWrite }) => refuseInside(isWrite ? [outDir] : []),
    async written(bundle, nodes) {
      const { outDir } = bundle;
      const folder = folders.get(outDir) ?? new OutputFolder(outDir);
      folders.set(outDir, folder);
      const keeping = { store: new Store(dirOf()), label: keep.dir, count: keep.count, folder, log: output.log };
      const hashed = hashedNames(nodes);
      const build = {
        series: isSideOutput(output, bundle) ? `${bundle.format} legacy` : bundle.format,
        names: bundle.files.flatMap(publicNamesOf),
        isDraft: isWatching(output),
      };
      waiting = async () => keepReleases(keeping, { ...build, contents: await readRelease(outDir, hashed) });
      // Other plugins may yet delete maps, or list the folder for a service worker to download.
      if (pluginsWith(output, 'generateBundle', 'writeBundle', 'closeBundle').length === 0) await run();
    },
    closed: run,
  };
}
