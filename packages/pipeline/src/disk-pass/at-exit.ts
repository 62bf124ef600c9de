// Work for the end of the process. It is kept in one list for all builds, because that needs only one listener.
import { causeOf, type JobName, type Log } from '../messages.ts';

const tasks = new Map<unknown, () => void>();

function runTasks(): void {
  for (const task of tasks.values()) {
    try {
      task();
    } catch (error) {
      console.error(causeOf(error));
      process.exitCode = 1;
    }
  }
}

/** Sets the task with this key, or takes it back. */
export function atExit(key: unknown, task: (() => void) | undefined): void {
  process.off('exit', runTasks);
  if (task) tasks.set(key, task);
  else tasks.delete(key);
  if (tasks.size > 0) process.once('exit', runTasks);
}

/** For messages at that time, when the host no longer listens. */
export function consoleLog(job: JobName): Log {
  const info: Log['info'] = (_code, message) => console.info(`[mapchain:${job}] ${message}`);
  return { info, once: info, warn: (_code, message) => console.warn(`[mapchain:${job}] ${message}`) };
}
