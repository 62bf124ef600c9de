export interface Size {
  bytes: number;
  /** For a part of a file, its share of that file's gzip stream. */
  gzip: number;
}

export interface ShippedPart extends Size {
  /** Code from one original, code that has no original, or the comment that links to the map or holds it. */
  kind: 'source' | 'unmapped' | 'map-comment';
  /** The original's name. `null` for the other kinds. */
  source: string | null;
  /** `null` for the project's own code, and for the other kinds. */
  package: string | null;
  /** The index of the step that brings the original into this file. `null` for the other kinds. */
  step: number | null;
}

export interface ShippedFile extends Size {
  /** From the top of the deploy folder. */
  file: string;
  /** The index of the step that loads it. `null` for an asset that no file names, and for a page without code. */
  step: number | null;
  /** Largest first. They add up to the file, in both sizes. Empty for a file without a usable map. */
  parts: ShippedPart[];
}

/** What an HTML page loads at once. */
export interface PageLoad extends Size {
  /** The page. */
  file: string;
  /** The files that add up to the size, the page itself included. */
  files: string[];
}

/** What an `import()` adds to the files that are certain to be loaded by then. */
export interface LazyRoute extends Size {
  /** The chunk that it asks for. */
  file: string;
  /** The last original source in that chunk, which is usually the imported one. `null` without a map. */
  source: string | null;
  /** The files that add up to the size. */
  files: string[];
}

export interface PackageCopy {
  /** Where the copy is installed. */
  folder: string;
  /** `null` if neither the path, the record beside private maps nor the installed package tells it. */
  version: string | null;
  bytes: number;
  /** Those of `bytes` that ship a line of this copy which another file ships too. */
  repeatedBytes: number;
  /** The shipped files that hold code of this copy. */
  files: string[];
}

/** A package that ships from several folders, or whose same lines ship in several files, within one page or worker. */
export interface Duplicate {
  package: string;
  /** What would go if the largest copy alone were shipped, once. */
  extraBytes: number;
  /** Largest first. */
  copies: PackageCopy[];
}
