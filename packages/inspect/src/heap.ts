import { getHeapStatistics } from 'node:v8';

let size: number | undefined;

/**
 * The limit that V8 reports includes the space for new objects, which differs by version and cannot hold lasting
 * values. So the user's `--max-old-space-size` is taken if there is one, and otherwise a safe share of that limit.
 */
function readSize(): number {
  const flags = `${process.env['NODE_OPTIONS']} ${process.execArgv.join(' ')}`;
  const given = [...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ]([1-9]\d*)/g)].at(-1)?.[1];
  return given ? Number(given) * 2 ** 20 : 0.75 * getHeapStatistics().heap_size_limit;
}

/** The bytes that Node's heap has for lasting values. Running out of them would end the process and lose the log. */
export function heapSize(): number {
  return (size ??= readSize());
}
