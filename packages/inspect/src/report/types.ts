import type { Duplicate, ImportStep, ShippedFile } from '@mapchain/report';
import type { BuildOptions } from '../build/types.ts';
import type { CheckOptions, VerifyResult } from '../verify/types.ts';

export type { Duplicate, ImportStep, Inference, PackageCopy, ShippedFile, ShippedPart, Size } from '@mapchain/report';

export interface ReportOptions extends BuildOptions, CheckOptions {
  /**
   * Called before each file is checked, and again before it is measured.
   * @default undefined
   */
  onProgress?(progress: { step: 'verify' | 'measure'; file: string; done: number; total: number }): void;
}

export interface ReportResult {
  /** The page. It holds the text of the originals. */
  html: string;
  /** Largest first. Maps and precompressed copies are left out. */
  files: ShippedFile[];
  /** The chains of imports, as a tree. A file's or a part's `step` is the last of its chain. */
  steps: ImportStep[];
  /** Most extra bytes first. */
  duplicates: Duplicate[];
  verify: VerifyResult;
}
