// The functions of real stacks: their names with and without the sources' text, and those that a minifier inlined.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import mapchain from 'mapchain';
import { trace } from 'mapchain/inspect';
import { beforeAll, describe, expect, test } from 'vitest';
import { chromium, firefox, serve } from '../support/browser.ts';
import { rollup4, vite7, vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';
import { markerAt } from './shop.ts';

/** The stack of the error that each of the build's `cases` throws. */
function stacksOf(built) {
  const code = `await import(process.argv[1]);
    const stackOf = (run) => { try { run({ cart: { first: {} } }); } catch (error) { return error.stack; } };
    console.log(JSON.stringify(Object.entries(cases).map(([name, run]) => [name, stackOf(run)])));`;
  return Object.fromEntries(
    JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', code, built.path('main.js')])),
  );
}

describe('names', () => {
  const files = {
    'src/main.js': `import { Parent, memo } from './base.js';
const fail = () => { throw new Error('no'); };
function declared() { for (const step of [fail]) step(); }
const Row = memo(() => { fail(); });
class Cart { static create() { fail(); } get total() { return fail(); } #check() { fail(); } verify() { this.#check(); } }
export class Child extends Parent {}
function Subscriber(next) { this._next = next ? function () { next(); } : undefined; }
Subscriber.prototype.close = function () { fail(); };
const store = {};
const enhance = () => () => { fail(); };
for (const key of ['dispatch']) store[key] = enhance();
function usedOnce() { for (const step of [fail]) step(); }
globalThis.kept = [fail, declared, Row, Cart, Child, Subscriber, enhance];
globalThis.cases = {
  declared,
  Row: () => Row(),
  'Cart.create': () => Cart.create(),
  'Cart.total': () => new Cart().total,
  'Cart.#check': () => new Cart().verify(),
  _next: () => new Subscriber(fail)._next(),
  'Subscriber.close': () => new Subscriber().close(),
  'Object.dispatch': () => store.dispatch(),
  'new Child': () => new Child(),
  usedOnce: () => [1].forEach(usedOnce),
};\n`,
    'src/base.js': `export class Parent { constructor() { throw new Error('no'); } }
export function memo(render) { return globalThis.wrap?.(render) ?? render; }
globalThis.base = [Parent, memo];\n`,
  };

  test.each([
    [vite8, 'oxc', true],
    [vite8, 'oxc', false],
    [rollup4, 'terser', (source) => source.endsWith('base.js')],
  ])(
    'on %s with %s and sourcesContent: %s, each function has the name that its author gave it',
    async (host, engine, sourcesContent) => {
      const minify = { engine, cache: false, ...(engine === 'terser' && { options: { compress: { inline: false } } }) };
      const built = await host.build(project(files), {
        plugins: [mapchain({ minify, sourcemaps: { sourcesContent } })],
      });
      const found = {};
      const stacks = stacksOf(built);
      for (const [name, stack] of Object.entries(stacks)) {
        found[name] = (await trace(stack, { dir: built.dir })).frames[1].original.name;
      }
      // terser's map has no names for private members.
      if (engine === 'terser') for (const each of [found, stacks]) delete each['Cart.#check'];
      expect(Object.values(found)).toEqual(Object.keys(stacks));
    },
  );
});

describe('inlined functions', () => {
  const files = {
    'src/main.js': `import { middle as renamed } from './index.js';
import price from './price.js';
function outer(order) {
  return /*outer*/renamed(order.cart);
}
const left = (order) => order.left.size;
globalThis.cases = {
  chain: (order) => /*chain*/outer(order),
  default: (order) => /*default*/price(order),
  shadowed(order, outer) { return order.missing.size + outer(); },
  twice: (order) => left(order) + left(order.cart),
};\n`,
    'src/index.js': `export * from './cart.js';\n`,
    'src/cart.js': `function innermost(item) {
  return item.price./*innermost*/amount;
}
export function middle(cart) {
  return /*middle*/innermost(cart.first) * 2;
}\n`,
    'src/price.js': `export default function priceOf(order) {\n  return order.price./*price*/net;\n}\n`,
  };
  const at = (marker, name) => ({ ...markerAt(marker, files), name, isDependency: false });
  const place = (marker) => Object.values(markerAt(marker, files)).join(':');

  describe.each([
    [vite8, 'oxc'],
    [rollup4, 'swc'],
  ])('on %s with %s', (host, engine) => {
    let dir;
    let stacks;
    beforeAll(async () => {
      const built = await host.build(project(files), { plugins: [mapchain({ minify: { engine, cache: false } })] });
      [dir, stacks] = [built.dir, stacksOf(built)];
    });

    test('come back, through renaming and re-exports, and are marked', async () => {
      expect(stacks.chain.match(/main\.js:/g)).toHaveLength(1);
      const { frames, text } = await trace(stacks.chain, { dir });
      expect(frames[0].original).toEqual(at('innermost', 'innermost'));
      expect(frames[0].inlined).toEqual(
        [at('middle', 'middle'), at('outer', 'outer'), at('chain', 'cases.chain')].map(({ name, ...rest }) => ({
          ...rest,
          name: expect.stringContaining(name),
        })),
      );
      expect(text.split('\n').slice(1, 4)).toEqual([
        `    at innermost (${place('innermost')})`,
        `    at middle (${place('middle')}) [inlined]`,
        `    at outer (${place('outer')}) [inlined]`,
      ]);
      expect((await trace(stacks.default, { dir })).frames[0].inlined).toMatchObject([markerAt('default', files)]);
    });

    test("come back in the log's own form", async () => {
      const { text } = await trace(stacks.chain, { dir });
      const forms = [
        (stack) => JSON.stringify({ log: JSON.stringify({ stack }) }),
        (stack) => stack.replaceAll('\n', '\r\n'),
        (stack) => stack.replaceAll('\n', '#012'),
        (stack) => stack.replace(/^/gm, 'web.1 | '),
        (stack) => stack.replace(/\s+/g, ' '),
        (stack) => JSON.stringify(stack.replace(/^.*\n/, '').replace(/ +at (\S+) \((.*)\)/g, '$1@$2')),
      ];
      for (const form of forms) expect((await trace(form(stacks.chain), { dir })).text).toBe(form(text));
    });

    test('are not made up where nothing was inlined or the call is not certain', async () => {
      for (const name of ['shadowed', 'twice']) {
        const { frames } = await trace(stacks[name], { dir });
        expect(frames[0].original.file).toBe('src/main.js');
        expect(frames.filter((frame) => frame.inlined)).toEqual([]);
      }
    });
  });
});

describe('an inlined worker', () => {
  const worker = (name, lead) => `${lead}export function ${name}(image) {
  return image.width > 0 ? ${name}(image.half) : /*${name}*/Error('no width');
}
self.postMessage(${name}({ width: 0 }).stack);\n`;
  const files = {
    'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
    'src/main.js': `import Resize from './resize.js?worker&inline';
import Crop from './crop.js?worker&inline';
const answer = (worker) => new Promise((resolve) => (worker.onmessage = (event) => resolve(event.data)));
window.stacks = Promise.all([new Resize(), new Crop()].map(answer));\n`,
    'src/resize.js': worker('resize', ''),
    'src/crop.js': worker('crop', 'self.onmessage = ({ data }) => self.postMessage(data);\n'),
  };

  test.each([
    [firefox, vite8, 'private maps', () => mapchain({ sourcemaps: { dir: 'maps' } })],
    [chromium, vite8, 'private maps', () => mapchain({ sourcemaps: { dir: 'maps' } })],
    [chromium, vite7, 'inline maps', () => mapchain({ sourcemaps: { mode: 'inline' } })],
    [chromium, vite8, "Vite's own maps", () => []],
  ])('is traced from its blob: URL in %s, on %s with %s', async (browser, host, kind, plugin) => {
    const root = project(files);
    const built = await host.build(root, { app: true, plugins: [plugin()], output: { sourcemap: true } });
    const page = await browser.newPage();
    await page.goto((await serve(built.dir)).url);
    const stacks = await page.evaluate('stacks');
    const folders = { dir: built.dir, maps: kind === 'private maps' ? path.join(root, 'maps') : [] };
    for (const [index, name] of ['resize', 'crop'].entries()) {
      const [frame] = (await trace(stacks[index], folders)).frames;
      expect(frame).toMatchObject({
        generated: { file: expect.stringMatching(/^blob:/) },
        original: { ...markerAt(name, files), file: expect.stringContaining(`src/${name}.js`), name },
      });
    }
    const foreign = stacks[0].replace(/:\d+(?=\)?$)/m, ':9999');
    expect((await trace(foreign, folders)).frames[0].reason.code).toBe('UNKNOWN_FILE');
    if (kind === 'private maps')
      expect((await trace(stacks[0], { dir: built.dir })).frames[0].reason.code).toBe('NO_MAP');
  });
});
