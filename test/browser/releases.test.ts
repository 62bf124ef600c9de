import fs from 'node:fs';
import path from 'node:path';
import mapchain from 'mapchain';
import { describe, expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { expectSound } from '../support/expect-sound.ts';
import { binary, viteApp } from '../support/hashed-app.ts';
import { rollup4, vite7, vite8, vites } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

async function open(url) {
  const page = await newPage();
  page.context().on('response', (response) => response.status() >= 400 && page.problems.push(response.url()));
  await page.goto(url);
  await page.waitForFunction(() => window.app);
  return page;
}

const cart = (version) => ({
  'src/cart.js': `import './cart.css';\nimport picture from './cart.png';\nimport { price } from './price.js';
export const render = async () => [price(${version}), getComputedStyle(document.body).color, (await (await fetch(picture)).text()).at(-1)];`,
  'src/cart.css': `body { color: rgb(${version}, 2, 3) }`,
  'src/cart.png': binary(String(version)),
});
const rendered = (version) => [`${version}.00 euro`, `rgb(${version}, 2, 3)`, String(version)];

test.each([
  [vite7, true],
  [vite8, true],
  [vite8, false],
])('a tab stays open across releases by %s, with importMap: %s', async (host, importMap) => {
  const recipe = fs.readFileSync(path.join(import.meta.dirname, '../../docs/guides/deploying.md'), 'utf8');
  const [handler] = /^window\.addEventListener\('vite:preloadError'[^`]*/m.exec(recipe);
  const root = project({ ...viteApp, 'src/main.js': viteApp['src/main.js'] + handler });
  const release = (version) => {
    writeFiles(root, cart(version));
    const options = { hash: { importMap, keep: { dir: 'store', count: 2 } }, html: { integrity: true } };
    return host.build(root, { app: true, plugins: [mapchain(options)] });
  };
  const { url } = await serve((await release(1)).dir);
  const [tab, olderTab] = [await open(url), await open(url)];
  await release(2);
  await expectSound(await release(3));

  expect(await tab.evaluate(() => window.app.cart())).toEqual(rendered(1));
  expect(await tab.locator('link[href*=cart][rel=stylesheet]').getAttribute('integrity')).toMatch(/^sha384-/);
  expect(tab.problems).toEqual([]);

  // The first release is gone now, and the recipe's handler takes the tab to the latest.
  await release(4);
  await Promise.all([olderTab.waitForEvent('load'), olderTab.evaluate(() => void window.app.cart().catch(() => {}))]);
  expect(await olderTab.evaluate(() => window.app.cart())).toEqual(rendered(4));
});

describe('with an import map', () => {
  const build = (host, files, vite) =>
    host.build(project(files), { app: true, plugins: [mapchain({ hash: { importMap: true }, html: true })], vite });

  const STARTS = {
    direct: `new Worker(import.meta.url, { type: 'module' })`,
    wrapped: `new Worker(new URL(import.meta.url), { type: 'module' })`,
    query: `new Worker(new URL(String('?') + 'thread', String(import.meta.url)), { type: 'module' })`,
    passed: `globalThis.spawn('thread', import.meta.url)`,
    destructured: `(({ url }) => globalThis.spawn('thread', url))(import.meta)`,
  };
  const glue = (name, start) => `import { tag } from './tag.js';
if (typeof window === 'undefined') postMessage(tag('${name}'));
export const run = () => new Promise((resolve) => Object.assign(${start}, { onmessage: (event) => resolve(event.data), onerror: () => resolve('failed') }));`;
  const threaded = {
    'index.html': viteApp['index.html'],
    'src/main.js': `globalThis.spawn = (name, url) => new Worker(url, { name, type: 'module' });
window.app = { ${[...Object.keys(STARTS), 'plain'].map((name) => `${name}: () => import('./${name}.js')`)} };`,
    'src/tag.js': `export const tag = (text) => text.concat(' ran');`,
    'src/plain.js': `import { tag } from './tag.js';\nexport const run = () => tag(new URL(location.hash + 'plain', import.meta.url).pathname);`,
    ...Object.fromEntries(Object.entries(STARTS).map(([name, start]) => [`src/${name}.js`, glue(name, start)])),
  };

  test.each([rollup4, ...vites])('a chunk of $name can start itself as a worker', async (host) => {
    const built = await build(host, threaded, { base: './' });
    const page = await open((await serve(built.dir)).url);
    for (const name of Object.keys(STARTS)) {
      expect(await page.evaluate(async (key) => (await window.app[key]()).run(), name)).toBe(`${name} ran`);
    }
    expect(page.problems).toEqual([]);
    // The other chunks keep their stable names.
    expect(built.text(/plain.*js$/)).toMatch(/tag-_\w+\.js/);
    expect(built.text(/(?:index|main)-.*js$/)).toMatch(/direct-_\w+\.js/);
  });

  test.each(vites.flatMap((host) => ['./', '/shop/'].map((base) => [host, base])))(
    '%s preloads the real files below the base %s',
    async (host, base) => {
      const built = await build(host, viteApp, { base, build: { outDir: 'dist/shop' } });
      const page = await open(`${(await serve(built.dir)).url}shop/`);
      expect(await page.evaluate(() => window.app.cart())).toBe('cart route 2 1.00 euro');
      const preloaded = await page
        .locator('link[rel=modulepreload]')
        .evaluateAll((links) => links.map(({ href }) => new URL(href).pathname));
      expect(preloaded).toContain(`/${built.name(/price.*js$/)}`);
      expect(page.problems).toEqual([]);
      await expectSound(built);
    },
  );

  test.each(vites)("an edit to a lazy route's style sheet renames no script of %s", async (host) => {
    const before = await build(host, viteApp);
    const after = await build(host, { ...viteApp, 'src/cart.css': 'body { color: rgb(4, 5, 6) }' });
    expect(after.scripts).toEqual(before.scripts);
    const page = await open((await serve(after.dir)).url);
    await page.evaluate(() => window.app.cart());
    expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe('rgb(4, 5, 6)');
  });

  test("a page's own Content Security Policy does not break it", async () => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">`;
    const built = await build(vite8, {
      ...viteApp,
      'index.html': viteApp['index.html'].replace('<script', `${policy}$&`),
    });
    const page = await open((await serve(built.dir)).url);
    expect(await page.evaluate(() => window.app.cart())).toBe('cart route 2 1.00 euro');
    expect([page.problems, built.logs.map(({ pluginCode }) => pluginCode)]).toEqual([[], ['CSP_HASHES']]);
  });
});
