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

/** The argument of a custom `engine` function. */
export interface MinifyInput {
  code: string;
  /** The name of the output file. A chunk's hash is not final yet at this point. */
  fileName: string;
  /** Whether the code is an ES module. */
  module: boolean;
  /** Whether top-level names are private to the file, so that they may be renamed. */
  toplevel: boolean;
  /** The syntax level or browsers that the result must run on, if they are known. */
  target: string[] | undefined;
  /** Whether the result needs a `map`. */
  sourceMap: boolean;
  /** The plugin's `options`. */
  options: Record<string, unknown>;
}

export interface MinifyResult {
  code: string;
  /** A source map from the result to the input, as an object or as JSON. */
  map?: object | string | null;
  /** Positions refer to the input. Lines count from 1, and columns from 0. */
  warnings?: (string | { message: string; line?: number; column?: number })[];
}

export type MinifyFunction = (input: MinifyInput) => MinifyResult | Promise<MinifyResult>;

export interface MinifyWarning {
  /** The minifier's own message. */
  message: string;
  /** The name of the chunk or asset. */
  fileName: string;
  /** The position in the original source, if the minifier gave a position. */
  loc: Location | undefined;
}

export interface LicenceOptions {
  /**
   * Selects the licence comments. Each comment is tested both with and without its delimiters.
   * @default comments that start with `!` or contain a license, preserve, copyright or cc_on tag
   */
  condition?: RegExp | ((comment: string) => boolean);
  /**
   * Moves the comments to a separate file. With `false`, they stay in the code.
   * @default true
   */
  extract?: boolean;
  /**
   * The name of the licence file, relative to the output folder. `[file]` and the function's argument are the name of
   * the minified file. Files that get the same name share one licence file.
   * @default '[file].LICENSE.txt'
   */
  fileName?: string | ((fileName: string) => string);
  /**
   * The text of the comment that points to the licence file. `[file]` and the function's argument are the relative path
   * to that file.
   * @default 'For license information, see [file]'
   */
  banner?: false | string | ((licenceFile: string) => string);
}

/** The options that work the same with every minifier. */
export interface CommonMinifyOptions {
  /**
   * The output files to minify. Emitted `.js` and `.css` assets are minified only if this option selects them.
   * @default all chunks
   */
  include?: FilterPattern;
  /** The output files to leave unminified. */
  exclude?: FilterPattern;
  /**
   * Keeps the `name` property of functions and classes, for code that reads it at run time.
   * @default the bundler's setting, or else false
   */
  keepNames?: boolean;
  /**
   * Removes calls of all `console` methods, or only of those in a list such as `['log', 'debug']`.
   * @default the bundler's setting, or else false
   */
  dropConsole?: boolean | readonly string[];
  /**
   * Escapes every character outside ASCII, so that the code also works where it is not served as UTF-8.
   * @default the bundler's setting, or else false
   */
  ascii?: boolean;
  /**
   * Replaces globals such as `DEBUG` or `process.env.NODE_ENV` with constants. A string is inserted as code, and any
   * other value as JSON.
   */
  define?: Record<string, unknown>;
  /**
   * The newest syntax that the minifier may introduce, such as `'es2020'` or `['chrome100', 'safari15']`.
   * @default the bundler's target. Without one, ES5 code stays ES5, and other code gets 'es2015'
   */
  target?: string | string[];
  /** Code to put at the top of each minified script. It is usually a comment. */
  banner?: string | ((fileName: string) => string);
  /** Shortens the property names that match. A property gets the same short name in all chunks and outputs. */
  mangleProps?: RegExp;
  /**
   * The path of a JSON file in which the short names of `mangleProps` are saved, so that later builds use the same
   * ones.
   */
  nameCache?: string;
  /**
   * Whether licence comments stay in the code, move to a separate file, or are removed.
   * @default the bundler's setting, or else 'keep'
   */
  comments?: 'keep' | 'extract' | 'none' | LicenceOptions;
  /**
   * Reuses the results of earlier builds for chunks that have not changed. A string is the folder of the cache.
   * @default 'node_modules/.cache/mapchain'
   */
  cache?: boolean | string;
  /**
   * How many files are minified in parallel. With 0, they are minified in the bundler's own process.
   * @default the number of CPU cores that the process may use
   */
  workers?: number;
  /**
   * The memory that all workers may use together, in MiB. Lower it if the build runs out of memory.
   * @default three quarters of the memory that the process may still use
   */
  memory?: number;
  /** Return `false` to hide a warning of the minifier. */
  filterWarning?: (warning: MinifyWarning) => boolean;
}

/**
 * `engine` chooses the minifier, and `options` are passed to it. The default is the minifier that the bundler's config
 * names, or else `'oxc'`.
 */
export type MinifyOptions = CommonMinifyOptions &
  (
    | { engine?: 'oxc'; options?: OxcOptions }
    | { engine: 'terser'; options?: TerserOptions }
    | { engine: 'esbuild'; options?: EsbuildOptions }
    | { engine: 'swc'; options?: SwcOptions }
    | { engine: 'uglify'; options?: UglifyOptions }
    | { engine: MinifyFunction; options?: Record<string, unknown> }
  );
