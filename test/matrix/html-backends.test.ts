// What a server's layouts and the manifest need from every host: entries, a base to fill in, and a template's own files.
import fs from 'node:fs';
import path from 'node:path';
import legacy from '@vitejs/plugin-legacy';
import mapchain, { html } from 'mapchain';
import { verify } from 'mapchain/inspect';
import { renderTags } from 'mapchain/serve';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bundlers, hosts, rollup4, vite8, vites } from '../support/hosts.ts';
import { importMaps, loadTags } from '../support/pages.ts';
import { project } from '../support/project.ts';

const picture = (seed) => Buffer.alloc(5000, seed);

function build(host, options, { files, vite, plugins = [] } = {}) {
  const css = (code) => (host.isVite ? code : '');
  const root = project({
    'src/main.js': `${css("import './main.css';")} import { ran } from './shared.js'; ran(() => import('./lazy.js'));`,
    'src/admin.js': `import { ran } from './shared.js'; ran('admin');`,
    'src/shared.js': 'export const ran = (name) => (window.ran ??= []).push(name);',
    'src/lazy.js': `${css("import './lazy.css'; import('./theme.css');")} console.log('lazy');`,
    ...Object.fromEntries(['main', 'lazy', 'theme', 'paper'].map((name) => [`src/${name}.css`, `.${name} { top: 0 }`])),
    ...files,
  });
  const inputs = { admin: 'admin.js', main: 'main.js', ...(host.isVite && { print: 'paper.css' }) };
  return host.build(root, {
    input: Object.fromEntries(Object.entries(inputs).map(([name, file]) => [name, path.join(root, 'src', file)])),
    plugins: [...plugins, ...mapchain({ minify: false, sourcemaps: false, ...options })],
    output: { entryFileNames: 'assets/[name]-[hash].js' },
    vite,
  });
}

const outside = (built, name) => fs.readFileSync(path.join(built.dir, '..', name), 'utf8');
const codesOf = ({ logs }) => logs.map(({ pluginCode }) => pluginCode);
const withoutHash = (url) => url.replace(/-[\da-f]{12}\./, '.');

describe.each(hosts)('%s', (host) => {
  test('renderTags writes what html() does, and a base that the server fills in stays intact', async () => {
    const entries = host.isVite ? ['main', 'print'] : ['main'];
    const bases = [
      '/static/',
      '{{ STATIC_URL }}',
      '<?= $cdn ?>/',
      '<%= cdn %>/',
      '{% get_static_prefix %}',
      '@Url.Content("~/")',
      '${cdn}/',
    ];
    const pages = bases.map((publicPath, index) => ({ publicPath, fileName: `../views/${index}.txt` }));
    const built = await build(host, {
      hash: { manifest: true, importMap: true },
      html: { pages, template: () => '', entries, integrity: true, csp: { nonce: 'abc' } },
      verify: true,
    });
    const manifest = JSON.parse(built.text('mapchain-manifest.json'));
    const tags = renderTags(manifest, entries, { base: '/static/', nonce: 'abc' });
    for (const [index, base] of bases.entries()) {
      expect(outside(built, `views/${index}.txt`).trim()).toBe(tags.replaceAll('/static/', () => base));
    }
    const checked = Object.keys(importMaps(tags)[0].integrity).map((url) => path.basename(withoutHash(url)));
    expect(checked.filter((name) => /admin|lazy|theme/.test(name)).sort()).toEqual(
      host.isVite ? ['lazy.css', 'lazy.js', 'theme.css'] : ['lazy.js'],
    );
  });

  test("a template's images are emitted and hashed, and verify misses none of them", async () => {
    const tagsFor = (url) =>
      [
        `<link rel="icon" href="${url(0)}"><meta property="og:image" content="${url(1)}">`,
        `<style>p { background: url(${url(2)}) }</style><img src="${url(3)}" srcset="${url(4)} 1x,&#10;${url(5)}?a=1&amp;b 2x">`,
        `<svg><use href="${url(6)}#cart"/><image xlink:href="${url(7)}"/></svg><object data="${url(8)}"></object><embed src="${url(9)}">`,
        `<input type="image" src="${url(10)}"><video poster="${url(11)}"></video><p style="background: url(&quot;${url(12)}&quot;)">`,
        '<img src="./missing.png"><a href="./0.png"></a><object data="./secret.php"></object><img src="{{ avatar }}/0.svg">',
      ].join('');
    const pictures = Array.from({ length: 14 }, (_, index) => [`src/${index}.png`, picture(index)]);
    const pages = [
      { template: 'src/page.html' },
      { template: () => '<img src="/src/13.png"><img src="src/3.png">', fileName: 'function.html' },
    ];
    const files = {
      ...Object.fromEntries(pictures),
      'src/page.html': tagsFor((index) => `./${index}.png`),
      'src/secret.php': 'secret',
    };
    const built = await build(host, { html: { pages, entries: [], publicPath: '/' } }, { files });
    const urlOf = (index) => `/${built.name(new RegExp(`^assets/${index}-[\\da-f]{12}\\.png$`))}`;
    expect(built.text('index.html')).toBe(tagsFor(urlOf));
    expect(built.text('function.html')).toBe(`<img src="${urlOf(13)}"><img src="${urlOf(3)}">`);
    expect(built.files.get(urlOf(5).slice(1))).toEqual(picture(5));
    expect([built.names.filter((name) => name.includes('secret')), built.logs]).toEqual([[], []]);

    expect((await verify({ dir: built.dir })).faults).toEqual([]);
    const names = built.names.filter((name) => name.endsWith('.png'));
    for (const name of names) fs.rmSync(built.path(name));
    const { faults } = await verify({ dir: built.dir });
    expect([...new Set(faults.map(({ target }) => target))].sort()).toEqual(names);
  });
});

describe.each(vites)('%s', (host) => {
  test('a style sheet that is an input is an entry of its own', async () => {
    const pages = [
      { fileName: 'all.html' },
      { fileName: 'main.html', entries: ['main'] },
      { fileName: 'print.html', entries: ['src/paper.css'] },
      {
        fileName: 'own.html',
        entries: ['print'],
        template: () => '<link rel="stylesheet" href="print.css" media="print">',
      },
    ];
    const built = await build(host, { hash: { manifest: true }, html: { pages, preload: false } });
    const loadedBy = (name) => loadTags(built.text(name)).map(({ url }) => path.basename(withoutHash(url)));
    expect(pages.map(({ fileName }) => loadedBy(fileName))).toEqual([
      ['main.css', 'print.css', 'admin.js', 'main.js'],
      ['main.css', 'main.js'],
      ['print.css'],
      ['print.css'],
    ]);
    const manifest = JSON.parse(built.text('mapchain-manifest.json'));
    const [main, print] = [/main.*css$/, /print.*css$/].map((name) => built.name(name));
    expect(manifest.entries).toMatchObject({
      admin: { css: [] },
      main: { css: [main] },
      print: { file: print, source: 'src/paper.css', imports: [], css: [print] },
    });
    expect(loadTags(renderTags(manifest, 'print'))).toMatchObject([
      { kind: 'stylesheet', url: `/${print}`, crossorigin: true },
    ]);
  });

  test("Vite's own page gets URLs that start at its relative <base>", async () => {
    const root = project({
      'sub/page.html':
        '<head><base href=".."></head><img src="/icon.png"><script type="module" src="/main.js"></script>',
      'main.js': 'console.log(1);',
      'public/icon.png': picture(1),
    });
    const [plugins, inputOptions] = [
      mapchain({ html: { integrity: true } }),
      { input: path.join(root, 'sub/page.html') },
    ];
    const built = await host.build(root, { app: true, plugins, inputOptions, vite: { base: './' } });
    const urls = built.text('sub/page.html').match(/(?<= src=")[^"]+/g);
    expect(urls.sort()).toEqual([`./${built.name(/\.js$/)}`, './icon.png']);
  });

  test("resolveDependencies chooses a template's preloads, and the nonce on its own tag goes on ours", async () => {
    const resolveDependencies = (_file, deps, { hostType }) =>
      deps.filter((name) => hostType !== 'html' || !name.includes('shared'));
    const template = () => '<script type="module" src="/src/admin.js" nonce="abc"></script>';
    const vite = { build: { modulePreload: { resolveDependencies } } };
    const page = (await build(host, { html: { template, entries: ['main'] } }, { vite })).text('index.html');
    expect(page).not.toContain('shared');
    expect(loadTags(page).length).toBeGreaterThan(2);
    expect(loadTags(page).filter(({ nonce }) => nonce !== 'abc')).toEqual([]);
  });

  test("Vite's options for pages apply to a template", async () => {
    const built = await build(
      host,
      { html: { template: 'page.html', entries: ['main'] } },
      {
        files: {
          'page.html':
            '<title>%VITE_SHOP% %MODE%</title><img src="/robot.png"><img vite-ignore src="./a.png"><x-icon file="./b.png"></x-icon><script>own()</script>',
          '.env': 'VITE_SHOP=Corner',
          'public/robot.png': picture(0),
          'a.png': picture(1),
          'b.png': picture(2),
        },
        vite: {
          base: '/app/',
          html: { cspNonce: '{{ nonce }}', additionalAssetSources: { 'x-icon': { srcAttributes: ['file'] } } },
          build: { modulePreload: false },
        },
      },
    );
    expect(built.text('index.html').replace(/-[\da-f]{12}\./g, '.')).toBe(
      '<title>Corner production</title><img src="/app/robot.png"><img vite-ignore src="./a.png"><x-icon file="/app/assets/b.png"></x-icon>' +
        '<script nonce="{{ nonce }}">own()</script><link rel="stylesheet" href="/app/assets/main.css" nonce="{{ nonce }}">' +
        '<meta property="csp-nonce" nonce="{{ nonce }}"><script type="module" src="/app/assets/main.js" nonce="{{ nonce }}"></script>',
    );
    expect(built.names.filter((name) => name.endsWith('.png')).map(withoutHash)).toEqual(['assets/b.png', 'robot.png']);
  });
});

describe('a base that the server fills in', () => {
  const page = (options) => ({ html: { fileName: '../layout.txt', entries: ['main'], ...options } });
  const withImage = { 'src/main.css': 'p { background: url(./a.png) }', 'src/a.png': picture(1) };
  const policy = { policy: { 'http-equiv': 'Content-Security-Policy', content: "script-src 'self'" } };

  test.each([
    [rollup4, { publicPath: '~/', integrity: true }, {}, /cannot be '~\/' here.*import map.*@Url\.Content\("~\/"\)/],
    [
      rollup4,
      { publicPath: '{{ cdn }}/', integrity: true, csp: true },
      {},
      /cannot be '\{\{ cdn \}\}\/' here.*csp: \{ nonce \}/,
    ],
    [rollup4, { publicPath: '{{ cdn }}/', integrity: true, meta: policy }, {}, /no hash in a policy can allow it/],
    [
      vite8,
      { publicPath: '<%= cdn %>/' },
      { files: withImage },
      /cannot be '<%= cdn %>\/' here.*assets\/a-\w+\.png.*base: '\.\/'/,
    ],
    [vite8, {}, { vite: { base: '/{{ cdn }}/' } }, /Vite's "base" cannot hold code/],
  ])('is refused by name where it cannot work: %s, %j', async (host, options, more, message) => {
    await expect(build(host, page(options), more)).rejects.toThrow(message);
  });

  test('works as ~/ where the page needs it only in tags', async () => {
    const built = await build(vite8, page({ publicPath: '~/' }), { files: withImage, vite: { base: './' } });
    expect(
      loadTags(outside(built, 'layout.txt'))
        .map(({ url }) => withoutHash(url))
        .sort(),
    ).toEqual(['main.css', 'main.js', 'preload-helper.js', 'shared.js'].map((name) => `~/assets/${name}`));
  });

  test("is taken from the template's own tag for an entry", async () => {
    const template = () => '<script type="module" src="{{ static }}/main.js"></script>';
    const layout = outside(await build(rollup4, page({ template, integrity: true })), 'layout.txt');
    const urls = [...loadTags(layout).map(({ url }) => url), ...Object.keys(importMaps(layout)[0].integrity)];
    expect(urls.map((url) => url.split('/')[0])).toEqual(Array(5).fill('{{ static }}'));
  });
});

test('a style sheet that is named after an entry is linked only with it, and stays in the lists of the manifest', async () => {
  const styles = {
    name: 'styles',
    buildStart() {
      for (const name of ['main.css', 'site.css']) this.emitFile({ type: 'asset', name, source: `/* ${name} */` });
    },
  };
  const page = { template: () => '', entries: ['admin'], publicPath: '/', integrity: true };
  const built = await build(rollup4, { hash: { manifest: true }, html: page }, { plugins: [styles] });
  const manifest = JSON.parse(built.text('mapchain-manifest.json'));
  expect(manifest.entries.admin.css.map(withoutHash)).toEqual(['assets/main.css', 'assets/site.css']);
  expect(renderTags(manifest, 'admin')).toBe(built.text('index.html').trim());
  expect(built.text('index.html')).not.toContain('main');
});

test("a base that the server fills in reaches every URL in Vite's own page, plugin-legacy's too", async () => {
  const root = project({
    'index.html': '<link rel="icon" href="/icon.png"><img src="./a.png"><script type="module" src="/main.js"></script>',
    'main.js': 'console.log(1);',
    'a.png': picture(1),
    'public/icon.png': picture(2),
  });
  const plugins = [
    legacy({ targets: ['chrome 80'], polyfills: false }),
    mapchain({ html: { publicPath: '{{ STATIC_URL }}' }, minify: false }),
  ];
  const built = await vite8.build(root, { app: true, plugins, vite: { base: './' } });
  const urls = built.text('index.html').match(/(?<=[ -](?:src|href)=")[^"]+/g);
  const names = built.names.filter((name) => /\.(?:js|png)$/.test(name));
  expect(urls.sort()).toEqual(names.map((name) => `{{ STATIC_URL }}${name}`));
});

test('the encoding stays in the first kilobyte, and a policy from the option comes before the scripts', async () => {
  const template = () =>
    `<head><script type="module" src="main.js"></script><!--${'.'.repeat(800)}--><meta charset="koi8-r"></head>`;
  const meta = { 'Content-Security-Policy': "script-src 'nonce-{{ n }}'" };
  const built = await build(rollup4, {
    html: { template, meta, entries: ['main'], integrity: true, csp: { nonce: '{{ n }}' } },
  });
  const page = built.text('index.html');
  expect(page).toMatch(/^<head>\s*<meta charset="koi8-r">/);
  expect(page).toContain(
    '<meta http-equiv="Content-Security-Policy" content="script-src &#39;nonce-{{ n }}&#39;"><script type="module"',
  );
});

test('a warning names what a page cannot load as it is written', async () => {
  const template = ({ files }) =>
    (files.scripts.length > 0 ? '<img src="b.png">' : '') + '<svg><use href="a.svg#a"/></svg>';
  const files = {
    'src/main.css': 'p { background: url(../c.png) }',
    'a.svg': '<svg/>',
    'b.png': picture(1),
    'c.png': picture(2),
  };
  const built = await build(vite8, { html: { template, publicPath: 'https://cdn.example.com/' } }, { files });
  expect(codesOf(built)).toEqual(['ASSET_NOT_EMITTED', 'CROSS_ORIGIN_USE', 'UNUSABLE_BASE']);
});

test("minify: true leaves what Vue renders for hydration, and other frameworks' marks", async () => {
  const { createSSRApp, createTextVNode, createCommentVNode, Fragment, h, Teleport } = await import('vue');
  const { renderToString } = await import('vue/server-renderer');
  const children = () => [createTextVNode('a  b'), createCommentVNode('v-if'), h(Teleport, { to: 'body' }, 'c')];
  const vue = await renderToString(createSSRApp({ render: () => h(Fragment, children()) }));
  expect(vue).toContain('<!--teleport start-->');
  const marks = [
    ' ',
    '$',
    '/$',
    '[!',
    'lit-part AEmR7W+R0Ak=',
    'lit-node 0',
    'qv q:id=1 q:key=a',
    ' HTML_TAG_START ',
    ' HEAD_svelte-1x_END ',
    ' react-text: 2 ',
    ' /react-text ',
    ' ko if: a ',
    'Blazor:{"type": "server"}',
  ];
  const kept = vue + marks.map((mark) => `<!--${mark}-->`).join('x');
  const template = () =>
    `<div>${kept}</div><!-- A note: remove this --><!--<p>old</p>--><!--TODO ask--><!--do not ship this--><!-- https://wiki/a_b -->`;
  const built = await build(rollup4, { html: { template, entries: [], minify: true } });
  expect(built.text('index.html')).toBe(`<div>${kept}</div>`);
});

test.each(bundlers.filter((host) => !(host.bundler === 'rollup' && host.isBefore('4.6'))))(
  '%s rebuilds when a file changes that a template function watches, or an image of the page',
  async (host) => {
    const root = project({ 'main.js': 'console.log(1);', 'part.txt': 'old', 'a.png': 'old' });
    const [part, image] = [path.join(root, 'part.txt'), path.join(root, 'a.png')];
    const url = path.relative(process.cwd(), image);
    const watcher = (await host.load()).watch({
      input: path.join(root, 'main.js'),
      plugins: [html({ template: ({ watch }) => `<p>${fs.readFileSync(watch(part))}</p><img src="${url}">` })],
      output: { dir: path.join(root, 'dist'), assetFileNames: '[name][extname]' },
    });
    onTestFinished(() => watcher.close());
    watcher.on('event', (event) => event.result?.close());
    const written = (name) => fs.readFileSync(path.join(root, 'dist', name), 'utf8');
    await vi.waitFor(() => expect(written('index.html')).toContain('<p>old</p><img src="./a.png">'), 20_000);
    for (const [source, name] of [
      [part, 'index.html'],
      [image, 'a.png'],
    ]) {
      // The watcher starts a moment after the first write, so the change is repeated.
      const changeArrives = () => {
        if (!written(name).includes('new')) fs.writeFileSync(source, 'new');
        expect(written(name)).toContain('new');
      };
      await vi.waitFor(changeArrives, { timeout: 20_000, interval: 300 });
    }
  },
);
