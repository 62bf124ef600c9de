import type { FilterPattern, Location } from '@mapchain/pipeline';
import type { MinifyOptions as OxcOptions } from 'oxc-minify';
import type { MinifyOptions as TerserOptions } from 'terser';

// The next three engines are optional, so their types may be missing. `@ts-ignore` then turns their options into `any`.
// It is written as a doc comment, because only those reach the published declarations.

/** @ts-ignore */
type EsbuildOptions = import('esbuild').TransformOptions;
/** @ts-ignore */
type SwcOptions = import('@swc/core').JsMinifyOptions;
/** @ts-ignore */
type UglifyOptions = import('uglify-js').MinifyOptions;

export type MinifyEngineName = 'oxc' | 'terser' | 'esbuild' | 'swc' | 'uglify';

/** What a function that stands in for an engine is given. */
export interface MinifyInput {
  code: string;
  /** The output name. In a chunk's name, a placeholder stands where the hash will be. */
  fileName: string;
  /** Whether the code is an ES module. */
  module: boolean;
  /** Whether top-level names are private to the file, so that they may be renamed. */
  toplevel: boolean;
  /** The syntax that the result may use, if that is known. */
  target: string[] | undefined;
  /** Whether the result needs a `map`. */
  sourceMap: boolean;
  /** The plugin's `options`. */
  options: Record<string, unknown>;
}

export interface MinifyResult {
  code: string;
  /** From the result to the input, as an object or as JSON. */
  map?: object | string | null;
  /** Positions are in the input. A line starts at 1 and a column at 0. */
  warnings?: (string | { message: string; line?: number; column?: number })[];
}

export type MinifyFunction = (input: MinifyInput) => MinifyResult | Promise<MinifyResult>;

export interface MinifyWarning {
  /** In the engine's words. */
  message: string;
  /** The name of the chunk or asset. */
  fileName: string;
  /** The position in the original, if the engine gave one. */
  loc: Location | undefined;
}

export interface LicenceOptions {
  /**
   * Which comments count. A comment counts if this accepts it with or without its delimiters.
   * @default those that start with `!` or hold a license, preserve, copyright or cc_on tag
   */
  condition?: RegExp | ((comment: string) => boolean);
  /**
   * `false` leaves the comments in their file.
   * @default true
   */
  extract?: boolean;
  /**
   * Where a file's comments go, from the top of the output. Files that get one name share that file.
   * @default '[file].LICENSE.txt'
   */
  fileName?: string | ((fileName: string) => string);
  /**
   * The text of the comment that points to the licence file. `[file]` and the argument are the relative path to it.
   * @default 'For license information, see [file]'
   */
  banner?: false | string | ((licenceFile: string) => string);
}

/** The options that mean the same on every engine. */
export interface CommonMinifyOptions {
  /**
   * Output names to minify. Emitted `.js` and `.css` assets are minified only if this selects them.
   * @default all chunks
   */
  include?: FilterPattern;
  /** Output names to leave alone. */
  exclude?: FilterPattern;
  /**
   * Keeps the `name` of functions and classes.
   * @default the host's setting, else false
   */
  keepNames?: boolean;
  /**
   * Removes calls of all `console` methods, or of those in a list such as `['log', 'debug']`.
   * @default the host's setting, else false
   */
  dropConsole?: boolean | readonly string[];
  /**
   * Escapes every character outside ASCII.
   * @default the host's setting, else false
   */
  ascii?: boolean;
  /** Replaces globals such as `DEBUG` or `process.env.NODE_ENV`. A string is code; any other value is written as JSON. */
  define?: Record<string, unknown>;
  /**
   * The newest syntax that the engine may introduce, as in `'es2020'` or `['chrome100', 'safari15']`.
   * @default the host's target, else ES2015, or ES5 for code that is ES5
   */
  target?: string | string[];
  /** Code, usually a comment, for the top of each minified script. */
  banner?: string | ((fileName: string) => string);
  /** Property names to shorten, alike in all chunks and outputs. */
  mangleProps?: RegExp;
  /** A JSON file that keeps the short names of `mangleProps` across builds. */
  nameCache?: string;
  /**
   * What becomes of licence comments.
   * @default the host's setting, else 'keep'
   */
  comments?: 'keep' | 'extract' | 'none' | LicenceOptions;
  /**
   * Whether to reuse earlier results, or the folder for them.
   * @default 'node_modules/.cache/mapchain'
   */
  cache?: boolean | string;
  /**
   * How many files are minified at once. With 0, no worker is started.
   * @default the CPU quota
   */
  workers?: number;
  /**
   * The budget in MiB for all workers together.
   * @default three quarters of what the memory quota leaves
   */
  memory?: number;
  /** Returns whether to show an engine's warning. */
  filterWarning?: (warning: MinifyWarning) => boolean;
}

/** `engine` is by default the one that the host is told to use, else `'oxc'`, and `options` are that engine's own. */
export type MinifyOptions = CommonMinifyOptions &
  (
    | { engine?: 'oxc'; options?: OxcOptions }
    | { engine: 'terser'; options?: TerserOptions }
    | { engine: 'esbuild'; options?: EsbuildOptions }
    | { engine: 'swc'; options?: SwcOptions }
    | { engine: 'uglify'; options?: UglifyOptions }
    | { engine: MinifyFunction; options?: Record<string, unknown> }
  );
