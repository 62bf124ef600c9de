import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { isInside, relativePath } from '@mapchain/core';
import { type Bundle, type Log, MapchainError, outsideFiles, writeAtomically, writeFailed } from '@mapchain/pipeline';

/** Resolves the symlinks in a path whose end may not exist yet. */
function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    const parent = path.dirname(file);
    return parent === file ? file : path.join(realPath(parent), path.basename(file));
  }
}

/** Throws if `place`, which is `dir` or a map in it, lies in a folder whose files get deployed. */
export function refuseDeployed(place: string, deployed: string[]): void {
  const folder = deployed.find((each) => isInside(each, place) || isInside(realPath(each), realPath(place)));
  if (folder === undefined) return;
  const message = `Option "dir" would put maps at ${place}, inside ${folder}, which is deployed. Choose a folder outside it.`;
  throw new MapchainError('sourcemaps', 'DIR_IN_OUTPUT', message);
}

const digest = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

/**
 * A map's name can come again with other content: `main.js.map` always does, and a hashed name does when an edit
 * only moves source lines. The older map may belong to a release that still runs, so it is kept as
 * `main.js.<its digest>.map`. `ours` holds the digests of maps from earlier runs of a watcher, which were no release.
 */
export async function keepOlderMaps(bundle: Bundle, dir: string, log: Log, ours?: Map<string, string>): Promise<void> {
  const kept: string[] = [];
  for (const file of outsideFiles(bundle)) {
    if (!isInside(dir, file.path) || !file.path.endsWith('.map')) continue;
    refuseDeployed(file.path, isInside(dir, bundle.outDir) ? [bundle.outDir] : []);
    const older = await readFile(file.path).catch((cause: NodeJS.ErrnoException) => {
      if (cause.code !== 'ENOENT') throw writeFailed(file.path, cause);
    });
    if (older?.equals(Buffer.from(file.content))) continue;
    const previous = ours?.get(file.path);
    ours?.set(file.path, digest(file.content));
    if (!older || digest(older) === previous) continue;
    const copy = `${file.path.slice(0, -'.map'.length)}.${digest(older).slice(0, 12)}.map`;
    await writeAtomically(copy, older).catch((cause: unknown) => {
      throw writeFailed(copy, cause);
    });
    kept.push(relativePath(bundle.root, copy));
  }
  if (kept.length === 0) return;
  const more = kept.length > 1 ? ` and ${kept.length - 1} more` : '';
  log.info(
    'MAP_REPLACED',
    `A map of this build has the name of an older one, which is kept as ${kept[0]}${more}. Turn on "debugIds" to tell them apart.`,
  );
}
