import { createHash } from 'node:crypto';
import { expectedDigests, slotsIn, STAND_IN_MARK } from '@mapchain/release';
import { expect } from 'vitest';

export const digest = (content, algorithm = 'sha256', encoding = 'hex') =>
  createHash(algorithm).update(content).digest(encoding);

/** Too large for Vite to inline, and not text. */
export const binary = (seed) => Buffer.concat([Buffer.from([0x89, 0, 0xff]), Buffer.alloc(5000, seed)]);

/** A Vite app with two lazy routes that import the entry, a shared chunk, CSS, an image, a font, wasm and a worker. */
export const viteApp = {
  'index.html':
    '<!doctype html><head><meta charset="utf-8"><script type="module" src="/src/main.js"></script></head><body></body>',
  'src/main.js': `import './main.css';
import logo from './logo.png';
import { label } from './label.js';
window.app = {
  logo,
  wasm: new URL('./math.wasm', import.meta.url).href,
  label: label('home page'),
  cart: () => import('./cart.js').then((route) => route.render()),
  shop: () => import('./shop.js').then((route) => route.render()),
  work: () => new Promise((resolve) => {
    const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = (event) => resolve(event.data);
  }),
};\n`,
  'src/label.js': `let count = 0;\nexport const label = (text) => text.concat(' ', ++count);\n`,
  'src/price.js': `export const price = (amount) => amount.toFixed(2).concat(' euro');\n`,
  'src/cart.js': `import './cart.css';
import { label } from './label.js';
import { price } from './price.js';
export const render = () => label('cart route').concat(' ', price(1));\n`,
  'src/shop.js': `import { label } from './label.js';
import { price } from './price.js';
export const render = () => label('shop route').concat(' ', price(2));\n`,
  'src/worker.js': `import icon from './icon.png';\nself.postMessage({ text: 'from worker', icon });\n`,
  'src/main.css': `@font-face { font-family: Own; src: url(./own.woff2) }\nbody { background: url(./logo.png) }\n`,
  'src/cart.css': 'body { color: rgb(1, 2, 3) }\n',
  'src/logo.png': binary('logo'),
  'src/icon.png': binary('icon'),
  'src/own.woff2': binary('font'),
  'src/math.wasm': binary('wasm'),
};

/** The same app for Rollup and Rolldown, without assets. Its worker shares a chunk with the routes. */
export const rollupApp = {
  ...viteApp,
  'src/main.js': viteApp['src/main.js']
    .replace(/.*(?:\.css|logo|wasm).*\n/g, '')
    .replace(/new URL\(.*?\)/, 'WORKER_URL'),
  'src/cart.js': viteApp['src/cart.js'].replace(/.*\.css.*\n/, ''),
  'src/worker.js': `import { price } from './price.js';\nself.postMessage({ text: 'from worker', price: price(3) });\n`,
};

export const workerChunk = {
  name: 'worker chunk',
  transform(code, id) {
    if (!code.includes('WORKER_URL')) return null;
    const reference = this.emitFile({ type: 'chunk', id: id.replace(/main\.js$/, 'worker.js') });
    return { code: code.replace('WORKER_URL', () => `import.meta.ROLLUP_FILE_URL_${reference}`), map: null };
  },
};

/** Edits the files whose names match, in the last hook that a plugin can have. */
export const lateEdit = (pattern, edit) => ({
  name: 'late edit',
  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      const names = Object.values(bundle).map((item) => item.fileName);
      for (const item of Object.values(bundle)) {
        if (!pattern.test(item.fileName)) continue;
        if (item.type === 'chunk') item.code = edit(item.code, names);
        else item.source = edit(item.source, names);
      }
    },
  },
});

export const hashIn = (name, length = 12) => new RegExp(`(?<![\\da-z])[\\da-f]{${length}}(?![\\da-z])`).exec(name)?.[0];

/** Expects `sha256sum` (or its like) to confirm each of the names. */
export function expectExactNames(built, names, { algorithm = 'sha256', encoding = 'hex', length = 12 } = {}) {
  expect(names).not.toEqual([]);
  for (const name of names) expect(name).toContain(digest(built.files.get(name), algorithm, encoding).slice(0, length));
}

/** Expects each hex hash in a name to follow the naming rule, and each one in a text to be that of a file. */
export function expectTrueNames(built, length = 12) {
  const files = built.names.flatMap((name) => {
    const hash = hashIn(name, length);
    return hash ? { name, hash, content: built.files.get(name) } : [];
  });
  expect(files).not.toEqual([]);
  for (const [file, expected] of expectedDigests(files, { algorithm: 'sha256', encoding: 'hex' })) {
    expect(file.hash, file.name).toBe(expected.digest.slice(0, length));
  }
  expect(built.names.join()).not.toContain(STAND_IN_MARK);
  const bases = new Set(built.names.map((name) => name.split('/').at(-1)));
  const mention = new RegExp(`[a-z][\\w-]*-(?:[\\da-f]{${length}}|${STAND_IN_MARK}[\\w-]+)\\.[\\w.]*\\w`, 'g');
  for (const name of built.names.filter((each) => /\.(?:js|css|html|json|txt)$/.test(each))) {
    expect(slotsIn(built.text(name)), name).toEqual([]);
    for (const [base] of built.text(name).matchAll(mention)) expect(bases, `mentioned in ${name}`).toContain(base);
  }
}
