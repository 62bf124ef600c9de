import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { finalContent, type Log, mapName, mapPath, type Bundle } from '@mapchain/pipeline';
import type { FileNode } from './graph.ts';

/** How many files are read at once. Thousands would exhaust the process's file handles. */
const READERS = 8;
const LISTED = 5;

interface Promised {
  name: string;
  path: string;
  content(): string | Uint8Array;
}

function promisesOf(bundle: Bundle, { file, target, mapTarget, mapBytes }: FileNode): Promised[] {
  const promised: Promised[] = [];
  if (target && !target.isFixed) {
    promised.push({ name: file.name, path: path.join(bundle.outDir, file.name), content: () => finalContent(file) });
  }
  if (mapTarget && mapBytes)
    promised.push({ name: mapName(file), path: mapPath(bundle, file), content: () => mapBytes });
  return promised;
}

/** Warns of hashed files that are no longer what they were named for. A deleted file tells no lie, so it passes. */
export async function checkDisk(bundle: Bundle, nodes: readonly FileNode[], log: Log): Promise<void> {
  const waiting = nodes.flatMap((node) => promisesOf(bundle, node)).values();
  const altered: string[] = [];
  const read = async (): Promise<void> => {
    for (const each of waiting) {
      const found = await readFile(each.path).catch(() => undefined);
      const content = each.content();
      if (found?.equals(typeof content === 'string' ? Buffer.from(content) : content) === false)
        altered.push(each.name);
    }
  };
  await Promise.all(Array.from({ length: READERS }, read));
  if (altered.length === 0) return;
  const more = altered.length > LISTED ? ` and ${altered.length - LISTED} more` : '';
  log.warn(
    'EDITED_AFTER_NAMING',
    `${altered.sort().slice(0, LISTED).join(', ')}${more} changed on disk after being named, so the hash is false and ` +
      'caches can serve stale bytes. Move the edit from writeBundle to generateBundle, or exclude the file.',
  );
}
