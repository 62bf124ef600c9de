// A small app that is built with `deliver`, for the tests of servers.
import fs from 'node:fs';
import zlib from 'node:zlib';
import mapchain from 'mapchain';
import { sha256 } from './delivered.ts';
import { vite8 } from './hosts.ts';
import { readFolder, writeFiles } from './project.ts';

/** Text that compresses by about a half. */
export const filler = (lines) => Array.from({ length: lines }, (_, index) => sha256(`${index}`, 'hex')).join('\n');

export const POLICY = "default-src 'self'; frame-ancestors 'none'";

/** Each file has the same length in every release. */
const sources = (version) => ({
  'index.html': `<!doctype html><html lang="en"><head><meta charset="utf-8"><link rel="icon" href="/icon.svg"></head>
    <body><p>${filler(10)}</p><script type="module" src="/src/main.js"></script></body></html>`,
  'src/main.js': `import('./cart.js').then(({ version }) => (document.title = version));`,
  'src/cart.js': `export const version = 'release ${version}'; globalThis.text = ${JSON.stringify(filler(60))};`,
  'public/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'public/settings.json': JSON.stringify({ version, text: 'settings '.repeat(200) }),
});

/** Builds a release into `dist`, and gives its files. They all get one time, as in a reproducible image. */
export async function release(root, version, { deliver, vite, host = vite8, plugins = [] } = {}) {
  writeFiles(root, sources(version));
  const options = {
    sourcemaps: { mode: 'hidden' },
    hash: { importMap: true, manifest: true, keep: { dir: 'store' } },
    html: { integrity: true, csp: true },
    deliver: { fallback: 'index.html', headers: { '**/*.html': { 'Content-Security-Policy': POLICY } }, ...deliver },
  };
  const { dir, logs } = await host.build(root, { app: true, plugins: [...plugins, mapchain(options)], vite });
  const files = readFolder(dir);
  for (const name of files.keys()) fs.utimesSync(`${dir}/${name}`, 1, 1);
  const cart = [...files.keys()].find((name) => name.endsWith('.js') && files.get(name).includes(`release ${version}`));
  return { dir, files, cart, logs };
}

const DECODERS = { br: 'brotliDecompressSync', gzip: 'gunzipSync', zstd: 'zstdDecompressSync' };

export function decoded({ headers: { 'content-encoding': encoding }, body }) {
  return encoding ? zlib[DECODERS[encoding]](body) : body;
}

/** The source with which a policy allows the import map of a page. */
export const hashOfImportMap = (page) => `'sha256-${sha256(/"importmap"[^>]*>([^<]*)/.exec(page)[1], 'base64')}'`;
