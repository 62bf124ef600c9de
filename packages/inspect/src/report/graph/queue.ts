/** A binary heap. Items of equal cost leave in the order in which they came. */
export class Queue<Item> {
  readonly #entries: { item: Item; cost: number; turn: number }[] = [];
  #turn = 0;

  push(item: Item, cost: number): void {
    let at = this.#entries.push({ item, cost, turn: this.#turn++ }) - 1;
    while (at > 0 && this.#swapIfBefore(at, (at - 1) >> 1)) at = (at - 1) >> 1;
  }

  pop(): Item | undefined {
    const entries = this.#entries;
    const [first, last] = [entries[0], entries.pop()];
    if (entries.length > 0) entries[0] = last!;
    for (let at = 0, child = 1; child < entries.length; at = child, child = 2 * at + 1) {
      if (child + 1 < entries.length && this.#precedes(child + 1, child)) child++;
      if (!this.#swapIfBefore(child, at)) break;
    }
    return first?.item;
  }

  #precedes(a: number, b: number): boolean {
    const [first, second] = [this.#entries[a]!, this.#entries[b]!];
    return (first.cost - second.cost || first.turn - second.turn) < 0;
  }

  #swapIfBefore(a: number, b: number): boolean {
    if (!this.#precedes(a, b)) return false;
    [this.#entries[a], this.#entries[b]] = [this.#entries[b]!, this.#entries[a]!];
    return true;
  }
}
