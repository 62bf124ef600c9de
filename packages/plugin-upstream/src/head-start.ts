import path from 'node:path';
import type { Follower } from './follower.ts';

/**
 * Follows modules' maps while the host is busy on other threads, so that the final pass finds them ready. It does one
 * file to a turn of the event loop, so the host never waits long for a hook. What it does not reach, the pass does.
 */
export class HeadStart {
  readonly #follower: Follower;
  readonly #waiting: string[] = [];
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
    const id = this.#waiting.pop();
    this.#isRunning = id !== undefined;
    if (id === undefined) return;
    setImmediate(() => this.#next());
    try {
      this.#follower.followFile(id);
    } catch {
      // The user's `filter` failed. The pass calls it again, where an error can fail the build.
    }
  }
}
