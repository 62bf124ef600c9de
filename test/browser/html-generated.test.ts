// Generated pages, with Chromium as the judge. Each template is opened as its author wrote it and again as it was built,
// so the browser itself says what the policy forbids and how the text decodes.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { rollup4, vite8 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

const ran = (name) => `(window.ran ??= []).push('${name}');`;
const utf8 = (text) => Buffer.from(text).toString('latin1');

/** Templates are put together with one character for each byte. `word` is a word in that encoding. */
const ENCODINGS = [
  { tag: '<meta charset="utf-8">', word: utf8('é😀') },
  { tag: '<meta charset=utf-16>', word: utf8('é') },
  { tag: '<meta charset="nonsense"><meta charset="koi8-r">', word: '\xD1\xC4' },
  { tag: '<meta http-equiv="Content-Type" content="text/html; charset=windows-1251">', word: '\xFF\xE4' },
  { tag: '<meta charset="iso-8859-1">', word: '\x80\xE9' },
  { tag: '<meta charset="shift_jis">', word: '\x95\x5C\x83\x40' },
  { tag: '<meta charset="iso-2022-jp">', word: '\x1B$B">\x3C/\x1B(B' },
  { tag: '<meta charset="gbk">', word: '\xD6\xD0\x81\x40' },
  { tag: '<meta charset="windows-1251">', word: utf8('é'), mark: '\xEF\xBB\xBF' },
  { tag: '', word: 'é', wide: 'le' },
  { tag: '', word: 'é', wide: 'be' },
];

/** As they are written in an attribute. */
const POLICIES = [
  undefined,
  "script-src 'self'",
  "img-src *, script-src 'self', default-src 'self' data:",
  "script-src 'self' 'unsafe-inline' https://nonce-cdn.example.com https://sha256-cdn.example.com",
  "script-src&#10;'self';&#9;object-src 'none'",
  "SCRIPT-SRC\r\n &#39;self&#39; ; script-src 'unsafe-inline'",
  "default-src 'self'; report-to script-src",
  "script-src 'unsafe-inline'; script-src-elem 'self'",
  "script-src 'strict-dynamic' 'self' 'unsafe-inline' http:",
  "default-src 'self' 'unsafe-inline' 'strict-dynamic'",
  "default-src 'none'; style-src 'self'; img-src 'self'",
  "script-src 'self' 'unsafe-inline' 'nonce-abc'",
  "script-src 'self' 'unsafe-inline' 'nonce-'",
];

const OWN_MAP = '<script type="importmap">{"imports":{"own":"./own.js"}}</script>';
const BASES = [
  '',
  '<base href="..">',
  '<base href=".">',
  '<base href="../other/page.html?a=/b/">',
  '<base target="_self"><base href="../"><base href="./nowhere/">',
  `${OWN_MAP}<base href="../">`,
  '<script type="importmap">{"imports":{"own":"/own.js"}}</script><base href="/site/">',
  '<!-- mapchain:head --><base href="../other/">',
  '<noscript><base href="nowhere/"></noscript><template><base href="nowhere/"></template>',
];

const ODDITIES = [
  '',
  '<noscript><img src="data:," alt=""></noscript>',
  '<template></head><p></template>',
  '<!-- </head> <base href="nowhere/"> -->',
  '<style>/* </head> */</style>',
];

const shapes = fc.record({
  omitted: fc.subarray(['<!doctype html>', '<html>', '<head>', '</head>', '<body>', '</body>', '</html>']),
  encoding: fc.constantFrom(...ENCODINGS),
  base: fc.constantFrom(...BASES),
  oddity: fc.constantFrom(...ODDITIES),
  /** Text or an element in front of a policy ends the head, and a browser then ignores that policy. */
  beforePolicy: fc.constantFrom('', '', '', '', 'text', '<div></div>'),
  isPolicyAnOption: fc.constantFrom(false, false, true),
  isCharsetLate: fc.boolean(),
  separator: fc.constantFrom('', '\n', '\r\n'),
  options: fc.record({
    csp: fc.constantFrom(true, true, false),
    integrity: fc.boolean(),
    minify: fc.boolean(),
    inject: fc.constantFrom(undefined, 'body'),
  }),
});

function templateOf({ omitted, encoding, base, oddity, beforePolicy, isCharsetLate, separator }, policy, otherSite) {
  const meta = policy ? `<meta http-equiv="Content-Security-Policy" content="${policy}">` : '';
  const head = beforePolicy
    ? [encoding.tag, beforePolicy, meta]
    : isCharsetLate
      ? [meta, encoding.tag]
      : [encoding.tag, meta];
  const scripts = [
    `<script>${ran('own')} /* ${encoding.word} */</script>`,
    `<script src="${otherSite}foreign.js"></script>`,
  ];
  const parts = [
    '<!doctype html>',
    '<html>',
    '<head>',
    ...head,
    '<title>a</title>',
    base,
    oddity,
    ...scripts,
    '</head>',
    '<body>',
    `<p id="text">${encoding.word}</p>`,
    '</body>',
    '</html>',
  ];
  const text = parts.filter((part) => !omitted.includes(part)).join(separator);
  if (!encoding.wide) return Buffer.from((encoding.mark ?? '') + text, 'latin1');
  const bytes = Buffer.from(`\uFEFF${text}`, 'utf16le');
  return encoding.wide === 'be' ? bytes.swap16() : bytes;
}

/** What a policy in an option holds, where the same policy in a template has character references. */
const decoded = (policy) => policy.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

test.each([
  [rollup4, 1, 52],
  [vite8, 2, 13],
])(
  'pages that %s builds work as their templates do, and verify agrees with the browser',
  async (host, seed, numRuns) => {
    const other = await serve(project({ 'foreign.js': ran('foreign') }));
    const root = project({
      'src/main.js': `import { name } from './shared.js'; ${ran('main')} window.done = import('./lazy.js'); window.name = name;`,
      'src/shared.js': `export const name = String(Math.PI);`,
      'src/lazy.js': `${host.isVite ? "import './lazy.css';" : ''} ${ran('lazy')}`,
      'src/lazy.css': 'p { color: red }',
    });
    const cases = fc.sample(shapes, { seed, numRuns }).map((shape, index) => {
      const policy = POLICIES[index % POLICIES.length];
      const isOption = policy !== undefined && shape.isPolicyAnOption;
      const [template, original] = [`templates/${index}.html`, `originals/${index}.html`];
      writeFiles(root, {
        [template]: templateOf(shape, isOption ? undefined : policy, other.url),
        [original]: templateOf(isOption ? { ...shape, beforePolicy: '' } : shape, policy, other.url),
      });
      const meta = isOption ? { policy: { 'http-equiv': 'Content-Security-Policy', content: decoded(policy) } } : {};
      return {
        shape,
        policy,
        original,
        options: { ...shape.options, template, meta, fileName: `pages/${index}.html` },
      };
    });
    const built = await host.build(root, {
      outDir: 'site',
      plugins: mapchain({
        html: { pages: cases.map(({ options }) => options) },
        hash: { importMap: true },
        minify: false,
        sourcemaps: false,
      }),
      output: {
        entryFileNames: 'assets/[name]-[hash].js',
        manualChunks: (id) => (id.endsWith('shared.js') ? 'shared' : undefined),
      },
      vite: { base: './' },
    });
    const { faults } = await verify({ dir: built.dir });

    const { url } = await serve(root);
    const page = await newPage();
    const open = async (name) => {
      await page.goto(url + name);
      return page.evaluate(async () => {
        await window.done?.catch(() => {});
        return {
          ran: window.ran ?? [],
          text: document.getElementById('text').textContent,
          encoding: document.characterSet,
        };
      });
    };
    const outcomes = new Set();
    for (const { shape, policy, original, options } of cases) {
      const [before, after] = [await open(original), await open(`site/${options.fileName}`)];
      const html = fs.readFileSync(path.join(built.dir, options.fileName), 'latin1');
      // Without `csp`, a policy that allows no script by its URL blocks the app, as its author has asked.
      const isInForce = !before.ran.includes('foreign');
      const blocksApp = isInForce && !options.csp && /strict-dynamic|default-src 'none'/.test(policy);
      const expected = [
        ...(before.ran.includes('own') || options.csp ? ['own'] : []),
        ...(isInForce ? [] : ['foreign']),
        ...(blocksApp ? [] : ['main', 'lazy']),
      ];
      const works = ['own', 'lazy'].every((name) => after.ran.includes(name));
      const codes = new Set(faults.filter(({ file }) => file === options.fileName).map(({ code }) => code));
      expect
        .soft({ ...after, ran: after.ran.sort(), codes: [...codes] }, `${JSON.stringify(shape)}\n${html}\n`)
        .toEqual({
          ...before,
          ran: expected.sort(),
          codes: works ? [] : ['BLOCKED_SCRIPT'],
        });
      outcomes.add(`${isInForce} ${works}`);
    }
    expect(faults.filter(({ file }) => !file.startsWith('pages/'))).toEqual([]);
    expect([...outcomes].sort()).toEqual(['false true', 'true false', 'true true']);
  },
);
