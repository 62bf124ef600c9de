// The list by which an output folder tells the files of earlier releases from its own.
import { isPlainObject } from '@mapchain/core/internal';
import { originalOf } from '../copy-names.ts';

export const KEPT_LIST = 'mapchain-kept.json';

/** From a file's name to the SHA-256 digest of its bytes, in hex. */
export type FileDigests = ReadonlyMap<string, string>;

export interface KeptFile {
  digest: string;
  /** Whether it is a source map, or a compressed copy of one. */
  isMap: boolean;
  /** Whether its build wrote a private map for it. */
  hasPrivateMap: boolean;
  /** For a script or a style sheet, its name with `*` in the place of its hash. Its successors have the same. */
  unhashedName?: string | undefined;
}

/** The kept files of a folder, by name. */
export type KeptList = ReadonlyMap<string, KeptFile>;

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

export function formatKeptList(kept: KeptList): string {
  const files = writeFileDigests(new Map(Array.from(kept, ([name, { digest }]) => [name, digest])));
  const maps = Object.keys(files).filter((name) => kept.get(name)!.isMap);
  const withPrivateMaps = Object.keys(files).filter((name) => kept.get(name)!.hasPrivateMap);
  const unhashedNames = Object.fromEntries(Object.keys(files).map((name) => [name, kept.get(name)!.unhashedName]));
  return `${JSON.stringify({ version: 1, files, maps, withPrivateMaps, unhashedNames }, undefined, 2)}\n`;
}

/** The result is `undefined` if the text is no such list. */
export function parseKeptList(text: string): KeptList | undefined {
  try {
    const list = JSON.parse(text) as {
      version: number;
      files: unknown;
      maps?: string[];
      withPrivateMaps?: string[];
      unhashedNames?: object;
    };
    const files = list.version === 1 ? readFileDigests(list.files) : undefined;
    if (!files) return undefined;
    // The first lists did not say which files are maps.
    const maps = new Set(list.maps ?? [...files.keys()].filter((name) => (originalOf(name) ?? name).endsWith('.map')));
    const mapped = new Set(list.withPrivateMaps);
    const unhashed = new Map(Object.entries(list.unhashedNames ?? {}).filter(([, name]) => typeof name === 'string'));
    return new Map(
      Array.from(files, ([name, digest]) => [
        name,
        { digest, isMap: maps.has(name), hasPrivateMap: mapped.has(name), unhashedName: unhashed.get(name) },
      ]),
    );
  } catch {
    return undefined;
  }
}
