export interface FinishOptions {
  /** The folder that is deployed. */
  dir: string;
  /**
   * Where to write the configs of `deliver.servers`.
   * @default where the build wrote them
   */
  configDir?: string | undefined;
}

export interface FinishResult {
  /** The number of pages in the folder. */
  pages: number;
  /** The files that were written, compressed copies included. It is empty if the folder was good. */
  written: string[];
  /** The absolute paths of the server configs that were written. Only a folder with a delivery table has it. */
  configs?: string[];
  warnings: { code: string; file: string; message: string }[];
}
