import { setMaxListeners } from 'node:events';
import { causeOf, isWatching, type Output, outputKey } from '@mapchain/pipeline';
import { cacheFolderOf, DiskCache } from '@mapchain/release';
import { cacheKey, isData } from '../cache/key.ts';
import type { MemoryCache, RecentResults } from '../cache/memory-cache.ts';
import { renumberPlaceholders } from '../cache/placeholders.ts';
import { versionOf } from '../engines/load.ts';
import type { Engine, Minified, Outcome, Settings, Task } from '../engines/types.ts';
import { folderForEngine } from '../host/vite.ts';
import type { Scheduler } from './scheduler.ts';

/** What the runs of one use of the plugin share. */
export interface Resources {
  scheduler: Scheduler;
  recent: MemoryCache;
}

type Maker = (code: string, runEngine: (code: string, settings: Settings) => Promise<Outcome>) => Promise<Outcome>;

const parseEntry = (bytes: Buffer | undefined): Minified | undefined => bytes && JSON.parse(bytes.toString());

/** Gets an engine's results for one run of an output: from a cache if it can, else through the scheduler. */
export class Runner {
  readonly #output: Output;
  readonly #engine: Engine;
  readonly #scheduler: Scheduler;
  readonly #root: string;
  readonly #identity: string | undefined;
  readonly #disk: DiskCache | undefined;
  readonly #recent: RecentResults | undefined;
  readonly #abort = new AbortController();

  constructor(output: Output, engine: Engine, { scheduler, recent }: Resources, cache: boolean | string = true) {
    this.#output = output;
    this.#engine = engine;
    this.#scheduler = scheduler;
    this.#root = folderForEngine(output, engine.package);
    this.#identity = engine.package && `${engine.package}@${versionOf(engine.package, this.#root)}`;
    setMaxListeners(0, this.#abort.signal);
    if (cache === false) return;
    this.#disk = new DiskCache(cacheFolderOf(output.root, cache, 'minify'));
    if (isWatching(output)) this.#recent = recent.startRun(outputKey(output));
  }

  /** `make` is called on a miss. `facts` must hold all that its result depends on, besides the input. */
  async run(input: Omit<Task, 'root'>, facts: object, make: Maker): Promise<Outcome> {
    const engine = this.#engine;
    const isPortable = isData(input.settings);
    const schedule = async (code: string, settings: Settings): Promise<Outcome> => {
      const task = { ...input, code, settings, root: this.#root };
      try {
        return await this.#scheduler.run({ engine, task, isPortable, signal: this.#abort.signal });
      } catch (error) {
        // The output has failed, so its other chunks are aborted with the same error.
        this.#abort.abort(error);
        throw error;
      }
    };
    if (!this.#identity) return make(input.code, schedule);

    const { code, restore } = renumberPlaceholders(input.code);
    const disk = code.length >= engine.cachesFrom ? this.#disk : undefined;
    const key = isPortable && (disk ?? this.#recent) && cacheKey(this.#identity, input.settings, facts, code);
    const known = key ? (this.#recent?.get(key) ?? parseEntry(disk?.get(key))) : undefined;
    const outcome = known ?? (await make(code, schedule));
    if ('error' in outcome) return outcome;
    if (key) this.#recent?.set(key, outcome);
    if (key && !known) disk?.set(key, Buffer.from(JSON.stringify(outcome)));
    return restore(outcome);
  }

  /** Finishes writing the cache. */
  async close(): Promise<void> {
    await this.#disk?.close();
    if (!this.#disk?.failure) return;
    const message = `Cannot write the cache in ${this.#disk.folder}: ${causeOf(this.#disk.failure)}.`;
    this.#disk.failure = undefined;
    this.#output.log.info('CACHE_NOT_WRITTEN', `${message} Set "cache" to another folder, or to false.`);
  }
}
