// Reads a delivered folder with none of mapchain's code, and an app with many chunks of one name.
import { createHash } from 'node:crypto';
import zlib from 'node:zlib';
import { expect } from 'vitest';
import { wordsFrom } from '../bench/words.js';
import { Built } from './built.ts';

export const sha256 = (content, encoding = 'hex') => createHash('sha256').update(content).digest(encoding);

/** Text that compresses, but not to nothing. */
export const prose = (seed, words = 300) => wordsFrom(seed)(words);

const DECODERS = { br: 'brotliDecompressSync', gzip: 'gunzipSync', zstd: 'zstdDecompressSync' };

/** Expects all that the table says to be true of the folder, and returns the table's files. */
export function expectTrueTable({ dir }) {
  const built = new Built(dir);
  const { files } = JSON.parse(built.text('mapchain-delivery.json'));
  const listed = Object.keys(files);
  for (const [name, { size, digest, copies, deltas }] of Object.entries(files)) {
    const content = built.files.get(name);
    expect([name, content.length, sha256(content)]).toEqual([name, size, digest]);
    for (const { encoding, file } of copies)
      expect(sha256(zlib[DECODERS[encoding]](built.files.get(file)))).toBe(digest);
    for (const each of [...copies, ...deltas]) {
      expect(built.files.get(each.file).length).toBe(each.size);
      expect(each.size).toBeLessThan(size);
      listed.push(each.file);
    }
  }
  expect(
    built.names.filter((name) => /^(?!mapchain-nginx).*\.(?:br|gz|zst|dc[bz])$/.test(name) && !listed.includes(name)),
  ).toEqual([]);
  return files;
}

/** The module `index.js` of one route, and its style sheet. */
export const route = (index, version = 1) => ({
  [`src/routes/${index}/index/index.js`]: `import './index.css';\nexport const text = '${prose(index + 1)}';\nexport const id = 'route ${index} v${version}';\n`,
  [`src/routes/${index}/index/index.css`]: `.route-${index}::after { content: '${prose(index + 100, 100)}'; order: ${version} }\n`,
});

export const routes = (indexes, version = 1) => ({
  'index.html':
    '<!doctype html><head><meta charset="utf-8"><link rel="icon" href="data:,"><style>body { order: 7 }</style><script type="module" src="/src/main.js"></script></head><body></body>',
  'src/main.js': `window.note = '${prose(999)}';
window.routes = Promise.all([${indexes.map((index) => `import('./routes/${index}/index/index.js')`).join(', ')}]).then((all) => all.map(({ id }) => id));\n`,
  ...Object.assign({}, ...indexes.map((index) => route(index, version))),
});
