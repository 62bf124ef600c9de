// Pages that mapchain did not write. Where a browser can show the fault, Chromium must agree with verify.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import legacy from '@vitejs/plugin-legacy';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { beforeAll, describe, expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { rollup4, vite8 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';
import { findingsIn, folderOf } from './findings.ts';

const hashOf = (text, algorithm = 'sha256') => `${algorithm}-${createHash(algorithm).update(text).digest('base64')}`;
const meta = (policy) => `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
const COUNT = 'self.runs = (self.runs ?? 0) + 1;\n';

async function open(dir, page) {
  const { url } = await serve(dir);
  await page.goto(url);
  return page;
}

describe('a script that a page loads twice', () => {
  test.each([
    ['<script src="main.js"></script><script defer src="/main.js"></script>', 2, ['fault']],
    ['<script type="module" src="main.js"></script><script type="module" src="main.js?v=2"></script>', 2, ['fault']],
    ['<script type="module" src="./main.js"></script><script type="module" src="/main.js"></script>', 1, ['warning']],
    ['<script type="module" src="main.js"></script><script nomodule src="main.js"></script>', 1, []],
    ['<link rel="modulepreload" href="main.js"><script type="module" src="main.js"></script>', 1, []],
    ['<script src="main.js"></script><!-- {{ <script src="main.js"></script> -->', 1, []],
    ['<script src="main.js"></script><template><script src="main.js"></script></template>', 1, []],
    ['<script src="main.js" data-id="1"></script><script src="main.js" data-id="2"></script>', 2, []],
    ['{% if a %}<script src="main.js"></script>{% else %}<script src="main.js"></script>{% endif %}', 2, ['warning']],
  ])('%s', async (html, runs, levels) => {
    const dir = folderOf({ 'index.html': html, 'main.js': COUNT });
    expect(await findingsIn(dir)).toEqual(levels.map((level) => `${level} DUPLICATE_SCRIPT main.js`));
    expect(await (await open(dir, await newPage())).evaluate('self.runs')).toBe(runs);
  });
});

describe("a placeholder of a bundler's template", () => {
  test.each([
    ['<title><%= htmlWebpackPlugin.options.title %></title>', 1],
    ['<link rel="icon" href="%PUBLIC_URL%/favicon.ico"><a href="%PUBLIC_URL%/about">', 1],
    ['<link rel="icon" href="<%= BASE_URL %>favicon.ico"><p>%VITE_NAME% {{ htmlWebpackPlugin.options.x }}', 3],
    ['<script>const mode = "<%= process.env.NODE_ENV %>";</script>', 1],
    ['<template><img src="%PUBLIC_URL%/a.png"></template>', 1],
    ['<!-- %PUBLIC_URL% --><pre><b>%PUBLIC_URL%</b></pre><textarea><%= BASE_URL %></textarea>', 0],
    ['<p><%= user.name %> {{ message }} 50% to 60%</p>', 0],
    ['<script type="text/template"><%= BASE_URL %></script><script>`${require("a")}`</script>', 0],
  ])('%s', async (html, count) => {
    const dir = folderOf({ 'index.html': html, 'favicon.ico': '' });
    expect(await findingsIn(dir)).toEqual(Array(count).fill('warning UNFILLED_PLACEHOLDER'));
  });

  test('is found in what plain Vite builds', async () => {
    const root = project({ 'index.html': '<title><%= htmlWebpackPlugin.options.title %></title>' });
    const { dir } = await vite8.build(root, { app: true });
    const [{ file, cause }] = (await verify({ dir })).warnings;
    expect([file, cause]).toEqual(['index.html', expect.stringContaining('<%= htmlWebpackPlugin.options.title %>')]);
  });
});

describe('inline scripts', () => {
  const SCRIPT = `<script>${COUNT}</script>`;
  const HASH = `'${hashOf(COUNT)}'`;

  test("verify finds a fault exactly where Chromium blocks one under the page's policy", async () => {
    const page = await newPage();
    const pages = [
      ...[
        "script-src 'self'",
        "default-src 'self'",
        "img-src 'self'",
        `script-src ${HASH}`,
        `SCRIPT-SRC '${hashOf(COUNT, 'sha512').replaceAll('+', '-').replaceAll('/', '_')}'`,
        `script-src '${hashOf(COUNT.trim())}'`,
        "default-src 'none'; script-src 'unsafe-inline'",
        "script-src 'unsafe-inline' 'nonce-abc'",
        "script-src 'unsafe-inline' 'strict-dynamic'",
        `script-src ${HASH}; script-src-elem 'self'`,
        `script-src 'self'; script-src ${HASH}`,
        `script-src 'self', script-src ${HASH}`,
      ].map((policy) => meta(policy) + SCRIPT),
      meta(`script-src ${HASH}`) + meta("script-src 'self'") + SCRIPT,
      meta(`script-src ${HASH}`) + SCRIPT.replace('\n', '\r\n'),
      `${meta("script-src 'nonce-abc'")}<script type="module" nonce="abc">${COUNT}</script>`,
      `${meta("script-src 'nonce-abc'")}<script type="module" nonce="abd">${COUNT}</script>`,
      `${meta("script-src 'self'")}<svg>${SCRIPT}</svg>`,
      `${SCRIPT}${meta("script-src 'self'")}<script type="application/json">{}</script>`,
      `<body>${meta("script-src 'self'")}${SCRIPT}`,
    ];
    const outcomes = [];
    for (const html of pages) {
      const dir = folderOf({ 'index.html': html });
      outcomes.push(await (await open(dir, page)).evaluate('self.runs'));
      expect(await findingsIn(dir), html).toEqual(outcomes.at(-1) ? [] : ['fault BLOCKED_SCRIPT']);
    }
    expect(new Set(outcomes)).toEqual(new Set([1, undefined]));
  });

  test("plugin-legacy's are blocked by script-src 'self', and missed by a list without them", async () => {
    const html = `<!doctype html><head>${meta("script-src 'self'")}</head><script type="module" src="/main.js"></script>`;
    const plugins = [legacy({ targets: ['chrome 60'], polyfills: false })];
    const built = await vite8.build(project({ 'index.html': html, 'main.js': COUNT }), { app: true, plugins });
    expect(await findingsIn(built.dir)).toEqual(['fault BLOCKED_SCRIPT']);

    const page = built.text('index.html').replace(/<meta.*?>/, '');
    const hashes = Array.from(page.matchAll(/<script[^>]*>([^]*?)<\/script>/g), ([, code]) => `'${hashOf(code)}'`);
    const withList = (listed) => {
      const list = JSON.stringify({ version: 1, scriptSrc: listed, pages: { 'index.html': listed } });
      writeFiles(built.dir, { 'index.html': page, 'mapchain-csp.json': list });
      return findingsIn(built.dir);
    };
    expect(await withList(hashes.slice(0, 2))).toEqual(['warning BLOCKED_SCRIPT']);
    expect(await withList(hashes)).toEqual([]);
  });

  test('a policy that a server fills in is not judged, and a list that is cut short is a fault', async () => {
    expect(await findingsIn(folderOf({ 'index.html': meta('script-src {{ hashes }}') + SCRIPT }))).toEqual([]);
    const dir = folderOf({ 'index.html': SCRIPT, 'mapchain-csp.json': '{ "version": 1' });
    expect(await findingsIn(dir)).toEqual(['fault INVALID_MANIFEST']);
  });

  test('in the build a blocked script is a warning, since the app may work without it', async () => {
    const html = `<head>${meta("script-src 'self'")}</head>${SCRIPT}<script type="module" src="/main.js"></script>`;
    const root = project({ 'index.html': html, 'main.js': COUNT });
    const warnings = [];
    const customLogger = { ...(await vite8.load()).createLogger('silent'), warn: (text) => warnings.push(text) };
    const built = await vite8.build(root, { app: true, plugins: [mapchain({ verify: true })], vite: { customLogger } });
    expect([...warnings, ...built.logs.map(({ message }) => message)].join()).toContain(
      'does not allow 1 inline script',
    );
    expect(await findingsIn(built.dir)).toEqual(['fault BLOCKED_SCRIPT']);
  });
});

describe('holes in integrity', () => {
  let built;
  let lazy;
  beforeAll(async () => {
    const root = project({
      'src/main.js': "self.done = import('./[id].js').then(() => 'loaded', () => 'refused');\n",
      'src/[id].js': COUNT,
    });
    built = await rollup4.build(root, { output: { sanitizeFileName: false, chunkFileNames: '[name].js' } });
    lazy = hashOf(built.text('[id].js'));
  });

  const importMap = (map) => `<script type="importmap">${JSON.stringify(map)}</script>`;
  const entry = (src = '/main.js') =>
    `<script type="module" src="${src}" integrity="${hashOf(built.text('main.js'))}"></script>`;
  const site = (html, more) => folderOf({ ...Object.fromEntries(built.files), 'index.html': html, ...more });

  test.each([
    ['the key as it is imported', () => importMap({ integrity: { '/[id].js': lazy } }) + entry(), undefined],
    ['a relative key', () => importMap({ integrity: { './[id].js': lazy } }) + entry(), undefined],
    ['an escaped key', () => importMap({ integrity: { '/%5Bid%5D.js': lazy } }) + entry(), 'fault'],
    ['a key below another base', () => importMap({ integrity: { '/app/[id].js': lazy } }) + entry(), 'fault'],
    ['a key with a query', () => importMap({ integrity: { './[id].js?v=1': lazy } }) + entry('main.js'), 'fault'],
    [
      'a key that the import map leads to',
      () => importMap({ imports: { '/[id].js': '/%5Bid%5D.js' }, integrity: { '/%5Bid%5D.js': lazy } }) + entry(),
      undefined,
    ],
    [
      'a scope that leads past the key',
      () => importMap({ scopes: { '/': { '/[id].js': '/[id].js?b' } }, integrity: { '/[id].js': lazy } }) + entry(),
      'fault',
    ],
    [
      'no key',
      () =>
        `${importMap({ integrity: { '/main.js': hashOf(built.text('main.js')) } })}<script type="module">import '/main.js'</script>`,
      'warning',
    ],
  ])('%s', async (_name, html, level) => {
    const dir = site(html());
    expect(await findingsIn(dir)).toEqual(level ? [`${level} MISSING_INTEGRITY [id].js`] : []);
    fs.appendFileSync(path.join(dir, '[id].js'), '// changed');
    expect(await (await open(dir, await newPage())).evaluate('self.done')).toBe(level ? 'loaded' : 'refused');
  });

  test.each([
    ['more.js', '<link rel="modulepreload" href="/more.js">'],
    ['more.js', '<link rel="preload" as="script" href="more.js">'],
    ['more.js', '<script src="/more.js" integrity="md5-abc"></script>'],
    ['more.css', '<link rel="stylesheet" href="/more.css">'],
  ])('%s in %s', async (name, tag) => {
    expect(await findingsIn(site(entry() + tag, { [name]: '' }))).toEqual([`warning MISSING_INTEGRITY ${name}`]);
    const withoutValues = `<script src="https://cdn.example/main.js" integrity="sha256-abc"></script>${tag}`;
    expect(await findingsIn(site(withoutValues, { [name]: '' }))).toEqual([]);
  });

  test('a link that a later plugin adds, but not a file that Vite copies', async () => {
    const root = project({
      'index.html': '<head><script src="/config.js"></script><script type="module" src="/main.js"></script></head>',
      'public/config.js': '',
      'main.js': "import('./lazy.js');",
      'lazy.js': COUNT,
    });
    const app = await vite8.build(root, { app: true });
    const value = hashOf(app.text(/index-.*js$/));
    const page = app.text('index.html').replace('type="module"', `$& integrity="${value}"`);
    writeFiles(app.dir, { 'index.html': `${page}<link rel="modulepreload" href="/${app.name(/lazy/)}">` });
    expect((await verify({ dir: app.dir })).warnings).toMatchObject([
      { code: 'MISSING_INTEGRITY', file: 'index.html', target: app.name(/lazy/) },
    ]);
  });
});
