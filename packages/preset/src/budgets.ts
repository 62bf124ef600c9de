import type { Budget } from '@mapchain/inspect';
import {
  createPlugin,
  deployedFolders,
  isServerBuild,
  isWatching,
  type Plugin,
  type WrittenFolder,
} from '@mapchain/pipeline';
import type { Origins } from './budgets/check-written.ts';

/** Fails a build whose files exceed a budget. The checks are loaded only when a build runs. */
export function budgets(list: readonly Budget[]): Plugin {
  const load = (): Promise<typeof import('./budgets/check-written.ts')> => import('./budgets/check-written.ts');
  /** A build's folders are checked together and once, since a budget may be meant for only one of them. */
  const written = new Map<WrittenFolder, Origins>();
  return createPlugin({
    name: 'budgets',
    setup: (output) => ({
      // This finds a mistake in the list before anything is written.
      start: async () => (await load()).checkList(list),
      onDisk({ files, outDir }) {
        // No browser loads a server's files.
        if (isServerBuild(output)) return {};
        const maps = [...new Set(files.flatMap(({ map }) => map?.dir ?? []))];
        const origins = { maps, copied: deployedFolders(output).filter((folder) => folder !== outDir) };
        const isWatched = isWatching(output);
        return {
          pages: (folder) => void written.set(folder, origins),
          async check(_folder, log) {
            const folders = [...written];
            written.clear();
            if (folders.length > 0) await (await load()).checkWritten(list, folders, log, isWatched);
          },
        };
      },
    }),
  });
}
