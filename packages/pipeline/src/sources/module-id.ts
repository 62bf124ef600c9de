// Which file a module's ID, or a source's name, stands for. Every character but the slash can be part of a folder's name.
import fs from 'node:fs';
import { isInside, toPosix } from '@mapchain/core/internal';

export interface ModuleId {
  file: string;
  /** Which part or variant of the file is meant, such as `?worker`. It is empty for the file itself. */
  query: string;
}

/** Splits an ID at the `?` that starts its query. Only the disk can tell that one from a `?` in a name. */
export function splitId(id: string): ModuleId {
  for (const { 0: restOfName, index } of id.matchAll(/\?[^?/\\]*/g)) {
    const end = index + restOfName.length;
    const isInName = fs.existsSync(id.slice(0, end)) || (id[end] === '?' && isFolderUpToSlash(id, end));
    if (!isInName) return { file: id.slice(0, index), query: id.slice(index) };
  }
  return { file: id, query: '' };
}

function isFolderUpToSlash(id: string, from: number): boolean {
  const slash = id.indexOf('/', from);
  return slash !== -1 && fs.existsSync(id.slice(0, slash));
}

/** Whether a file is part of an installed package. The project's own files are not, even if it is installed itself. */
export function isDependency(file: string, root: string): boolean {
  const isInstalled = (name: string): boolean => /(?:^|[/:])node_modules\//.test(toPosix(name));
  return isInstalled(file) && (!isInside(root, file) || isInstalled(file.slice(root.length)));
}
