import { SourceNode } from '@mapchain/core/internal';
import type { Problem } from './problems.ts';

/** A node whose name is an absolute path, which each map writes as the way from its own folder. */
export class FileNode extends SourceNode {
  declare readonly name: string;
  /** Whether the user's `filter` said to leave its comment alone. */
  isSkipped = false;
  /** What went wrong at this file and below it. */
  readonly problems: Set<Problem> = new Set();
  /** The paths that were read or looked for, at this file and below it. */
  readonly inputs: Set<string> = new Set();
}
