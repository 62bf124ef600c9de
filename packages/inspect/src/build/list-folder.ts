import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '@mapchain/core/internal';
import { causeOf, InspectError } from '../inspect-error.ts';
import { contentOnDisk } from './content.ts';
import { isAppleDouble, isLitterName } from './litter.ts';
import type { BuildFile, Folder, Skipped } from './types.ts';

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

/** Folders that link to each other have more paths than can be listed, so a link is followed on this many detours. */
const MOST_DETOURS = 8;
const VERSION_CONTROL = /^\.(?:git|hg|svn)$/;

/**
 * Lists the files below `root`, the real path of `given`, as a server or an uploader finds them: through every symlink.
 * `named` has the real paths of all the folders that the user named.
 */
export function listFolder(
  given: string,
  root: string,
  isDeployed: boolean,
  named: readonly string[] = [root],
): Folder {
  const files = new Map<string, BuildFile>();
  const skipped: Skipped[] = [];
  // A deploy may point a symlink such as `current` at a new folder.
  const stamps = new Map([[path.resolve(given), stampOf(given)]]);
  const detours = new Map<string, number>();
  const isOutside = (real: string): boolean => !named.some((each) => isInside(each, real));

  /** Where a symlink leads, or why it is not followed. `above` has the real folders on the way to it. */
  const follow = (link: string, name: string, above: string[]): { real: string; kind: fs.Stats } | Skipped => {
    if (!fs.existsSync(link)) return { name, reason: 'dangling' };
    const real = fs.realpathSync(link);
    const kind = fs.statSync(real);
    if (!kind.isDirectory()) return { real, kind };
    if (link !== path.join(root, name)) detours.set(link, (detours.get(link) ?? 0) + 1);
    const isDetour = link !== path.join(root, name) && detours.get(link)! > MOST_DETOURS;
    if (!isDetour && !above.some((each) => isInside(real, each))) return { real, kind };
    return { name, reason: isDetour || above.includes(real) || !isOutside(real) ? 'cycle' : 'parent' };
  };

  const walk = (folder: string, prefix: string, above: string[]): void => {
    stamps.set(folder, stampOf(folder));
    const outside = isOutside(folder) ? 'folder' : undefined;
    for (const entry of entriesOf(folder).filter(({ name }) => !isLitterName(name))) {
      const [name, place] = [prefix + entry.name, path.join(folder, entry.name)];
      const found = entry.isSymbolicLink() ? follow(place, name, above) : { real: place, kind: entry };
      if ('reason' in found) {
        skipped.push(found);
        continue;
      }
      const { real, kind } = found;
      if (kind.isFile()) {
        files.set(name, {
          name,
          path: path.join(root, name),
          isDeployed,
          linkedOut: real !== place && isOutside(real) ? 'file' : outside,
          ...contentOnDisk(real, name),
          stamp: () => stampOf(real),
        });
      } else if (!kind.isDirectory()) skipped.push({ name, reason: 'special' });
      else if (VERSION_CONTROL.test(entry.name)) skipped.push({ name, reason: 'repository' });
      else walk(real, `${name}/`, [...above, real]);
    }
  };

  walk(root, '', [root]);
  return {
    root,
    files: new Map([...files].filter(([, file]) => !isAppleDouble(file, files))),
    skipped,
    isStale: () => [...stamps].some(([folder, stamp]) => stampOf(folder) !== stamp),
  };
}
