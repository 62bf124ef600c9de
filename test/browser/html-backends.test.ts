// Pages from real servers, in Chromium, with the build's files on a second origin.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { renderTags } from 'mapchain/serve';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ensurePhp } from '../../scripts/php.js';
import { newPage, serve } from '../support/browser.ts';
import { rollup4, vite7, vite8, vites } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"><!--${' '.repeat(5000)}--></svg>`;

/** An entry, a static import and a lazy chunk. Under Vite they have style sheets, and `print` is a second entry. */
function build(host, { html, hash, vite, files }) {
  const css = (code) => (host.isVite ? code : '');
  const root = project({
    'src/main.js': `${css("import './main.css';")} import { ran } from './shared.js';
      ran('main');
      window.load = () => import('./lazy.js').catch(() => ran('refused'));`,
    'src/shared.js': 'export const ran = (name) => (window.ran ??= []).push(name);',
    'src/lazy.js': `${css("import './lazy.css';")} import { ran } from './shared.js'; ran('lazy');`,
    'src/main.css': 'html { --main: 1 }',
    'src/lazy.css': 'html { --lazy: 1 }',
    'src/print.css': 'html { --print: 1 }',
    'src/logo.svg': LOGO,
    ...files,
  });
  const input = {
    main: path.join(root, 'src/main.js'),
    ...(host.isVite && { print: path.join(root, 'src/print.css') }),
  };
  return host.build(root, {
    input,
    plugins: mapchain({ html, hash, minify: false, sourcemaps: false }),
    output: {
      entryFileNames: 'assets/[name]-[hash].js',
      manualChunks: (id) => (id.endsWith('shared.js') ? 'shared' : undefined),
    },
    vite,
  });
}

const working = (host) => ({
  ran: ['main', 'lazy'],
  styles: host.isVite ? ['main', 'lazy', 'print'] : [],
  problems: [],
});

/** Serves the build below `prefix`, for other origins too. The file whose name is in `changed` is served with an addition. */
async function serveFiles(built, prefix) {
  const cdn = { changed: undefined, requests: [] };
  const { url } = await serve(built.dir, (request, response) => {
    const name = request.url.startsWith(`/${prefix}`) ? request.url.slice(prefix.length + 1) : '';
    cdn.requests.push({ name, ...request.headers });
    if (!built.files.has(name)) return response.writeHead(request.url === '/favicon.ico' ? 204 : 404).end();
    const type = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml', '.html': 'text/html' }[
      path.extname(name)
    ];
    const cors = {
      'access-control-allow-origin': request.headers.origin ?? '*',
      'access-control-allow-credentials': 'true',
    };
    return response
      .writeHead(200, { 'content-type': type, ...cors })
      .end(built.text(name) + (name === cdn.changed ? '/**/' : ''));
  });
  return Object.assign(cdn, { url: url + prefix });
}

/** Opens a page, goes to another route as an app's router would, and loads the lazy chunk. */
async function visit(page, url) {
  page.problems.length = 0;
  await page.goto(url);
  const seen = await page.evaluate(async () => {
    history.pushState(null, '', 'some/other/route/');
    await window.load?.();
    const style = getComputedStyle(document.documentElement);
    return { ran: window.ran, styles: ['main', 'lazy', 'print'].filter((name) => style.getPropertyValue(`--${name}`)) };
  });
  return { ...seen, problems: page.problems.filter((text) => !text.includes('favicon')) };
}

async function expectLazyFilesChecked(page, url, built, cdn) {
  const lazy = built.names.filter((name) => name.includes('lazy'));
  expect(lazy).not.toEqual([]);
  for (cdn.changed of lazy) {
    const { ran, problems } = await visit(page, url);
    expect({ ran, problems: problems.join() }, cdn.changed).toEqual({
      ran: ['main', 'refused'],
      problems: expect.stringContaining('integrity'),
    });
  }
  cdn.changed = undefined;
}

/** A server in Node that answers every route with the page that `render` returns for a fresh nonce. */
async function serveApp(render, policy = (nonce) => `script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`) {
  const { url } = await serve('.', (_request, response) => {
    const nonce = crypto.randomUUID();
    response
      .writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy(nonce) })
      .end(render(nonce));
  });
  return `${url}shop/cart`;
}

test.each([rollup4, vite7, vite8])(
  'a Node server renders the tags of %s with renderTags, under a nonce',
  async (host) => {
    const built = await build(host, { hash: { manifest: true, importMap: true } });
    const manifest = JSON.parse(built.text('mapchain-manifest.json'));
    const cdn = await serveFiles(built, 'releases/7/');
    const entries = Object.keys(manifest.entries);
    const url = await serveApp(
      (nonce) => `<!doctype html><head>${renderTags(manifest, entries, { base: cdn.url, nonce })}</head>`,
    );
    const page = await newPage();
    expect(await visit(page, url)).toEqual(working(host));
    await expectLazyFilesChecked(page, url, built, cdn);
    expect((await verify({ dir: built.dir })).faults).toEqual([]);
  },
);

async function servePhp(root) {
  ensurePhp();
  const php = spawn('php', ['-S', '127.0.0.1:0', 'index.php'], { cwd: root });
  onTestFinished(() => void php.kill());
  let printed = '';
  php.stderr.on('data', (data) => (printed += data));
  await vi.waitFor(() => expect(printed).toMatch(/:\d+\) started/), 30_000);
  return /http:\/\/[\d.:]+/.exec(printed)[0];
}

test.each([
  [vite8, '/'],
  [vite7, './'],
])('PHP serves one build of %s with base %s to two sites, as a layout and as a fragment', async (host, base) => {
  const pages = [
    { template: 'src/layout.php', fileName: '../views/layout.php' },
    { template: () => '', fileName: '../views/tags.php' },
  ];
  const built = await build(host, {
    html: { pages, publicPath: '<?= $site["cdn"] ?>/', integrity: true, csp: { nonce: '<?= $nonce ?>' }, minify: true },
    hash: { importMap: true },
    vite: { base },
    files: {
      'src/layout.php':
        '<!doctype html>\n<head><title><?= "</head>" ?></title></head>\n<body><img src="./logo.svg"></body>',
      'index.php': `<?php
        $site = ['cdn' => $_GET['cdn'] ?? ''];
        $nonce = bin2hex(random_bytes(8));
        header("Content-Security-Policy: script-src 'nonce-$nonce' 'strict-dynamic'; style-src 'nonce-$nonce'");
        if (isset($_GET['layout'])) require 'views/layout.php';
        else { echo '<!doctype html><head>'; require 'views/tags.php'; echo '</head>'; }`,
    },
  });
  const origin = await servePhp(path.dirname(built.dir));
  const page = await newPage();
  const [first, second] = [await serveFiles(built, 'first/'), await serveFiles(built, 'sites/second/')];
  const urlFor = (cdn, kind) => `${origin}/shop/cart?${kind}&cdn=${cdn.url.slice(0, -1)}`;
  expect(await visit(page, urlFor(first, 'layout'))).toEqual(working(host));
  expect(await page.evaluate(() => document.images[0].naturalWidth)).toBe(7);
  expect(await visit(page, urlFor(second, 'fragment'))).toEqual(working(host));
  await expectLazyFilesChecked(page, urlFor(second, 'fragment'), built, second);
  expect((await verify({ dir: built.dir })).faults).toEqual([]);
});

describe.each(vites)('under %s', (host) => {
  test("with base './', lazy files keep their integrity check after history.pushState", async () => {
    const built = await build(host, { html: { fileName: 'index.html', integrity: true }, vite: { base: './' } });
    const site = await serveFiles(built, 'app/');
    const page = await newPage();
    expect(await visit(page, `${site.url}index.html`)).toEqual(working(host));
    await expectLazyFilesChecked(page, `${site.url}index.html`, built, site);
  });

  test("publicPath, attributes and Vite's html.cspNonce reach every request of a template's page", async () => {
    const request = { crossorigin: 'use-credentials', referrerpolicy: 'no-referrer', fetchpriority: 'low' };
    const pages = [{ fileName: 'index.html' }, { fileName: 'plain.html', preload: false }];
    const built = await build(host, {
      html: {
        pages,
        template: () => '<!doctype html><style>p {}</style>',
        publicPath: '__CDN__/',
        attributes: { script: request, link: request },
      },
      vite: { html: { cspNonce: 'NONCE' } },
    });
    const cdn = await serveFiles(built, 'files/');
    const serveBuilt = (name) =>
      serveApp((nonce) => built.text(name).replaceAll('NONCE', nonce).replaceAll('__CDN__/', cdn.url));
    const page = await newPage();
    await page.context().addCookies([{ name: 'user', value: 'me', url: new URL(cdn.url).origin }]);
    expect(await visit(page, await serveBuilt('index.html'))).toEqual(working(host));
    expect(cdn.requests.map(({ name, cookie, referer }) => [name, cookie, referer]).sort()).toEqual(
      built.names.filter((name) => /\.(?:js|css)$/.test(name)).map((name) => [name, 'user=me', undefined]),
    );
    expect(await page.evaluate(() => document.querySelectorAll('link:not([fetchpriority=low])').length)).toBe(0);
    const preloads = () => page.evaluate(() => document.querySelectorAll('link[rel=modulepreload]').length);
    expect(await preloads()).toBeGreaterThan(1);
    expect(await visit(page, await serveBuilt('plain.html'))).toEqual(working(host));
    expect(await preloads()).toBe(0);
  });

  test('the dev server serves template pages, with hot updates and a reload for a changed template', async () => {
    const root = project({
      'src/page.html':
        '<!doctype html><title>a</title><h1>first</h1><img src="./logo.svg"><script type="module" src="{{ cdn }}/main.js"></script>',
      'src/main.js': `import './main.css'; window.starts = (window.starts ?? 0) + 1;`,
      'src/main.css': 'h1 { color: rgb(1, 1, 1) }',
      'src/print.css': 'h1 { margin: 3px }',
      'src/logo.svg': LOGO,
      'src/part.txt': 'old part',
    });
    const pages = [
      { template: 'src/page.html', title: 'Shop' },
      {
        template: ({ watch }) => `<h1>${fs.readFileSync(watch('src/part.txt'))}</h1>`,
        fileName: 'staff/index.html',
        entries: ['main'],
      },
    ];
    const server = await (
      await host.load()
    ).createServer({
      root,
      base: '/app/',
      configFile: false,
      logLevel: 'silent',
      plugins: mapchain({ html: { pages, publicPath: '{{ cdn }}/', integrity: true } }),
      build: { rollupOptions: { input: { main: 'src/main.js', print: 'src/print.css' } } },
      server: { host: '127.0.0.1', port: 0 },
    });
    onTestFinished(() => server.close());
    await server.listen();
    const url = `http://127.0.0.1:${server.httpServer.address().port}/app/`;
    const page = await newPage();
    const state = () =>
      page.evaluate(() => {
        const { color, margin } = getComputedStyle(document.querySelector('h1'));
        const [title, text, width] = [
          document.title,
          document.querySelector('h1').textContent,
          document.images[0]?.naturalWidth,
        ];
        return { title, text, width, color, margin, starts: window.starts, isSamePage: window.isSamePage };
      });
    // The page connects to the server a moment after it has loaded, so a change is repeated until it arrives.
    const change = (files, expected) =>
      vi.waitFor(
        async () => {
          const seen = await state();
          if (Object.entries(expected).some(([key, value]) => seen[key] !== value)) writeFiles(root, files);
          expect(seen).toMatchObject(expected);
        },
        { timeout: 30_000, interval: 400 },
      );

    await page.goto(`${url}some/route`);
    expect(await state()).toEqual({
      title: 'Shop',
      text: 'first',
      width: 7,
      color: 'rgb(1, 1, 1)',
      margin: '3px',
      starts: 1,
    });
    await page.evaluate(() => (window.isSamePage = true));
    await change({ 'src/main.css': 'h1 { color: rgb(2, 2, 2) }' }, { color: 'rgb(2, 2, 2)', isSamePage: true });
    await change({ 'src/page.html': '<h1>second</h1>' }, { text: 'second', starts: 1 });
    await page.goto(`${url}staff/`);
    expect(await state()).toMatchObject({ text: 'old part', starts: 1 });
    await change({ 'src/part.txt': 'new part' }, { text: 'new part' });
    expect(page.problems.filter((text) => !text.includes('404'))).toEqual([]);
  });
});

test("csp: 'strict-dynamic' lists the hashes with which the app runs under such a header", async () => {
  const built = await build(vite8, { html: { fileName: 'index.html', publicPath: '/cdn/', csp: 'strict-dynamic' } });
  const { scriptSrc } = JSON.parse(built.text('mapchain-csp.json'));
  const { url } = await serve(built.dir, (request, response, next) => {
    response.setHeader('content-security-policy', `script-src 'strict-dynamic' ${scriptSrc.join(' ')}`);
    request.url = request.url.replace('/cdn/', '/');
    next();
  });
  expect(await visit(await newPage(), url)).toEqual(working(vite8));
});
