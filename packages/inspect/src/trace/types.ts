import type { GeneratedPosition, OriginalPosition } from '@mapchain/core/stacks';
import type { BuildOptions } from '../build/types.ts';
import type { Notice } from './log/long-lines.ts';

export type { GeneratedPosition, Notice, OriginalPosition };

/** At least one of `dir` and `maps` must be given. */
export interface TraceFolders extends Partial<BuildOptions> {
  /**
   * The store of `hash.keep`, which knows the releases of public maps. Private maps have their own records.
   * @default none
   */
  store?: string;
}

export interface TracerOptions extends TraceFolders {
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
  /**
   * Replaces each run of frames in dependencies with one line in `text`. `frames` still has them all.
   * @default false
   */
  fold?: boolean;
}

export interface TraceOptions extends TraceFolders, StackOptions {}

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

/** The newest release that has the maps of a frame's stack. */
export interface FrameRelease {
  /** By default the commit. It is `null` if the build knew none. */
  label: string | null;
  /** The labels of all releases that have these maps, the newest first. */
  labels: string[];
  /** In ISO 8601. */
  date: string;
  mode: string;
}

export interface FramePackage {
  name: string;
  /** It is `null` if neither a record of the release nor the file's path tells. */
  version: string | null;
}

/** A frame has either `original` or `reason`. */
export interface Frame {
  generated: GeneratedPosition;
  original?: OriginalPosition;
  /** The callers that the stack lacks because a minifier inlined the function into them. The nearest comes first. */
  inlined?: OriginalPosition[];
  /** Present if a record of the release lies beside the maps or in `store`. */
  release?: FrameRelease;
  /** For a frame in an installed package. */
  package?: FramePackage;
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
