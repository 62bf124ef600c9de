import type { Size } from '@mapchain/report';

export interface DiffOptions {
  /** The deploy folder of the release that users have. */
  old: string;
  /** The deploy folder of the next one. */
  new: string;
  /**
   * One or more folders that hold the private maps of either.
   * @default []
   */
  maps?: string | readonly string[];
}

/**
 * Why a file must be downloaded.
 *
 * - `'added'`: the old release has no such file.
 * - `'code'`: its own content changed.
 * - `'names'`: only hashed names and integrity values in it changed.
 * - `'map'`: only its map changed, and with that its link, its inline map or its debug ID.
 * - `'renamed'`: it has the same bytes under another name.
 */
export type DiffCause = 'added' | 'code' | 'names' | 'map' | 'renamed';

export interface Download {
  files: number;
  bytes: number;
  /** In bytes, with each file gzipped by itself. One in a compressed format, such as PNG, counts as it is. */
  gzip: number;
}

export interface ChangedFile {
  /** Without the hash, such as `assets/cart.js`. */
  name: string;
  /** Its name in the old release. It is `null` for an added file. */
  old: string | null;
  new: string;
  cause: DiffCause;
  bytes: number;
  gzip: number;
  /** It is `null` for an added file. */
  oldSize: Size | null;
  /** The new size less the old one. */
  change: Size;
  /** The bytes of the delta that `deliver` wrote against the old release, or `null` if there is none. */
  delta: number | null;
  /** For `'code'`, the sources that were changed, added or removed. It is `null` if a map is missing. */
  sources: string[] | null;
  /** The files whose new names it holds, each without its hash. */
  names: string[];
}

export interface RemovedFile {
  /** Without the hash. */
  name: string;
  /** Its name in the old release. */
  old: string;
  oldSize: Size;
}

export interface DiffResult {
  /** What a user who has all of the old release downloads to have all of the new one. */
  download: Download;
  /** The bytes of that download in a browser that takes deltas, with other files gzipped. It is `null` without deltas. */
  downloadWithDeltas: number | null;
  /** What a new user downloads. */
  total: Download;
  /** The same for the old release. */
  oldTotal: Download;
  /** `total` less `oldTotal`. */
  change: Size;
  /** The files of `download`, the largest first. */
  files: ChangedFile[];
  /** The old release's files that have no successor, each without its hash. */
  removed: string[];
  /** The same files, with their sizes. */
  removedFiles: RemovedFile[];
}
