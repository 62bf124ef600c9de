import { readFileSync } from 'node:fs';
import path from 'node:path';
import { decodeText } from '@mapchain/core/internal';

/** The text of a module's file, or `undefined` for a virtual module or a file that cannot be read. */
export function readModule(file: string): string | undefined {
  try {
    return path.isAbsolute(file) ? decodeText(readFileSync(file)) : undefined;
  } catch {
    return undefined;
  }
}
