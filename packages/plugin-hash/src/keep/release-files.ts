// Which files of a build a later one must go on serving. They are read from disk, so a file that a plugin has
// deleted, as uploaders do with maps, does not come back.
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { type BundleFile, mapName } from '@mapchain/pipeline';
import { originalOf } from '@mapchain/release';
import type { FileNode } from '../graph/graph.ts';
import { unlessMissing } from './store.ts';

export function publicNamesOf(file: BundleFile): string[] {
  const { name, map } = file;
  return map && map.mode !== 'inline' && map.dir === undefined ? [name, mapName(file)] : [name];
}

/** The names of the hashed files, and of their maps unless those are private. */
export function hashedNames(nodes: readonly FileNode[]): string[] {
  return nodes.flatMap(({ file, target }) => (target ? publicNamesOf(file) : []));
}

/** The bytes of those of the files that were written, and of the compressed copies beside them. */
export async function readRelease(outDir: string, names: readonly string[]): Promise<Map<string, Uint8Array>> {
  const wanted = new Set(names);
  const contents = new Map<string, Uint8Array>();
  for (const folder of new Set(names.map((name) => path.posix.dirname(name)))) {
    for (const entry of (await unlessMissing(readdir(path.join(outDir, folder)))) ?? []) {
      const name = path.posix.join(folder, entry);
      if (!wanted.has(name) && !wanted.has(originalOf(name) ?? name)) continue;
      const content = await unlessMissing(readFile(path.join(outDir, name)));
      if (content) contents.set(name, content);
    }
  }
  return contents;
}
