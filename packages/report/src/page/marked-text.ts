import { Lines } from '@mapchain/core/stacks';
import { lastAtMost } from './search.ts';

/** A text, with the stretches that can be pointed at. Marks are in order and do not overlap. */
export class MarkedText {
  readonly text: string;
  readonly lines: Lines;
  readonly starts: number[] = [];
  readonly ends: number[] = [];

  constructor(text: string) {
    this.text = text;
    this.lines = new Lines(text);
  }

  /** Adds a mark behind the others, and returns its index. */
  mark(start: number, end: number): number {
    this.ends.push(end);
    return this.starts.push(start) - 1;
  }

  /** The mark that covers an offset. */
  markAt(offset: number): number | undefined {
    const mark = lastAtMost(this.starts, offset);
    return offset < (this.ends[mark] ?? 0) ? mark : undefined;
  }

  /** As editors and stacks write it: `line:column`, from 1. */
  positionOf(offset: number): string {
    const [line, column] = this.lines.position(offset);
    return `${line + 1}:${column + 1}`;
  }
}
