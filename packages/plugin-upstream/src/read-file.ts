import fs from 'node:fs';
import { decodeText, isInside, LIMITS } from '@mapchain/core';
import { realPath } from './territory.ts';

export type Refusal = 'missing' | 'outside' | 'irregular' | 'large';

export type FileRead = { file: string; text: string } | { file: string; refusal: Refusal };

/** Reads a regular file. A pipe or a device could block the build for ever. */
function readRegularFile(file: string): FileRead {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) return { file, refusal: stats ? 'irregular' : 'missing' };
    if (stats.size > LIMITS.mapBytes) return { file, refusal: 'large' };
    return { file, text: decodeText(fs.readFileSync(file)) };
  } catch {
    return { file, refusal: 'missing' };
  }
}

export function readText(file: string): string | undefined {
  const found = readRegularFile(file);
  return 'text' in found ? found.text : undefined;
}

/** Reads the first of `candidates` that exists, if it really lies in one of `folders`. `file` is then its real path. */
export function readInside(candidates: readonly string[], folders: readonly string[]): FileRead {
  for (const candidate of candidates) {
    const file = realPath(candidate);
    if (file === undefined) continue;
    return folders.some((folder) => isInside(folder, file)) ? readRegularFile(file) : { file, refusal: 'outside' };
  }
  return { file: candidates[0] ?? '', refusal: 'missing' };
}
