import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { ENGINES } from '../engines/index.ts';
import type { Task } from '../engines/types.ts';
import type { MinifyEngineName } from '../options.ts';

// The engines' functions see many kinds of node, so V8 optimises them too early, and again after each new kind. These
// two flags make it wait longer. Node 20 knows the first and later versions the second. For a flag that it does not
// know, V8 only prints a line.
setFlagsFromString('--interrupt-budget=250000');
setFlagsFromString('--invocation-count-for-turbofan=20000');
// Inlining makes each of those compilations slower, and a new kind in the callee then deoptimises the caller too.
setFlagsFromString('--no-turbo-inlining');
// The parser's nodes live long, so V8 would allocate all such nodes in the old generation, even the short-lived ones
// that later passes make.
setFlagsFromString('--no-allocation-site-pretenuring');

/**
 * Ends this process when its parent ends. While an engine works, the main thread gets no events, so a second thread
 * watches for the process to be handed to a new parent. On Windows, the system ends a process together with its parent.
 */
function endWith(parent: number): void {
  if (process.platform === 'win32') return;
  const code = `setInterval(() => process.ppid === ${parent} || process.kill(process.pid, 'SIGKILL'), 250);`;
  // Where no thread can be had, the worker still ends after its file.
  new Worker(code, { eval: true, execArgv: [], env: {} }).on('error', () => {}).unref();
}

process.once('message', ({ parent }: { parent: number }) => endWith(parent));
// A rejection ends the process, and so does the end of the build, which closes the channel.
process.on('message', async ({ engine, task }: { engine: MinifyEngineName; task: Task }) => {
  process.send?.({ outcome: await ENGINES[engine].minify(task) });
});
