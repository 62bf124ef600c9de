import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { probe } from '../support/probes.js';
import { APP } from './builds.js';

export const SCRATCH = path.join(import.meta.dirname, '../.scratch/bench');

const CLI = path.join(import.meta.dirname, '../../dist/bin.js');

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs a build once, in a fresh process and into an empty folder. */
export function runBuild({ build, label = build, root = APP, cache, options, before }) {
  const outDir = path.join(SCRATCH, label.replace(/\W+/g, '-'));
  fs.rmSync(outDir, { recursive: true, force: true });
  before?.();
  const args = [path.join(import.meta.dirname, 'child.js'), build, JSON.stringify({ root, outDir, cache, options })];
  const printed = execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  return { outDir, figures: JSON.parse(printed.trim().split('\n').at(-1)) };
}

/** Runs the cases in turn, `runs` times over, so that a slow spell of the machine hits all alike. Gives medians. */
export function alternate(cases, runs) {
  const rounds = Array.from({ length: runs }, () => cases.map(runBuild));
  return cases.map(({ build, label = build }, index) => {
    const samples = rounds.map((round) => round[index].figures);
    const medians = Object.keys(samples[0]).map((key) => [key, median(samples.map((sample) => sample[key]))]);
    return { label, outDir: rounds[0][index].outDir, ...Object.fromEntries(medians) };
  });
}

export function runCommand(args, input) {
  const start = performance.now();
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { time: performance.now() - start, status, printed: stdout + stderr };
}

/** The time of a run of the command that must succeed. */
export function timeCommand(args, input) {
  const { time, status, printed } = runCommand(args, input);
  if (status !== 0) throw new Error(printed);
  return time;
}

export function scriptsIn(dir) {
  const names = fs.readdirSync(dir, { recursive: true }).filter((name) => name.endsWith('.js'));
  return names.map((name) => path.join(dir, name));
}

export function readWithMap(file) {
  const code = fs.readFileSync(file, 'utf8');
  const link = /sourceMappingURL=(\S+)\s*$/.exec(code.slice(-500))?.[1];
  return { code, map: link && JSON.parse(fs.readFileSync(path.join(path.dirname(file), link), 'utf8')) };
}

/** Adds the gzipped size of a result's scripts in kB, and its probes' outcomes in percent. */
export async function judge(result) {
  const sum = { total: 0, exact: 0, withoutText: 0, inTypeScript: 0 };
  let gzip = 0;
  for (const file of scriptsIn(result.outDir)) {
    const { code, map } = readWithMap(file);
    gzip += gzipSync(code).length / 1000;
    if (!map) continue;
    const counts = await probe(code, map);
    for (const key of Object.keys(sum)) sum[key] += counts[key];
  }
  const percent = (key) => (100 * sum[key]) / sum.total;
  const shares = {
    exact: percent('exact'),
    withoutText: percent('withoutText'),
    inTypeScript: percent('inTypeScript'),
  };
  return { ...result, gzip, probes: sum.total, ...shares };
}
