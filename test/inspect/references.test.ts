// Every spelling of a URL must lead to its file: the folder is sound with the file, and has a fault without it.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { binary } from '../support/hashed-app.ts';
import { vites } from '../support/hosts.ts';
import { project } from '../support/project.ts';
import { findingsIn, folderOf } from './findings.ts';

async function expectReference(dir, name) {
  expect(await findingsIn(dir)).toEqual([]);
  fs.rmSync(path.join(dir, name));
  expect(await findingsIn(dir)).toEqual([expect.stringContaining(`BROKEN_REFERENCE ${name}`)]);
}

test.each(vites)('%s: a picture with a space and brackets in its name', async (host) => {
  const root = project({
    'index.html': '<link rel="stylesheet" href="/main.css">',
    'main.css': 'p { background: url("/logo (1).png") }',
    'public/logo (1).png': binary('logo'),
  });
  await expectReference((await host.build(root, { app: true })).dir, 'logo (1).png');
});

const inStyles = (css) => ({ 'index.html': '<link rel="stylesheet" href="main.css"><p>Shop', 'main.css': css });
const background = (value) => inStyles(`p{background:${value}}`);
const inPage = (html) => ({ 'index.html': `<meta charset="utf-8">${html}` });
const inScript = (code) => ({ 'index.html': '<script type="module" src="main.js"></script>', 'main.js': code });

const SPELLINGS = [
  ['logo (1).png', background(String.raw`url(/logo%20\(1\).png)`)],
  ['logo (2).png', background(String.raw`URL( logo\ \28 2\000029.png )`)],
  ["it's.png", background(String.raw`url('it\'s.png')`)],
  ['a"b.png', background(String.raw`url("a\"b.png")`)],
  ['split.png', background('url("spl\\\r\nit.png")')],
  ['😀.png', background(String.raw`url(\1F600.png)`)],
  ['set (1).png', background(String.raw`image-set("set \28 1).png" 1x type("image/png"))`)],
  ['set (2).png', background(String.raw`-webkit-image-set(url(set\ \(2\).png) 1x)`)],
  ['what?#.png', background('url(/what%3F%23.png?v=1#top)')],
  ['behind.png', inStyles(String.raw`.a-\[\'b\]{color:red}p{background:url(behind.png)}.c-\'{color:red}`)],
  ['theme é.css', inStyles(String.raw`@import/* a */"theme \e9.css" supports(background:url(none.png));`)],
  ['theme (2).css', inStyles(String.raw`@import url(theme\ \(2\).css) layer(a);`)],
  ['a&b (1).png', inPage('<img src="a&amp;b&#32;&lpar;1&#x29;.png">')],
  ['wrapped.png', inPage('<img src="\n  /wrap\nped.png ">')],
  ['one,x.png', inPage('<img srcset="data:image/gif;base64,AA 9x,one,x.png 1x">')],
  ['styled one.png', inPage('<p style="background: url(&quot;styled one.png&quot;)">Shop')],
  ['inner(1).png', inPage(String.raw`<style>p{background:url(inner\(1\).png)}</style><p>Shop`)],
  ['é😀.js', inScript(String.raw`import './\xe9\u{1F600}.js';`)],
  ['my page.js', inScript('import(`.\\/my%20pa\\\nge.js`);')],
  ['é 1-Ab3dEf9H.png', inScript(String.raw`fetch(new URL("\u00e9 1-Ab3dEf9H.png", import.meta.url));`)],
  ['a (1)-Ab3dEf9H.png', { ...inScript(String.raw`fetch("\/a%20(1)-Ab3dEf9H.png");`), 'other.png': '' }],
];

describe('spellings', () => {
  test.each(SPELLINGS)('%s', (name, files) => expectReference(folderOf({ ...files, [name]: '' }), name));

  test('are those that Chromium asks for', async () => {
    const page = await newPage();
    for (const [name, files] of SPELLINGS) {
      const { url, requests } = await serve(folderOf({ ...files, [name]: '' }));
      await page.goto(url);
      await expect.poll(() => requests.map((each) => decodeURIComponent(each.split('?')[0]))).toContain(`/${name}`);
    }
  });

  test('a stray percent sign beside an escape', () =>
    expectReference(folderOf({ ...background('url(100%%20off.png)'), '100% off.png': '' }), '100% off.png'));

  test('what require gets is a path, and no URL', () =>
    expectReference(folderOf({ 'main.cjs': "require('./a%20#b.js');", 'a%20#b.js': '' }), 'a%20#b.js'));
});

test('text that only looks like a reference is none', async () => {
  const css = String.raw`@namespace svg url(svg.xml);
    @supports (background: url(test.png)) { p { content: "a \" url(a.png)"; /* url(b.png) */ } }
    .bg-\[url\(c\.png\)\] { mask: my-url(d.png); fill: url(#shape); src: local("e.ttf") format("woff") }`;
  expect(await findingsIn(folderOf(inStyles(css)))).toEqual([]);
});

test("an import map's key stands for an import only if a browser spells both alike", async () => {
  const withKey = (key, specifier) =>
    folderOf({
      'index.html': `<script type="importmap">{"imports":{"${key}":"./real.js"}}</script>`,
      'main.js': `import '${specifier}';`,
      'real.js': '',
    });
  expect(await findingsIn(withKey('./my%20page.js', './my page.js'))).toEqual([]);
  expect(await findingsIn(withKey('./%5Bid%5D.js', './[id].js'))).toEqual(['warning BROKEN_REFERENCE [id].js']);
});
