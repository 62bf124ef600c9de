// The list by which an output folder tells the files of earlier releases from its own.
import { isPlainObject } from '@mapchain/core/internal';

export const KEPT_LIST = 'mapchain-kept.json';

/** From a file's name to the SHA-256 digest of its bytes, in hex. */
export type FileDigests = ReadonlyMap<string, string>;

/** Reads `{ name: digest }`. The result is `undefined` for anything else, and for a name that leaves its folder. */
export function readFileDigests(value: unknown): FileDigests | undefined {
  if (!isPlainObject(value)) return undefined;
  const entries = Object.entries(value);
  const isSound = ([name, digest]: [string, unknown]): boolean =>
    !/^[a-z]:|\\|(?:^|\/)\.{0,2}(?:\/|$)/i.test(name) && typeof digest === 'string' && /^[\da-f]{64}$/.test(digest);
  return entries.every(isSound) ? new Map(entries as [string, string][]) : undefined;
}

export function writeFileDigests(files: FileDigests): Record<string, string> {
  return Object.fromEntries([...files].sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function formatKeptList(files: FileDigests): string {
  return `${JSON.stringify({ version: 1, files: writeFileDigests(files) }, undefined, 2)}\n`;
}

/** The result is `undefined` if the text is no such list. */
export function parseKeptList(text: string): FileDigests | undefined {
  try {
    const { version, files } = JSON.parse(text) as Record<string, unknown>;
    return version === 1 ? readFileDigests(files) : undefined;
  } catch {
    return undefined;
  }
}
