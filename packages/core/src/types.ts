/** Everything in a source map but its mappings. */
export interface MapFields {
  version: 3;
  file?: string;
  sourceRoot?: string;
  sources: (string | null)[];
  sourcesContent?: (string | null)[];
  names: string[];
  ignoreList?: number[];
  x_google_ignoreList?: number[];
  debugId?: string;
  /** Rollup 5 writes these two. They hold positions and source indexes, so they go stale with the mappings. */
  scopes?: unknown;
  ranges?: unknown;
}

/** A regular (not an index) source map, as ECMA-426 defines it. */
export interface SourceMap extends MapFields {
  mappings: string;
}

/** Generated column; then source index, original line and original column; then name index. All start at 0. */
export type Segment = [number] | [number, number, number, number] | [number, number, number, number, number];

/** One list of segments for each generated line, sorted by column. */
export type DecodedMappings = Segment[][];

/** Decides the form of a comment: `//# …` or the block form. */
export type Language = 'js' | 'css';

/** A regular map or an index map: JSON, its bytes, or an object such as a bundler or magic-string returns. */
export type MapInput = string | Uint8Array | object;
