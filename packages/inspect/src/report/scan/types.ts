/** One request for another module, as the text of a source has it. */
export interface Import {
  specifier: string;
  kind: 'static' | 'dynamic' | 'worker';
  /** From 1. */
  line: number;
  /** The statement on one line, cut if it is long. */
  statement: string;
  /** The exports that it asks for. For a namespace, those that the text reads from it. */
  names: string[];
  /** What the importer calls the default export. */
  defaultAs?: string;
  /**
   * - `'pattern'`: the specifier is a glob.
   * - `'style'`: a style sheet's rule, where `a.css` means `./a.css`.
   * - `'re-export'`: the importer passes it on.
   * - `'types'`: its names are never used as values, so most compilers drop it.
   * - `'jsx'`: it is not in the text, and compilers add it.
   */
  form?: 'pattern' | 'style' | 're-export' | 'types' | 'jsx';
}

/** What the text of a source takes from other modules, and gives to them. */
export interface SourceScan {
  imports: Import[];
  /** The values that it declares and exports. */
  exports: Set<string>;
  /** The types that it exports. */
  types: Set<string>;
  /** The name of what it exports as its default. */
  defaultName?: string;
  /** By exported name. `name` is `undefined` for a namespace. */
  reexports: Map<string, { from: Import; name: string | undefined }>;
  /** Each `export * from`. */
  stars: Import[];
}

export const emptyScan = (): SourceScan => ({
  imports: [],
  exports: new Set(),
  types: new Set(),
  reexports: new Map(),
  stars: [],
});
