import path from 'node:path';
import { toPosix } from './urls.ts';

/** The way from `folder` to `file`, with forward slashes. */
export function relativePath(folder: string, file: string): string {
  return toPosix(path.relative(folder, file));
}

/** True when `file` is `folder` or lies below it. Symlinks are not resolved. */
export function isInside(folder: string, file: string): boolean {
  if (file.startsWith(folder) && file[folder.length] === path.sep && !file.includes('..')) return true;
  const way = path.relative(folder, file);
  return way !== '..' && !way.startsWith(`..${path.sep}`) && !path.isAbsolute(way);
}
