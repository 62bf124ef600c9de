import type { Bundle } from '../model/types.ts';

/** The stages of the final pass, in the order in which they run. */
export const STAGES = [
  /** Style sheets get their maps. */
  'css',
  /** Emitted assets are minified, and licence comments move to their own files. */
  'assets',
  /** Maps are chained to the maps of dependencies. */
  'upstream',
  /** Positions in the output can now be reported as positions in the originals. */
  'diagnose',
  /** Maps get their mode, their place and their source names. */
  'shape',
  /** Files get their final names. After this, a hashed file's content must not change. */
  'name',
  /** Pages are written, with final names and integrity values. */
  'html',
  /** Files that describe other files, such as manifests and compressed copies. */
  'derive',
  /** Checks of the finished bundle. */
  'verify',
] as const;

export type StageName = (typeof STAGES)[number];

export type Stage = (bundle: Bundle) => void | Promise<void>;
