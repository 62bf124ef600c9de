/** The plugins that take part in the final pass, and the one that only carries the release's label. */
export type JobName =
  | 'upstream'
  | 'minify'
  | 'sourcemaps'
  | 'hash'
  | 'html'
  | 'deliver'
  | 'verify'
  | 'budgets'
  | 'release';

/** A position in a file, as hosts print it: the line starts at 1 and the column at 0. */
export interface Location {
  file: string;
  line: number;
  column: number;
}

export interface MessageDetails {
  loc?: Location;
  /** The lines of code around `loc`. */
  frame?: string;
  cause?: unknown;
}

/** Sends a plugin's messages through the host's logger. `code` is stable, and listed in the docs. */
export interface Log {
  info(code: string, message: string): void;
  /** A notice that holds for all outputs and rebuilds, and so is given for the first alone. */
  once(code: string, message: string): void;
  warn(code: string, message: string, details?: MessageDetails): void;
}

/** An error that says where, what and what to do. Its `pluginCode` is stable, and listed in the docs. */
export class MapchainError extends Error {
  readonly pluginCode: string;
  readonly loc: Location | undefined;
  readonly frame: string | undefined;

  constructor(job: JobName | undefined, code: string, message: string, { loc, frame, cause }: MessageDetails = {}) {
    super(`[${job ? `mapchain:${job}` : 'mapchain'}] ${message}`, cause === undefined ? undefined : { cause });
    this.name = 'MapchainError';
    this.pluginCode = code;
    this.loc = loc;
    this.frame = frame;
  }
}

/** What went wrong, for quoting in a message of ours. */
export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
