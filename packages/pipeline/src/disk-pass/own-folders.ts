// Folders that mapchain fills outside the output: private maps, caches and kept releases.
import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '@mapchain/core/internal';
import { futureRealPath } from '@mapchain/release';

const fold = (file: string): string => file.normalize().toLowerCase();

/**
 * The one of the `deployed` folders in which `place` lies, also by way of a symlink. Names that differ in case alone
 * count as one, as they do on the disks of macOS and Windows.
 */
export function deployedFolderOf(place: string, deployed: readonly string[]): string | undefined {
  const holds = (folder: string, file: string): boolean => isInside(fold(folder), fold(file));
  return deployed.find((each) => holds(each, place) || holds(futureRealPath(each), futureRealPath(place)));
}

/**
 * Creates a folder that git ignores, and so do tools that scan what git does not, such as Tailwind. A folder that
 * already holds files is the user's, and stays as it is.
 */
export function createIgnoredFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true });
    if (fs.readdirSync(folder).length === 0) fs.writeFileSync(path.join(folder, '.gitignore'), '*\n', { flag: 'wx' });
  } catch {
    // Another build was first, or the caller's own write is about to fail and will name its file.
  }
}
