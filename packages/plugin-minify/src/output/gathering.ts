/** Has the chunks of one output wait for each other. Every host starts `renderChunk` for all of them at once. */
export class Gathering<Item> {
  #items: Item[] = [];
  #complete!: (items: Item[]) => void;
  readonly #all = new Promise<Item[]>((resolve) => (this.#complete = resolve));

  /** Resolves when `count` items have come. */
  join(item: Item, count: number): Promise<Item[]> {
    if (this.#items.push(item) === count) this.#complete(this.#items);
    return this.#all;
  }
}
