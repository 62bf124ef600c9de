// Each script and style sheet of a build is changed in turn, and the browser must refuse every one.
import fs from 'node:fs';
import path from 'node:path';
import legacy from '@vitejs/plugin-legacy';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import { chromium, firefox, serve } from '../support/browser.ts';
import { rolldown, rollup4, vite7, vite8 } from '../support/hosts.ts';
import { importMaps, integrityOf, loadTags } from '../support/pages.ts';
import { project } from '../support/project.ts';

const PAGE = '<!doctype html><head><meta charset="utf-8"><script type="module" src="/src/main.js"></script></head>';

/** An entry, a static import, a lazy chunk that imports the entry, and under Vite their style sheets. */
function app(host, files = {}, hasLazyStyles = true) {
  const css = (code) => (host.isVite ? code : '');
  return project({
    'index.html': PAGE,
    'src/main.js': `${css("import './main.css';")} import { ran } from './shared.js';
      export const own = () => ran('own');
      ran('main');
      window.done = Promise.allSettled([import('./lazy.js'), ${css(hasLazyStyles ? "import('./theme.css')" : '')}]);`,
    'src/shared.js': 'export const ran = (name) => (window.ran ??= []).push(name);',
    'src/lazy.js': `${css(hasLazyStyles ? "import './lazy.css';" : '')} import { own } from './main.js'; own();`,
    'src/main.css': 'a { color: red }',
    'src/lazy.css': 'b { color: green }',
    'src/theme.css': 'i { color: blue }',
    ...files,
  });
}

function build(host, { base, plugins = [], importMap = false, vite, files, hasLazyStyles, output } = {}) {
  const root = app(host, files, hasLazyStyles);
  const html = { integrity: true, ...(!host.isVite && { template: 'index.html', publicPath: base }) };
  return host.build(root, {
    app: true,
    plugins: [mapchain({ html, hash: { importMap }, minify: false, sourcemaps: false }), ...plugins].flat(),
    output: { manualChunks: (id) => (id.endsWith('shared.js') ? 'shared' : undefined), ...output },
    inputOptions: { preserveEntrySignatures: 'allow-extension' },
    vite: { base, ...vite },
  });
}

const CHANGE = { '.js': '\n;window.changed = true;', '.css': '\nhtml { --changed: 1 }' };

/** Opens the build once as it is and once for each file, changed. `page` stands in for index.html. */
async function expectAllRefused(
  built,
  { browser = chromium, base = '/', names, slow, page: html = built.text('index.html') } = {},
) {
  const prefix = decodeURIComponent(base.replace(/^\./, ''));
  let changed;
  const asked = new Set();
  const { url } = await serve(built.dir, (request, response) => {
    const wanted = request.url.replace(/\?.*/, '').replace(/%(?![\da-f]{2})/gi, '%25');
    const name = decodeURIComponent(wanted)
      .slice(prefix.length)
      .replace(/^cdn\//, '');
    const type = path.extname(name);
    if (name === '') return response.setHeader('content-type', 'text/html').end(html);
    if (!built.files.has(name)) return response.writeHead(wanted === '/favicon.ico' ? 204 : 404).end();
    asked.add(name);
    response.setHeader('content-type', type === '.css' ? 'text/css' : 'text/javascript');
    const text = built.text(name) + (name === changed ? CHANGE[type] : '');
    return setTimeout(() => response.end(text), name === slow ? 200 : 0);
  });
  const page = await browser.newPage();
  const open = async () => {
    page.problems.length = 0;
    await page.goto(url + prefix.slice(1).split('/').map(encodeURIComponent).join('/'));
    return page.evaluate(async () => {
      await window.started?.catch(() => {});
      await window.done;
      const isStyled = getComputedStyle(document.documentElement).getPropertyValue('--changed') !== '';
      return { ran: window.ran, isChanged: Boolean(window.changed) || isStyled };
    });
  };
  expect({ ...(await open()), problems: page.problems }).toEqual({
    ran: ['main', 'own'],
    isChanged: false,
    problems: [],
  });
  const all = names ?? built.names.filter((name) => /\.(?:js|css)$/.test(name));
  expect([...asked].sort()).toEqual(all);
  const accepted = [];
  for (changed of all) {
    const { isChanged } = await open();
    if (isChanged || !page.problems.join().includes('integrity')) accepted.push(changed);
  }
  expect(accepted).toEqual([]);
}

async function expectVerified({ dir }) {
  expect((await verify({ dir })).faults).toEqual([]);
}

/** A host takes brackets in a pattern for a placeholder, so the odd characters come in with the name. */
const oddOutput = (odd) => ({
  entryFileNames: '[name]-[hash].js',
  chunkFileNames: '[name]-[hash].js',
  assetFileNames: '[name]-[hash][extname]',
  sanitizeFileName: (name) => `${name.startsWith('lazy') ? 'lazy' : odd}/${odd}${name.replace('\0', '')}`,
});

describe.each([false, true])('with importMap: %s, every changed file is refused', (importMap) => {
  const BRACKETS = '[id] é+&@|^';
  // Browsers differ in which characters of a URL they escape, and an import map's keys must match in each.
  const inFirefox = [[vite8, firefox, BRACKETS, '/[v] é+/']];
  test.each([
    [rollup4, chromium, BRACKETS, '/[v] é+/'],
    [vite7, chromium, BRACKETS, '/[v] é+/'],
    [vite8, chromium, BRACKETS, '/[v] é+/'],
    [vite8, chromium, BRACKETS, './'],
    [rollup4, chromium, '100% %41#', '/100%25%23/'],
    [vite8, chromium, '100% %41#', '/100%25%23/'],
    [vite7, chromium, '5%z', '/c%2B%2B/'],
    ...(importMap ? inFirefox : []),
  ])('from %s in %s, with %s in its name and folder, under the base %s', async (host, browser, odd, base) => {
    // Vite loses a lazy style sheet whose name has a `#`.
    const built = await build(host, { importMap, base, output: oddOutput(odd), hasLazyStyles: !odd.includes('#') });
    expect(built.scripts.every((name) => name.includes(odd))).toBe(true);
    await expectAllRefused(built, { browser, base });
    await expectVerified(built);
  });
});

/** Adds tags for the files whose names match, from the hook that `when` names. */
function tagger(when, tagFor, place = '</head>') {
  const add = (page, names) => page.replace(place, () => names.map(tagFor).filter(Boolean).join('') + place);
  let dir, names;
  const onDisk = () => fs.writeFileSync(`${dir}/index.html`, add(fs.readFileSync(`${dir}/index.html`, 'utf8'), names));
  const hooks = {
    transformIndexHtml: { order: 'post', handler: (page, { bundle }) => add(page, Object.keys(bundle)) },
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        bundle['index.html'].source = add(bundle['index.html'].source, Object.keys(bundle));
      },
    },
    closeBundle: onDisk,
  };
  return {
    name: 'tagger',
    enforce: 'post',
    writeBundle(options, bundle) {
      [dir, names] = [options.dir, Object.values(bundle).map(({ fileName }) => fileName)];
      if (when === 'writeBundle') onDisk();
    },
    ...(when !== 'writeBundle' && { [when]: hooks[when] }),
  };
}

describe('tags that a later plugin adds', () => {
  const preload = (name) => {
    if (/lazy.*js$/.test(name)) return `<link rel="modulepreload" href="/${name}">`;
    if (/lazy.*css$/.test(name)) return `<link rel="preload" as="style" href="/${name}">`;
    return /theme.*css$/.test(name) && `<template><link rel=stylesheet href='/${name}'></template>`;
  };

  test.each([
    [vite8, 'transformIndexHtml', '/'],
    [vite7, 'generateBundle', './'],
    [vite8, 'writeBundle', './'],
    [vite8, 'closeBundle', '/'],
    [rollup4, 'writeBundle', undefined],
  ])('are checked under %s, from %s, with the base %s', async (host, when, base) => {
    const built = await build(host, { base, plugins: [tagger(when, preload)] });
    const page = built.text('index.html');
    const lazy = built.name(/lazy.*js$/);
    expect(loadTags(page).find(({ url }) => url === `/${lazy}`).integrity).toBe(integrityOf(built.files.get(lazy)));
    expect(page.match(/<link(?![^>]* integrity=)[^>]*>/g)).toBeNull();
    expect(importMaps(page)).toHaveLength(1);
    await expectAllRefused(built);
    await expectVerified(built);
  });

  test('leave no hole when they preload every chunk and prefetch every style sheet', async () => {
    const all = (name) =>
      /\.(js|css)$/.test(name) && `<link rel="${name.endsWith('.js') ? 'modulepreload' : 'prefetch'}" href="/${name}">`;
    await expectAllRefused(await build(vite8, { plugins: [tagger('generateBundle', all)] }));
  });

  test('are checked when they load files that the plugin has emitted', async () => {
    const emit = {
      name: 'emit',
      buildStart() {
        this.emitFile({ type: 'asset', fileName: 'extra.js', source: 'window.extra = 1' });
        this.emitFile({ type: 'asset', name: 'extra.css', source: 'u { color: red }' });
      },
    };
    const tagFor = (name) =>
      name.includes('extra') &&
      (name.endsWith('.js') ? `<script src="/${name}?v=1"></script>` : `<link rel="stylesheet" href="/${name}">`);
    await expectAllRefused(await build(vite8, { base: './', plugins: [emit, tagger('generateBundle', tagFor)] }));
  });
});

describe('every changed file is refused', () => {
  const STATIC = { 'src/main.js': "import { ran } from './shared.js'; ran('main'); ran('own');" };

  test('where each chunk has a tag, and the preload has failed before the import', async () => {
    const built = await build(vite8, { files: STATIC });
    await expectAllRefused(built, { slow: built.name(/index.*js$/) });
  });

  test("under the page's own policy, which would block the import map", async () => {
    const meta = `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">`;
    await expectAllRefused(await build(vite8, { files: { 'index.html': PAGE.replace('<script', `${meta}$&`) } }));
  });

  test('when renderBuiltUrl gives code other URLs than pages', async () => {
    const renderBuiltUrl = (name, { hostType }) =>
      hostType === 'js' && name.endsWith('.css') ? { runtime: `"/cdn/" + ${JSON.stringify(name)}` } : `/${name}`;
    await expectAllRefused(await build(vite7, { vite: { experimental: { renderBuiltUrl } } }));
  });

  test('when a chunk that a plugin has emitted is imported by its URL', async () => {
    const emit = {
      name: 'emit',
      transform(code) {
        if (!code.includes('URL_OF_OWN')) return undefined;
        const id = this.emitFile({ type: 'chunk', id: 'src/lazy.js' });
        return code.replace('URL_OF_OWN', `import.meta.ROLLUP_FILE_URL_${id}`);
      },
    };
    const files = {
      'src/main.js':
        "import { ran } from './shared.js'; ran('main'); window.done = import(URL_OF_OWN).catch(() => {});",
      'src/lazy.js': "import { ran } from './shared.js'; ran('own');",
    };
    await expectAllRefused(await build(rolldown, { files, plugins: [emit] }));
  });

  test("when a plugin's page imports the entry from an inline script", async () => {
    const inline = {
      name: 'inline',
      generateBundle(_options, bundle) {
        const { fileName } = Object.values(bundle).find(({ isEntry }) => isEntry);
        const source = `<script type="module">import './${fileName}';</script>`;
        this.emitFile({ type: 'asset', fileName: 'other.html', source });
      },
    };
    const built = await build(rollup4, { plugins: [inline] });
    await expectAllRefused(built, { page: built.text('other.html') });
  });

  test.each([true, false])("of plugin-legacy's bundle, with renderModernChunks: %s", async (renderModernChunks) => {
    const plugins = legacy({ targets: ['chrome 80'], polyfills: false, renderModernChunks });
    const built = await build(vite8, { plugins, base: '/a b/' });
    const page = built
      .text('index.html')
      .replace(/<script type="module".*?<\/script>|<link[^>]*>| nomodule/gs, '')
      .replace('>System.import', '>window.started = System.import');
    await expectAllRefused(built, {
      base: '/a b/',
      page,
      names: built.scripts.filter((name) => name.includes('-legacy')),
    });
    await expectVerified(built);
  });
});
