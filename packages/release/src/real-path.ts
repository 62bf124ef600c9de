import fs from 'node:fs';
import path from 'node:path';

/** The path with its symlinks resolved and its letters in the disk's case, or `undefined` if there is no such file. */
export function realPath(file: string): string | undefined {
  try {
    return fs.realpathSync.native(file);
  } catch (error) {
    // The native call fails on some of Windows's drives, such as RAM disks.
    return (error as NodeJS.ErrnoException).code === 'EISDIR' ? fs.realpathSync(file) : undefined;
  }
}

/** The real path that a file will have, whose last folders need not exist yet. */
export function futureRealPath(file: string): string {
  const parent = path.dirname(file);
  return realPath(file) ?? (parent === file ? file : path.join(futureRealPath(parent), path.basename(file)));
}
