import type { Minified } from '../engines/types.ts';

const MAX_CHARS = 64_000_000;

const sizeOf = ({ code, map }: Minified): number => code.length + (map?.mappings.length ?? 0);

/** The results that a watcher keeps for its next rebuild. When it is full, those used longest ago go. */
export class MemoryCache {
  readonly #results = new Map<string, Minified>();
  #size = 0;

  get(key: string): Minified | undefined {
    return this.#results.get(key);
  }

  /** Adds a result, or marks it as just used. */
  set(key: string, result: Minified): void {
    if (!this.#results.delete(key)) this.#size += sizeOf(result);
    this.#results.set(key, result);
    for (const [oldest, old] of this.#results) {
      if (this.#size <= MAX_CHARS) return;
      this.#results.delete(oldest);
      this.#size -= sizeOf(old);
    }
  }
}
