// A finished build, as the commands see it: a deploy folder, and perhaps further folders that hold private maps.
// Files are reached through a folder's listing only, so no link and no path in a stack can lead outside.

export interface BuildOptions {
  /** The folder that is deployed. */
  dir: string;
  /**
   * One or more folders that hold maps which are not deployed.
   * @default []
   */
  maps?: string | readonly string[];
}

export interface BuildFile {
  /** From the top of the file's folder, with forward slashes. */
  readonly name: string;
  /** Absolute. */
  readonly path: string;
  /** False for a file in a maps folder. */
  readonly isDeployed: boolean;
  /** For a compressed copy, the name of the file in the same folder listing that it is a copy of. */
  readonly original?: string;
  /**
   * The files on disk that `read` unpacks if need be. These are the file's compressed copies if nothing else is left of
   * it, or else the file itself, which a plugin may have compressed under its own name.
   */
  readonly stored?: readonly BuildFile[];
  /** Reads the file anew on each call. */
  read(): Uint8Array;
  /** Changes when the content does. */
  stamp(): string;
}

export interface Folder {
  /** Absolute. */
  readonly root: string;
  /** By name, sorted. */
  readonly files: ReadonlyMap<string, BuildFile>;
  /**
   * Present if the listing is one output of a build that is still running. Tells whether the folder is known to get
   * this file from elsewhere. Other plugins may yet write more.
   */
  expects?(name: string): boolean;
  /** Whether files were added or removed since the listing. */
  isStale(): boolean;
}
