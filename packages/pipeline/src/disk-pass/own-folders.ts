// Folders that mapchain fills outside the output: private maps, caches and kept releases.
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
