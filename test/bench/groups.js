// What the benchmark measures, and the targets that it holds the figures against.
import fs from 'node:fs';
import path from 'node:path';
import { findProbes } from '../support/probes.js';
import { APP } from './builds.js';
import { frames } from './frames/group.js';
import { generateApp, writeFiles } from './generate.js';
import { growth } from './growth/group.js';
import { styleSheet } from './growth/inputs.js';
import {
  alternate,
  judge,
  median,
  readWithMap,
  runBuild,
  runCommand,
  timeCommand,
  SCRATCH,
  scriptsIn,
} from './measure.js';
import { printTable, printTarget } from './print.js';
import { releases } from './releases/group.js';
import { serve } from './serve/group.js';
import { writeApp } from './typical/app.js';

async function compare(cases, runs) {
  const results = [];
  for (const result of alternate(cases, runs)) results.push(await judge(result));
  printTable(results);
  return results;
}

const named = (...builds) => builds.map((build) => ({ build }));
const percentOver = (value, base) => (100 * (value - base)) / base;

function printAccuracy(result) {
  printTarget('exact probes, %', result.exact, { atLeast: 98.8 });
  printTarget("probes without the original's text, %", result.withoutText, { atMost: 0 });
  printTarget('probes that land in TypeScript, %', result.inTypeScript, { atLeast: 27 });
}

async function rollup(runs) {
  const [, peers, ours] = await compare(named('Rollup, not minified', 'Rollup + peers', 'Rollup + mapchain'), runs);
  printTarget('output phase, times as fast as the peers', peers.output / ours.output, { atLeast: 5.5 });
  printTarget("gzipped size, % over the peers'", percentOver(ours.gzip, peers.gzip), { atMost: 0.5 });
  printTarget("peak memory, times the peers'", ours.memory / peers.memory, { atMost: 1 });
  printAccuracy(ours);
}

async function vite(runs) {
  // These builds are short, so they get more runs.
  const [plain, , ours] = await compare(named('Vite', 'Vite + sourcemaps2', 'Vite + mapchain'), runs * 3);
  printTarget('build time, times that of plain Vite', ours.time / plain.time, { atMost: 1.6 });
  printAccuracy(ours);
}

async function typical(runs) {
  const root = writeApp(path.join(SCRATCH, 'apps/typical'));
  const cases = named('Vite, React and Tailwind', 'The same + sourcemaps2', 'The same + mapchain');
  const [plain, , ours] = await compare(
    cases.map((each) => ({ ...each, root })),
    runs * 3,
  );
  printTarget('build time, times that of plain Vite', ours.time / plain.time, { atMost: 1.25 });
}

function styles(runs) {
  const root = path.join(SCRATCH, 'apps/styles');
  writeFiles(root, { 'package.json': '{ "type": "module" }', ...styleSheet(30_000) });
  const cases = ['Vite', 'Vite + mapchain'].map((build) => ({ build, root, label: `${build}, 30,000 rules` }));
  const [plain, ours] = alternate(cases, runs * 3);
  printTable([plain, ours]);
  printTarget('CPU time, times that of plain Vite', ours.cpu / plain.cpu, { atMost: 2.5 });
  console.log(`       build time, times that of plain Vite: ${(ours.time / plain.time).toFixed(3)} (no target)`);
}

/** How many entries a build adds to the warm cache after an edit to one lazy chunk. */
function minifiedAfterEdit(build, cache) {
  const root = path.join(SCRATCH, 'apps/edited');
  fs.cpSync(path.join(APP, 'src'), path.join(root, 'src'), { recursive: true });
  fs.symlinkSync(path.join(APP, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  const entries = () =>
    fs.readdirSync(cache, { recursive: true, withFileTypes: true }).filter((e) => e.isFile() && e.name !== '.gitignore')
      .length;
  runBuild({ build, root, cache });
  const before = entries();
  fs.appendFileSync(path.join(root, 'src/d3.js'), "export const edited = 'one more line';\n");
  runBuild({ build, root, cache });
  return entries() - before;
}

async function terser(runs) {
  const build = 'Rollup + minify(terser)';
  const cache = path.join(SCRATCH, 'cache');
  const empty = () => fs.rmSync(cache, { recursive: true, force: true });
  const cases = [
    ...named('Rollup, not minified', 'Rollup + plugin-terser'),
    { build, label: `${build}, cold`, cache, before: empty },
    { build, label: `${build}, warm`, cache },
  ];
  const [plain, peer, cold, warm] = await compare(cases, runs);
  printTarget('cold output phase, times as fast as the peer', peer.output / cold.output, { atLeast: 1.15 });
  printTarget("gzipped size, % over the peer's", percentOver(cold.gzip, peer.gzip), { atMost: 0.5 });
  printTarget('warm output phase, times that of not minifying', warm.output / plain.output, { atMost: 1.3 });
  printTarget('chunks minified after an edit to one', minifiedAfterEdit(build, cache), { atMost: 1 });
}

function memory(runs) {
  const root = generateApp('huge', { chunks: 6, functions: 8600 });
  const builds = ['Rollup + mapchain(terser)', 'Rollup + mapchain(terser), 600 MiB'];
  const [free, budget] = alternate(
    builds.map((build) => ({ build, root })),
    runs,
  );
  printTable([free, budget]);
  printTarget('peak memory with the budget, times that without', budget.memory / free.memory, { atMost: 0.9 });
}

function scale(runs) {
  const cases = [500, 5000].flatMap((chunks) => {
    const root = generateApp(`scale-${chunks}`, { chunks, functions: 12, compiled: true });
    return ['Vite', 'Vite + mapchain'].map((build) => ({ build, root, label: `${build}, ${chunks} chunks` }));
  });
  const results = alternate(cases, runs);
  printTable(results);
  const [plainSmall, small, plainLarge, large] = results;
  const growthOf = (key) => (large[key] - plainLarge[key]) / (small[key] - plainSmall[key]);
  printTarget('build time with 5,000 chunks, times that of plain Vite', large.time / plainLarge.time, { atMost: 1.7 });
  printTarget('growth of the final pass', large.pass / small.pass, { atMost: 12 });
  printTarget('growth of the time that mapchain adds', growthOf('time'), { atMost: 12 });
  printTarget('growth of the memory that mapchain adds', growthOf('memory'), { atMost: 12 });
}

function chain(runs) {
  const root = path.join(runBuild({ build: 'Vite' }).outDir, 'assets');
  const cases = ['@jridgewell/remapping', 'chainMaps'].map((build) => ({ build, root }));
  const [library, ours] = alternate(cases, runs * 3);
  printTable([library, ours]);
  printTarget('chaining, times as fast as the library', library.time / ours.time, { atLeast: 1 });
}

/** Ten frames, spread evenly over the largest script of a build. */
function stackInto(outDir) {
  const [file] = scriptsIn(outDir).sort((a, b) => fs.statSync(b).size - fs.statSync(a).size);
  const { code } = readWithMap(file);
  const probes = findProbes(code);
  const frames = Array.from({ length: 10 }, (_, index) => {
    const lines = code.slice(0, probes[Math.floor((probes.length * (index + 0.5)) / 10)].offset).split('\n');
    return `    at f (https://example.com/${path.relative(outDir, file)}:${lines.length}:${lines.at(-1).length + 1})`;
  });
  return ['Error: benchmark', ...frames].join('\n');
}

function inspect(runs) {
  const { outDir } = runBuild({ build: 'Vite + mapchain' });
  const stack = stackInto(outDir);
  const rounds = Array.from({ length: runs * 3 }, () => [
    runBuild({ build: 'Vite' }).figures.time,
    timeCommand(['verify', outDir]),
    timeCommand(['trace', outDir], stack),
    timeCommand(['trace', outDir], `${stack}\n`.repeat(10_000)),
  ]);
  const results = ['Vite', 'mapchain verify', 'mapchain trace', 'mapchain trace, 100,000 frames'].map(
    (label, index) => ({
      label,
      time: median(rounds.map((round) => round[index])),
    }),
  );
  printTable(results);
  const [build, verify, trace, log] = results;
  printTarget("verify, times Vite's build", verify.time / build.time, { atMost: 2 });
  printTarget("trace, times Vite's build", trace.time / build.time, { atMost: 0.5 });
  printTarget('trace of 100,000 frames, seconds', log.time / 1000, { atMost: 2 });
  for (const other of named('Rollup, not minified', 'Vite', 'webpack', 'esbuild')) {
    const { status } = runCommand(['verify', runBuild(other).outDir]);
    printTarget(`exit code of verify on the build by ${other.build}`, status, { atMost: 0 });
  }
}

export const GROUPS = {
  rollup,
  vite,
  typical,
  styles,
  terser,
  memory,
  scale,
  growth,
  chain,
  inspect,
  frames,
  releases,
  serve,
};
