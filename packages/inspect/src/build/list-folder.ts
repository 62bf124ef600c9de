import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '@mapchain/core/internal';
import { causeOf, InspectError } from '../inspect-error.ts';
import type { BuildFile, Folder } from './types.ts';

function stampOf(file: string): string {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.ino}:${stats.size}:${stats.ctimeMs}` : '';
}

/** The real path of a folder that the user named. */
export function realFolder(folder: string, advice = 'Name the folder that the build wrote'): string {
  const stats = fs.existsSync(folder) ? fs.statSync(folder) : undefined;
  if (stats?.isDirectory()) return fs.realpathSync(folder);
  const cause = stats ? 'is a file, not a folder' : 'does not exist';
  throw new InspectError('NO_FOLDER', `${folder} ${cause}. ${advice}.`);
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (cause) {
    throw new InspectError('UNREADABLE', `Cannot list ${folder}: ${causeOf(cause)}.`, { cause });
  }
}

/** Lists the files below `root`, the real path of `given`. A symlink counts only if it leads into one of the `allowed` real folders. */
export function listFolder(given: string, root: string, isDeployed: boolean, allowed: readonly string[]): Folder {
  const files = new Map<string, BuildFile>();
  // A deploy may point a symlink such as `current` at a new folder.
  const stamps = new Map([[path.resolve(given), stampOf(given)]]);

  const walk = (folder: string, prefix: string, above: string[]): void => {
    stamps.set(folder, stampOf(folder));
    for (const entry of entriesOf(folder)) {
      const name = prefix + entry.name;
      let real = path.join(folder, entry.name);
      let kind: fs.Dirent | fs.Stats = entry;
      if (entry.isSymbolicLink()) {
        if (!fs.existsSync(real)) continue;
        real = fs.realpathSync(real);
        if (above.includes(real) || !allowed.some((each) => isInside(each, real))) continue;
        kind = fs.statSync(real);
      }
      if (kind.isDirectory() && entry.name !== '.git') walk(real, `${name}/`, [...above, real]);
      if (!kind.isFile()) continue;
      const read = (): Uint8Array => fs.readFileSync(real);
      files.set(name, { name, path: path.join(root, name), isDeployed, read, stamp: () => stampOf(real) });
    }
  };

  walk(root, '', [root]);
  return { root, files, isStale: () => [...stamps].some(([folder, stamp]) => stampOf(folder) !== stamp) };
}
