import fs from 'node:fs';
import { createRequire } from 'node:module';
import mapchain, { html } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { browsers, chromium, firefox, serve } from '../support/browser.ts';
import { rolldown, rollup4, vite7, vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const OWN_MAP = '<script type="importmap">\r\n{ "imports": { "own": "/own.js" } }\r\n</script>';

function app(host) {
  return project({
    'index.html': `<!doctype html><html><head>${OWN_MAP}</head><body><script type="module" src="/src/main.js"></script></body></html>`,
    'src/main.js': `const own = 'own';
window.own = () => import(/* @vite-ignore */ globalThis.ownName ?? own).then((module) => module.default);
window.later = () => import('./lazy.js').then((module) => module.value);\n`,
    'src/lazy.js': `${host.isVite ? "import './lazy.css';" : ''}\nexport const value = 'lazy';\n`,
    'src/lazy.css': 'body { color: rgb(1, 2, 3) }',
  });
}

async function buildApp(host, options, publicPath = undefined) {
  const own = host.isVite ? options : { ...options, template: 'index.html', publicPath };
  const built = await host.build(app(host), {
    app: true,
    plugins: mapchain({ html: own, minify: false }),
    vite: { base: publicPath },
  });
  fs.writeFileSync(`${built.dir}/own.js`, "export default 'own module';");
  return built;
}

async function open(browser, url) {
  const page = await browser.newPage();
  await page.goto(url);
  return page;
}

const later = (page) => page.evaluate('window.later().catch(() => "refused")');

const withPolicy = (policy) => (_request, response, next) => {
  response.setHeader('content-security-policy', policy());
  next();
};

describe.each([
  ...[rollup4, rolldown, vite7, vite8].map((host) => [host, chromium]),
  [rollup4, firefox],
  [vite8, firefox],
])('a page with integrity, built by %s, in %s', (host, browser) => {
  test('loads a lazy chunk from a CDN only when asked, and refuses it once it is altered there', async () => {
    const cdn = await serve('/nonexistent', (request, response) => {
      response.setHeader('access-control-allow-origin', '*');
      response.setHeader('content-type', request.url.endsWith('.css') ? 'text/css' : 'text/javascript');
      response.end(fs.readFileSync(built.path(request.url.slice('/v1/'.length))));
    });
    const built = await buildApp(host, { integrity: true }, `${cdn.url}v1/`);
    const site = await serve(built.dir);
    const page = await open(browser, site.url);
    expect(cdn.requests).toEqual([expect.stringMatching(/(main|index).*\.js$/)]);
    expect(await later(page)).toBe('lazy');
    expect(await page.evaluate('window.own()')).toBe('own module');
    expect(page.problems).toEqual([]);

    fs.appendFileSync(built.path(/lazy.*\.js$/), '\nwindow.altered = true;');
    const second = await open(browser, site.url);
    expect(await later(second)).toBe('refused');
    expect(await second.evaluate('window.altered')).toBeUndefined();
    expect(second.problems.join()).toMatch(/integrity/);
  });

  test("works under script-src 'self' with the reported hashes, and not without them", async () => {
    const built = await buildApp(host, { integrity: true, csp: true });
    let hashes = JSON.parse(built.text('mapchain-csp.json')).scriptSrc;
    const site = await serve(
      built.dir,
      withPolicy(() => `script-src 'self' ${hashes.join(' ')}`),
    );
    const page = await open(browser, site.url);
    expect([await later(page), await page.evaluate('window.own()')]).toEqual(['lazy', 'own module']);
    expect(page.problems).toEqual([]);

    hashes = [];
    expect((await open(browser, site.url)).problems.join()).toMatch(/violates the following/);
  });
});

describe.each([
  [vite7, chromium],
  [vite8, chromium],
  [vite8, firefox],
])('a page built by %s, in %s', (host, browser) => {
  test("refuses a lazy chunk's style sheet that was altered on the server", async () => {
    const built = await buildApp(host, { integrity: true });
    const site = await serve(built.dir);
    const colourAfterLoad = async () => {
      const page = await open(browser, site.url);
      return [await later(page), await page.evaluate('getComputedStyle(document.body).color')];
    };
    expect(await colourAfterLoad()).toEqual(['lazy', 'rgb(1, 2, 3)']);
    fs.appendFileSync(built.path(/\.css$/), '\nbody { margin: 0 }');
    expect(await colourAfterLoad()).toEqual(['refused', 'rgb(0, 0, 0)']);
  });

  test('works under a policy that allows nothing but the nonce', async () => {
    const built = await buildApp(host, { integrity: true, csp: { nonce: '{{ nonce }}' } });
    fs.writeFileSync(built.path('index.html'), built.text('index.html').replaceAll('{{ nonce }}', 'r4nd0m'));
    const site = await serve(
      built.dir,
      withPolicy(() => "script-src 'nonce-r4nd0m'; style-src 'nonce-r4nd0m'"),
    );
    const page = await open(browser, site.url);
    expect(await later(page)).toBe('lazy');
    expect(page.problems).toEqual([]);
  });
});

const plain = {
  'src/main.js': `window.later = () => import('./lazy.js').then((module) => module.value);\n`,
  'src/lazy.js': `export const value = 'lazy';\n`,
};

test.each(browsers)('titles, meta values, attributes and file names stay text in %s', async (browser) => {
  const text = `</title></script><!--<script>"'&amp; é😀 {{ a }} $& \u2028`;
  const built = await rollup4.build(project(plain), {
    plugins: [
      html({
        title: text,
        meta: { description: text },
        attributes: { script: { 'data-text': text } },
        integrity: true,
        fileName: 'a b/index.html',
      }),
    ],
    output: { entryFileNames: `é #?%20&amp;"'<!--<script>.js`, chunkFileNames: `<!--<script> &amp;é'.js` },
  });
  const site = await serve(built.dir);
  const page = await open(browser, `${site.url}a%20b/`);
  const seen = await page.evaluate(() => [
    document.querySelector('title').textContent,
    document.querySelector('meta[name=description]').content,
    document.querySelector('script[src]').dataset.text,
  ]);
  expect(seen).toEqual([text, text, text]);
  expect(await later(page)).toBe('lazy');
  expect(page.problems).toEqual([]);

  fs.appendFileSync(built.path(/^<!--/), '\n// altered');
  expect(await later(await open(browser, `${site.url}a%20b/`))).toBe('refused');
});

test('SystemJS loads the system format, and refuses an altered chunk', async () => {
  const legacy = createRequire(import.meta.url).resolve('@vitejs/plugin-legacy');
  const loader = fs.readFileSync(createRequire(legacy).resolve('systemjs/dist/s.min.js'));
  const built = await rollup4.build(
    project({ ...plain, 'dist/s.js': loader, 'page.html': '<head><script src="s.js"></script></head>' }),
    {
      plugins: [html({ template: 'page.html', integrity: true })],
      output: { format: 'system' },
    },
  );
  const site = await serve(built.dir);
  const run = async () => {
    const page = await open(chromium, site.url);
    await page.waitForFunction('window.later');
    return later(page);
  };
  expect(await run()).toBe('lazy');
  fs.appendFileSync(built.path(/^lazy/), '\n// altered');
  expect(await run()).toBe('refused');
});
