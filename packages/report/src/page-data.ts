// What the page is handed. A page holds its own script, so these shapes are free to change.
import type { Checks } from './checks.ts';
import type { ImportStep } from './chains.ts';
import type { Duplicate, LazyRoute, PageLoad, ShippedFile } from './sizes.ts';

export interface PageData {
  title: string;
  files: ShippedFile[];
  pages: PageLoad[];
  routes: LazyRoute[];
  steps: ImportStep[];
  /** For each of `steps`, the sources that import it. */
  importers: Importer[][];
  duplicates: Duplicate[];
  separate: SeparateCopies[];
  verify: Checks;
  packages: InstalledPackage[];
  /** One for each of `files`. */
  details: FileDetails[];
}

export interface FileDetails {
  /** Whether the page holds the file's code, in an element with the ID `code-<index>`. */
  hasCode: boolean;
  /** Whether its name seems to hold a content hash. */
  isHashed: boolean;
  /** For each of its parts, an index of `packages`. `null` for what belongs to no package. */
  packages: (number | null)[];
  /** The sources that its map lists and that have no code in it. */
  unshipped: string[];
  /** Whether its map names a source without its text. */
  lacksText: boolean;
}

/** There is one for each folder, so a package that is installed twice has two. */
export interface InstalledPackage {
  name: string;
  /** As `duplicates` has it. */
  folder: string;
  version: string | null;
  /** The sources outside of it that import any of its files. */
  importers: Importer[];
}

export interface Importer {
  /** The importer's own step. */
  step: number;
  line: number;
  kind: 'static' | 'dynamic' | 'worker' | 'url';
  isInferred: boolean;
}

/** A package that ships again in files that never run together, and so cannot share it. */
export interface SeparateCopies {
  package: string;
  /** Those of the further copies. */
  bytes: number;
  files: string[];
}

/** A script or a style sheet, cut into spans. The lists of numbers have one member for each span. */
export interface PageCode {
  code: string;
  /** For each of the file's parts and then its unshipped sources, the text of its original. */
  texts: (string | null)[];
  lengths: number[];
  /** Indexes of the file's parts, or -1 if it has none. */
  parts: number[];
  /** The original position, from 0, as the difference from the span before. A line of -1 is no position. */
  lineSteps: number[];
  columnSteps: number[];
}
