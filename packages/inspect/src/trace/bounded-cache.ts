/** Keeps values up to a total weight, and drops those that were used longest ago. */
export class BoundedCache<Value> {
  readonly #budget: number;
  /** In the order of last use. */
  readonly #entries = new Map<string, { value: Value; weight: number }>();
  #weight = 0;
  #dropped = 0;

  constructor(budget: number) {
    this.#budget = budget;
  }

  get weight(): number {
    return this.#weight;
  }

  /** How many values have had to make room so far. */
  get dropped(): number {
    return this.#dropped;
  }

  values(): Value[] {
    return [...this.#entries.values()].map(({ value }) => value);
  }

  /** The value for `key`, from `load` if it is not kept. One that outweighs the whole budget is never kept. */
  get(key: string, load: () => Value, weigh: (value: Value) => number): Value {
    let entry = this.#entries.get(key);
    if (!entry) {
      const value = load();
      entry = { value, weight: weigh(value) };
      if (entry.weight > this.#budget) return value;
      this.#weight += entry.weight;
    }
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    for (const [oldest, { weight }] of this.#entries) {
      if (this.#weight <= this.#budget) break;
      this.#entries.delete(oldest);
      this.#weight -= weight;
      this.#dropped++;
    }
    return entry.value;
  }
}
