// `verify` follows each import map of a build, wherever it is, and faults only what the site can ask for.
import fs from 'node:fs';
import path from 'node:path';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import { rollup4 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

async function findings(dir) {
  const { faults, warnings } = await verify({ dir });
  const list = (found) =>
    found.map(({ code, file, target }) => `${code} ${file} ${target}`.replace(/-[\w]{12}\./g, '.'));
  return { faults: list(faults), warnings: list(warnings) };
}

describe.each([
  ['the manifest', { hash: { importMap: true, manifest: 'meta/files.json' } }],
  ['a layout outside the output', { html: { fileName: '../layout.php', publicPath: '<?= $cdn ?>/' } }],
  ['a layout in the output', { html: { fileName: 'views/layout.php', publicPath: '<?= cdn("a") ?>/' } }],
  ['a page with a base to fill in', { html: { publicPath: '{{ STATIC_URL }}', integrity: true } }],
])('with the import map in %s', (_place, options) => {
  async function build() {
    const root = project({ 'src/main.js': `import('./lazy.js');`, 'src/lazy.js': 'console.log(1);' });
    const plugins = mapchain({ hash: { importMap: true }, minify: false, sourcemaps: false, verify: true, ...options });
    return rollup4.build(root, { plugins, output: { chunkFileNames: 'assets/[name]-[hash].js' } });
  }

  test('a working build passes, and one that lacks a lazy chunk does not', async () => {
    const built = await build();
    expect(await findings(built.dir)).toEqual({ faults: [], warnings: [] });
    fs.rmSync(built.path(/lazy/));
    expect((await findings(built.dir)).faults).toEqual([
      expect.stringMatching(/^BROKEN_REFERENCE .* assets\/lazy\.js$/),
    ]);
  });

  test('a static page that loads the entry without the map is a fault', async () => {
    const built = await build();
    writeFiles(built.dir, {
      'other.html': `<!doctype html><script type="module" src="${built.name(/main/)}"></script>`,
    });
    expect((await findings(built.dir)).faults).toEqual(['BROKEN_REFERENCE other.html assets/lazy.js']);
  });
});

describe("another tool's import map", () => {
  const map = {
    imports: { used: './vendor/used.js', unused: './vendor/unused.js', 'lib/': './vendor/', './js/old/': './vendor/' },
    scopes: {
      './js/': { './js/moved.js': './vendor/moved.js' },
      './elsewhere/': { './js/gone.js': './vendor/used.js' },
    },
  };
  const page = `<script type="importmap">${JSON.stringify(map)}</script><script type="module" src="js/main.js"></script>`;
  const main = `import 'used'; import 'lib/a.js'; import './old/b.js'; import './moved.js';`;
  const vendor = ['a', 'b', 'moved', 'used'].map((name) => `vendor/${name}.js`);
  const folder = (files) =>
    path.join(project(Object.fromEntries(Object.entries(files).map(([name, text]) => [`dist/${name}`, text]))), 'dist');

  test.each([
    ['index.html', page],
    ['base.html.twig', page],
    ['modules.json', JSON.stringify(map)],
  ])('in %s is followed through its keys, folders and scopes', async (name, text) => {
    const dir = folder({
      [name]: text,
      'js/main.js': main,
      ...Object.fromEntries([...vendor, 'vendor/other.js'].map((each) => [each, ''])),
    });
    const warnings = [`BROKEN_REFERENCE ${name} vendor/unused.js`];
    expect(await findings(dir)).toEqual({ faults: [], warnings });
    for (const each of vendor) fs.rmSync(path.join(dir, each));
    expect((await findings(dir)).faults.sort()).toEqual(vendor.map((each) => `BROKEN_REFERENCE ${name} ${each}`));
  });

  test('does not excuse an import that none of its keys names', async () => {
    const dir = folder({ 'index.html': page, 'js/main.js': `import './gone.js'; import './sub/moved.js';` });
    const { faults } = await findings(dir);
    expect(faults.filter((each) => each.includes('js/main.js'))).toEqual([
      'BROKEN_REFERENCE js/main.js js/gone.js',
      'BROKEN_REFERENCE js/main.js js/sub/moved.js',
    ]);
  });
});
