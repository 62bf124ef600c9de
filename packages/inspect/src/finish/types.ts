export interface FinishOptions {
  /** The folder that is deployed. */
  dir: string;
}

export interface FinishResult {
  /** The number of pages in the folder. */
  pages: number;
  /** The files that were written, compressed copies included. It is empty if the folder was good. */
  written: string[];
  warnings: { code: string; file: string; message: string }[];
}
