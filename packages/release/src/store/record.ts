// The record of one release in the store: the names of its hashed files, and the digests of their bytes.
import { sha256 } from '../naming/digest.ts';
import { type FileDigests, readFileDigests, writeFileDigests } from './kept-list.ts';

const VERSION = 1;

export interface Release {
  /** Tells the outputs of one build apart, such as the two of plugin-legacy. Each has its own run of releases. */
  series: string;
  /** Higher for a later release of the series. */
  order: number;
  files: FileDigests;
}

export function isMap(name: string): boolean {
  return /\.map(?:\.\w+)?$/.test(name);
}

/** Builds with the same files are one release. Their maps may differ, since a map can change under its name. */
export function idOf(series: string, files: FileDigests): string {
  const names = [...files.keys()].filter((name) => !isMap(name)).sort();
  return sha256(JSON.stringify([series, names])).slice(0, 32);
}

export function formatRecord({ series, order, files }: Release): string {
  const release = { series, order, files: writeFileDigests(files) };
  return `${JSON.stringify({ version: VERSION, checksum: sha256(JSON.stringify(release)), release }, undefined, 2)}\n`;
}

/** A record is `'newer'` if a later version of mapchain wrote it. */
export function parseRecord(text: string): Release | 'damaged' | 'newer' {
  try {
    const { version, checksum, release } = JSON.parse(text) as { version: number; checksum: string; release: Release };
    if (version > VERSION) return 'newer';
    const files = readFileDigests(release.files);
    return version === VERSION && files && checksum === sha256(JSON.stringify(release))
      ? { ...release, files }
      : 'damaged';
  } catch {
    return 'damaged';
  }
}
