// The CPU time and peak memory of this process and those that it starts. Node counts only the first, so the others
// are read from /proc, and are left out where there is none.
import { subscribe } from 'node:diagnostics_channel';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const MS_PER_TICK = 10;

function readProc(file) {
  try {
    return fs.readFileSync(`/proc/${file}`, 'utf8');
  } catch {
    return '';
  }
}

const peakKiBOf = ({ pid }) => Number(/VmHWM:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1] ?? 0);

function ticksOfEndedChildren() {
  const [user = 0, system = 0] = readProc('self/stat').split(') ').at(-1).split(' ').slice(13, 15).map(Number);
  return user + system;
}

/** Returns a function that gives `cpu` in milliseconds and `memory` in MiB. */
export function watchUsage() {
  const children = new Set();
  let peakKiB = 0;
  subscribe('child_process', ({ process: child }) => {
    children.add(child);
    child.once('exit', () => children.delete(child));
  });
  // A child counts with the most that it has held so far, so this errs on the high side between two samples.
  setInterval(() => {
    if (children.size === 0) return;
    const sum = [...children].reduce((total, child) => total + peakKiBOf(child), process.memoryUsage.rss() / 1024);
    peakKiB = Math.max(peakKiB, sum);
  }, 100).unref();

  return async () => {
    // A child's time is counted when it has ended. One that is still there after this is a service, such as esbuild's.
    if (children.size > 0) await sleep(500);
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const cpu = (userCPUTime + systemCPUTime) / 1000 + ticksOfEndedChildren() * MS_PER_TICK;
    // On Linux, `maxRSS` starts at the size of the parent process.
    return { cpu, memory: Math.max(peakKiBOf(process) || maxRSS, peakKiB) / 1024 };
  };
}
