import type { BuildOptions } from '../build/types.ts';

/** A number of bytes, or a text such as `'150 kB'`. A kB has 1,000 bytes, and a KiB has 1,024. */
export type ByteCount = number | string;

/** A glob, or a list of them. In a list, a glob that starts with `!` leaves names out. */
export type Globs = string | readonly string[];

export interface SizeLimits {
  /** The largest size that passes. */
  max?: ByteCount;
  /** The largest growth that passes, such as `'2 kB'` or `'5%'`. It is checked only against an older build. */
  maxGrowth?: ByteCount;
  /**
   * The compression with which the size is measured.
   * @default 'gzip'
   */
  compression?: 'gzip' | 'brotli' | 'none';
}

/** Limits what an HTML page loads at once, itself included. A glob limits each page that it matches. */
export interface PageBudget extends SizeLimits {
  page: Globs;
}

/** Limits what an `import()` adds. The route is named by its chunk or its source, and a glob limits each route. */
export interface RouteBudget extends SizeLimits {
  route: Globs;
}

/** Limits the sum of some files. The globs also match names without their hash. */
export interface FilesBudget extends SizeLimits {
  files: Globs;
  /**
   * Limits each file instead of the sum.
   * @default false
   */
  each?: boolean;
}

/** Limits a package's share of all files. A glob limits the sum of the packages that it matches. */
export interface PackageBudget extends SizeLimits {
  package: Globs;
  /**
   * Limits each package instead of the sum.
   * @default false
   */
  each?: boolean;
}

/** Limits the number of packages that ship twice. */
export interface DuplicatesBudget {
  duplicates: number;
}

export type Budget = PageBudget | RouteBudget | FilesBudget | PackageBudget | DuplicatesBudget;

export interface SizeOptions extends BuildOptions {
  /**
   * An older build to compare with: its folder, a file with what `--json` printed for it, or an earlier result.
   * @default undefined
   */
  against?: string | SizeSnapshot;
  /**
   * The budgets to check, or the path of a JSON file that lists them.
   * @default []
   */
  budgets?: string | readonly Budget[];
}

/** In bytes. Each file is compressed by itself, and one in a compressed format, such as PNG, counts as it is. */
export interface Sizes {
  bytes: number;
  gzip: number;
  brotli: number;
}

export interface FileSize extends Sizes {
  /** Without the hash, such as `assets/cart.js`. */
  name: string;
  /** Relative to the deploy folder. */
  file: string;
  /** The last original source in the file, which tells files of one name apart. It is `null` without a map. */
  source: string | null;
}

export interface PageSize extends Sizes {
  name: string;
  /** The files that the page loads at once, itself included. */
  files: string[];
}

/** `name`, `file` and `source` are those of the chunk that an `import()` asks for. */
export interface RouteSize extends FileSize {
  /** The files that it adds to those which are certain to be loaded by then. */
  files: string[];
}

/** One installed copy of a package. */
export interface CopySize extends Sizes {
  /** It is `null` if neither the build nor the installed package tells it. */
  version: string | null;
  folder: string;
  /** The files that hold its code. */
  files: string[];
  /** The imports that bring it in, such as `['src/main.js:3', 'forms@2.0.0', 'zod@3.25.76']`. `'…'` marks a gap. */
  chain: string[];
}

export interface PackageSize extends Sizes {
  name: string;
  copies: CopySize[];
}

/** The sizes of one build. Each list has the largest first, by gzip. */
export interface SizeSnapshot {
  /** Of this format. */
  version: 1;
  total: Sizes;
  pages: PageSize[];
  routes: RouteSize[];
  files: FileSize[];
  packages: PackageSize[];
  /** The names of the packages that ship twice to one page or worker. */
  duplicates: string[];
  /** The scripts without a usable source map. The packages in them are not known. */
  withoutMap: string[];
}

export interface SizeChange {
  name: string;
  /** It is `null` for something that was added. */
  old: Sizes | null;
  /** It is `null` for something that was removed. */
  new: Sizes | null;
  /** It is negative for something that became smaller. */
  change: Sizes;
}

export interface FileChange extends SizeChange {
  source: string | null;
}

export interface PackageChange extends SizeChange {
  /** The first of these that applies. `'updated'` means that its versions differ. */
  kind: 'removed' | 'duplicated' | 'added' | 'deduplicated' | 'updated' | 'resized';
  oldVersions: (string | null)[];
  newVersions: (string | null)[];
  /** The copies that the older build has no counterpart for. */
  addedCopies: CopySize[];
}

/** Each list has only what changed, with the largest change first. */
export interface SizeChanges {
  total: SizeChange;
  pages: SizeChange[];
  routes: FileChange[];
  files: FileChange[];
  /** It is `null` if one of the builds has no source maps. */
  packages: PackageChange[] | null;
}

/** One limit of a budget, applied to one page, route, file, package or sum. */
export interface BudgetCheck {
  /** The entry, as it was given. */
  budget: Budget;
  /** What was measured, such as `index.html`. */
  name: string;
  /** The key of the entry that sets the limit. */
  rule: 'max' | 'maxGrowth' | 'duplicates';
  /** A growth is `'skipped'` if there is nothing older to compare with. */
  status: 'passed' | 'exceeded' | 'skipped';
  /** In bytes, or in packages for `'duplicates'`. Both are `null` for a check that was skipped. */
  actual: number | null;
  limit: number | null;
}

export interface SizeResult extends SizeSnapshot {
  /** Whether no budget is exceeded. */
  ok: boolean;
  budgets: BudgetCheck[];
  /** It is `null` without `against`. */
  changes: SizeChanges | null;
}
