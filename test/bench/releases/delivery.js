// What deliver() saves on the wire, and what it adds to a rebuild.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import zlib from 'node:zlib';
import mapchain from 'mapchain';
import { serveBuild } from 'mapchain/serve';
import { build } from 'vite';
import { listen } from '../../support/static-server.js';
import { alternate, SCRATCH } from '../measure.js';
import { printRows, printTable, printTarget } from '../print.js';
import { writeApp as writeTypicalApp } from '../typical/app.js';
import { EDITS, writeApp } from './app.js';

/** The bytes that RFC 9842 puts before the stream of each delta. */
const DELTA_HEADER = 36;

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const brotli5 = (content, dictionary) =>
  zlib.brotliCompressSync(content, { dictionary, params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 5 } }).length;

/** Fetches as a browser does: it offers the dictionary with the longest pattern that matches, and of those the latest. */
function client(origin) {
  const dictionaries = [];
  return async (name, content) => {
    const url = new URL(name, origin).href;
    const [offered] = dictionaries
      .filter(({ pattern }) => pattern.test(url))
      .sort((a, b) => b.match.length - a.match.length);
    const headers = offered
      ? { 'accept-encoding': 'gzip, br, zstd, dcb, dcz', 'available-dictionary': offered.id }
      : { 'accept-encoding': 'gzip, br, zstd' };
    const response = await new Promise((resolve, reject) => http.get(url, { headers }, resolve).on('error', reject));
    const body = await buffer(response);
    const decode = {
      br: () => zlib.brotliDecompressSync(body),
      dcb: () => zlib.brotliDecompressSync(body.subarray(DELTA_HEADER), { dictionary: offered.content }),
    }[response.headers['content-encoding']];
    if (!(decode?.() ?? body).equals(content)) throw new Error(`${url} did not arrive as it was built.`);
    const match = JSON.parse(response.headers['use-as-dictionary']?.replace('match=', '') ?? 'null');
    const id = `:${createHash('sha256').update(content).digest('base64')}:`;
    if (match) dictionaries.unshift({ match, pattern: new URLPattern(match, url), id, content });
    return body.length;
  };
}

/** Builds each release, and yields its own scripts and styles, those among them that are new, and its page. */
async function* eachRelease(root, plugins) {
  writeApp(root);
  let last = new Map();
  for (const [, edit] of [['', () => {}], ...EDITS]) {
    edit(root);
    const { output } = await build({ root, configFile: false, logLevel: 'error', plugins: plugins() });
    const read = (name) => [name, fs.readFileSync(path.join(root, 'dist', name))];
    const files = new Map(output.flatMap(({ fileName }) => (/\.(?:js|css)$/.test(fileName) ? [read(fileName)] : [])));
    yield { last, changed: [...files].filter(([name]) => !last.has(name)), page: read('index.html') };
    last = files;
  }
}

async function plainVite() {
  const gzipped = ([, content]) => zlib.gzipSync(content).length;
  const rows = [];
  for await (const { changed, page } of eachRelease(path.join(SCRATCH, 'releases/plain'), () => [])) {
    rows.push({ files: sum(changed.map(gzipped)), page: gzipped(page) });
  }
  return rows;
}

async function delivered(integrity) {
  const root = path.join(SCRATCH, `releases/delivered-${integrity}`);
  const plugins = () =>
    mapchain({ hash: { importMap: true, keep: { dir: 'store' } }, html: { integrity }, deliver: true });
  const unhashed = (name) => name.replace(/[\da-f]{12}/, '');
  const rows = [];
  let server, fetch;
  for await (const { last, changed, page } of eachRelease(root, plugins)) {
    server ??= await listen(serveBuild({ dir: path.join(root, 'dist') }));
    fetch ??= client(server.url);
    const row = { page: await fetch(...page), files: 0, limit: 0 };
    for (const [name, content] of changed) {
      const [, predecessor] = [...last].find(([each]) => unhashed(each) === unhashed(name)) ?? [];
      row.files += await fetch(name, content);
      row.limit += brotli5(content, predecessor) + (predecessor ? DELTA_HEADER : 0);
    }
    rows.push(row);
  }
  server.close();
  return rows;
}

export async function bytesOnTheWire() {
  const sample = Buffer.from(String(bytesOnTheWire));
  if (brotli5(sample, sample) === brotli5(sample))
    return console.log('The figures for deltas need Node 24.15 or later.\n');
  const [plain, ours, secured] = [await plainVite(), await delivered(false), await delivered(true)];
  const columns = {
    'plain Vite, gzip': plain.map(({ files }) => files),
    deliver: ours.map(({ files }) => files),
    'the limit': ours.map(({ limit }) => limit),
    "plain Vite's page": plain.map(({ page }) => page),
    'our page': ours.map(({ page }) => page),
    'with integrity': secured.map(({ page }) => page),
  };
  const totals = Object.values(columns).map((sizes) => sum(sizes.slice(1)));
  const row = (label, sizes) => [label, ...sizes.map((size) => size.toLocaleString('en'))];
  printRows([
    ['bytes of scripts and styles, and of the page', ...Object.keys(columns)],
    ...['the first visit', ...EDITS.map(([label]) => label)].map((label, index) =>
      row(
        label,
        Object.values(columns).map((sizes) => sizes[index]),
      ),
    ),
    row('all ten releases', totals),
  ]);
  printTarget("scripts and styles with deliver, % of plain Vite's", (100 * totals[1]) / totals[0], { atMost: 2 });
  printTarget('scripts and styles with deliver, times the limit', totals[1] / totals[2], { atMost: 1.25 });
}

/** Each build follows an edit to one route, and has a store with earlier releases. */
export function rebuildCost(runs) {
  const root = writeTypicalApp(path.join(SCRATCH, 'apps/typical-delivered'));
  const routes = path.join(root, 'src/routes');
  const edited = fs.readdirSync(routes, { recursive: true }).find((name) => name.endsWith('.tsx'));
  const before = () => fs.appendFileSync(path.join(routes, edited), `console.log(${performance.now()});\n`);
  const cases = [false, true].map((deliver) => ({
    build: 'The same + mapchain',
    label: `The typical app with importMap and keep${deliver ? ', and deliver' : ''}`,
    options: { hash: { importMap: true, keep: { dir: `store-${deliver}` } }, deliver },
    root,
    before,
  }));
  // These builds fill the caches and the stores.
  alternate(cases, 2);
  const [without, ours] = alternate(cases, runs * 3);
  printTable([without, ours]);
  printTarget('rebuild with a warm cache, % longer with deliver', (100 * (ours.time - without.time)) / without.time, {
    atMost: 15,
  });
}
