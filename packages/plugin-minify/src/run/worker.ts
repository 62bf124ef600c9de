import { parentPort } from 'node:worker_threads';
import { ENGINES } from '../engines/index.ts';
import type { Task } from '../engines/types.ts';
import type { MinifyEngineName } from '../options.ts';

// A rejection ends the thread, and reaches its owner as an error.
parentPort?.on('message', async ({ engine, task }: { engine: MinifyEngineName; task: Task }) => {
  parentPort?.postMessage(await ENGINES[engine].minify(task));
});
