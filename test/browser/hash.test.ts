import fs from 'node:fs';
import path from 'node:path';
import legacy from '@vitejs/plugin-legacy';
import mapchain, { hash, html, minify, sourcemaps } from 'mapchain';
import { compression } from 'vite-plugin-compression2';
import { VitePWA } from 'vite-plugin-pwa';
import { describe, expect, test } from 'vitest';
import { chromium, firefox, serve } from '../support/browser.ts';
import {
  digest,
  expectExactNames,
  expectTrueNames,
  lateEdit,
  rollupApp,
  viteApp,
  workerChunk,
} from '../support/hashed-app.ts';
import { rolldown, rollup4, vite7, vite8 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

async function open(dir, { browser = chromium, middleware, address = '' } = {}) {
  const { url, requests } = await serve(dir, middleware);
  const page = await browser.newPage();
  const missing = [];
  page.on('response', (response) => response.status() >= 400 && missing.push(response.url()));
  await page.goto(url + address);
  await page.waitForFunction(() => window.app);
  return Object.assign(page, { requests, missing });
}

/** Uses both lazy routes and the worker. The counter shows that the routes share one copy of the entry's module. */
async function expectWorkingApp(page, hasAssets = true) {
  expect(await page.evaluate(() => window.app.cart())).toBe('cart route 2 1.00 euro');
  expect(await page.evaluate(() => window.app.shop())).toBe('shop route 3 2.00 euro');
  const message = await page.evaluate(() => window.app.work());
  expect(message.text).toBe('from worker');
  if (hasAssets) {
    expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe('rgb(1, 2, 3)');
    const fetchAll = (icon) =>
      Promise.all([icon, window.app.logo, window.app.wasm].map((url) => fetch(url).then(({ ok }) => ok)));
    expect(await page.evaluate(fetchAll, message.icon)).toEqual([true, true, true]);
  }
  expect(page.missing).toEqual([]);
  expect(page.problems).toEqual([]);
}

const editCart = (root) => {
  const file = path.join(root, 'src/cart.js');
  writeFiles(root, { 'src/cart.js': fs.readFileSync(file, 'utf8').replace('cart route', 'new cart') });
};

describe.each([
  ...[rollup4, rolldown, vite7, vite8].map((host) => [host, chromium, [false, true]]),
  [rollup4, firefox, [true]],
  [vite8, firefox, [true]],
])('a hashed app from %s in %s', (host, browser, importMaps) => {
  const files = host.isVite ? viteApp : rollupApp;
  const build = (root, options, outDir = 'dist') =>
    host.build(root, {
      app: true,
      outDir,
      plugins: [mapchain({ hash: options, html: true }), ...(host.isVite ? [] : [workerChunk])],
    });

  test.each(importMaps)('works, and so does a tab of the release before, with importMap: %s', async (importMap) => {
    const root = project(files);
    const first = await build(root, { importMap });
    const oldTab = await open(first.dir, { browser });
    editCart(root);
    const second = await build(root, { importMap }, 'next');
    fs.cpSync(second.dir, first.dir, { recursive: true });

    await expectWorkingApp(oldTab, host.isVite);
    const newTab = await open(first.dir, { browser });
    expect(await newTab.evaluate(() => window.app.cart())).toBe('new cart 2 1.00 euro');
    const renamed = second.scripts.filter((name) => !first.scripts.includes(name));
    if (!importMap) return expect(renamed.length).toBeGreaterThan(1);
    expect(renamed).toEqual([second.name(/cart.*js$/)]);
    return expectExactNames(second, second.scripts);
  });
});

describe('in Chromium', () => {
  const app = (plugins, vite, root = project(viteApp)) => vite8.build(root, { app: true, plugins, vite });

  test.each(['./', '/shop/'])('the import map works below the base %s', async (base) => {
    const built = await app([hash({ importMap: true }), html()], { base, build: { outDir: 'dist/shop' } });
    await expectWorkingApp(await open(built.dir, { address: 'shop/' }));
  });

  test("Vite's own chunkImportMap follows the final names", async () => {
    const built = await app([hash(), sourcemaps()], { build: { chunkImportMap: true } });
    expectExactNames(built, built.scripts);
    await expectWorkingApp(await open(built.dir));
  });

  test('a server can render the page from the manifest alone', async () => {
    const built = await vite8.build(project(viteApp), {
      plugins: [hash({ manifest: true, importMap: true }), sourcemaps(), minify()],
      output: { entryFileNames: 'assets/[name]-[hash].js' },
    });
    const { base, entries, files, importMap } = JSON.parse(built.text('mapchain-manifest.json'));
    const imports = Object.fromEntries(Object.entries(importMap).map(([key, name]) => [base + key, base + name]));
    const link = (rel) => (name) => `<link rel="${rel}" href="${base}${name}" integrity="${files[name].integrity}">`;
    const tags = [
      `<script type="importmap">${JSON.stringify({ imports })}</script>`,
      ...entries.main.css.map(link('stylesheet')),
      ...entries.main.imports.map(link('modulepreload')),
      `<script type="module" src="${base}${entries.main.file}" integrity="${entries.main.integrity}"></script>`,
    ];
    writeFiles(built.dir, { 'index.html': tags.join('\n') });
    const page = await open(built.dir);
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundImage)).toContain(built.name(/logo/));
    await expectWorkingApp(page);
  });

  test('both builds of plugin-legacy work, with late edits, compression and a service worker', async () => {
    const built = await app([
      mapchain(),
      legacy({ targets: ['chrome 80'], polyfills: false, modernPolyfills: ['es.array.at'] }),
      VitePWA({
        manifest: false,
        injectRegister: false,
        workbox: { globPatterns: ['**/*.{js,css,html,png,wasm,woff2}'], mode: 'development', sourcemap: false },
      }),
      compression({ algorithms: ['gzip'], logLevel: 'silent' }),
      lateEdit(/\.png$/, (bytes) => bytes.subarray(0, 4500)),
    ]);
    expectTrueNames(built);
    expectExactNames(
      built,
      built.names.filter((name) => /polyfills-legacy.*js$|worker.*js$|png$/.test(name)),
    );
    expect(built.names.filter((name) => /worker.*js$|png$/.test(name))).toHaveLength(3);
    expect(built.text('sw.js')).toContain(digest(built.files.get('index.html'), 'md5'));

    // What a browser without modules would run of the page.
    const old = built.text('index.html').replace(/<script[^>]* type="module".*?<\/script>|<link[^>]*>| nomodule/gs, '');
    writeFiles(built.dir, { 'old.html': old });
    const oldPage = await open(built.dir, { address: 'old.html' });
    await expectWorkingApp(oldPage);
    expect(oldPage.requests).toContain(`/${built.name(/cart-legacy.*js$/)}`);

    // Installing fails if any name in the service worker's list is not a file.
    let isOffline = false;
    const middleware = ({ url }, response, next) =>
      isOffline && url !== '/favicon.ico' ? response.writeHead(503).end() : next();
    const page = await open(built.dir, { middleware });
    await page.evaluate(() =>
      navigator.serviceWorker
        .register('/sw.js')
        .then(() => navigator.serviceWorker.ready)
        .then(() => true),
    );
    await page.waitForFunction(async () => (await navigator.serviceWorker.ready).active.state === 'activated');
    isOffline = true;
    await page.reload();
    await page.waitForFunction(() => window.app);
    await expectWorkingApp(page);
  });
});
