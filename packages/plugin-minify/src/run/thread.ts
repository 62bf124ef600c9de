import { causeOf } from '@mapchain/pipeline';
import type { Tinypool } from 'tinypool';
import type { Engine, Outcome, Task } from '../engines/types.ts';
import { fail } from '../fail.ts';
import { shownName } from '../shown-name.ts';

/** One worker thread, started on first use. The scheduler decides how many there are and what each may hold. */
export class Thread {
  readonly #heapMiB: number;
  #pool: Tinypool | undefined;

  constructor(heapMiB: number) {
    this.#heapMiB = heapMiB;
  }

  async run(engine: Engine, task: Task, signal: AbortSignal): Promise<Outcome> {
    const { Tinypool } = await import('tinypool');
    this.#pool ??= new Tinypool({
      filename: new URL('./worker.js', import.meta.url).href,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: 60_000,
      resourceLimits: {
        maxOldGenerationSizeMb: this.#heapMiB,
        // The engines make much short-lived garbage, and with the default they spend their time collecting it.
        maxYoungGenerationSizeMb: Math.min(192, Math.ceil(this.#heapMiB / 8)),
      },
    });
    try {
      return await this.#pool.run({ engine: engine.name, task }, { signal });
    } catch (cause) {
      signal.throwIfAborted();
      const chunk = `${shownName(task.fileName)} (${Math.ceil(task.code.length / 1000)} kB)`;
      if ((cause as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY') {
        const remedy = `Raise "memory" above ${this.#heapMiB} MiB, split the chunk, or use engine 'oxc'.`;
        fail('OUT_OF_MEMORY', `${engine.name} ran out of memory on ${chunk}. ${remedy}`, { cause });
      }
      const remedy = `Set "workers: 0" to minify without threads, or use engine 'oxc'.`;
      return fail('WORKER_FAILED', `The worker that minified ${chunk} died: ${causeOf(cause)}. ${remedy}`, { cause });
    }
  }

  async close(): Promise<void> {
    // A worker that died has said so to its task.
    await this.#pool?.destroy().catch(() => undefined);
  }
}
