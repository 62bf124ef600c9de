import { getHeapStatistics } from 'node:v8';

/** V8 counts the space for new objects in its limit, but nothing large can stay there. */
const YOUNG_SPACE = 48 * 2 ** 20;

let size: number | undefined;

/** Whether Node's heap has this many bytes. Running out of them would end the process, and the log with it. */
export function fitsHeap(bytes: number): boolean {
  size ??= getHeapStatistics().heap_size_limit;
  return bytes <= Math.max(size - YOUNG_SPACE, size / 4);
}
