import path from 'node:path';
import type { Follower } from './follower.ts';

/** After this many files without a map, and none with one, the rest of a folder is left to the final pass. */
const MOST_MISSES = 8;

/**
 * Follows modules' maps while chunks are minified on other threads, so that the final pass finds them ready. It does
 * one file to a turn of the event loop, so the host never waits long for a hook. What it does not reach, the pass does.
 */
export class HeadStart {
  readonly #follower: Follower;
  readonly #waiting: string[] = [];
  /** By folder, how many files had no map. It is `-Infinity` once one had a map. */
  readonly #misses = new Map<string, number>();
  #isRunning = false;

  constructor(follower: Follower) {
    this.#follower = follower;
  }

  add(ids: readonly string[]): void {
    for (const id of ids) if (path.isAbsolute(id)) this.#waiting.push(path.resolve(id));
    if (!this.#isRunning) setImmediate(() => this.#next());
    this.#isRunning = true;
  }

  stop(): void {
    this.#waiting.length = 0;
  }

  #next(): void {
    let id = this.#waiting.pop();
    while (id !== undefined && (this.#misses.get(path.dirname(id)) ?? 0) >= MOST_MISSES) id = this.#waiting.pop();
    this.#isRunning = id !== undefined;
    if (id === undefined) return;
    setImmediate(() => this.#next());
    try {
      const folder = path.dirname(id);
      this.#misses.set(folder, this.#follower.followFile(id) ? -Infinity : (this.#misses.get(folder) ?? 0) + 1);
    } catch {
      // The user's `filter` has thrown. The final pass calls it again, and there the error fails the build.
    }
  }
}
