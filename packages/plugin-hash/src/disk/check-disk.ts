import fs from 'node:fs';
import path from 'node:path';
import { listOf } from '@mapchain/core/internal';
import { type Bundle, finalContent, type Log, mapName, mapPath } from '@mapchain/pipeline';
import type { FileNode } from '../graph/graph.ts';

const BLOCK = 2 ** 18;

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

/** Compares through one small buffer, since fresh memory for whole maps costs more than reading them. */
function isAltered({ path: file, content }: Promised, block: Buffer): boolean {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    const promised = content();
    const bytes = typeof promised === 'string' ? Buffer.from(promised) : promised;
    for (let at = 0; ;) {
      const count = fs.readSync(descriptor, block);
      if (count === 0) return at !== bytes.length;
      if (!block.subarray(0, count).equals(bytes.subarray(at, (at += count)))) return true;
    }
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** Warns of hashed files that are no longer what they were named for. A deleted file tells no lie, so it passes. */
export function checkDisk(bundle: Bundle, nodes: readonly FileNode[], log: Log): void {
  const block = Buffer.allocUnsafe(BLOCK);
  const promised = nodes.flatMap((node) => promisesOf(bundle, node));
  const altered = promised.filter((each) => isAltered(each, block)).map(({ name }) => name);
  if (altered.length === 0) return;
  log.warn(
    'EDITED_AFTER_NAMING',
    `${listOf(altered.sort())} changed on disk after being named, so the hash is false and ` +
      'caches can serve stale bytes. Move the edit from writeBundle to generateBundle, or exclude the file.',
  );
}
