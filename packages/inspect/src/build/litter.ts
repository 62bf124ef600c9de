// What operating systems, file managers and file servers leave in folders. It is no part of any build.
import { headOf } from './content.ts';
import type { BuildFile } from './types.ts';

const MACOS = String.raw`\.DS_Store|__MACOSX|\.AppleDouble|\.Spotlight-V100|\.Trashes|\.fseventsd|\.TemporaryItems|\.localized|Icon\r`;
const WINDOWS = String.raw`(?:eh)?thumbs\.db|desktop\.ini|\$RECYCLE\.BIN|System Volume Information|.+[:\uF03A]Zone\.Identifier`;
const UNIX = String.raw`lost\+found|\.directory|\.Trash-\d+|\.nfs[\da-f]{8,}|\.fuse_hidden[\da-f]+|@eaDir`;
const LITTER = new RegExp(`^(?:${MACOS}|${WINDOWS}|${UNIX})$`, 'is');

export function isLitterName(baseName: string): boolean {
  return LITTER.test(baseName);
}

/**
 * macOS keeps the attributes of `main.js` in `._main.js`, on disks and in archives that have no other place for them.
 * Such a file starts with a zero byte, and can outlive its owner. A real script may have a name like that too.
 */
export function isAppleDouble(file: BuildFile, files: ReadonlyMap<string, BuildFile>): boolean {
  const owner = file.name.replace(/(?<=^|\/)\._(?=[^/]*$)/, '');
  if (owner === file.name) return false;
  try {
    return files.has(owner) || !headOf(file, 1)[0];
  } catch {
    return true;
  }
}
