export interface Limits {
  /** The size of a map's file, or the length of its JSON. */
  readonly mapBytes: number;
  /** How many maps may lie behind one source. */
  readonly chainDepth: number;
  /** How many index maps may lie inside each other. */
  readonly indexDepth: number;
  /** The last line at which a section of an index map may start. Each line before it takes memory. */
  readonly sectionLine: number;
}

export const LIMITS: Limits = { mapBytes: 256 * 2 ** 20, chainDepth: 32, indexDepth: 16, sectionLine: 2 ** 22 };
