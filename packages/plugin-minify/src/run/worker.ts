import { ENGINES } from '../engines/index.ts';
import type { Outcome, Task } from '../engines/types.ts';
import type { MinifyEngineName } from '../options.ts';

export default function work({ engine, task }: { engine: MinifyEngineName; task: Task }): Promise<Outcome> {
  return ENGINES[engine].minify(task);
}
