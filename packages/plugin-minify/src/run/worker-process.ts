// A worker is a process, not a thread, because only a process can have V8 settings of its own (see worker.ts). It also
// gives all its memory back when it ends.
import { type ChildProcess, fork } from 'node:child_process';
import { on } from 'node:events';
import { causeOf } from '@mapchain/pipeline';
import type { Engine, Outcome, Task } from '../engines/types.ts';
import { fail } from '../fail.ts';
import { shownName } from '../shown-name.ts';

const NO_MEMORY = 'it ran out of memory';

function whyEnded(printed: string, code: number | null, signal: string | null): string {
  if (/heap out of memory|Fatal JavaScript (?:out of memory|OOM)/i.test(printed)) return NO_MEMORY;
  // Every worker prints a line about one of the flags in worker.ts.
  const error = /^\w*Error\b(?!: unrecognized flag).*/m.exec(printed)?.[0];
  return error ?? (signal ? `it got ${signal}` : `it exited with code ${code}`);
}

/** One worker, started on first use. The scheduler decides how many there are and what each may hold. */
export class WorkerProcess {
  readonly #heapMiB: number;
  readonly #isCrowded: boolean;
  #running: { child: ChildProcess; ended: Promise<unknown> } | undefined;

  /**
   * `isCrowded` says that no core will be free for V8's background threads. They would only slow the worker down, so
   * they are turned off.
   */
  constructor(heapMiB: number, isCrowded: boolean) {
    this.#heapMiB = heapMiB;
    this.#isCrowded = isCrowded;
  }

  async run(engine: Engine, task: Task, signal: AbortSignal): Promise<Outcome> {
    try {
      const { child } = (this.#running ??= this.#start());
      // If this fails the worker has ended, and its end says why.
      child.send({ engine: engine.name, task, parent: process.pid }, () => {});
      // Other messages are skipped. Node itself sends some under `--watch`, and so may whatever NODE_OPTIONS loads.
      for await (const [message] of on(child, 'message', { signal })) {
        const { outcome } = Object(message) as { outcome?: Outcome };
        if (outcome) return outcome;
      }
      throw new Error('it gave no result');
    } catch (cause) {
      await this.close();
      signal.throwIfAborted();
      const chunk = `${shownName(task.fileName)} (${Math.ceil(task.code.length / 1000)} kB)`;
      if (causeOf(cause) === NO_MEMORY) {
        const remedy = `Raise "memory" above ${this.#heapMiB} MiB, split the chunk, or use engine 'oxc'.`;
        fail('OUT_OF_MEMORY', `${engine.name} ran out of memory on ${chunk}. ${remedy}`, { cause });
      }
      const remedy = `Set "workers: 0" to minify without workers, or use engine 'oxc'.`;
      return fail('WORKER_FAILED', `The worker that minified ${chunk} died: ${causeOf(cause)}. ${remedy}`, { cause });
    }
  }

  async close(): Promise<void> {
    const running = this.#running;
    this.#running = undefined;
    running?.child.kill('SIGKILL');
    await running?.ended;
  }

  #start(): { child: ChildProcess; ended: Promise<unknown> } {
    const child = fork(new URL('./worker.js', import.meta.url), {
      // The engines recurse through the syntax tree, so they get the stack that a thread would have.
      execArgv: [
        `--max-old-space-size=${Math.ceil(this.#heapMiB)}`,
        '--stack-size=3900',
        ...(this.#isCrowded ? ['--single-threaded-gc', '--no-concurrent-recompilation'] : []),
      ],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let printed = '';
    child.stderr?.on('data', (data) => (printed += data));
    // The task that waits for the worker hears of its end as an error.
    child.on('close', (code, signal) => {
      if (this.#running?.child === child) this.#running = undefined;
      child.emit('error', new Error(whyEnded(printed, code, signal)));
    });
    return { child, ended: new Promise((resolve) => child.on('error', resolve)) };
  }
}
