import { lastAtMost } from './search.ts';

/** A text, with the stretches that can be pointed at. Marks are in order and do not overlap. */
export class MarkedText {
  readonly text: string;
  readonly lineStarts: number[] = [0];
  readonly starts: number[] = [];
  readonly ends: number[] = [];

  constructor(text: string) {
    this.text = text;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.lineStarts.push(at + 1);
  }

  /** Adds a mark behind the others, and returns its index. */
  mark(start: number, end: number): number {
    this.ends.push(end);
    return this.starts.push(start) - 1;
  }

  /** `undefined` for a position that the text does not have. Both numbers count from 0. */
  offsetOf(line: number, column: number): number | undefined {
    const offset = (this.lineStarts[line] ?? Infinity) + column;
    return offset < (this.lineStarts[line + 1] ?? this.text.length + 1) ? offset : undefined;
  }

  /** As editors and stacks write it: `line:column`, from 1. */
  positionOf(offset: number): string {
    const line = lastAtMost(this.lineStarts, offset);
    return `${line + 1}:${offset - this.lineStarts[line]! + 1}`;
  }
}
