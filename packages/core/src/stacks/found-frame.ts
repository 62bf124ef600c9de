import { printable } from '../printable.ts';
import type { Edit } from '../edits.ts';
import type { GeneratedPosition, OriginalPosition } from './types.ts';

/** `'fields'` is a frame whose file, line and column stand apart, each with a label. */
export type Form = 'v8' | 'at-sign' | 'bare' | 'fields';

/** What is known of a frame that could be traced. */
export interface Traced {
  original: OriginalPosition;
  inlined?: OriginalPosition[];
  /** Whether the script calls the function by this name. */
  hasName(name: string): boolean;
}

export interface FoundFrame {
  generated: GeneratedPosition;
  form: Form;
  /** Set if the frame has the keys of Playwright's locations, which count from 0, but others use those keys too. */
  mayCountFromZero?: boolean;
  /** The part of the log that `rewrite` may change. */
  start: number;
  end: number;
  /** Sorted. */
  rewrite(traced: Traced): Edit[];
}

/** The position of a frame that has counted from 0, as engines count it. */
export function countedFromOne(position: GeneratedPosition): GeneratedPosition {
  return { ...position, line: position.line + 1, column: (position.column ?? 0) + 1 };
}

export function placeOf({ file, line, column }: OriginalPosition): string {
  return `${printable(file)}:${line}:${column}`;
}

/** `add` for `Cart.add`, `new add` or `t.add [as push]`. */
export function ownName(name: string): string {
  return name
    .replace(/ \[as .*/s, '')
    .split(/[. /]/)
    .at(-1)!;
}
