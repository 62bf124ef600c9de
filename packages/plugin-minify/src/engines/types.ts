// Everything that goes into an engine or comes out of it is plain data, so it can cross to a worker and be cached.

export type Options = Record<string, unknown>;

export interface Settings {
  /** In a `script`, top-level names are globals. */
  scope: 'module' | 'commonjs' | 'script';
  target: string[] | undefined;
  /** No syntax of ES2015 may be introduced: the target lacks it, or none is known and the code is ES5. */
  staysEs5?: boolean;
  keepNames: boolean;
  dropConsole: boolean;
  /** Whether a call must stay although a comment such as `__PURE__` says that it has no effects. */
  ignoresAnnotations: boolean;
  sourceMap: boolean;
  /** The user's options for the engine. They win over the defaults that follow from the other fields. */
  options: Options;
}

export interface Problem {
  /** Set for a warning of mapchain's own, as opposed to one of the engine. */
  pluginCode?: string;
  message: string;
  /** In the engine's input. */
  offset?: number;
}

/** A map with one source: the engine's input. */
export interface Mappings {
  mappings: string;
  names: string[];
}

export interface Minified {
  code: string;
  map?: Mappings;
  warnings: Problem[];
}

export type Outcome = Minified | { error: Problem };

export interface Task {
  code: string;
  fileName: string;
  settings: Settings;
  /** The folder from which optional engines are found. */
  root: string;
}

export interface Engine {
  /** The value of the `engine` option. */
  name: string;
  /** Absent for a user's function, which has no version and is therefore never cached. */
  package?: string;
  /** Whether it blocks the thread that calls it. The others bring threads of their own. */
  blocks: boolean;
  /** Its peak memory in bytes for each character of input. */
  memoryPerChar: number;
  /** The input length below which minifying is faster than using the cache on disk. */
  cachesFrom: number;
  /** Whether it puts the body of a named function in the place of a call. */
  inlinesFunctions: boolean;
  /** The paths of the engine's own options for maps, comments and property names, which overlap with the plugin's. */
  paths: Record<'sourceMap' | 'comments' | 'mangleProps', string[]>;
  /** Throws if it cannot do as the settings say. */
  check?(settings: Settings): void;
  minify(task: Task): Promise<Outcome>;
}
