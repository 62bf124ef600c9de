// What the page is handed. A page holds its own script, so these shapes are free to change.
import type { Checks } from './checks.ts';
import type { Duplicate, ShippedFile } from './sizes.ts';

export interface PageData {
  title: string;
  files: ShippedFile[];
  duplicates: Duplicate[];
  verify: Checks;
  /** For each of `files`, whether the page holds its code, in an element with the ID `code-<index>`. */
  hasCode: boolean[];
}

/** A script or a style sheet, cut into spans. The lists of numbers have one member for each span. */
export interface PageCode {
  code: string;
  /** For each of the file's parts, the text of its original. */
  texts: (string | null)[];
  lengths: number[];
  /** Indexes of the file's parts, or -1 if it has none. */
  parts: number[];
  /** The original position, from 0, as the difference from the span before. A line of -1 is no position. */
  lineSteps: number[];
  columnSteps: number[];
}
