/** Lines and columns start at 1, as engines print them and editors take them. */
export interface GeneratedPosition {
  /** The URL or path, as the stack has it. */
  file: string;
  line: number;
  column?: number;
  /** The function's name, as the stack has it. */
  name?: string;
}

/** Lines and columns start at 1. */
export interface OriginalPosition {
  file: string;
  line: number;
  column: number;
  /** The enclosing function. `null` at the top level, and absent when neither the original nor the script tells. */
  name?: string | null;
  /** Whether the file is in the map's ignore list or in `node_modules`. */
  isDependency: boolean;
}
