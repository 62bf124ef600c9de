/** Converts between the offsets of a text and its lines and columns, which start at 0. */
export class Lines {
  readonly #starts = [0];

  constructor(text: string) {
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) this.#starts.push(at + 1);
  }

  offsetOf(line: number, column: number): number {
    return (this.#starts[line] ?? Infinity) + column;
  }

  positionOf(offset: number): { line: number; column: number } {
    const line = firstAbove(this.#starts, offset) - 1;
    return { line, column: offset - this.#starts[line]! };
  }
}

/** The place of the first member of a rising list that is above `limit`. */
export function firstAbove(list: number[], limit: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle]! > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}
