import { expect, test } from 'vitest';
import { renderTags } from '../src/index.ts';

const chunk = (more) => ({
  size: 1,
  integrity: 'sha384-a',
  imports: [],
  dynamicImports: [],
  css: [],
  assets: [],
  ...more,
});

/** As the first version of mapchain wrote it, without the fields that were added later. */
const manifest = {
  version: 1,
  format: 'es',
  base: '/',
  entries: { main: { file: 'main.js', source: 'src/main.js', imports: [], css: ['a b.css'] } },
  files: {
    'main.js': chunk({ dynamicImports: ['lazy.js'], css: ['a b.css'] }),
    'lazy.js': chunk({ integrity: 'sha384-b' }),
    'a b.css': { size: 1, integrity: 'sha384-c' },
  },
};

test('gives style sheets, the import map and scripts, each with its integrity value', () => {
  expect(renderTags(manifest, ['main', 'src/main.js'], { base: 'https://cdn.example.com/shop' }).split('\n')).toEqual([
    '<link rel="stylesheet" href="https://cdn.example.com/shop/a%20b.css" crossorigin integrity="sha384-c">',
    '<script type="importmap">{"integrity":{"https://cdn.example.com/shop/lazy.js":"sha384-b","https://cdn.example.com/shop/main.js":"sha384-a"}}</script>',
    '<script type="module" src="https://cdn.example.com/shop/main.js" crossorigin integrity="sha384-a"></script>',
  ]);
});

test('a classic format gets a deferred script and no import map', () => {
  expect(renderTags({ ...manifest, format: 'iife' }, 'main')).toMatch(
    /^<link [^>]*>\n<script defer src="\/main\.js"[^>]*><\/script>$/,
  );
});

test('a base or a nonce cannot become markup', () => {
  const tags = renderTags(manifest, 'main', { base: '/"></script><b>/', nonce: '"><b>' });
  expect(tags.match(/<\/?\w+/g)).toEqual(['<link', '<script', '</script', '<script', '</script']);
});

test.each([
  ['UNKNOWN_ENTRY', [manifest, ['mian']], /no entry "mian"\. The entries are: main\./],
  ['UNKNOWN_ENTRY', [manifest, ['constructor']], /no entry "constructor"/],
  ['UNKNOWN_ENTRY', [manifest, undefined], /no entry "undefined"/],
  ['INVALID_MANIFEST', ['dist/mapchain-manifest.json', 'main'], /Pass the parsed content/],
  ['INVALID_MANIFEST', [{ ...manifest, version: 2 }, 'main'], /version 2/],
  ['INVALID_MANIFEST', [{ ...manifest, files: {} }, 'main'], /refers to main\.js/],
  ['UNLOADABLE_FORMAT', [{ ...manifest, format: 'cjs' }, 'main'], /'cjs'/],
  ['UNKNOWN_OPTION', [manifest, 'main', { publicPath: '/' }], /"publicPath"/],
  ['INVALID_OPTION', [manifest, 'main', { nonce: 1 }], /"nonce"/],
])('bad input is refused with %s: case %#', (code, args, message) => {
  expect(() => renderTags(...args)).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});
