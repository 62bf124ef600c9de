import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '@mapchain/core/internal';
import type { Budget } from '@mapchain/inspect';
import { Build, checkFolders, findHashes, InspectError, readBudgets, readBuild } from '@mapchain/inspect/budgets';
import { type Log, MapchainError, type WrittenFolder } from '@mapchain/pipeline';

/** Absolute folders that belong to a written one. */
export interface Origins {
  /** Those of its private maps. */
  maps: string[];
  /** Those whose files the bundler copies into it. */
  copied: string[];
}

function asPluginError(error: unknown): unknown {
  if (!(error instanceof InspectError)) return error;
  return new MapchainError('budgets', error.code === 'INVALID_BUDGET' ? 'INVALID_OPTION' : error.code, error.message);
}

/**
 * The folder without the hashed files that earlier builds have left in it. Rollup never empties a folder, and
 * `hash.keep` lists the last release's files as kept only after this check.
 */
function thisBuildIn(folder: WrittenFolder, { maps, copied }: Origins): Build {
  const build = readBuild({ dir: folder.dir, maps: maps.filter((dir) => fs.existsSync(dir)) });
  const fresh = new Set([...folder.files.keys(), ...folder.changedIn('folder')]);
  const hashes = findHashes([...build.deploy.files.keys()], 'any');
  // An output such as `file: 'bundle.js'` has the whole project as its folder.
  const isProject = isInside(folder.dir, folder.root);
  const counts = (name: string): boolean =>
    fresh.has(name) ||
    copied.some((dir) => fs.existsSync(path.join(dir, name))) ||
    !(isProject || hashes.get(name)?.hash);
  const files = new Map([...build.deploy.files].filter(([name, { original }]) => counts(original ?? name)));
  return new Build({ ...build.deploy, files }, build.maps);
}

export function checkList(list: readonly Budget[]): void {
  try {
    readBudgets(list, 'option "budgets"');
  } catch (error) {
    throw asPluginError(error);
  }
}

/** In watch mode a failure is only a warning, because an error at the end of a build would end the watcher's process. */
export async function checkWritten(
  list: readonly Budget[],
  folders: [WrittenFolder, Origins][],
  log: Log,
  isWatched: boolean,
): Promise<void> {
  try {
    const builds = folders.map(([folder, origins]) => thisBuildIn(folder, origins));
    const { ok, message } = await checkFolders(readBudgets(list, 'option "budgets"'), builds);
    if (!ok) throw new InspectError('BUDGET_EXCEEDED', message);
    log.info('BUDGETS_MET', message);
  } catch (error) {
    if (!isWatched || !(error instanceof InspectError)) throw asPluginError(error);
    log.warn(error.code, error.message);
  }
}
