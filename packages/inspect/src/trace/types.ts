import type { BuildOptions } from '../build/types.ts';

export interface TracerOptions extends BuildOptions {
  /**
   * A budget in MiB for the maps that are kept between calls. Those used longest ago go first.
   * @default 256
   */
  cacheSize?: number;
}

export interface StackOptions {
  /**
   * The debug IDs that the client reported, by the URL or the name of each script.
   * @default {}
   */
  debugIds?: Readonly<Record<string, string>>;
}

export interface TraceOptions extends BuildOptions, StackOptions {}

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

export type UnmappedCode =
  | 'RUNTIME'
  | 'NO_COLUMN'
  | 'UNKNOWN_FILE'
  | 'NO_MAP'
  | 'AMBIGUOUS'
  | 'OTHER_RELEASE'
  | 'BAD_MAP'
  | 'UNMAPPED';

/** Why a frame stayed as it was. */
export interface Reason {
  code: UnmappedCode;
  message: string;
}

/** A frame has either `original` or `reason`. */
export interface Frame {
  generated: GeneratedPosition;
  original?: OriginalPosition;
  /** The callers that the stack lacks because a minifier inlined the function into them. The nearest comes first. */
  inlined?: OriginalPosition[];
  reason?: Reason;
}

export interface CodeFrame {
  /** The index in `frames` of the frame that is shown. */
  frame: number;
  file: string;
  line: number;
  column: number;
  /** The original's lines around the position, whole. */
  lines: { line: number; text: string }[];
  /** Those lines with their numbers and a caret, cut to a width that a terminal can show. */
  text: string;
}

/** A part of the input that was not searched. */
export interface Notice {
  code: 'LINE_TOO_LONG';
  message: string;
}

export interface TraceResult {
  /** The input, with each frame that could be mapped rewritten in its place. */
  text: string;
  frames: Frame[];
  /** For the first frame in the project's own code, else for the first frame whose original has text. */
  codeFrame?: CodeFrame;
  /** Absent if there are none. */
  notices?: Notice[];
}

/** Text, the bytes of a text file, or an error, whose causes are then traced too. */
export type Stack = string | Uint8Array | Error;

export interface Tracer {
  trace(stack: Stack, options?: StackOptions): Promise<TraceResult>;
  /** How many maps are kept now, and their estimated size in bytes. */
  cacheUsage(): { maps: number; bytes: number };
}
