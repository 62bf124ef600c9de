// A finished build, as the commands see it: a deploy folder, and perhaps further folders that hold private maps.
// Files are reached through a folder's listing only, so no URL in a file and no path in a stack can lead outside.

export interface BuildOptions {
  /** The folder that is deployed. */
  dir: string;
  /**
   * One or more folders that hold maps which are not deployed.
   * @default []
   */
  maps?: string | readonly string[];
}

/** Each call goes to the disk anew. */
export interface FileContent {
  /** The whole content. Throws a `TooLargeError`, without reading, if there is more than 256 MiB of it. */
  read(): Uint8Array;
  /** The content in pieces, however large it is. `length` suggests the size of a piece. */
  chunks(length?: number): Iterable<Uint8Array>;
  /** In bytes. */
  size(): number;
}

export interface BuildFile extends FileContent {
  /** From the top of the file's folder, with forward slashes. */
  readonly name: string;
  /** Absolute. */
  readonly path: string;
  /** False for a file in a maps folder. */
  readonly isDeployed: boolean;
  /** Set if the file really lies outside the folders that the user named. Tells what the symlink to it points at. */
  readonly linkedOut?: 'file' | 'folder';
  /** For a compressed copy, the name of the file in the same folder listing that it is a copy of. */
  readonly original?: string;
  /**
   * The files on disk that `read` unpacks if need be. These are the file's compressed copies if nothing else is left of
   * it, or else the file itself, which a plugin may have compressed under its own name.
   */
  readonly stored?: readonly BuildFile[];
  /** Changes when the content does. */
  stamp(): string;
}

/** An entry of a folder that is not among its files, and is no litter. */
export interface Skipped {
  name: string;
  /**
   * - `'dangling'`: a symlink to nothing.
   * - `'cycle'`: a symlink to a folder whose files are listed already.
   * - `'parent'`: a symlink to a folder that holds the listed one.
   * - `'special'`: a named pipe, a socket or a device.
   * - `'repository'`: a folder such as `.git`.
   */
  reason: 'dangling' | 'cycle' | 'parent' | 'special' | 'repository';
}

export interface Folder {
  /** Absolute. */
  readonly root: string;
  /** By name, sorted. */
  readonly files: ReadonlyMap<string, BuildFile>;
  readonly skipped: readonly Skipped[];
  /**
   * Present if the listing is one output of a build that is still running. Tells whether the folder is known to get
   * this file from elsewhere. Other plugins may yet write more.
   */
  expects?(name: string): boolean;
  /** Whether files were added or removed since the listing. */
  isStale(): boolean;
}
