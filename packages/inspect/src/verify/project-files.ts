// A folder that still lies in its project can be compared with the project's files. They are only looked at for a
// verdict: nothing of them is shown, and a folder that lies elsewhere is judged without them.
import fs from 'node:fs';
import path from 'node:path';
import { decodeText, hasScheme, toPosix, urlToPath } from '@mapchain/core/internal';
import type { BuildFile } from '../build/types.ts';

/** How many folders may lie between a project and its output, as in `.output/public` or `public/build/assets`. */
const DEEPEST = 4;
const LARGEST = 2 ** 24;

function sizeOf(file: string): number | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}

export function isFile(file: string): boolean {
  return sizeOf(file) !== undefined;
}

export function textOf(file: string): string | undefined {
  try {
    return sizeOf(file)! <= LARGEST ? decodeText(fs.readFileSync(file)) : undefined;
  } catch {
    return undefined;
  }
}

/** The folders from the deploy folder up to its project, which has a `package.json`. None if there is no project. */
export function projectFolders(deployRoot: string): string[] {
  const folders = [deployRoot];
  while (folders.length <= DEEPEST) folders.push(path.dirname(folders.at(-1)!));
  return folders.slice(0, folders.findLastIndex((folder, index) => index > 0 && isFile(`${folder}/package.json`)) + 1);
}

/** Whether a source names a file by the way to it, and is no URL and no module that a plugin made up. */
export function isRelativeSource(source: string): boolean {
  return !hasScheme(source) && !/^[/\\]|[:\0<]/.test(source);
}

/**
 * The file that a relative source means. It starts at one of `holders`, the map and its file. Without a step up, it
 * may also start at the project, as error trackers like it.
 */
export function fileOfSource(
  source: string,
  holders: readonly BuildFile[],
  project: readonly string[],
): string | undefined {
  const bare = toPosix(source).replace(/\?.*/s, '');
  const folders = [...holders.map((file) => path.dirname(file.path)), ...(bare.startsWith('../') ? [] : project)];
  return folders.flatMap((folder) => [bare, urlToPath(bare)].map((name) => path.join(folder, name))).find(isFile);
}
