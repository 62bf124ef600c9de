import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { isInside, listOf, relativePath } from '@mapchain/core/internal';
import {
  deployedFolderOf,
  type Log,
  MapchainError,
  type OutsideFile,
  writeFailed,
  writeOrFail,
  WrittenFolder,
} from '@mapchain/pipeline';
import { replacedMapName, sha256 } from '@mapchain/release';

/** Throws if `place`, which is `dir` or a map in it, lies in a folder whose files get deployed. */
export function refuseDeployed(place: string, deployed: string[]): void {
  const folder = deployedFolderOf(place, deployed);
  if (folder === undefined) return;
  const message = `Option "dir" would put maps at ${place}, inside ${folder}, which is deployed. Choose a folder outside it.`;
  throw new MapchainError('sourcemaps', 'DIR_IN_OUTPUT', message);
}

/**
 * A map's name can come again with other content: `main.js.map` always does, and a hashed name does when an edit
 * only moves source lines. The older map may belong to a release that still runs, so it is kept as
 * `main.js.<its digest>.map`. `ours` holds the digests of maps from earlier runs of a watcher, which were no release.
 */
export async function keepOlderMaps(
  files: readonly OutsideFile[],
  { root, outDir, dir }: Record<'root' | 'outDir' | 'dir', string>,
  log: Log,
  ours?: Map<string, string>,
): Promise<void> {
  const kept: string[] = [];
  for (const file of files) {
    if (!isInside(dir, file.path) || !file.path.endsWith('.map')) continue;
    refuseDeployed(file.path, isInside(dir, outDir) ? [outDir] : []);
    const older = await readFile(file.path).catch((cause: NodeJS.ErrnoException) => {
      if (cause.code !== 'ENOENT') throw writeFailed(file.path, cause);
    });
    if (older?.equals(Buffer.from(file.content))) continue;
    const previous = ours?.get(file.path);
    ours?.set(file.path, sha256(file.content));
    if (!older || sha256(older) === previous) continue;
    const copy = replacedMapName(file.path, sha256(older));
    await writeOrFail(copy, older);
    kept.push(relativePath(root, copy));
  }
  if (kept.length === 0) return;
  log.info(
    'MAP_REPLACED',
    `A map of this build has the name of an older one, which is kept as ${listOf(kept, 1)}. Turn on "debugIds" to tell them apart.`,
  );
}

/**
 * Warns of maps that are in the output folder despite `dir`. Rollup and Rolldown do not delete those of earlier builds.
 */
export function reportDeployedMaps(folder: WrittenFolder, log: Log): void {
  // Only the build's own subfolders are listed, since the output folder can be the whole project.
  const subfolders = new Set(Array.from(folder.files.keys(), (name) => path.posix.dirname(name)));
  const names = [...subfolders].flatMap((subfolder) => folder.namesIn(subfolder));
  const found = names.filter((name) => /\.(?:[cm]?js|css)\.map$/.test(name) && !folder.files.has(name));
  if (found.length === 0) return;
  log.warn(
    'MAP_IN_OUTPUT',
    `Option "dir" keeps maps private, but the output folder holds ${listOf(found.sort(), 1)}, which this build did not make. ` +
      'Empty the folder before building, or stop whatever puts maps there.',
  );
}
