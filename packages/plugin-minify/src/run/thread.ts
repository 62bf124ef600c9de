import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { causeOf } from '@mapchain/pipeline';
import type { Engine, Outcome, Task } from '../engines/types.ts';
import { fail } from '../fail.ts';
import { shownName } from '../shown-name.ts';

/** One worker thread, started on first use. The scheduler decides how many there are and what each may hold. */
export class Thread {
  readonly #heapMiB: number;
  #worker: Worker | undefined;

  constructor(heapMiB: number) {
    this.#heapMiB = heapMiB;
  }

  async run(engine: Engine, task: Task, signal: AbortSignal): Promise<Outcome> {
    try {
      const worker = (this.#worker ??= this.#start());
      worker.postMessage({ engine: engine.name, task });
      const [outcome] = await once(worker, 'message', { signal });
      return outcome as Outcome;
    } catch (cause) {
      await this.close();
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
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  #start(): Worker {
    const worker = new Worker(new URL('./worker.js', import.meta.url), {
      // Flags such as `--input-type` are about the main script, and would stop this one.
      execArgv: [],
      resourceLimits: {
        maxOldGenerationSizeMb: this.#heapMiB,
        // The engines make much short-lived garbage, and with the default they spend their time collecting it.
        maxYoungGenerationSizeMb: Math.min(192, Math.ceil(this.#heapMiB / 8)),
      },
    });
    // A thread can end without an error, and the task that waits for it must hear of that too.
    worker.on('exit', (code) => {
      if (this.#worker === worker) this.#worker = undefined;
      worker.emit('error', new Error(`it exited with code ${code}`));
    });
    return worker.on('error', () => {});
  }
}
