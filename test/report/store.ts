// An app with a lazy chunk, a style sheet, an image, and a package that is installed twice.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { report } from 'mapchain/inspect';
import { SourceMapGenerator } from 'source-map';
import { newPage } from '../support/browser.ts';
import { project } from '../support/project.ts';

export function installed(folder, code) {
  const manifest = { name: folder.split('node_modules/').at(-1), version: '1.0.0', type: 'module', main: 'index.js' };
  return { [`${folder}/package.json`]: JSON.stringify(manifest), [`${folder}/index.js`]: code };
}

export const STORE = {
  'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
  'public/logo.png': Buffer.alloc(900, 1),
  'src/main.js': `import './shop.css';
import { price } from 'money';
import { label } from '@shop/labels';
import { totalOf } from './cart.ts';

globalThis.shop = { price, label, totalOf, pay: () => import('./pay.js') };
`,
  'src/cart.ts': `interface Item {
  amount: number;
}

export function totalOf(shoppingItems: Item[]): string {
  if (shoppingItems.length === 0) return 'später € 😀 leer';
  return shoppingItems.reduce((sum, item) => sum + item.amount, 0).toFixed(2);
}
`,
  'src/pay.js': `export const pay = (card) => card.charge('the whole amount');\n`,
  'src/shop.css': '.basket { color: teal; }\n',
  ...installed(
    'node_modules/money',
    `export function price(cents) {\n  return cents.toLocaleString('new money, by far the longer of the two');\n}\n`,
  ),
  ...installed(
    'node_modules/@shop/labels',
    `import { price } from 'money';\nexport function label(item) {\n  return item.title + price(item.cents);\n}\n`,
  ),
  ...installed(
    'node_modules/@shop/labels/node_modules/money',
    `export function price(cents) {\n  return cents.toFixed('old money');\n}\n`,
  ),
};

/** A script and its map. A segment is `[line, column, source, line, column]`, with lines from 1 and columns from 0. */
export function mapped(name, code, sources, segments) {
  const generator = new SourceMapGenerator();
  for (const [line, column, source, originalLine, originalColumn] of segments) {
    const original = source && { line: originalLine, column: originalColumn };
    generator.addMapping({ generated: { line, column }, source, original });
  }
  for (const [source, text] of Object.entries(sources)) generator.setSourceContent(source, text);
  return { [`dist/${name}`]: code, [`dist/${name}.map`]: generator.toString() };
}

/** A script with one line for each of `sources`, whose values are their texts. `more` is unmapped code at its end. */
export function shipping(name, sources, more = '') {
  const names = Object.keys(sources);
  const segments = [...names.map((source, at) => [at + 1, 0, source, 1, 0]), [names.length + 1, 0]];
  return mapped(name, `${names.map((_, at) => `run(${at});\n`).join('')}${more}`, sources, segments);
}

/** A source's chain in short, such as `main.js 3 static(alias) cart.js`. `source` is the end of its name, or a pattern. */
export function chainOf({ files, steps }, source, file = /./) {
  const fits = (name) => (typeof source === 'string' ? `/${name}`.endsWith(`/${source}`) : source.test(name));
  const parts = files.filter((each) => file.test(each.file)).flatMap((each) => each.parts);
  return chainTo({ steps }, parts.find((part) => fits(part.source)).step);
}

/** The same, for the chain that ends in the step `last`. */
export function chainTo({ steps }, last) {
  const words = [];
  for (let step = steps[last]; step; step = steps[step.from]) {
    const { kind, line, inferred } = step;
    words.unshift(
      line,
      kind !== 'start' && (inferred ? `${kind}(${inferred})` : kind),
      path.posix.basename(step.source ?? step.file),
    );
  }
  return words.filter(Boolean).join(' ');
}

export async function buildWithWebpack(root) {
  const { default: webpack } = await import('webpack');
  const output = { path: path.join(root, 'dist') };
  const config = { mode: 'production', context: root, entry: './src/main.js', devtool: 'source-map', output };
  // webpack's own minimiser leaves these apps' imported modules out of the map.
  const stats = await promisify(webpack)({ ...config, optimization: { minimize: false } });
  if (stats.hasErrors()) throw new Error(stats.toString());
}

export const distOf = (files) => path.join(project(files), 'dist');

/** Opens a build's report from a file, in a browser that has no network. `page.requests` lists what it asked for. */
export async function openReport(dir, fragment = '', options = {}) {
  const { html, ...result } = await report({ dir });
  const file = path.join(dir, '../report.html');
  fs.writeFileSync(file, html);
  const page = await newPage({ offline: true, ...options });
  page.setDefaultTimeout(20_000);
  page.requests = [];
  page.on('request', (request) => request.url().startsWith('data:') || page.requests.push(request.url()));
  await page.goto(pathToFileURL(file).href + fragment);
  return { page, ...result };
}
