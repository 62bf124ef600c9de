// An app with a lazy chunk, a style sheet, an image, and a package that is installed twice.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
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
