// What `size` says that a page or a route loads is compared with what a server sends to Chromium.
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { build as esbuild } from 'esbuild';
import plugin from 'mapchain';
import { size } from 'mapchain/inspect';
import { expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { vite7, vite8 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

const picture = (name) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><!--${name.repeat(2000)}--></svg>`;
const giving = (name) => `export const ${name} = () => globalThis['${name}'];\n`;
const lazily = (name) => `globalThis.${name} = () => import(/* webpackChunkName: '${name}' */ './${name}.js');\n`;

const APP = {
  'index.html': '<!doctype html><script type="module" src="/src/main.js"></script><img src="/src/logo.svg">',
  'admin.html': '<!doctype html><script type="module" src="/src/admin.js"></script>',
  'src/logo.svg': picture('logo'),
  'src/main.js': `import './main.css';\nimport { user } from './user.js';\nglobalThis.a = user;\n${lazily('cart')}${lazily('help')}`,
  'src/admin.js': `import { user } from './user.js';\nglobalThis.b = user;\n`,
  'src/cart.js': `import './cart.css';\nimport { user } from './user.js';\nimport { table } from './table.js';\nglobalThis.c = [user, table];\n${lazily('pay')}`,
  'src/help.js': `import { table } from './table.js';\nglobalThis.d = table;\n`,
  'src/pay.js': `import { table } from './table.js';\nglobalThis.e = [table, 'pay'];\n`,
  'src/table.js': `import './table.css';\n${giving('table')}`,
  'src/user.js': giving('user'),
  ...Object.fromEntries(['main', 'cart', 'table'].map((name) => [`src/${name}.css`, `.${name} { color: teal; }`])),
};

const withVite = (host, plugins, vite) => (root) => {
  const input = ['index.html', 'admin.html'].map((name) => path.join(root, name));
  return host.build(root, { app: true, plugins, vite, inputOptions: { input } });
};

/** These bundlers write no page, so the test does. */
function addPage(root, tagOf) {
  const names = fs.readdirSync(path.join(root, 'dist')).filter((name) => /^main\b.*\.(?:js|css)$/.test(name));
  const tags = names.map((name) => (name.endsWith('.css') ? `<link rel=stylesheet href=${name}>` : tagOf(name)));
  writeFiles(root, { 'dist/index.html': `<!doctype html>${tags.join('')}` });
}

const BUILDERS = {
  'plain Vite 7': withVite(vite7, []),
  'Vite 8 with a relative base and no preloads': withVite(vite8, [], { base: './', build: { modulePreload: false } }),
  'mapchain with an import map': withVite(vite8, plugin({ hash: { importMap: true }, html: { integrity: true } })),
  async esbuild(root) {
    const common = { bundle: true, splitting: true, format: 'esm', entryNames: '[name]-[hash]' };
    await esbuild({ ...common, absWorkingDir: root, entryPoints: ['src/main.js'], outdir: 'dist' });
    addPage(root, (name) => `<script type=module src=${name}></script>`);
  },
  async webpack(root) {
    const { default: webpack } = await import('webpack');
    await promisify(webpack)({
      mode: 'production',
      context: root,
      entry: './src/main.js',
      output: { path: path.join(root, 'dist'), filename: '[name].[contenthash].js' },
      optimization: { minimize: false, splitChunks: { minSize: 0 } },
      experiments: { css: true },
    });
    addPage(root, (name) => `<script defer src=${name}></script>`);
  },
};

/** Opens a page, and gives the function that tells what Chromium fetches for the next action. */
async function visit(dir) {
  const [{ url, requests }, page] = [await serve(dir), await newPage()];
  return async (action) => {
    await action(page, url);
    const files = [...new Set(requests.splice(0))]
      .map((each) => each.slice(1).split('?')[0])
      .filter((name) => name !== 'favicon.ico');
    const contents = files.map((name) => fs.readFileSync(path.join(dir, name)));
    const total = (compress) => contents.reduce((sum, content) => sum + compress(content).length, 0);
    return {
      files: files.sort(),
      bytes: total((same) => same),
      gzip: total(gzipSync),
      brotli: total(brotliCompressSync),
    };
  };
}

const loadOf = ({ files, bytes, gzip, brotli }) => ({ files: files.toSorted(), bytes, gzip, brotli });
const opening = (name) => (page, url) => page.goto(url + name, { waitUntil: 'networkidle' });

test.each(Object.keys(BUILDERS))('a page and its routes have the sizes that Chromium fetches, for %s', async (key) => {
  const root = project(APP);
  await BUILDERS[key](root);
  const dir = path.join(root, 'dist');
  const { pages, routes } = await size({ dir });
  const fetchedBy = await visit(dir);
  expect(await fetchedBy(opening('index.html'))).toEqual(loadOf(pages.find(({ name }) => name === 'index.html')));
  expect(routes.map(({ name }) => path.posix.basename(name)).sort()).toEqual(['cart.js', 'help.js', 'pay.js']);
  // The second route is reached only through the first, and shares a chunk with it.
  for (const route of ['cart', 'pay']) {
    const fetched = await fetchedBy((page) => page.evaluate(`${route}().then(() => {})`));
    expect(fetched).toEqual(loadOf(routes.find(({ name }) => name.endsWith(`${route}.js`))));
  }

  // A server's template takes the place of the pages.
  for (const { name } of pages) if (!key.includes('import map')) fs.rmSync(path.join(dir, name));
  const added = ({ name, files }) => [name, files.toSorted()];
  expect((await size({ dir })).routes.map(added)).toEqual(routes.map(added));
});

test('of all that markup can name, a page counts what Chromium fetches', async () => {
  const head = `<base href="../static/">
    <link rel="icon" href="icon.svg"><link rel="apple-touch-icon" href="touch.svg"><link rel="canonical" href="other.html"><meta property="og:image" content="social.svg">
    <link rel="stylesheet" href="a.css?v=2"><link rel="stylesheet" media="print" href="/static/print.css">
    <link rel="stylesheet" disabled href="off.css"><style>@import "inline.css"; .absent { background: url(unused.svg) }</style>
    <script type="importmap">{ "imports": { "lib": "./lib.js" } }</script>
    <link rel="modulepreload" href="early.js"><link rel="preload" as="image" href="hero.svg">
    <script src="classic.js"></script><script nomodule src="legacy.js"></script><script type="text/plain" src="consent.js"></script>
    <script type="module">import 'lib'; import('./start.js');</script><script type="module" src="main.js"></script>`;
  const body = `<img src="logo.svg"><img src="logo.svg"><video poster="poster.svg"></video>
    <template><img src="later.svg"></template><noscript><img src="pixel.svg"></noscript><a href="other.html">More</a>
    <img src="below.svg" loading="lazy" width="9" height="9" style="position: absolute; top: 50000px">`;
  const named = [...`${head}${body}`.matchAll(/\w+\.(?:svg|css|js|html)/g)].map(([name]) => name);
  const root = project({
    ...Object.fromEntries(named.map((name) => [`dist/static/${name}`, name.endsWith('.svg') ? picture(name) : ' '])),
    'dist/static/a.css': '@import url(b.css);',
    'dist/static/b.css': 'p { color: red }',
    'dist/static/main.js': `import './part.js'; globalThis.later = () => import('./later.js');`,
    'dist/static/part.js': '',
    'dist/static/later.js': '',
    'dist/docs/page.html': `<!doctype html>${head}<body>${body}`,
  });
  const dir = path.join(root, 'dist');
  const fetched = await (await visit(dir))(opening('docs/page.html'));
  expect(fetched.files.length).toBeGreaterThan(12);
  expect(loadOf((await size({ dir })).pages.find(({ name }) => name === 'docs/page.html'))).toEqual(fetched);
});
