import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import zlib from 'node:zlib';
import mapchain, { hash, html, sourcemaps } from 'mapchain';
import { compression } from 'vite-plugin-compression2';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { expectExactNames, expectTrueNames, lateEdit, viteApp } from '../support/hashed-app.ts';
import { vites } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const optimiser = (pattern = /\.png$/) => lateEdit(pattern, (bytes) => bytes.subarray(0, 4500));

describe.each(vites)('hash() in an app on $name', (host) => {
  const build = (root, plugins, vite = {}, outDir = 'dist') =>
    host.build(root, { app: true, plugins, outDir, vite: { cacheDir: path.join(root, 'cache'), ...vite } });

  test('names scripts, style sheets, maps, workers, images, fonts and wasm after late edits, alike in any folder', async () => {
    const plugins = () => [
      mapchain({ hash: { maps: 'own' } }),
      optimiser(/\.(?:png|woff2|wasm)$/),
      lateEdit(/worker.*js$|css$/, (text) => `${text}\n/* late */`),
    ];
    const built = await build(project(viteApp), plugins());
    expectExactNames(
      built,
      built.names.filter((name) => /\.(?:css|png|woff2|wasm|map)$|worker/.test(name)),
    );
    expect(built.text(/worker.*js$/)).toContain(built.name(/icon/));
    expect(built.text(/index.*css$/)).toContain(built.name(/woff2/));
    expect(built.text(/index.*js$/)).toContain(built.name(/cart.*css$/));
    expectTrueNames(built);
    await expectExactMaps(built, 1, [built.name(/cart.*js$/), built.name(/worker.*js$/)]);
    expect(built.logs).toEqual([]);
    expect((await build(project(viteApp, 'deep/other folder'), plugins())).files).toEqual(built.files);
  });

  test("preload settings that change a chunk's bytes change its name", async () => {
    const root = project(viteApp);
    const configs = [
      { build: { modulePreload: { polyfill: false } } },
      { build: { modulePreload: false } },
      { build: { modulePreload: { polyfill: false, resolveDependencies: () => [] } } },
      {
        build: { modulePreload: { polyfill: false } },
        experimental: { renderBuiltUrl: (name) => `https://cdn.example.com/${name}` },
      },
    ];
    const contents = new Map();
    for (const config of configs) {
      const built = await build(root, [hash()], config);
      expectTrueNames(built);
      for (const name of built.scripts) {
        expect(built.text(name)).toBe(contents.get(name) ?? built.text(name));
        contents.set(name, built.text(name));
      }
    }
    expect([...contents.keys()].filter((name) => /index/.test(name)).length).toBeGreaterThanOrEqual(3);
  });

  test("has Vite's manifests, its metadata, ?url sheets and inline workers follow, under a relative base", async () => {
    let css;
    const spy = {
      name: 'spy',
      writeBundle: (_options, bundle) =>
        void (css = [...Object.values(bundle).find((item) => item.isEntry).viteMetadata.importedCss]),
    };
    const root = project({
      ...viteApp,
      'src/main.js': `import theme from './theme.css?url';\nimport Inline from './inline.js?worker&inline';\nwindow.more = [theme, Inline];\n${viteApp['src/main.js']}`,
      'src/theme.css': 'p { background: url(./logo.png) }',
      'src/inline.js': `import icon from './icon.png';\nself.postMessage(icon);`,
    });
    const built = await build(root, [hash(), sourcemaps(), spy], {
      base: './',
      build: { manifest: true, ssrManifest: true },
    });
    const manifest = JSON.parse(built.text('.vite/manifest.json'));
    expect(manifest['index.html']).toMatchObject({ file: built.name(/index.*js$/), css: [built.name(/index.*css$/)] });
    for (const key of manifest['src/cart.js'].imports) expect(built.names).toContain(manifest[key].file);
    expect(JSON.parse(built.text('.vite/ssr-manifest.json'))['src/cart.js'].join()).toContain(built.name(/cart.*css$/));
    expect(css).toEqual([built.name(/index.*css$/)]);
    expectTrueNames(built);
  });

  test('has the @import of an emitted style sheet and a page in a legacy encoding follow', async () => {
    const page = (name) =>
      Buffer.concat([Buffer.from([0x93, 0xfa, 0x96, 0x7b]), Buffer.from(`<link href="/${name}">`)]);
    const other = {
      name: 'other',
      generateBundle() {
        const emit = (file) => this.getFileName(this.emitFile({ type: 'asset', ...file }));
        const inner = emit({ name: 'inner.css', source: 'a{}' });
        emit({ fileName: 'old.html', source: page(emit({ name: 'outer.css', source: `@import "/${inner}";` })) });
      },
    };
    const built = await build(project(viteApp), [hash(), other]);
    expect(built.text(/outer/)).toBe(`@import "/${built.name(/inner/)}";`);
    expect(built.files.get('old.html')).toEqual(page(built.name(/outer/)));
  });

  describe('with a server build', () => {
    const files = {
      ...viteApp,
      'src/server.js': `export { default as logo } from './logo.png';\nexport { default as worker } from './worker.js?worker&url';\nexport { default as sheet } from './main.css?url';`,
      'src/main.js': `import * as urls from './server.js';\nwindow.urls = urls;`,
    };
    const server = (root, plugins) => build(root, plugins, { build: { ssr: 'src/server.js', minify: true } }, 'server');
    const urlsOf = async (built) => ({ ...(await import(pathToFileURL(built.path('server.js')).href)) });
    const urlsIn = (built) => ({
      logo: `/${built.name(/logo/)}`,
      worker: `/${built.name(/worker.*js$/)}`,
      sheet: `/${built.name(/main.*css$/)}`,
    });

    test('both agree on the names of assets, even if the server is built first, and it writes none', async () => {
      const root = project(files);
      const first = await server(root, [hash(), optimiser()]);
      const client = await build(root, [hash(), optimiser()]);
      expect(await urlsOf(first)).toEqual(urlsIn(client));
      expect(first.names).toEqual(['server.js']);
      expect([...first.logs, ...client.logs]).toEqual([]);
    });

    test("the server takes the client's names for assets that only the client edits", async () => {
      const root = project(files);
      const client = await build(root, [mapchain(), optimiser()]);
      const built = await server(root, [mapchain()]);
      expect(await urlsOf(built)).toEqual(urlsIn(client));
      expect(built.names).toEqual(['server.js', 'server.js.map']);
    });

    test('the server reads a note with the earlier spelling of stand-ins', async () => {
      const root = project(files);
      const client = await build(root, [mapchain(), optimiser()]);
      const note = path.join(root, 'cache/mapchain/client-names.json');
      const earlier = fs.readFileSync(note, 'utf8').replaceAll('_9vq', '~~0c');
      expect(earlier).toContain('logo-~~0c');
      fs.writeFileSync(note, earlier);
      expect(await urlsOf(await server(root, [mapchain()]))).toEqual(urlsIn(client));
    });

    test('the client reports a server build that could not know its names', async () => {
      const root = project(files);
      fs.mkdirSync(path.join(root, 'cache/mapchain'), { recursive: true });
      fs.writeFileSync(path.join(root, 'cache/mapchain/client-names.json'), '{ broken');
      await server(root, [hash()]);
      const client = await build(root, [hash(), optimiser(/logo/)]);
      expect(client.logs).toMatchObject([{ pluginCode: 'SERVER_BUILD_STALE' }]);
      expect(client.logs[0].message).toContain('Build the server after the client');
    });
  });

  describe('with vite-plugin-compression2', () => {
    const compress = (options) =>
      compression({ include: /\.(?:js|css|html|map)$/, skipIfLargerOrEqual: false, logLevel: 'silent', ...options });
    const unpack = (built, name) =>
      (name.endsWith('.br') ? zlib.brotliDecompressSync : zlib.gunzipSync)(built.files.get(name));

    test('copies of scripts, maps and pages have the final names and bytes', async () => {
      const built = await build(project(viteApp), [
        mapchain({ html: { integrity: true }, sourcemaps: { css: false } }),
        compress(),
      ]);
      const originals = built.names.filter((name) => /\.(?:js|css|html|map)$/.test(name));
      const copies = built.names.filter((name) => /\.(?:gz|br)$/.test(name));
      expect(copies).toEqual(originals.flatMap((name) => [`${name}.br`, `${name}.gz`]).sort());
      for (const name of copies) expect(unpack(built, name), name).toEqual(built.files.get(name.slice(0, -3)));
      expectTrueNames(built);
    });

    test('no copy of a private map is left in the output', async () => {
      const built = await build(project(viteApp), [hash(), sourcemaps({ dir: 'maps' }), compress()]);
      expect(built.names.filter((name) => name.includes('.map'))).toEqual([]);
    });

    test('copies that replace their files hold what those files would have held', async () => {
      const root = project(viteApp);
      const plain = await build(root, [hash(), sourcemaps(), html()], {}, 'plain');
      const options = { algorithms: ['gzip'], include: /\.(?:js|html)$/, deleteOriginalAssets: true };
      const built = await build(root, [hash(), sourcemaps(), html(), compress(options)]);
      expect(built.names).toEqual(
        plain.names.map((name) => (/\.(?:js|html)$/.test(name) ? `${name}.gz` : name)).sort(),
      );
      for (const name of [...plain.scripts, 'index.html'])
        expect(unpack(built, `${name}.gz`)).toEqual(plain.files.get(name));
    });

    test('a script that is compressed in its own place is an error', async () => {
      const plugins = [hash(), compress({ algorithms: ['gzip'], filename: '[path][base]' })];
      await expect(build(project(viteApp), plugins)).rejects.toThrow(/was packed or signed by another plugin/);
    });
  });
});
