// Works out how many cores and how much memory the build may use. In a container, Node reports those of the whole
// machine.
import os from 'node:os';
import path from 'node:path';
import { readOrNothing } from '../text.ts';

export const MIB: number = 2 ** 20;

/** How many cores this process may keep busy: the tightest limit of its control group and of those above it. */
export function cpuQuota(
  read: (file: string) => string = (file) => readOrNothing(file) ?? '',
  cores: number = os.availableParallelism(),
): number {
  const groups = read('/proc/self/cgroup');
  const limits = [cores];
  const climb = (line: RegExp, limitIn: (group: string) => string[]): void => {
    for (let group = line.exec(groups)?.[1] ?? '/'; ; group = path.posix.dirname(group)) {
      const [quota = 0, period = 0] = limitIn(group === '/' ? '' : group).map(Number);
      if (quota > 0 && period > 0) limits.push(Math.ceil(quota / period));
      if (group === '/') return;
    }
  };
  climb(/^0::(\/.*)$/m, (group) => read(`/sys/fs/cgroup${group}/cpu.max`).split(' '));
  climb(/^\d+:(?:\w+,)*cpu(?:,\w+)*:(\/.*)$/m, (group) =>
    ['quota', 'period'].map((part) => read(`/sys/fs/cgroup/cpu${group}/cpu.cfs_${part}_us`)),
  );
  return Math.min(...limits);
}

/** The default budget in MiB. The quarter that it leaves is for the bundler, which goes on growing. */
export function memoryQuota(
  limit: number = Math.min(process.constrainedMemory() || Infinity, os.totalmem()),
  used: number = process.memoryUsage.rss(),
): number {
  // A worker needs some room however much is in use, but no more than a small container can spare.
  const least = Math.min(512 * MIB, limit / 4);
  return Math.floor(Math.max(least, (limit - used) * 0.75) / MIB);
}
