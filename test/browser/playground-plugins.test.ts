// The playground among the plugins that copy, list or repeat a build's files.
import path from 'node:path';
import zlib from 'node:zlib';
import legacy from '@vitejs/plugin-legacy';
import { verify } from 'mapchain/inspect';
import { compression } from 'vite-plugin-compression2';
import { VitePWA } from 'vite-plugin-pwa';
import { beforeAll, describe, expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { digest, expectTrueNames } from '../support/hashed-app.ts';
import { buildApp, copyPlayground } from '../support/playground.ts';

async function expectWorkingShop(page) {
  await page.waitForSelector('#total:text("€41.70")');
  for (const [fault, file] of [
    ['route', 'checkout'],
    ['worker', 'stock-worker'],
  ]) {
    await page.click(`[data-fault="${fault}"]`);
    await page.waitForSelector(`#raw:has-text("/assets/${file}-")`);
  }
}

// The build with private maps, debug IDs and integrity.
describe('the playground with legacy chunks, a service worker and compression', () => {
  let app, built;
  beforeAll(async () => {
    ({ app } = copyPlayground());
    const workbox = { globPatterns: ['**/*.{js,css,html,svg}'], mode: 'development', sourcemap: false };
    const plugins = [
      legacy({ targets: ['chrome 80'], polyfills: false }),
      VitePWA({ workbox, manifest: { name: 'Shop' } }),
      compression({ algorithms: ['gzip'], include: /\.(?:js|css|html|map)$/, skipIfLargerOrEqual: false }),
    ];
    built = await buildApp(app, { mode: 'hidden', plugins });
  });

  test('has true names, and passes verify', async () => {
    expectTrueNames(built);
    const maps = [path.join(app, 'dist/maps')];
    expect((await verify({ dir: built.dir, maps })).faults).toEqual([]);
    expect(built.names.filter((name) => name.includes('.map'))).toEqual([]);
  });

  test('has a copy of each script, style sheet and page, with its final name and bytes', () => {
    for (const name of built.names.filter((each) => /^(?:assets\/.*\.(?:js|css)|index\.html)$/.test(each))) {
      expect(built.names).toContain(`${name}.gz`);
    }
    for (const name of built.names.filter((each) => each.endsWith('.gz'))) {
      expect(zlib.gunzipSync(built.files.get(name)).toString(), name).toBe(built.text(name.slice(0, -3)));
    }
  });

  test("lists the final names and revisions in the service worker's cache", () => {
    const listed = [...built.text('sw.js').matchAll(/"url": "(.*?)",\s*"revision": (?:null|"(\w+)")/g)];
    expect(
      listed
        .map(([, name]) => name)
        .filter((name) => name.startsWith('assets/'))
        .sort(),
    ).toEqual(built.names.filter((name) => /^assets\/.*\.(?:js|css|svg)$/.test(name)));
    expect(listed.map(([, name]) => name)).toContain('index.html');
    for (const [, name, revision] of listed)
      if (revision) expect(revision, name).toBe(digest(built.files.get(name), 'md5'));
  });

  test('works from the service worker alone', async () => {
    let isOffline = false;
    const { url } = await serve(built.dir, (_request, response, next) =>
      isOffline ? response.writeHead(503).end() : next(),
    );
    const page = await newPage();
    await page.goto(url);
    await page.evaluate(async () => {
      const { active } = await navigator.serviceWorker.ready;
      if (active.state !== 'activated') await new Promise((resolve) => (active.onstatechange = resolve));
    });
    isOffline = true;
    await page.reload();
    await expectWorkingShop(page);
  });

  test('works in a browser without modules', async () => {
    const old = built.text('index.html').replace(/<script[^>]* type="module".*?<\/script>|<link[^>]*>| nomodule/gs, '');
    const { url, requests } = await serve(built.dir, (request, response, next) =>
      request.url === '/' ? response.setHeader('content-type', 'text/html').end(old) : next(),
    );
    const page = await newPage({ serviceWorkers: 'block' });
    await page.goto(url);
    await expectWorkingShop(page);
    expect(requests).toContain(`/${built.name(/checkout-legacy.*js$/)}`);
  });
});
