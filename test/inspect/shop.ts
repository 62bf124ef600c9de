// An app in which each kind of function throws. Every call that shows in a stack carries a marker such as `/*1*/`,
// so the tests take the expected positions from the source and not from any map.
import { spawnSync } from 'node:child_process';
import path from 'node:path';

export const SHOP = {
  'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
  'src/main.js': `import { Cart } from './cart.ts';
import { each } from 'looper';

export const checkout = async (items) => {
  const { pay } = await import('./pay.js');
  return /*checkout*/await pay(() => /*callback*/each(items, (item) => new Cart().\n/*item*/add(item)));
};
globalThis.shop = { checkout, each };
`,
  'src/pay.js': `export async function pay(charge) {
  await Promise.resolve('a später € 😀');
  try {
    /*pay*/charge();
  } catch (cause) {
    throw /*wrap*/Error('payment failed', { cause });
  }
}
globalThis.pay = pay;
`,
  'src/cart.ts': `interface Item {
  price: number;
}

export class Cart<T extends Item> {
  #items: T[] = [];

  check = (item: T): void => {
    if (item.price < 0) throw /*check*/RangeError('negative price');
  };

  add(item: T): this {
    this./*add*/check(item);
    this.#items.push(item);
    return this;
  }
}
`,
  'node_modules/looper/package.json': '{ "name": "looper", "version": "1.0.0", "type": "module", "main": "index.js" }',
  'node_modules/looper/index.js': `export function each(list, visit) {
  for (const member of list) /*each*/visit(member);
}
`,
};

/** The position behind a marker, counted from 1. */
export function markerAt(marker, files = SHOP) {
  const [file, text] = Object.entries(files).find(([, content]) => content.includes(`/*${marker}*/`));
  const lines = text.slice(0, text.indexOf(`/*${marker}*/`) + marker.length + 4).split('\n');
  return { file, line: lines.length, column: lines.at(-1).length + 1 };
}

/** The frames of the failed payment and then of its cause, as far as they lie in the app. */
export const EXPECTED = [
  ['wrap', 'pay'],
  ['checkout', 'checkout'],
  ['check', 'Cart.check'],
  ['add', 'Cart.add'],
  ['item', 'checkout.<anonymous>'],
  ['each', 'each'],
  ['callback', 'checkout.<anonymous>'],
  ['pay', 'pay'],
  ['checkout', 'checkout'],
].map(([marker, name]) => ({ ...markerAt(marker), name, isDependency: marker === 'each' }));

export const originalsOf = ({ frames }) => frames.flatMap(({ original }) => original ?? []);

export const BIN = path.join(import.meta.dirname, '../../dist/bin.js');

/** Runs the built command, as the root package installs it. */
export function mapchain(args, options = {}) {
  const env = { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, ...options.env };
  return spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8', ...options, env });
}
