import type { Minified } from '../engines/types.ts';

/** The results that one run of an output can find, and those that it leaves for the next. */
export interface RecentResults {
  get(key: string): Minified | undefined;
  set(key: string, result: Minified): void;
}

/** What a watcher keeps for its next rebuild: for each output, the results that its last run used, and no others. */
export class MemoryCache {
  readonly #outputs = new Map<string, Map<string, Minified>>();

  startRun(output: string): RecentResults {
    const last = this.#outputs.get(output);
    const used = new Map<string, Minified>();
    this.#outputs.set(output, used);
    return { get: (key) => last?.get(key), set: (key, result) => void used.set(key, result) };
  }
}
