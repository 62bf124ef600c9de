// Runs the engines within the limits on cores and memory. Work runs in lanes, each with at most one worker. A lane
// keeps taking the largest waiting file that fits into memory, and ends when there is none. A heap does not shrink
// between files, so a lane counts with the most memory that it ever needed until it ends, and its worker ends with it.
// Nothing is left running between builds.
import type { Engine, Outcome, Task } from '../engines/types.ts';
import { cpuQuota, memoryQuota, MIB } from './quota.ts';
import { WorkerProcess } from './worker-process.ts';

/** Starting a worker and warming its engine up costs about as much as minifying this many characters. */
const WORTH_A_WORKER = 100_000;
const WORKER_MIB = 50;

export interface Work {
  engine: Engine;
  task: Task;
  /** False if the task holds something that cannot be sent to a worker, such as a function. */
  isPortable: boolean;
  signal: AbortSignal;
}

interface Entry extends Work {
  mib: number;
  wantsWorker: boolean;
  settle(outcome: Promise<Outcome>): void;
}

export interface Limits {
  workers?: number;
  /** In MiB. */
  memory?: number;
}

export class Scheduler {
  readonly #given: Limits;
  #limits: Required<Limits> | undefined;
  /** The files that wait for a lane, with the largest last. */
  readonly #waiting: Entry[] = [];
  #isOpening = false;
  #lanes = 0;
  #heldMiB = 0;
  /** The length of all code, waiting or running, that wants a worker. */
  #load = 0;

  constructor(limits: Limits) {
    this.#given = limits;
  }

  run(work: Work): Promise<Outcome> {
    const { engine, task, isPortable } = work;
    const wantsWorker = engine.blocks && isPortable && this.#given.workers !== 0;
    const mib = Math.ceil((task.code.length * engine.memoryPerChar) / MIB) + (wantsWorker ? WORKER_MIB : 0);
    if (wantsWorker) this.#load += task.code.length;
    // Lanes open on the next tick, so that all files which arrive together are queued before the first starts.
    if (!this.#isOpening) setImmediate(() => this.#openLanes());
    this.#isOpening = true;
    return new Promise((settle) => {
      const at = this.#waiting.findLastIndex((entry) => entry.task.code.length < task.code.length);
      this.#waiting.splice(at + 1, 0, { ...work, mib, wantsWorker, settle });
    });
  }

  get #resolved(): Required<Limits> {
    const { workers, memory } = this.#given;
    return (this.#limits ??= { workers: Math.max(1, workers ?? cpuQuota()), memory: memory ?? memoryQuota() });
  }

  /** The largest file for a lane that holds `heldMiB`. A file that exceeds the whole budget runs alone. */
  #take(heldMiB: number, mayUseWorker = true): Entry | undefined {
    const others = this.#heldMiB - heldMiB;
    const room = others === 0 ? Infinity : this.#resolved.memory - others;
    const at = this.#waiting.findLastIndex((entry) => entry.mib <= room && (mayUseWorker || !entry.wantsWorker));
    return at === -1 ? undefined : this.#waiting.splice(at, 1)[0];
  }

  #openLanes(): void {
    this.#isOpening = false;
    while (this.#lanes < this.#resolved.workers) {
      const first = this.#take(0, this.#lanes === 0 || this.#load >= WORTH_A_WORKER * (this.#lanes + 1));
      if (!first) return;
      void this.#runLane(first);
    }
  }

  /** For a lane whose first and largest file is this one. */
  #workerFor({ task, mib }: Entry): WorkerProcess {
    const { workers, memory } = this.#resolved;
    const cores = cpuQuota();
    const isCrowded = workers >= cores && memory >= mib * cores && this.#load >= task.code.length * cores;
    return new WorkerProcess(memory, isCrowded);
  }

  async #runLane(entry: Entry | undefined): Promise<void> {
    this.#lanes++;
    let heldMiB = 0;
    let worker: WorkerProcess | undefined;
    for (; entry; entry = this.#take(heldMiB)) {
      const { engine, task, signal, mib, wantsWorker } = entry;
      this.#heldMiB += Math.max(0, mib - heldMiB);
      heldMiB = Math.max(heldMiB, mib);
      if (wantsWorker && this.#load >= WORTH_A_WORKER) worker ??= this.#workerFor(entry);
      const outcome = (async () => {
        signal.throwIfAborted();
        return wantsWorker && worker ? worker.run(engine, task, signal) : engine.minify(task);
      })();
      await outcome.catch(() => undefined);
      if (wantsWorker) this.#load -= task.code.length;
      // Once the host gets the result, it blocks this thread to chain the map. So the result is held back until the
      // lane's next file is under way.
      setImmediate(entry.settle, outcome);
    }
    await worker?.close();
    this.#heldMiB -= heldMiB;
    this.#lanes--;
    this.#openLanes();
  }
}
