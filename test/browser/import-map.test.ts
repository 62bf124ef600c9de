// A stable name is no file. Wherever a browser can ask for a name without the import map, it must get a real one.
import fs from 'node:fs';
import path from 'node:path';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import { browsers, newPage, serve } from '../support/browser.ts';
import { rollup4, vite7, vite8 } from '../support/hosts.ts';
import { importMaps } from '../support/pages.ts';
import { project, writeFiles } from '../support/project.ts';

const APP = {
  'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
  'src/main.js': `import { name } from './shared.js';\nwindow.app = { name, load: () => import('./lazy.js') };`,
  'src/shared.js': `export const name = ['sh', 'ared'].join(globalThis.glue ?? '');`,
  'src/lazy.js': `export const text = 'lazy';`,
};
const STABLE = /-_0{11}\./;
const hashedExcept = (fixed) => (chunk) => (fixed.includes(chunk.name) ? '[name].js' : 'assets/[name]-[hash].js');

/** `inputs` are further entries. Only `main` is in the page. */
function build(host, files, { inputs = {}, fixed = Object.keys(inputs), hash, vite } = {}) {
  const root = project({ ...APP, ...files });
  const named = Object.entries({ main: host.isVite ? 'index.html' : 'src/main.js', ...inputs });
  const input = Object.fromEntries(named.map(([name, file]) => [name, path.join(root, file)]));
  const html = host.isVite || { entries: ['main'] };
  return host.build(root, {
    app: true,
    vite,
    inputOptions: { input },
    output: { entryFileNames: hashedExcept(fixed) },
    plugins: [mapchain({ hash: { importMap: true, ...hash }, html, verify: true })],
  });
}

async function open(built, address = '') {
  const { url } = await serve(built.dir);
  const page = await newPage();
  await page.goto(url + address);
  return page;
}

const WORKER = {
  'src/sw.js': `import { name } from './shared.js';\nself.onmessage = (e) => e.source.postMessage(name);`,
};
const startWorker = async () => {
  await navigator.serviceWorker.register('/sw.js', { type: 'module' });
  const { active } = await navigator.serviceWorker.ready;
  active.postMessage('');
  return new Promise((resolve) => (navigator.serviceWorker.onmessage = ({ data }) => resolve(data)));
};

describe.each([rollup4, vite7, vite8])('on $name', (host) => {
  test.each([false, true])('a service worker that is a second input registers, with manifest: %s', async (manifest) => {
    const built = await build(host, WORKER, { inputs: { sw: 'src/sw.js' }, hash: { manifest } });
    expect(built.text(/main.*js$/)).toMatch(STABLE);
    expect(await (await open(built)).evaluate(startWorker)).toBe('shared');
  });

  test('a helper that reads the specifier from a function and adds a query can retry', async () => {
    // The package looks for quotes, and Vite 8 writes backticks.
    const helper =
      host === vite8
        ? `const nameIn = (load) => String(load).split(/["'\`]/)[1];
          const retry = (load) => load().catch(() => import(/* @vite-ignore */ nameIn(load) + '?t=1'));`
        : `import { dynamicImportWithRetry as retry } from '@fatso83/retry-dynamic-import';`;
    const main = `${helper}\nwindow.app = { load: () => retry(() => import('./lazy.js')) };`;
    const built = await build(host, { 'src/main.js': main });
    expect(built.text(/main.*js$/)).toMatch(STABLE);
    const page = await open(built);
    await page.route(/lazy[^?]*$/, (route) => route.abort());
    expect(await page.evaluate(async () => (await window.app.load()).text)).toBe('lazy');
  });
});

describe.each([vite7, vite8])('on $name', (host) => {
  const embedding = (name) => ({
    'public/embed.html': `<!doctype html><script type="module" src="/${name}.js"></script>`,
  });

  test.each([
    ['an entry of its own', 'widget', { inputs: { widget: 'src/widget.js' } }],
    ["the app's entry", 'main', { fixed: ['main'] }],
  ])('a page in the public folder can load %s', async (_, name, options) => {
    const files = { 'src/widget.js': APP['src/main.js'].replace('name,', 'name, isWidget: true,'), ...embedding(name) };
    const page = await open(await build(host, files, options), 'embed.html');
    expect(await page.evaluate(async () => [window.app.name, (await window.app.load()).text])).toEqual([
      'shared',
      'lazy',
    ]);
  });

  test('an entry with a fixed name that nothing else mentions keeps its stable names', async () => {
    expect((await build(host, {}, { fixed: ['main'] })).text('main.js')).toMatch(STABLE);
  });

  test("a style sheet's URL in an @import that a script writes is real", async () => {
    const main = `import url from './theme.css?url';
      window.app = { load: () => import('./lazy.js') };
      window.styled = new Promise((onload, onerror) => {
        document.head.append(Object.assign(document.createElement('style'), { textContent: \`@import "\${url}"\`, onload, onerror }));
      });`;
    const page = await open(
      await build(host, { 'src/main.js': main, 'src/theme.css': 'body { color: rgb(1, 2, 3) }' }),
    );
    expect(await page.evaluate(() => window.styled.then(() => getComputedStyle(document.body).color))).toBe(
      'rgb(1, 2, 3)',
    );
  });

  test.each([
    [['chrome88', 'firefox108', 'safari16'], ['chrome88, safari16.']],
    [['chrome89', 'firefox108', 'safari16.4', 'es2020'], []],
  ])('the target %j gets a notice for the browsers without import maps', async (target, expected) => {
    const { logs } = await build(host, {}, { vite: { build: { target } } });
    expect(logs.flatMap(({ message }) => /cannot load: (.*?\.) Raise/.exec(message)?.[1] ?? [])).toEqual(expected);
  });
});

test.each(browsers)('the map holds in %s although a classic script has called import()', async (browser) => {
  const built = await build(vite8, {
    'index.html': `<!doctype html><head><script>import('/early.js')</script></head>${APP['index.html'].slice(15)}`,
    'public/early.js': 'window.early = true;',
  });
  const page = await browser.newPage();
  await page.goto((await serve(built.dir)).url);
  expect(built.text(/main.*js$/)).toMatch(STABLE);
  expect(await page.evaluate(async () => (await window.app.load()).text)).toBe('lazy');
});

describe('verify finds a stable name that nothing resolves', () => {
  const stableOf = (built) => Object.keys(importMaps(built.text('index.html'))[0].imports)[0];
  const codesOf = (findings) => findings.map(({ code, file }) => `${code} ${file}`);

  test.each([
    ['in a service worker', 'faults', (name) => `import '${name}';`, `navigator.serviceWorker.register('/extra.js');`],
    ['in a script that no page loads', 'warnings', (name) => `import '${name}';`, ''],
    ['outside an import', 'warnings', (name) => `fetch('${name}');`, ''],
  ])('%s', async (_, level, codeFor, starter) => {
    const built = await build(vite8, {});
    writeFiles(built.dir, { 'extra.js': codeFor(stableOf(built)) });
    if (starter) fs.writeFileSync(path.join(built.dir, 'start.js'), starter);
    const { faults, warnings } = await verify({ dir: built.dir });
    const found = { faults: codesOf(faults), warnings: codesOf(warnings) };
    expect(found).toEqual({ faults: [], warnings: [], [level]: ['BROKEN_REFERENCE extra.js'] });
  });
});
