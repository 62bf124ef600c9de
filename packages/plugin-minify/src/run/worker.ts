import { setFlagsFromString } from 'node:v8';
import { ENGINES } from '../engines/index.ts';
import type { Task } from '../engines/types.ts';
import type { MinifyEngineName } from '../options.ts';

// The engines' functions meet many kinds of node, so V8 optimises them too early, and again after each new kind.
// These have it wait longer. Node 20 knows the first and later versions the second, and for one that it does not know,
// V8 only prints a line.
setFlagsFromString('--interrupt-budget=250000');
setFlagsFromString('--invocation-count-for-turbofan=20000');
// Inlining makes each of those compilations dearer, and a new kind in the callee then undoes the caller's too.
setFlagsFromString('--no-turbo-inlining');
// The parser's nodes live long, so V8 would take the same kinds for old when a pass makes them and drops them.
setFlagsFromString('--no-allocation-site-pretenuring');

// A rejection ends the process, and so does the end of the build, which closes the channel.
process.on('message', async ({ engine, task }: { engine: MinifyEngineName; task: Task }) => {
  process.send?.(await ENGINES[engine].minify(task));
});
