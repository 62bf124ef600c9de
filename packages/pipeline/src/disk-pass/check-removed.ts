import { listOf } from '@mapchain/core/internal';
import type { Log } from '../messages.ts';
import type { WrittenFile } from './written-files.ts';
import { WrittenFolder } from './written-folder.ts';

/** Warns of the files among `files` that the user asked for and another plugin has removed. */
export function checkRemoved(folder: WrittenFolder, files: readonly WrittenFile[], log: Log): void {
  const isThere = (name: string): boolean => folder.formsOf(name).length > 0;
  // A map may go with its file, and a framework may clear away a whole output once it has used it.
  const gone = files.filter(
    ({ name, isAskedFor, mapOf }) => isAskedFor && !isThere(name) && (!mapOf || isThere(mapOf)),
  );
  if (gone.length === 0 || !files.some(({ name }) => isThere(name))) return;
  const plugin = gone.find(({ removedBy }) => removedBy)?.removedBy;
  const advice =
    (plugin
      ? 'Some plugins keep maps only if the config itself turns them on, as with "build.sourcemap: true". '
      : '') +
    'If you want the maps deleted after their upload, "sourcemaps.dir" keeps them out of the output from the start. ' +
    'The uploader may then have to be told where they are: see docs/guides/error-trackers.md.';
  log.warn(
    'FILES_REMOVED',
    `${plugin ? `The plugin "${plugin}"` : 'Another plugin'} has removed ${listOf(gone.map(({ name }) => name).sort())}, which the options ask for.` +
      (gone.some(({ mapOf }) => mapOf) ? ` ${advice}` : ''),
  );
}
