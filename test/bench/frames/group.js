// Judges maps and `trace` by real stacks. It counts and does not time, so one run is enough.
import path from 'node:path';
import { SCRATCH } from '../measure.js';
import { printTable, printTarget } from '../print.js';
import { buildWorkload, runBundled, runUnbundled } from './run-workload.js';
import { scoreFrames } from './score.js';
import { trueFrames } from './truth.js';

const engine = (name) => ({ minify: { engine: name, cache: false } });

export const CASES = [
  { host: 'Vite 8', variant: 'oxc', options: {}, line: 99.5, name: 99 },
  { host: 'Vite 8', variant: 'no sourcesContent', options: { sourcemaps: { sourcesContent: false } }, name: 90 },
  { host: 'Rollup', variant: 'oxc', options: {}, line: 99.5, name: 99 },
  { host: 'Rollup', variant: 'terser', options: engine('terser'), line: 99.3, name: 99 },
  { host: 'Rollup', variant: 'swc', options: engine('swc'), line: 98, name: 97 },
  { host: 'Rollup', variant: 'esbuild', options: engine('esbuild') },
];

export async function frames() {
  const truths = {};
  const results = [];
  for (const each of CASES) {
    const { host, variant, options } = each;
    const label = `${host}, ${variant}`;
    const outDir = path.join(SCRATCH, `frames-${label.replace(/\W+/g, '-')}`);
    const resolved = await buildWorkload(host, options, outDir);
    truths[host] ??= await trueFrames(runUnbundled(resolved, `${outDir}.json`));
    results.push({ ...each, label, ...(await scoreFrames(truths[host], runBundled(outDir), outDir)) });
  }
  console.log(`${Object.values(truths.Rollup).flat().length} stacks.\n`);
  printTable(results);
  for (const { label, line, name, rightLine, rightName } of results) {
    if (line) printTarget(`${label}: frames with the right line, %`, rightLine, { atLeast: line });
    if (name) printTarget(`${label}: frames with the right name, %`, rightName, { atLeast: name });
  }
}
