import type { Duplicate, ImportStep, LazyRoute, PageLoad, ShippedFile } from '@mapchain/report';
import type { BuildOptions } from '../build/types.ts';
import type { CheckOptions, VerifyResult } from '../verify/types.ts';

export type {
  Duplicate,
  ImportStep,
  Inference,
  LazyRoute,
  PackageCopy,
  PageLoad,
  ShippedFile,
  ShippedPart,
  Size,
} from '@mapchain/report';

export interface ReportOptions extends BuildOptions, CheckOptions {
  /**
   * Whether to make the page. Without it, the result comes sooner and its `html` is empty.
   * @default true
   */
  page?: boolean;
  /**
   * Called before each file is checked, and again before it is measured.
   * @default undefined
   */
  onProgress?(progress: { step: 'verify' | 'measure'; file: string; done: number; total: number }): void;
}

export interface ReportResult {
  /** The page. It holds the text of the originals. */
  html: string;
  /** Largest first. Only the files that a visitor may download are listed. */
  files: ShippedFile[];
  /** What each HTML page loads at once, the largest first. */
  pages: PageLoad[];
  /** What each `import()` adds, the largest first. */
  routes: LazyRoute[];
  /** The chains of imports, as a tree. A file's or a part's `step` is the last of its chain. */
  steps: ImportStep[];
  /** Most extra bytes first. */
  duplicates: Duplicate[];
  verify: VerifyResult;
}
