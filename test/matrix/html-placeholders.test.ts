import mapchain, { html, minify } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { rollup4, vites } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const MAIN = { 'src/main.js': 'console.log(1);' };

const warningsOf = ({ logs }) =>
  logs.filter(({ pluginCode }) => pluginCode === 'UNFILLED_PLACEHOLDER').map(({ message }) => message);

async function warnings(text, options = {}) {
  const { template = 'src/page.html' } = options;
  const root = project({ ...MAIN, [template]: text });
  return warningsOf(await rollup4.build(root, { plugins: [html({ template, ...options })] }));
}

test.each([
  ['[name].html', (fileName) => html({ fileName }), '[name]'],
  ['index.[contenthash:8].html', (fileName) => html({ pages: [{ fileName }] }), '[contenthash:8]'],
  ['users/[id].html', (fileName) => html({ fileName })],
  ['[file].LICENSE.txt[query]', (fileName) => minify({ comments: { fileName } }), '[query]'],
  ['licences/[file].txt', (fileName) => minify({ comments: { fileName } })],
])('the file name %s', async (fileName, plugin, ...found) => {
  const built = await rollup4.build(project(MAIN), { plugins: [plugin(fileName)] });
  expect(warningsOf(built)).toEqual(found.map((text) => expect.stringContaining(`Nothing fills in ${text} in`)));
});

describe('a template', () => {
  test.each([
    ['<title>§</title>', '<%= htmlWebpackPlugin.options.title %>', 'option "title"'],
    ['<title>§</title>', '{{ htmlWebpackPlugin.options.title }}', 'option "title"'],
    ['<h1>§</h1>', '${htmlRspackPlugin.options.title}', 'option "title"'],
    ['§', '<%= htmlWebpackPlugin.tags.headTags %>', '<!-- mapchain:head -->'],
    ['§', '<% preact.bodyEnd %>', '<!-- mapchain:body -->'],
    ['<link rel="icon" href="§/a.ico">', '%PUBLIC_URL%', 'URL at which the file is served'],
    ['<link rel="icon" href="§a.ico">', '<%= BASE_URL %>', 'URL at which the file is served'],
    ['<template><img src="§/a.png"></template>', '%PUBLIC_URL%', 'URL at which the file is served'],
    ['<img src="§">', "<%= require('./a.png') %>", 'URL at which the file is served'],
    ['<img src="§">', "${require('./a.png')}", 'URL at which the file is served'],
    ['<p>§</p>', '%REACT_APP_NAME%', '"template" a function'],
    ['<p>§</p>', '%VITE_NAME%', '"template" a function'],
    ['<script>api = "§"</script>', '<%= process.env.API %>', '"template" a function'],
    ['<p><% is alone §</p>', '<%- webpackConfig.mode %>', '"template" a function'],
  ])('with %s and %s gets a warning with its line and what to use', async (place, placeholder, advice) => {
    const found = await warnings(`<!doctype html>\r\n<head>\r\n${place.replace('§', () => placeholder)}</head>`);
    expect(found).toEqual([expect.stringContaining(`src/page.html:3: nothing fills in ${placeholder}, so it ships`)]);
    expect(found[0]).toContain(advice);
  });

  test.each([
    ['EJS for a server', '<title><%= title %></title><% if (user) { %><%- include("a") %><% } %>', {}],
    ['Jinja or Vue', '<title>{{ title }}</title>{% if BASE_URL %}{{ process.env.A }}{% endif %}', {}],
    ["a server's own variables", '<%= process.env.A %><%= BASE_URL %>%NODE_ENV%', { fileName: 'a.ejs' }],
    ['a view outside the output', '<%= process.env.A %>', { template: 'a.ejs', fileName: '../views/a.html' }],
    [
      'templates for the browser',
      '<script type="text/template"><%= BASE_URL %></script><template><%= BASE_URL %></template>',
      {},
    ],
    ['strings in a script', '<script>_.template("<%= a %>"); `${require("a")}`</script>', { template: 'a.ejs' }],
    ['comments and quoted code', '<!-- Mind %PUBLIC_URL% --><pre><b><%= htmlWebpackPlugin.options.a %></b></pre>', {}],
    ['percent signs', '<a href="/%C3%A9%AB%">100%OFF%</a><p style="width:5%">%sveltekit.head% %NONCE%</p>', {}],
    ['a title that the option replaces', '<title><%= htmlWebpackPlugin.options.title %></title>', { title: 'Shop' }],
  ])('with %s gets none', async (_name, text, options) => {
    expect(await warnings(text, options)).toEqual([]);
  });

  test("that is a bundler's gets one for each placeholder that is left, whatever its name", async () => {
    const title = '<%= htmlWebpackPlugin.options.title %>';
    const text = `<title>${title}</title>\n<h1>${title}</h1>\n<p><%= slogan %></p>\n<i>${title}</i>`;
    const pages = [{ fileName: 'a.html' }, { fileName: 'b.html' }];
    expect(await warnings(text, { title: 'Shop', pages })).toEqual([
      expect.stringContaining(`src/page.html:2: nothing fills in ${title} (also on line 4)`),
      expect.stringContaining('src/page.html:3: nothing fills in <%= slogan %>'),
    ]);
    expect(await warnings('<%= slogan %>', { template: 'src/index.ejs' })).toEqual([
      expect.stringContaining('src/index.ejs:1: '),
    ]);
  });

  test('in UTF-16 gets one too', async () => {
    expect(await warnings(Buffer.from('\uFEFF\n%PUBLIC_URL%', 'utf16le'))).toEqual([expect.stringContaining(':2: ')]);
  });
});

describe.each(vites)("$name's own page", (host) => {
  const page = `<!doctype html>
<script type="module">
  import '/src/main.js';
</script>
<link rel="icon" href="%PUBLIC_URL%/a.ico">
<title><%= htmlWebpackPlugin.options.title %></title>
<p>%REACT_APP_NAME% %MODE%</p>`;
  const build = (...plugins) => host.build(project({ ...MAIN, 'index.html': page }), { app: true, plugins });

  test('gets warnings without any option, with the lines of its source', async () => {
    expect(warningsOf(await build(mapchain({ minify: false })))).toEqual([
      expect.stringMatching(/index\.html:5: .*%PUBLIC_URL%.*Start the URL with "\/"/),
      expect.stringMatching(/index\.html:6: .*option "title"/),
      expect.stringMatching(/index\.html:7: .*Write %VITE_NAME%, and set VITE_NAME in \.env/),
    ]);
  });

  test('gets none for what another plugin fills in', async () => {
    const fill = { name: 'fill', transformIndexHtml: (text) => text.replace(/<%.*%>|%PUBLIC_URL%/g, '') };
    expect(warningsOf(await build(html(), fill))).toEqual([expect.stringContaining('%REACT_APP_NAME%')]);
  });
});
