import path from 'node:path';
import type { Follower } from './follower.ts';

/**
 * Follows modules' maps while chunks are minified on other threads, so that the final pass finds them ready. It does
 * one file to a turn of the event loop, so the host never waits long for a hook. What it does not reach, the pass does.
 */
export class HeadStart {
  readonly #follower: Follower;
  readonly #waiting: string[] = [];
  /** Folders in which a file had no map. Its neighbours seldom have one, so reading them here would not pay. */
  readonly #withoutMaps = new Set<string>();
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
    while (id !== undefined && this.#withoutMaps.has(path.dirname(id))) id = this.#waiting.pop();
    this.#isRunning = id !== undefined;
    if (id === undefined) return;
    setImmediate(() => this.#next());
    try {
      if (!this.#follower.followFile(id)) this.#withoutMaps.add(path.dirname(id));
    } catch {
      // The user's `filter` has thrown. The final pass calls it again, and there the error fails the build.
    }
  }
}
