// Looks for costs that grow faster than the input: each project is built and inspected at its size, and at ten times that.
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../generate.js';
import { median, runBuild, runCommand, SCRATCH, scriptsIn, timeCommand } from '../measure.js';
import { printRows, printTarget } from '../print.js';
import { INPUTS } from './inputs.js';

const STEPS = ['plain Vite', 'with mapchain', 'final pass', 'verify', 'trace', 'diff', 'report'];

/** Traces a stack with a frame at the start of each script. The exit code is 1 if all those are the bundler's own code. */
function timeTrace(outDir, maps) {
  const frames = scriptsIn(outDir).map((file) => `    at f (https://example.com/${path.relative(outDir, file)}:1:1)`);
  const { time, status, printed } = runCommand(['trace', outDir, ...maps], ['Error: benchmark', ...frames].join('\n'));
  if (status !== 0 && status !== 1) throw new Error(printed);
  return time;
}

/** The time of each of the steps. */
function measure(root, options) {
  fs.rmSync(path.join(root, 'releases'), { recursive: true, force: true });
  const { outDir, figures } = runBuild({ build: 'Vite + mapchain', root, options });
  const maps = options?.sourcemaps?.dir ? ['--maps', path.join(root, options.sourcemaps.dir)] : [];
  return [
    runBuild({ build: 'Vite', root }).figures.time,
    figures.time,
    figures.pass,
    timeCommand(['verify', outDir, ...maps]),
    timeTrace(outDir, maps),
    timeCommand(['diff', outDir, outDir]),
    timeCommand(['report', outDir, ...maps, '--out', path.join(root, 'report/index.html')]),
  ];
}

export function growth(runs) {
  const rows = INPUTS.map(({ label, size, files, options }) => {
    const roots = [size, 10 * size].map((count) => {
      const root = path.join(SCRATCH, 'apps', `${count}-${label.replace(/\W+/g, '-')}`);
      writeFiles(root, { 'package.json': '{ "type": "module" }', ...files(count) });
      return root;
    });
    const rounds = Array.from({ length: runs }, () => roots.map((root) => measure(root, options)));
    const timeOf = (which, step) => median(rounds.map((round) => round[which][step]));
    return { label: `${size} ${label}`, factors: STEPS.map((_, step) => timeOf(1, step) / timeOf(0, step)) };
  });
  printRows([
    ['ten times', ...STEPS],
    ...rows.map(({ label, factors }) => [label, ...factors.map((factor) => factor.toFixed(1))]),
  ]);
  // A whole build is mostly the bundler's own work.
  const largest = Math.max(...rows.flatMap(({ factors }) => factors.slice(2)));
  printTarget('largest growth of the final pass or a command', largest, { atMost: 12 });
}
