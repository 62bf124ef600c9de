// What a user who has all of one release downloads to have all of the next. Bytes are counted in one run.
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import mapchain from 'mapchain';
import { diff } from 'mapchain/inspect';
import { build } from 'vite';
import { SCRATCH } from '../measure.js';
import { printRows, printTarget } from '../print.js';
import { EDITS, writeApp } from './app.js';
import { bytesOnTheWire, rebuildCost } from './delivery.js';

const ours = (options) => ({ plugins: [mapchain(options)] });

const SETUPS = {
  'plain Vite': () => ({}),
  'mapchain()': () => ours(),
  "maps: 'own'": () => ours({ hash: { maps: 'own' } }),
  chunkImportMap: () => ({ build: { chunkImportMap: true } }),
  importMap: () => ours({ hash: { importMap: true } }),
  'production recipe': () =>
    ours({
      minify: { comments: 'extract' },
      sourcemaps: { mode: 'hidden', dir: 'maps', debugIds: true },
      hash: { importMap: true },
      html: { integrity: true },
    }),
};

/** The page, scripts and style sheets of a build, by name. */
async function release(root, config) {
  await build({ root, configFile: false, logLevel: 'error', ...config });
  const names = fs
    .readdirSync(path.join(root, 'dist'), { recursive: true })
    .filter((name) => /\.(?:html|js|css)$/.test(name));
  return new Map(names.map((name) => [name, fs.readFileSync(path.join(root, 'dist', name))]));
}

/** The gzipped bytes of the first visit, and then of each release. */
async function play(setup, root) {
  writeApp(root);
  const sizes = [];
  let cached = new Map();
  for (const [, edit] of [['', () => {}], ...EDITS]) {
    edit(root);
    const files = await release(root, setup());
    const fetched = [...files].filter(([name, bytes]) => !cached.get(name)?.equals(bytes));
    sizes.push(fetched.reduce((sum, [, bytes]) => sum + gzipSync(bytes).length, 0));
    cached = files;
  }
  return sizes;
}

/** The gzipped bytes of the files that are new or whose own code changed. No way of naming files can save those. */
async function leastPossible(root) {
  const [old, next] = [path.join(root, 'old'), path.join(root, 'dist')];
  writeApp(root);
  await release(root, SETUPS.importMap());
  let sum = 0;
  for (const [, edit] of EDITS) {
    fs.rmSync(old, { recursive: true, force: true });
    fs.renameSync(next, old);
    edit(root);
    await release(root, SETUPS.importMap());
    const { files } = await diff({ old, new: next });
    for (const { name, cause, gzip } of files) if (/code|added/.test(cause) && name !== 'index.html') sum += gzip;
  }
  return sum;
}

export async function releases(runs) {
  const columns = [];
  for (const setup of Object.values(SETUPS))
    columns.push(await play(setup, path.join(SCRATCH, `releases/${columns.length}`)));
  const totals = columns.map((sizes) => sizes.slice(1).reduce((a, b) => a + b));
  const row = (label, sizes) => [label, ...sizes.map((size) => (size / 1000).toFixed(1))];
  printRows([
    ['gzipped kB', ...Object.keys(SETUPS)],
    ...['the first visit', ...EDITS.map(([label]) => label)].map((label, index) =>
      row(
        label,
        columns.map((sizes) => sizes[index]),
      ),
    ),
    row('all ten releases', totals),
  ]);
  const [plain, byDefault, , chunkImportMap, importMap] = totals;
  printTarget("downloaded again by default, times plain Vite's", byDefault / plain, { atMost: 1.02 });
  printTarget("downloaded again with importMap, times chunkImportMap's", importMap / chunkImportMap, { atMost: 0.5 });
  const least = await leastPossible(path.join(SCRATCH, 'releases/least'));
  console.log(
    `The edited files alone: ${(least / 1000).toFixed(1)} kB, ${(least / chunkImportMap).toFixed(2)} times chunkImportMap's.\n`,
  );
  await bytesOnTheWire();
  console.log();
  rebuildCost(runs);
}
