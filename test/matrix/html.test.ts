import fs from 'node:fs';
import path from 'node:path';
import mapchain, { html } from 'mapchain';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { viteApp } from '../support/hashed-app.ts';
import { bundlers, vites } from '../support/hosts.ts';
import { expectTrueIntegrity, fileAt, importMaps, loadTags } from '../support/pages.ts';
import { project } from '../support/project.ts';

const sources = {
  'src/main.js': `import { say } from './shared.js';\nsay('main');\nwindow.later = () => import('./lazy.js');\n`,
  'src/admin.js': `import { say } from './shared.js';\nsay('admin');\nwindow.later = () => import('./users.js');\n`,
  'src/shared.js': `export const say = (text) => console.log('shared', text);\n`,
  'src/lazy.js': `console.log('lazy');\n`,
  'src/users.js': `console.log('users');\n`,
  'src/alone.js': `console.log('alone');\n`,
};

const inputs = (root, ...names) => Object.fromEntries(names.map((name) => [name, path.join(root, `src/${name}.js`)]));
const emit = (file) => ({
  name: 'emit',
  buildStart() {
    this.emitFile(file);
  },
});
const loaded = (built, page = 'index.html', base = undefined) =>
  loadTags(built.text(page)).map(({ kind, url }) => [kind, built.name(fileAt(url, page, base))]);

describe.each(bundlers)('html() on $name', (host) => {
  test('writes a page with styles, preloads and the entries in the order of the input', async () => {
    const root = project(sources);
    const built = await host.build(root, {
      input: Object.values(inputs(root, 'main', 'admin')),
      plugins: [
        html(),
        emit({ type: 'asset', name: 'site.css', source: 'p{color:red}' }),
        emit({ type: 'chunk', id: path.join(root, 'src/alone.js'), name: 'worker' }),
      ],
    });
    expect(loaded(built)).toEqual([
      ['stylesheet', built.name(/site.*css$/)],
      ['modulepreload', built.name(/^shared/)],
      ['script', 'main.js'],
      ['script', 'admin.js'],
    ]);
    expect(built.text('index.html')).toContain('\n    <script type="module" src="./admin.js"></script>\n  </head>');
    expect(built.logs).toEqual([]);
  });

  test('is off in the preset until asked for, and then refers to the final names and bytes', async () => {
    const root = project(sources);
    expect((await host.build(root, { plugins: mapchain(), outDir: 'plain' })).names).not.toContain('index.html');
    const built = await host.build(root, { plugins: mapchain({ html: { integrity: true } }) });
    expect(expectTrueIntegrity(built)).toEqual(built.scripts);
  });

  test('gives each page its own entries, styles and lazy chunks, from a sub-folder or a CDN', async () => {
    const root = project(sources);
    const cdn = 'https://cdn.example.test/v1/';
    const built = await host.build(root, {
      input: inputs(root, 'main', 'admin'),
      plugins: [
        emit({ type: 'asset', name: 'admin.css', source: 'p{color:red}' }),
        html({
          integrity: 'sha512',
          pages: [
            { entries: ['main'], publicPath: cdn.slice(0, -1) },
            { entries: ['src/admin.js'], fileName: 'staff/tools/index.html', preload: false },
          ],
        }),
      ],
    });
    const names = (...patterns) => patterns.map((pattern) => built.name(pattern)).sort();
    expect(expectTrueIntegrity(built, 'index.html', cdn, 'sha512')).toEqual(names('main.js', /^shared/, /^lazy/));
    expect(expectTrueIntegrity(built, 'staff/tools/index.html', undefined, 'sha512')).toEqual(
      names('admin.js', /^shared/, /^users/, /css$/),
    );
    expect(loaded(built, 'staff/tools/index.html').map(([kind]) => kind)).toEqual(['stylesheet', 'script']);
  });

  test.each(['iife', 'umd'])('loads %s with a deferred classic script', async (format) => {
    const root = project(sources);
    const built = await host.build(root, {
      input: inputs(root, 'alone'),
      output: { format, plugins: [html({ integrity: true })] },
    });
    expect(built.text('index.html')).toMatch(
      /<script defer src="\.\/alone\.js" crossorigin integrity="[^"]+"><\/script>/,
    );
    expect(importMaps(built.text('index.html'))).toEqual([]);
    expect(built.logs).toEqual([]);
  });

  test('writes no page for CommonJS, and says why', async () => {
    const built = await host.build(project(sources), { plugins: [html()], output: { format: 'cjs' } });
    expect(built.names).toEqual(built.scripts);
    expect(built.logs).toMatchObject([{ level: 'warn', pluginCode: 'UNLOADABLE_FORMAT' }]);
  });

  test.each(['../src/main.js', '/src/main.js', 'main.js', '../dist/js/main.js?v=1'])(
    "rewrites the template's own tag for %s, and does not double it",
    async (url) => {
      const template = `<head></head><body><script src="${url}" data-own></script></body>`;
      const built = await host.build(project({ ...sources, 'web/page.html': template }), {
        plugins: [html({ template: 'web/page.html' })],
        output: { entryFileNames: 'js/[name]-[hash].js' },
      });
      const script = `<script src="./${built.name(/^js\/main/)}" data-own type="module"></script>`;
      expect(built.text('index.html')).toBe(`<head></head><body>${script}</body>`);
    },
  );

  test('writes a layout outside the output folder, with URLs from the root', async () => {
    const root = project({ ...sources, 'layout.cshtml': '@model Page\n<html><head></head></html>' });
    const built = await host.build(root, {
      plugins: [html({ template: 'layout.cshtml', fileName: '../Views/_Layout.cshtml' })],
    });
    expect(built.names).toEqual(built.scripts);
    expect(fs.readFileSync(path.join(root, 'Views/_Layout.cshtml'), 'utf8')).toBe(
      '@model Page\n<html><head><script type="module" src="/main.js"></script></head></html>',
    );
  });

  test('names a missing template and an unknown entry', async () => {
    const root = project(sources);
    await expect(host.build(root, { plugins: [html({ template: 'nowhere.html' })] })).rejects.toThrow(
      `cannot read the template ${path.join(root, 'nowhere.html')}: there is no such file`,
    );
    await expect(host.build(root, { plugins: [html({ entries: ['mian'] })] })).rejects.toThrow(
      'index.html: the build has no entry "mian". Did you mean "main"?',
    );
  });

  test('writes the page again when the template changes in watch mode', async () => {
    const root = project({ ...sources, 'page.html': '<p>0</p>' });
    const template = path.join(root, 'page.html');
    const watcher = (await host.load()).watch({
      input: inputs(root, 'alone'),
      plugins: [html({ template })],
      output: { dir: path.join(root, 'dist') },
    });
    onTestFinished(() => watcher.close());
    watcher.on('event', (event) => event.result?.close());
    const page = () => fs.readFileSync(path.join(root, 'dist/index.html'), 'utf8');
    await vi.waitFor(() => expect(page()).toContain('<p>0</p>'), 20_000);
    // The watcher starts a moment after the first write, so the change is repeated.
    await vi.waitFor(
      () => {
        if (!page().includes('<p>1</p>')) fs.writeFileSync(template, '<p>1</p>');
        expect(page()).toContain('<p>1</p>');
      },
      { timeout: 20_000, interval: 300 },
    );
  });
});

const pageFor = (script, head = '') =>
  `<!doctype html>\n<html>\n<head>\n<title>Own</title>${head}\n</head>\n<body>\n<script type="module" src="${script}"></script>\n</body>\n</html>\n`;

const app = {
  ...sources,
  'index.html': pageFor('/src/main.js'),
  'staff/index.html': pageFor('/src/admin.js'),
  'src/shared.js': `import './shared.css';\n${sources['src/shared.js']}`,
  'src/shared.css': 'p { color: red }',
  'src/lazy.js': `import './lazy.css';\n${sources['src/lazy.js']}`,
  'src/lazy.css': 'b { color: blue }',
};

describe.each(vites)('html() on $name', (host) => {
  const buildApp = (plugins, vite = {}, root = project(app), outDir = 'dist') =>
    host.build(root, {
      app: true,
      plugins,
      vite,
      outDir,
      inputOptions: { input: ['index.html', 'staff/index.html'].map((page) => path.join(root, page)) },
    });

  test("leaves Vite's pages as they are when it has no options", async () => {
    const root = project(app);
    expect((await buildApp([html()], {}, root)).files).toEqual((await buildApp([], {}, root, 'plain')).files);
  });

  test.each([undefined, { integrity: true }])(
    'draws no warning from Vite in the preset, with html: %o',
    async (options) => {
      const warn = vi.spyOn(console, 'warn');
      onTestFinished(() => warn.mockRestore());
      await buildApp(mapchain({ html: options }));
      expect(warn.mock.calls).toEqual([]);
    },
  );

  const cdn = 'https://cdn.example.test/a%20b/';
  test.each([
    ['/site/', { base: '/site/' }, undefined],
    ['./', { base: './' }, undefined],
    ['a CDN', { base: cdn }, cdn],
    ['renderBuiltUrl', { experimental: { renderBuiltUrl: (name) => cdn + name } }, cdn],
  ])('gives every page of an app full integrity under the base %s', async (_name, vite, base) => {
    const built = await buildApp(mapchain({ html: { integrity: true } }), vite);
    const main = expectTrueIntegrity(built, 'index.html', base);
    const staff = expectTrueIntegrity(built, 'staff/index.html', base);
    expect([...new Set([...main, ...staff])].sort()).toEqual(built.names.filter((name) => /\.(js|css)$/.test(name)));
    expect(main).not.toContain(built.name(/users.*\.js$/));
    expect(staff).not.toContain(built.name(/lazy.*\.js$/));
    expect(built.logs).toEqual([]);
  });

  test("applies a page's own options to Vite's page of that name, and the shared ones to the others", async () => {
    const built = await buildApp([
      html({ title: 'Shop', pages: [{ fileName: 'staff/index.html', title: 'Staff', preload: false }] }),
    ]);
    const summary = (page) => [
      /<title>(.*)</.exec(built.text(page))[1],
      ...loadTags(built.text(page)).map(({ kind }) => kind),
    ];
    expect(summary('index.html')).toEqual(['Shop', 'script', 'modulepreload', 'stylesheet']);
    expect(summary('staff/index.html')).toEqual(['Staff', 'script', 'stylesheet']);
  });

  test("copies Vite's page to another place when it is the template", async () => {
    const built = await buildApp([html({ template: 'index.html', fileName: 'errors/404.html' })], { base: './' });
    expect(loaded(built, 'errors/404.html')).toEqual(loaded(built));
    expect(loaded(built)).toHaveLength(3);
  });

  test("gives the import map the nonce of Vite's html.cspNonce", async () => {
    const built = await buildApp([html({ integrity: true })], { html: { cspNonce: 'NONCE' } });
    expect(built.text('index.html')).toMatch(/<script type="importmap" nonce="NONCE">/);
  });

  test.each([true, false])(
    'writes a page for a script entry when asked, with cssCodeSplit: %s',
    async (cssCodeSplit) => {
      const built = await host.build(project(app), {
        plugins: [html({ fileName: 'app.html' })],
        vite: { base: '/site/', build: { cssCodeSplit } },
      });
      expect(loaded(built, 'app.html').filter(([kind]) => kind !== 'modulepreload')).toEqual([
        ['stylesheet', built.name(cssCodeSplit ? /main.*css$/ : /css$/)],
        ['script', 'main.js'],
      ]);
    },
  );

  test('writes no page for a library, a server or a script entry unless asked', async () => {
    const pagesOf = async (options, build) => {
      const built = await host.build(project(sources), { plugins: [html(options)], vite: { build } });
      return [...built.names.filter((name) => name.endsWith('.html')), ...built.logs.map((log) => log.pluginCode)];
    };
    const lib = { entry: 'src/main.js', formats: ['es'] };
    expect(await pagesOf({ integrity: true }, { lib })).toEqual([]);
    expect(await pagesOf({ fileName: 'demo.html' }, { lib })).toEqual(['demo.html']);
    expect(await pagesOf({ fileName: 'demo.html' }, { ssr: true })).toEqual([]);
    expect(await pagesOf({}, {})).toEqual([]);
    expect(await pagesOf({ integrity: true }, {})).toEqual(['NO_PAGES']);
  });
});

test.each(vites)("%s: an extension's page gets no import map, whatever builds it", async (host) => {
  const root = project({ ...viteApp, 'public/manifest.json': '{ "manifest_version": 3 }' });
  const plugins = [mapchain({ html: { integrity: true }, hash: { importMap: true } })];
  const built = await host.build(root, { app: true, plugins, vite: { logLevel: 'info' } });
  expect(built.text('index.html')).toMatch(/<script type="module"[^>]* integrity=/);
  expect(built.text('index.html')).not.toContain('importmap');
  expect(built.logs.map(({ pluginCode }) => pluginCode)).toEqual(['IMPORT_MAP_UNUSABLE', 'NO_IMPORT_MAP']);
});
