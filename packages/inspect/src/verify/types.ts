import type { BuildOptions } from '../build/types.ts';

export interface CheckOptions {
  /**
   * Findings to leave out. Each entry is a code, such as `'EMPTY_MAP'`, or the end of a file's path.
   * @default []
   */
  ignore?: readonly string[];
}

export interface SiteOptions {
  /**
   * The address at which the folder is deployed. The site is then compared with the folder, and no other server is
   * contacted.
   * @default undefined
   */
  url?: string | URL;
  /**
   * The most requests that are sent to the site at a time.
   * @default 6
   */
  concurrency?: number;
  /**
   * How many seconds to wait for an answer from the site. A large file gets more time as long as it keeps arriving.
   * @default 30
   */
  timeout?: number;
}

export interface VerifyOptions extends BuildOptions, CheckOptions, SiteOptions {
  /**
   * Called before each script and style sheet is checked, and then before each file is requested from the site.
   * @default undefined
   */
  onProgress?(progress: { file: string; done: number; total: number }): void;
}

export type FindingCode =
  | 'STALE_COPY'
  | 'UNCHECKED_COPY'
  | 'UNREADABLE_FILE'
  | 'SKIPPED_FILE'
  | 'PRIVATE_FILE'
  | 'MAP_TOO_LARGE'
  | 'INVALID_MAP'
  | 'SHIFTED_MAP'
  | 'WRONG_MAP'
  | 'WRONG_SOURCE'
  | 'EMPTY_MAP'
  | 'COARSE_MAP'
  | 'COMPILED_SOURCE'
  | 'MISSING_SOURCE'
  | 'BROKEN_CHAIN'
  | 'MISSING_MAP'
  | 'BROKEN_LINK'
  | 'IGNORED_LINK'
  | 'BROKEN_REFERENCE'
  | 'WRONG_HASH'
  | 'UNCONFIRMED_HASH'
  | 'INVALID_MANIFEST'
  | 'WRONG_INTEGRITY'
  | 'MISSING_INTEGRITY'
  | 'BLOCKED_SCRIPT'
  | 'DUPLICATE_SCRIPT'
  | 'UNFILLED_PLACEHOLDER'
  | 'WRONG_DEBUG_ID'
  | 'ABSOLUTE_PATH'
  | 'LEAKED_MAP'
  | 'LEAKED_SOURCE'
  | 'STALE_TABLE'
  | 'STALE_DELTA'
  | 'MISSING_ON_SITE'
  | 'WRONG_BYTES'
  | 'WRONG_TYPE'
  | 'WRONG_CACHING'
  | 'WRONG_ENCODING'
  | 'WRONG_HEADER'
  | 'WRONG_FALLBACK'
  | 'BLOCKED_STYLE'
  | 'PUBLIC_RECORD';

export interface Finding {
  code: FindingCode;
  /** From the top of its folder. */
  file: string;
  /** The missing file or the original source that the finding is about. */
  target?: string;
  /** The plugin that broke the chain of maps. Only a check during the build can tell. */
  plugin?: string;
  cause: string;
  remedy: string;
}

/** Probes are the string literals and property names of a script, and the selectors of a style sheet. */
export interface Score {
  /** The probes that can be judged: an author wrote them, and the map places them in an original that it holds. */
  probes: number;
  /** Those of them that reach their own text. */
  exact: number;
}

export interface TotalScore extends Score {
  /** The probes that cannot be judged. They are not among `probes`. */
  notJudged: number;
}

export interface FileScore extends TotalScore {
  file: string;
  /** The map's name, from the top of its folder. For an inline map that is the file's own name. */
  map: string;
  via: 'inline' | 'link' | 'name' | 'debug-id';
  /** The probes that have no original. */
  unmapped: number;
  /** The probes that have no mapping of their own: a bundler added them, or the map is not fine enough. */
  coarse: number;
  /** The probes whose text a compiler or a mangler made. */
  generated: number;
  /** The probes whose original's text is not in the map. */
  withoutText: number;
}

export interface PackageScore extends Score {
  /** `null` for the project's own code. */
  package: string | null;
}

export interface SiteResult {
  /** The address of the folder, without a user name and a password. */
  url: string;
  /** How many of the folder's files were compared with the site. */
  files: number;
  requests: number;
}

export interface VerifyResult {
  /** True when there is no fault. Warnings do not count. */
  ok: boolean;
  faults: Finding[];
  /** What may be a fault, where the files alone cannot tell. */
  warnings: Finding[];
  /** Of all files together. */
  score: TotalScore;
  /** One for each script and style sheet that has a usable map. */
  files: FileScore[];
  /** Most probes first. */
  packages: PackageScore[];
  /** How many of each were checked. */
  checked: { files: number; maps: number; references: number; names: number; integrity: number; debugIds: number };
  /** Present with the option `url`. The site's findings are among the others. */
  site?: SiteResult;
}
