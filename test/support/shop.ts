// A small project with something for every plugin: a dependency with maps, a lazy chunk, and a cycle between chunks.
import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';

export const SHOP = {
  'index.html': '<!doctype html><script type="module" src="/src/page.js"></script>',
  'src/page.js': `import * as shop from './main.js';\nglobalThis.shop = shop;\n`,
  'src/main.js': `import { Subject } from 'rxjs/internal/Subject';
import { priceOf } from './prices.js';

export function basketTotal(items) {
  const added = new Subject();
  let runningTotal = 0;
  added.subscribe((item) => (runningTotal += priceOf(item.productName)));
  for (const item of items) added.next(item);
  return runningTotal;
}

export const checkout = (items) => import('./checkout.js').then((route) => route.receipt(items));
`,
  'src/prices.js': `const priceList = new Map([['green teapot', 25], ['paper napkins', 3]]);

export function priceOf(productName) {
  if (!priceList.has(productName)) throw new RangeError('no such product');
  return priceList.get(productName);
}
`,
  'src/checkout.js': `import { basketTotal } from './main.js';

export const receipt = (items) => ['amount due', basketTotal(items).toFixed(2)].join(': ');
`,
};

export const RECEIPT = 'amount due: 28.00';

/** Imports a built entry of the shop in a new Node process, and returns the receipt that its lazy chunk writes. */
export function runShop(entry) {
  const program = `const shop = await import(${JSON.stringify(pathToFileURL(entry))});
    // Vite's preload helper wants a page as soon as a lazy chunk has imports.
    const link = { relList: { supports: () => true }, setAttribute() {} };
    globalThis.document = {
      head: { appendChild() {} },
      createElement: () => link,
      querySelector: () => null,
      getElementsByTagName: () => [],
    };
    console.log(await shop.checkout([{ productName: 'green teapot' }, { productName: 'paper napkins' }]));`;
  return execFileSync(process.execPath, ['--input-type=module', '--eval', program], { encoding: 'utf8' }).trim();
}
