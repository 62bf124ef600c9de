import type { BuildOptions } from '../build/types.ts';
import type { GeneratedPosition, Notice, OriginalPosition } from './log/types.ts';

export type { GeneratedPosition, Notice, OriginalPosition };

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
