// An app that uses zod 4, and a change that brings in zod 3 through a form library. Both are the published packages.
import fs from 'node:fs';
import path from 'node:path';
import { project, writeFiles } from '../support/project.ts';

export const SHOP = {
  'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
  'src/main.js': `import { string } from 'zod/mini';
import { checkout } from './checkout.js';

globalThis.shop = { name: string(), checkout, cart: () => import('./cart.js') };
`,
  'src/checkout.js': `export const checkout = (order) => order.send();\n`,
  'src/cart.js': `import './cart.css';\nexport const cart = (items) => items.length;\n`,
  'src/cart.css': '.cart { color: teal; }\n',
};

export const SECOND_ZOD = {
  'src/checkout.js': `import { form } from 'order-form';\n\nexport const checkout = (order) => form(order).send();\n`,
};

const FORM = {
  'package.json': JSON.stringify({ name: 'order-form', version: '2.1.0', type: 'module', dependencies: { zod: '3' } }),
  'index.js': `import { z } from 'zod';\nexport const form = (order) => z.object({ total: z.number() }).parse(order);\n`,
};

/** Copies one of the tests' own dependencies, without the files that no bundler reads. */
export function install(name, folder) {
  const filter = (file) => !/\.(?:cjs|[cm]?ts)$|\/zod\/src$/.test(file);
  fs.cpSync(fs.realpathSync(path.join(import.meta.dirname, '../node_modules', name)), folder, {
    recursive: true,
    filter,
  });
}

/** The project, with its packages where that package manager puts them. */
export function shopUnder(manager) {
  const root = project(SHOP);
  const at = (folder) => path.join(root, 'node_modules', folder);
  if (manager === 'npm') {
    install('zod', at('zod'));
    writeFiles(at('order-form'), FORM);
    install('zod3', at('order-form/node_modules/zod'));
    return root;
  }
  install('zod', at('.pnpm/zod@4.1.11/node_modules/zod'));
  install('zod3', at('.pnpm/zod@3.23.8/node_modules/zod'));
  writeFiles(at('.pnpm/order-form@2.1.0/node_modules/order-form'), FORM);
  fs.symlinkSync('.pnpm/zod@4.1.11/node_modules/zod', at('zod'));
  fs.symlinkSync('.pnpm/order-form@2.1.0/node_modules/order-form', at('order-form'));
  fs.symlinkSync('../../zod@3.23.8/node_modules/zod', at('.pnpm/order-form@2.1.0/node_modules/zod'));
  return root;
}
