// What deliver() does before an output is written. The work on the folder is loaded only when its turn comes.
import path from 'node:path';
import { isInside } from '@mapchain/core/internal';
import {
  type Bundle,
  deployedFolderOf,
  deployedFolders,
  MapchainError,
  type Output,
  type OutputHooks,
  type WrittenFolder,
} from '@mapchain/pipeline';
import { cacheFolderOf, futureRealPath } from '@mapchain/release';
import { hostBase, isHashedByHost } from './host/facts.ts';
import type { ResolvedOptions } from './options.ts';

const loadStages = (): Promise<typeof import('./disk-stages.ts')> => import('./disk-stages.ts');

function checkFolders(output: Output, { root, outDir }: Bundle, { servers, configDir, cache }: ResolvedOptions): void {
  if (isInside(futureRealPath(outDir), futureRealPath(root))) {
    const message = `The output folder ${outDir} holds the project, and all of its files would be compressed and served. Build into a folder of its own, such as dist.`;
    throw new MapchainError('deliver', 'OUTPUT_HOLDS_PROJECT', message);
  }
  const places = {
    configDir: servers.length > 0 && path.resolve(root, configDir),
    cache: cache && cacheFolderOf(root, cache, 'deliver'),
  };
  for (const [option, place] of Object.entries(places)) {
    const folder = place && deployedFolderOf(place, [outDir, ...deployedFolders(output)]);
    if (!folder) continue;
    const message = `Option "${option}" leads to ${place}, inside ${folder}, which is deployed. Choose a folder outside it.`;
    throw new MapchainError('deliver', 'DIR_IN_OUTPUT', message);
  }
}

/** `due` has the folders that wait for their table. Outputs that share a folder make one table together. */
export function outputHooks(output: Output, options: ResolvedOptions, due: WeakSet<WrittenFolder>): OutputHooks {
  return {
    name(bundle) {
      if (bundle.isWrite) checkFolders(output, bundle, options);
      bundle.needsDistinctNames = options.deltas !== false;
    },
    derive({ files }) {
      if (files.some(({ hashedBy }) => hashedBy)) return;
      for (const file of files) if (isHashedByHost(output, file)) file.hashedBy = 'host';
    },
    onDisk({ root }) {
      const base = options.base ?? hostBase(output) ?? '/';
      return {
        async check(folder, log) {
          due.add(folder);
          await (await loadStages()).prepare(folder, log);
        },
        async deliver(folder, log) {
          if (due.delete(folder)) await (await loadStages()).deliver(folder, { ...options, base }, log);
        },
        beforeExit: async (folder) => (await loadStages()).watchFolder(folder),
        ownFolders: [cacheFolderOf(root, options.cache, 'deliver')],
      };
    },
  };
}
