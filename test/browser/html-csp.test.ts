// Builds under a real `script-src 'self'` policy, with nothing added to it but what the build reports.
import fs from 'node:fs';
import legacy from '@vitejs/plugin-legacy';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { VitePWA } from 'vite-plugin-pwa';
import { describe, expect, test } from 'vitest';
import { browsers, chromium, firefox, serve } from '../support/browser.ts';
import { rollup4, vite7, vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const ran = (name) => `(window.ran ??= []).push('${name}');`;

function build(host, { html, plugins = [], head = '', charset = '<meta charset="utf-8">', hash, encoding }) {
  const page = `<!doctype html><html><head>${charset}${head}</head><body><script type="module" src="/src/main.js"></script></body></html>`;
  const root = project({
    'index.html': Buffer.from(page, encoding),
    'src/main.js': `window.done = import('./lazy.js');`,
    'src/lazy.js': ran('lazy'),
  });
  const options = { csp: true, ...(!host.isVite && { template: 'index.html' }), ...html };
  return host.build(root, {
    app: true,
    plugins: [...mapchain({ html: options, hash, minify: host.isVite }), ...plugins].flat(),
  });
}

const hashesOf = (built) => JSON.parse(built.text('mapchain-csp.json')).scriptSrc;

/** What ran, what the browser complained of and which scripts it asked for. */
async function open(built, sources, { browser = chromium, type } = {}) {
  const { url, requests } = await serve(built.dir, (request, response, next) => {
    if (sources) response.setHeader('content-security-policy', `script-src ${sources.join(' ')}`);
    if (!type || request.url !== '/') return next();
    return response.setHeader('content-type', type).end(built.files.get('index.html'));
  });
  const page = await browser.newPage();
  await page.goto(url);
  const names = await page.evaluate(() => Promise.resolve(window.done).then(() => window.ran?.sort()));
  return { page, ran: names, problems: page.problems, requests };
}

const allowed = (built, options = {}) => open(built, ["'self'", ...hashesOf(built)], options);

const others = {
  name: 'others',
  enforce: 'post',
  transformIndexHtml: () => [
    { tag: 'script', children: `if (1) {{ ${ran('transform')} }}` },
    { tag: 'script', attrs: { type: 'speculationrules' }, children: '{ "prefetch": [] }' },
    { tag: 'script', attrs: { type: 'application/json' }, children: '{}' },
  ],
  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      if (bundle['index.html'])
        bundle['index.html'].source += `<script type="module">\r\n${ran('generate')} // é\r\n</script>`;
    },
  },
  writeBundle: ({ dir }, bundle) => {
    if (bundle['index.html']) fs.appendFileSync(`${dir}/index.html`, `<script>${ran('write')}</script>`);
  },
};

const withLegacy = () => legacy({ targets: ['chrome 80'], polyfills: false });

describe("csp: true, under script-src 'self' and its hashes", () => {
  test.each([
    [chromium, false],
    [chromium, true],
    [firefox, true],
  ])('runs the modern bundle of plugin-legacy in %s, with integrity and importMap: %s', async (browser, isOn) => {
    const built = await build(vite8, { html: { integrity: isOn }, hash: { importMap: isOn }, plugins: withLegacy() });
    const { page, requests, ...seen } = await allowed(built, { browser });
    expect(seen).toEqual({ ran: ['lazy'], problems: [] });
    expect(await page.evaluate('window.__vite_is_modern_browser')).toBe(true);
    expect(requests.join()).not.toContain('legacy');
    expect((await verify({ dir: built.dir })).faults).toEqual([]);
    expect((await open(built, ["'self'"], { browser })).problems.join()).toMatch(/violates the following/);

    const old = built.text('index.html').replace(/<script type="module".*?<\/script>| nomodule/gs, '');
    fs.writeFileSync(built.path('index.html'), old);
    const inOld = await allowed(built, { browser });
    await inOld.page.waitForFunction(() => window.ran);
    expect(inOld.problems).toEqual([]);
  });

  test.each([vite7, vite8])(
    "runs a service worker's registration and other plugins' scripts under %s",
    async (host) => {
      const pwa = VitePWA({ injectRegister: 'inline', workbox: { mode: 'development', sourcemap: false } });
      const built = await build(host, { html: { minify: true }, hash: { importMap: true }, plugins: [pwa, others] });
      const { page, ran: names, problems } = await allowed(built);
      expect({ names, problems }).toEqual({ names: ['generate', 'lazy', 'transform', 'write'], problems: [] });
      expect(await page.evaluate(() => navigator.serviceWorker.ready.then(({ scope }) => scope))).toBe(page.url());
      const hashes = hashesOf(built);
      // The import map, the registration and four of the five scripts of `others`.
      expect(hashes).toHaveLength(6);
      expect(JSON.parse(built.text('mapchain-csp.json'))).toEqual({
        version: 1,
        scriptSrc: hashes,
        styleSrc: [],
        pageStyles: { 'index.html': [] },
        pages: { 'index.html': hashes },
      });
    },
  );

  test.each(browsers)("runs the author's own scripts in %s, in SVG and in a frame too", async (browser) => {
    const head =
      `<script>${ran('classic')}</script><SCRIPT TYPE="text/JavaScript">\r${ran('typed')}</SCRIPT>` +
      `<svg><script>1 &lt; 2;<![CDATA[ ${ran('svg')} ]]></script></svg>` +
      `<iframe srcdoc="<script>parent.ran.push(&quot;frame&quot;)</script>"></iframe>`;
    const { ran: names, problems } = await allowed(await build(rollup4, { head }), { browser });
    expect({ names, problems }).toEqual({ names: ['classic', 'frame', 'lazy', 'svg', 'typed'], problems: [] });
  });

  test.each([
    ['<meta charset="windows-1252">', 'latin1', 'text/html'],
    ['<meta charset="iso-8859-1">', 'utf8', 'text/html'],
    ['', 'utf8', 'text/html; charset=utf-8'],
    ['', 'utf8', 'text/html; charset=windows-1252'],
  ])('runs a script beyond ASCII with %j, saved as %s and sent as %s', async (charset, encoding, type) => {
    const built = await build(rollup4, { charset, encoding, head: `<script>${ran('own')} // é\x80</script>` });
    expect(await allowed(built, { type })).toMatchObject({ ran: ['lazy', 'own'], problems: [] });
  });
});

test("the page's own policy gets every hash once", async () => {
  const head = `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">`;
  const built = await build(vite8, { head, plugins: [withLegacy(), others] });
  expect(await open(built)).toMatchObject({ ran: ['generate', 'lazy', 'transform', 'write'], problems: [] });
  expect(
    built
      .text('index.html')
      .match(/'sha256-.*?'/g)
      .sort(),
  ).toEqual(hashesOf(built).sort());
});

test("a nonce goes on every script that the build adds, and on none of the author's", async () => {
  const head = `<script>${ran('own')}</script>`;
  const built = await build(vite8, { html: { csp: { nonce: 'r4nd0m' } }, head, plugins: [withLegacy(), others] });
  const { ran: names, problems } = await open(built, ["'nonce-r4nd0m'"]);
  expect(names).toEqual(['generate', 'lazy', 'transform', 'write']);
  expect(problems).toEqual([expect.stringContaining('Content Security Policy')]);
});

test('a notice tells of the code that no hash allows', async () => {
  const head = '\n<script>user = <%= user %></script>\n<link onload="this.media = 1">\n<script>if(a){{b()}}</script>';
  const { logs } = await build(rollup4, { head });
  expect(logs.filter(({ pluginCode }) => pluginCode === 'CSP_NOT_COVERED').map(({ message }) => message)).toEqual([
    expect.stringMatching(/ index\.html:2: if a server fills in this script/),
    expect.stringMatching(/ index\.html:3: the hashes do not allow code in an attribute/),
  ]);
});
