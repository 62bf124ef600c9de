/**
 * Why a step is likely and not certain:
 * - `'alias'`: the specifier is an alias, and the source's path ends as it does.
 * - `'path'`: the specifier leaves the file open, and the source's name fits.
 * - `'export'`: the imported file is in no map, and the source exports an imported name.
 * - `'package'`: the import leads into the source's package or folder, by a way that is in no map.
 * - `'copy'`: the package is installed several times, and the paths do not tell which one is meant.
 * - `'pattern'`: the source's path fits a glob, or a specifier with a variable.
 * - `'chunk'`: the shipped code of that line loads the source's file, whose entry the source seems to be.
 * - `'split'`: a plugin has moved this part of the source before into a lazy chunk.
 * - `'jsx'`: compilers add the import for JSX.
 * - `'types'`: the import's names are used only as types, and nothing else imports the source.
 * - `'order'`: the source is taken for its file's entry, by what it imports and where its code lies.
 */
export type Inference =
  | 'alias'
  | 'path'
  | 'export'
  | 'package'
  | 'copy'
  | 'pattern'
  | 'chunk'
  | 'split'
  | 'jsx'
  | 'types'
  | 'order';

/** How a shipped file, or a source in it, is reached from the step before. */
export interface ImportStep {
  /** The shipped file. */
  file: string;
  /** `null` where the step is the file itself. */
  source: string | null;
  /** The index of the step before, which is a lower one. `null` at the start. */
  from: number | null;
  /**
   * - `'start'`: a page, or a file that no other names.
   * - `'tag'`: a page loads it.
   * - `'static'`, `'dynamic'`, `'worker'`: the step before imports it, or starts it as a worker.
   * - `'url'`: the step before holds its URL.
   * - `'entry'`: the source that its file's imports start from.
   * - `'unknown'`: the files do not tell what imports it.
   */
  kind: 'start' | 'tag' | 'static' | 'dynamic' | 'worker' | 'url' | 'entry' | 'unknown';
  /** The line of the import or the tag in the step before, from 1. */
  line: number | null;
  /** Its text, on one line and cut if it is long. */
  statement: string | null;
  /** `null` if the files show the step. */
  inferred: Inference | null;
}
