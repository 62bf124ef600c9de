/** Gives each distinct value the next index. */
export function indexIn<Key>(indexes: Map<Key, number>, key: Key, next: number = indexes.size): number {
  const index = indexes.get(key);
  if (index === undefined) indexes.set(key, next);
  return index ?? next;
}

/** The sources of a map that is being made. Two different texts under one name stay two sources. */
export class SourceList {
  readonly sources: (string | null)[] = [];
  readonly contents: (string | null)[] = [];
  readonly #ignored = new Set<number>();
  readonly #byName = new Map<string | null, number | Map<string | null, number>>();

  /** Returns the source's index. */
  add(name: string | null, content: string | null, isIgnored: boolean): number {
    const index = this.#indexOf(name, content);
    if (index === this.sources.length) {
      this.sources.push(name);
      this.contents.push(content);
    }
    if (isIgnored) this.#ignored.add(index);
    return index;
  }

  /**
   * Finds or assigns the index of a source. Hashing a long text is slow, so the text is used as a key only when two
   * sources share a name.
   */
  #indexOf(name: string | null, content: string | null): number {
    const next = this.sources.length;
    const known = this.#byName.get(name);
    if (known === undefined) return (this.#byName.set(name, next), next);
    if (typeof known !== 'number') return indexIn(known, content, next);
    if (this.contents[known] === content) return known;
    this.#byName.set(
      name,
      new Map([
        [this.contents[known]!, known],
        [content, next],
      ]),
    );
    return next;
  }

  /** Optional fields that would say nothing are absent. */
  toFields(): { sources: (string | null)[]; sourcesContent?: (string | null)[]; ignoreList?: number[] } {
    return {
      sources: this.sources,
      ...(this.contents.some((content) => content !== null) && { sourcesContent: this.contents }),
      ...(this.#ignored.size > 0 && { ignoreList: [...this.#ignored].sort((a, b) => a - b) }),
    };
  }
}
