// What happens to a template's text does not depend on the host, so one host serves.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { html } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { rollup4 } from '../support/hosts.ts';
import { importMaps, integrityOf, loadTags } from '../support/pages.ts';
import { project, writeFiles } from '../support/project.ts';

const root = project({
  'src/main.js': `console.log('main');\n`,
  'src/split.js': `import('./main.js');\n`,
});
const split = { input: { main: path.join(root, 'src/split.js') }, output: { chunkFileNames: 'lazy.js' } };
const css = {
  name: 'css',
  buildStart() {
    this.emitFile({ type: 'asset', name: 'site.css', source: 'p{}' });
  },
};

function build(template, options = {}, { plugins = [], ...rest } = {}) {
  fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
  if (template !== undefined) writeFiles(root, { 'page.html': template });
  const page = { template: template === undefined ? undefined : 'page.html', ...options };
  return rollup4.build(root, { plugins: [...plugins, html(page)], ...rest });
}

const render = async (template, options, rest) =>
  (await build(template, options, rest)).text(options?.fileName ?? 'index.html');

const SCRIPT = '<script type="module" src="./main.js"></script>';

describe('a template comes out as it went in, apart from our tags', () => {
  // § marks the place of the script.
  test.each([
    [
      'Razor',
      '@model List<Item>\n@{ Layout = null; }\n@* </head> *@\n<!DOCTYPE html><html><head><link href="@Url.Content("~/a.css")">§</head><body>@RenderBody()</body></html>',
    ],
    ['PHP', '<?php if ($a > 1) echo "</head><script>"; ?><html <?= attrs() ?>><head>§</head><body></body></html>'],
    ['a PHP fragment that ends in code', '<p>Hello</p>§<?php\nfooter("</body>");\n'],
    [
      'Jinja',
      '{# <script src="main.js"></script></head> #}<head>{% if a < b %}<meta name=x>{% endif %}{{ "</head>" }}§</head>',
    ],
    ['EJS', '<%- include("</head>") %><head><title><%= a < b %></title>§</head><body <%= x %>></body>'],
    ['a fragment', '{% extends "base.html" %}<td>cell</td>§'],
    ['an empty file', '§\n'],
    [
      'upper-case tags',
      "<!DOCTYPE HTML><HTML><HEAD><META NAME='a' CONTENT=b>§</HEAD ><BODY>&nbsp;&amp &copy</BODY></HTML>",
    ],
    ['no end tags', '<!doctype html><title>a</title><link rel=icon href=a.png>§<p>one<p>two'],
    ['a BOM and CRLF', '\uFEFF<html>\r\n\t<head>\r\n\t\t<title>é😀</title>\r\n\t\t§\r\n\t</head>\r\n</html>\r\n'],
    [
      'look-alikes',
      '<head><!-- </head> --><script>"</head>"; a = {b: {{</script><style>@media{#a{}}</style><template></head></template>§</head><svg><title/></svg>',
    ],
  ])('%s', async (_name, marked) => {
    const template = marked.replace(/\t\t§\r\n|^§\n|§/, '');
    expect(await render(template)).toBe(marked.replace('§', SCRIPT));
  });

  const legacy = (charset, bytes, title = '', script = '') =>
    Buffer.concat(
      [`<head><meta charset="${charset}"><title>${title}</title><meta content="`, bytes, `">${script}</head>`].map(
        (part) => Buffer.from(part),
      ),
    );

  test.each([
    ['windows-1252', [0xe9, 0x80, 0x81]],
    ['shift_jis', [0x95, 0x5c, 0x83, 0x40, 0x96, 0x7b]],
    ['iso-2022-jp', [0x1b, 0x24, 0x42, 0x22, 0x3e, 0x3c, 0x2f, 0x1b, 0x28, 0x42]],
    ['iso-8859-1', [0x61]],
  ])('%s, with a title that the encoding cannot spell', async (charset, bytes) => {
    const built = await build(legacy(charset, bytes), { title: 'é😀' });
    expect(built.files.get('index.html')).toEqual(legacy(charset, bytes, '&#233;&#128512;', SCRIPT));
  });

  test.each([false, true])('UTF-16, big-endian: %s', async (isBig) => {
    const encode = (text) => (isBig ? Buffer.from(text, 'utf-16le').swap16() : Buffer.from(text, 'utf-16le'));
    const built = await build(encode('\uFEFF<head>é</head>'));
    expect(built.files.get('index.html')).toEqual(encode(`\uFEFF<head>é${SCRIPT}</head>`));
  });

  test('any mix of markup, server code and stray bytes', async () => {
    const pieces = [
      '<head>',
      '</head>',
      '<body>',
      '</body>',
      '<p a="b">',
      '<?= 1 > 2 ?>',
      '<% x %>',
      '{{',
      '}}',
      '<!-- c -->',
      '<svg>',
      '</svg>',
      '\xE9',
      '\0',
      '&',
      'text',
    ];
    const template = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => `<a>${parts.join('')}<a>`);
    await fc.assert(
      fc.asyncProperty(template, async (text) => {
        const built = await build(Buffer.from(text, 'latin1'));
        const parts = built.files.get('index.html').toString('latin1').split(SCRIPT);
        expect(parts).toHaveLength(2);
        expect(parts.join('')).toBe(text);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe('the place of the tags', () => {
  const LINK = '<link rel="stylesheet" href="./site.css">';
  const styled = { plugins: [css], output: { assetFileNames: '[name][extname]' } };

  test.each([
    ['body', '<head></head><body></body>', `<head>${LINK}</head><body>${SCRIPT}</body>`],
    [false, '<head></head><body></body>', '<head></head><body></body>'],
    [undefined, '<head><!-- mapchain:head --><b></head><!--mapchain:body--><i>', `<head>${LINK}<b></head>${SCRIPT}<i>`],
    [
      'head',
      '<head>\n <!-- mapchain:head -->\n</head>\n <!-- mapchain:body -->\n',
      `<head>\n ${LINK}\n ${SCRIPT}\n</head>\n`,
    ],
    [false, '{% block a %}<!-- mapchain:body -->{% endblock %}', `{% block a %}${LINK}${SCRIPT}{% endblock %}`],
  ])('with inject: %s in %j', async (inject, template, page) => {
    expect(await render(template, { inject }, styled)).toBe(page);
  });

  test("is behind the page's own import map", async () => {
    const map = '<script type="importmap">{ }</script>';
    expect(await render(`<head></head><body>${map}</body>`)).toBe(`<head></head><body>${map}${SCRIPT}</body>`);
  });

  test.each(['{{ static }}/', '<?= $base ?>', '~/'])('is kept for own tags whose URLs start with %s', async (start) => {
    const page = (js, style) =>
      `<LINK REL=stylesheet HREF='${start}${style}?v=1'><script type=module src="${start}${js}"></script>`;
    const built = await build(
      page('main.js', 'site.css'),
      {},
      { plugins: [css], output: { entryFileNames: '[name]-[hash].js' } },
    );
    expect(built.text('index.html')).toBe(page(built.name(/js$/), built.name(/css$/)));
  });

  test.each(['<!-- {{ opens a block -->', '<script>a = "<%"</script>', '<p title="{#">{% b</p>'])(
    'is kept for an own tag behind the lone opener in %s',
    async (lone) => {
      const page = (url) => `<head>${lone}<script type="module" src="${url}"></script></head>{{ a }} %> #} %}`;
      expect(await render(page('/src/main.js'))).toBe(page('./main.js'));
    },
  );

  test("leaves other files' tags alone, even under an entry's name", async () => {
    const own = '<script src="https://example.test/main.js"></script><script src="vendor/main.js"></script>';
    expect(await render(own)).toBe(own + SCRIPT);
  });

  test('URLs start at <base> when the page has one', async () => {
    const urlFor = async (base) => loadTags(await render(`<head>${base}</head>`, { fileName: 'a/b/c.html' }))[0].url;
    expect([await urlFor(''), await urlFor('<base href="/">'), await urlFor('<base href="../">')]).toEqual([
      '../../main.js',
      './main.js',
      '../main.js',
    ]);
  });

  test('a module tag becomes a deferred script for a classic format', async () => {
    const page = await render('<script type="module" src="/src/main.js"></script>', {}, { output: { format: 'iife' } });
    expect(page).toBe('<script src="./main.js" defer></script>');
  });
});

describe('options', () => {
  test('title, meta and attributes replace what the template has and add the rest', async () => {
    const page = await render(
      '<html lang=en><head><title>Old</title><meta name=Description content=old><meta name=robots content=none></head><body></body>',
      {
        title: 'Café <&>',
        meta: {
          charset: 'utf-8',
          description: '"new"',
          robots: false,
          'og:type': 'site',
          r: { 'http-equiv': 'refresh', content: 5 },
        },
        attributes: { html: { lang: 'fr' }, body: { hidden: true }, script: { fetchpriority: 'high' } },
      },
    );
    expect(page).toBe(
      '<html lang="fr"><head><meta charset="utf-8"><title>Caf&#233; &lt;&amp;&gt;</title><meta name="description" content="&quot;new&quot;">' +
        '<meta property="og:type" content="site"><meta http-equiv="refresh" content="5">' +
        '<script type="module" src="./main.js" fetchpriority="high"></script></head><body hidden></body>',
    );
  });

  test.each([
    ['<!doctype html><title>A</title><p>B', '<!doctype html><html lang="fr"><title>A</title>[script]<body hidden><p>B'],
    ['<!doctype html>', '<!doctype html><html lang="fr">[script]<body hidden>'],
    ['<head></head>B', '<html lang="fr"><head>[script]</head><body hidden>B'],
    ['<p>A fragment</p>', '<p>A fragment</p>[script]'],
  ])('attributes get the tags that %s leaves out, if it is a document', async (template, expected) => {
    const page = await render(template, { attributes: { html: { lang: 'fr' }, body: { hidden: true } } });
    expect(page.replaceAll('\n', '').replace(/<script.*<\/script>/, '[script]')).toBe(expected);
  });

  test("text cannot become a template engine's code", async () => {
    const options = { fileName: 'a.cshtml', title: '@User {{ a }} <?= b ?>', integrity: true };
    const page = await render('<head></head>', options, { ...split, output: { chunkFileNames: '@{{a}}.js' } });
    expect(page).not.toMatch(/@|\{\{|<\?/);
    expect(Object.keys(importMaps(page)[0].integrity).map(decodeURIComponent).join()).toContain('@');
  });

  test('a template function gets the files and tags, and its tags are completed, not doubled', async () => {
    let given;
    const template = async (context) => `<h1>${(given = context).escape('<a>')}</h1>${context.tags.head}`;
    const built = await build(undefined, { template, integrity: true });
    const integrity = integrityOf(built.files.get('main.js'));
    expect(given.files).toEqual({
      scripts: [{ fileName: 'main.js', url: './main.js', integrity }],
      preloads: [],
      styles: [],
    });
    expect(built.text('index.html')).toBe(
      `<h1>&lt;a&gt;</h1><script type="module" src="./main.js" crossorigin integrity="${integrity}"></script>`,
    );
  });

  test('minify drops comments and spare space, and nothing that counts', async () => {
    const kept =
      '<pre> a\n  b </pre><textarea>  c  </textarea><script>  d  </script><!--ssr-outlet--><!--[if IE]> e <![endif]--><p>{{  f  }}</p>';
    const page = await render(
      `<!doctype html>\n<head>\n  <title>a</title>\n  <!-- note -->\n</head>\n<body>\n  <b>x</b>\n  <i>y\u00A0  z</i>${kept}\n</body>\n`,
      { minify: true },
    );
    expect(page).toBe(
      `<!doctype html><head><title>a</title>${SCRIPT}</head><body><b>x</b> <i>y\u00A0 z</i>${kept}</body>`,
    );
  });

  test('the reported hash is that of the import map after a minify function', async () => {
    const minify = (page) => page.replace('{"integrity"', '{\r\n"integrity"');
    const built = await build(undefined, { integrity: true, csp: true, minify }, split);
    const [, json] = /"importmap">(.*?)</s.exec(built.text('index.html'));
    const hashes = [`'${integrityOf(json.replace('\r\n', '\n'), 'sha256')}'`];
    expect(JSON.parse(built.text('mapchain-csp.json'))).toEqual({
      version: 1,
      scriptSrc: hashes,
      styleSrc: [],
      pageStyles: { 'index.html': [] },
      pages: { 'index.html': hashes },
    });
    expect(built.logs).toMatchObject([
      { level: 'info', pluginCode: 'CSP_HASHES', message: expect.stringContaining(hashes[0]) },
    ]);
  });

  test.each([
    ["default-src 'self'; script-src 'self'; img-src *", "default-src 'self'; script-src 'self' §; img-src *"],
    ['default-src &#39;self&#39;', 'default-src &#39;self&#39; §'],
    ["script-src 'self' 'unsafe-inline'", "script-src 'self' 'unsafe-inline'"],
  ])("csp adds the hash to the page's own policy %s where it is needed", async (before, after) => {
    const meta = (policy) => `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
    const built = await build(meta(before), { integrity: true, csp: true }, split);
    expect(built.text('index.html')).toContain(
      meta(after.replace('§', JSON.parse(built.text('mapchain-csp.json')).scriptSrc[0])),
    );
  });

  test("a nonce placeholder is written as it is, on every tag of ours and none of the user's", async () => {
    const page = await render(
      '<script>own()</script>',
      { integrity: true, csp: { nonce: '<%= nonce %>' } },
      { ...split, plugins: [css] },
    );
    expect(
      page
        .match(/<(?:script|link)| nonce="<%= nonce %>"/g)
        .join('')
        .replaceAll(' nonce="<%= nonce %>"', '+'),
    ).toBe('<script+<script<link+<script+');
  });
});

describe("the page's own import map", () => {
  test('is merged with ours into one, in front of the first module', async () => {
    const page = await render(
      '<script type="module">own()</script><script type="importmap">{"imports":{"a":"/1.js"},"scopes":{"/x/":{"b":"/</2.js"}},"integrity":{"/1.js":"sha256-a"}}</script>' +
        '<script type="importmap">{"imports":{"a":"/late.js","c":"/3.js"}}</script>',
      { integrity: true },
      split,
    );
    expect(page).toMatch(/^<script type="importmap">[^<]*<\/script>\n<script type="module">own/);
    expect(importMaps(page)).toEqual([
      {
        imports: { a: '/1.js', c: '/3.js' },
        scopes: { '/x/': { b: '/</2.js' } },
        integrity: { '/1.js': 'sha256-a', './main.js': expect.any(String), './lazy.js': expect.any(String) },
      },
    ]);
  });

  test('keeps its meaning in a legacy encoding', async () => {
    const template = Buffer.from(
      '<meta charset=windows-1251><script type="importmap">{"imports":{"\xFF":"/a.js"}}</script>',
      'latin1',
    );
    expect(importMaps(await render(template, { integrity: true }, split))[0].imports).toEqual({ я: '/a.js' });
  });

  test('stays as it is, with a warning, when the server fills it in', async () => {
    const own = '<script type="importmap"><?= $map ?></script>';
    const built = await build(own, { integrity: true }, split);
    expect(built.text('index.html')).toContain(`${own}<script type="importmap">{"integrity"`);
    expect(built.logs).toMatchObject([{ pluginCode: 'SECOND_IMPORT_MAP' }]);
  });

  test('ours stays out of a branch that the server may skip', async () => {
    const template =
      '<head><meta charset="utf-8">{% if dev %}<script type="module" src="/dev.js"></script>{% endif %}</head>';
    expect(await render(template, { integrity: true }, split)).toMatch(
      /^<head><meta charset="utf-8"><script type="importmap">/,
    );
  });
});

test.each([
  [
    'an invalid import map',
    '\n<script type="importmap">{,}</script>',
    { integrity: true },
    /import map on line 2 is not valid/,
  ],
  ['a page over its own template', 'a', { fileName: '../page.html' }, /would overwrite its own template, page\.html/],
  ['two pages of one name', 'a', { pages: [{}, { fileName: './Index.html' }] }, /Index\.html would be written twice/],
  ['a page over a chunk', 'a', { fileName: 'main.js' }, /main\.js would be written twice/],
  ['a folder as the template', undefined, { template: 'src' }, /cannot read the template .*src: EISDIR/],
  [
    'a template function that returns nothing',
    undefined,
    { template() {} },
    /must return a string of HTML, not undefined/,
  ],
  ['a misspelt option of a page', undefined, { pages: [{ filename: 'a' }] }, /Did you mean "pages\[0\]\.fileName"/],
  ['a folder as the page', undefined, { fileName: 'docs/' }, /"fileName" cannot be 'docs\/'/],
  [
    'markup as the name of an attribute',
    undefined,
    { attributes: { html: { 'a><b': 1 } } },
    /"attributes\.html" cannot be/,
  ],
  ['an algorithm that browsers lack', undefined, { integrity: 'md5' }, /"integrity" cannot be 'md5'/],
])('%s is a clear error', async (_name, template, options, message) => {
  await expect(async () => build(template, options, split)).rejects.toThrow(message);
});
