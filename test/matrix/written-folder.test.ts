// What happens once the host has written: the order of the stages, the build's end, and the model that they share.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import gzip from 'rollup-plugin-gzip';
import compression from 'vite-plugin-compression';
import compression2 from 'vite-plugin-compression2';
import { vitePrerenderPlugin } from 'vite-prerender-plugin';
import { describe, expect, test } from 'vitest';
import { Built } from '../support/built.ts';
import { newPage, serve } from '../support/browser.ts';
import { bundlers, hosts, inProduction, vites } from '../support/hosts.ts';
import { importMaps, integrityOf } from '../support/pages.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';

const POLICY = `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">`;
const APP = {
  'index.html': `<!doctype html><head>${POLICY}</head><body><script type="module" src="/src/main.js"></script></body>`,
  'layout.html': `<!doctype html><head>${POLICY}</head><body></body>`,
  'src/main.js': `globalThis.load = () => import('./lazy.js');`,
  'src/lazy.js': `export const text = 'release 1';`,
};
/** Under Vite, a build without pages keeps the host's names beside an unknown plugin, unless it is told otherwise. */
const HASH = { hash: true };
const KEEP = { hash: { keep: { dir: 'store' } } };

const codesOf = ({ logs }) => logs.map(({ level, pluginCode }) => `${level} ${pluginCode}`);
const releasesIn = (root) => [...readFolder(path.join(root, 'store/releases')).keys()].length;
const edit = (root, version) => writeFiles(root, { 'src/lazy.js': `export const text = 'release ${version}';` });
const lazyChunksIn = (dir) => new Built(dir).scripts.filter((name) => name.includes('lazy'));

/** Notes the lazy chunk's name in `generateBundle`, and hands it to `use` in a later hook. */
function noting(hook, use) {
  let name;
  return {
    name: 'noter',
    generateBundle: (_, bundle) => void (name = Object.keys(bundle).find((each) => /lazy.*js$/.test(each))),
    [hook]: () => use(name),
  };
}

/** Runs a user's build script for Rollup or Rolldown in a process of its own. */
function runScript(host, root, body) {
  writeFiles(root, {
    'build.js': `import fs from 'node:fs';\nimport mapchain from 'mapchain';
      const api = await import('${host.packageName}');
      const build = (plugins) => (api.rolldown ?? api.rollup)({ input: 'src/main.js', plugins });\n${body}`,
  });
  return spawnSync(process.execPath, ['build.js'], { cwd: root, encoding: 'utf8' });
}

describe.each(hosts)('on $name', (host) => {
  test.each([
    ['linked', true, {}],
    ['private', 'inline', { dir: 'maps' }],
  ])(
    'a plugin that compresses from the bundle adds no link of its own to %s maps',
    async (_, sourcemap, sourcemaps) => {
      const built = await host.build(project(APP), {
        output: { sourcemap },
        plugins: [mapchain({ sourcemaps }), gzip()],
      });
      expect(built.scripts).toHaveLength(2);
      for (const name of built.scripts) {
        expect(zlib.gunzipSync(built.files.get(`${name}.gz`)).toString()).toBe(built.text(name));
      }
    },
  );

  test.each(['writeBundle', 'closeBundle'])(
    'an inline script from %s gets its final name, and then its hash',
    async (hook) => {
      const root = project(APP);
      const file = path.join(root, 'dist/index.html');
      const add = (name) =>
        fs.appendFileSync(file, `<script>window.found = import('/${name}').then(({ text }) => text)</script>`);
      const html = { csp: true, integrity: true, ...(!host.isVite && { template: 'layout.html' }) };
      const built = await host.build(root, { app: true, plugins: [mapchain({ html }), noting(hook, add)] });
      const page = await newPage();
      await page.goto((await serve(built.dir)).url);
      expect(await page.evaluate('window.found')).toBe('release 1');
      const script = /<script>(window.*?)<\/script>/.exec(built.text('index.html'))[1];
      expect(built.text('mapchain-csp.json')).toContain(integrityOf(script, 'sha256'));
    },
  );

  test('a name cache and a layout that are symlinks stay symlinks', async () => {
    const root = project({ ...APP, 'shared/layout.php': '', 'src/lazy.js': 'export const box = { _size: 1 };' });
    for (const name of ['names.json', 'layout.php']) fs.symlinkSync(`shared/${name}`, path.join(root, name));
    const html = { template: 'layout.html', fileName: '../layout.php' };
    await host.build(root, { plugins: [mapchain({ minify: { mangleProps: /^_/, nameCache: 'names.json' }, html })] });
    const shared = readFolder(path.join(root, 'shared'));
    expect(['names.json', 'layout.php'].map((name) => fs.lstatSync(path.join(root, name)).isSymbolicLink())).toEqual([
      true,
      true,
    ]);
    expect([String(shared.get('names.json')), String(shared.get('layout.php'))]).toEqual([
      expect.stringContaining('_size'),
      expect.stringContaining('<script'),
    ]);
  });

  test('a hashed file that is edited when the build closes, and a map that is deleted, get warnings', async () => {
    const root = project(APP);
    const closeBundle = () => {
      const built = new Built(path.join(root, 'dist'));
      fs.appendFileSync(built.path(/lazy.*js$/), '// Edited');
      fs.rmSync(built.path('main.js.map'));
    };
    const built = await host.build(root, { plugins: [mapchain(), { name: 'late', closeBundle }] });
    expect(codesOf(built)).toEqual(['warn FILES_REMOVED', 'warn EDITED_AFTER_NAMING']);
    expect(built.logs[0].message).toContain('main.js.map');
  });

  test('a build that fails after its write is no release', async () => {
    const root = project(APP);
    const failing = { name: 'failing', writeBundle: () => Promise.reject(new Error('upload failed')) };
    await expect(host.build(root, { plugins: [mapchain(KEEP), failing] })).rejects.toThrow('upload failed');
    expect(releasesIn(root)).toBe(0);
  });

  test.each(['../backend/assets.json', 'var/cache/assets.json'])(
    'a plugin that writes names to %s is named once',
    async (file) => {
      const root = project(APP);
      const plugin = noting('writeBundle', (name) => writeFiles(root, { [file]: name }));
      const { logs } = await host.build(root, { plugins: [mapchain(HASH), plugin] });
      expect(logs).toMatchObject([{ level: 'info', pluginCode: 'NAMES_SEEN_EARLY' }]);
      expect(logs[0].message).toMatch(/"noter".*outside them.*"cache"/);
    },
  );

  test('a plugin that only adds a file, or only reads final names, is not named', async () => {
    const generateBundle = function () {
      this.emitFile({ type: 'asset', fileName: 'robots.txt', source: 'Allow: /' });
    };
    const plugins = [mapchain(HASH), { name: 'robots', generateBundle }, { name: 'lister', writeBundle() {} }];
    expect((await host.build(project(APP), { plugins })).logs).toEqual([]);
  });

  test('a name in a file that exists only in compressed form is corrected', async () => {
    const root = project(APP);
    const plugin = noting('closeBundle', (name) =>
      writeFiles(root, { 'dist/list.json.br': zlib.brotliCompressSync(name) }),
    );
    const built = await host.build(root, { plugins: [mapchain(HASH), plugin] });
    expect(String(zlib.brotliDecompressSync(built.files.get('list.json.br')))).toBe(built.name(/lazy.*js$/));
  });
});

describe.each(bundlers)("with $name's API", (host) => {
  test('each of two outputs in one folder gets final names in what is written after the close', () => {
    const root = project(APP);
    const { status } = runScript(
      host,
      root,
      `const lists = {};
      const lister = { name: 'lister', generateBundle: ({ format }, bundle) => void (lists[format] = Object.keys(bundle)) };
      const bundle = await build([mapchain({ sourcemaps: false }), lister]);
      for (const format of ['es', 'cjs']) await bundle.write({ dir: 'dist', format, entryFileNames: format + '-[hash].js' });
      await bundle.close();
      for (const [format, names] of Object.entries(lists)) fs.writeFileSync('dist/' + format + '.txt', names.join());`,
    );
    const built = new Built(path.join(root, 'dist'));
    expect(status).toBe(0);
    expect(['es', 'cjs'].flatMap((format) => built.text(`${format}.txt`).split(',')).sort()).toEqual(built.scripts);
  });

  const withoutClose = (root, hook) =>
    runScript(
      host,
      root,
      `await (await build([mapchain(${JSON.stringify(KEEP)}), { name: 'other', ${hook}() {} }])).write({ dir: 'dist' });`,
    );

  test('files are kept without a close, where no plugin waits for one', () => {
    const root = project(APP);
    withoutClose(root, 'writeBundle');
    edit(root, 2);
    fs.rmSync(path.join(root, 'dist'), { recursive: true });
    expect(withoutClose(root, 'writeBundle').stderr).toBe('');
    expect(lazyChunksIn(path.join(root, 'dist'))).toHaveLength(2);
  });

  test('a close that is awaited and never comes is reported', () => {
    const root = project(APP);
    expect(withoutClose(root, 'closeBundle').stderr).toMatch(/never closed.*bundle\.close\(\)/);
    expect(releasesIn(root)).toBe(0);
  });
});

describe.each(vites)('on $name', (host) => {
  test('a server build takes the names of the client with a cacheDir inside the project', async () => {
    const files = {
      ...APP,
      'src/main.js': `export { default as url } from './logo.png';`,
      'src/logo.png': 'a'.repeat(5000),
    };
    const root = project(files);
    const generateBundle = (_, bundle) => {
      for (const item of Object.values(bundle)) if (item.fileName.endsWith('.png')) item.source = 'optimised';
    };
    const vite = { cacheDir: '.vite' };
    const client = await host.build(root, { vite, plugins: [mapchain(HASH), { name: 'optimiser', generateBundle }] });
    const server = await host.build(root, {
      vite: { ...vite, build: { ssr: true } },
      outDir: 'server',
      plugins: [mapchain(HASH)],
    });
    expect(server.text('main.js')).toContain(client.name(/png$/));
    expect(codesOf(client)).not.toContain('info NAMES_CORRECTED');
  });

  test('a warning names vite-prerender-plugin for deleting the maps, and its advice brings them back', async () => {
    const root = project({
      'index.html': '<body><script prerender type="module" src="/src/main.js"></script></body>',
      'src/main.js': `export const prerender = () => ({ html: '<p>Shop</p>' });`,
    });
    const build = (sourcemap) =>
      host.build(root, {
        app: true,
        output: { sourcemap },
        plugins: [vitePrerenderPlugin(), mapchain({ sourcemaps: { mode: 'linked' } })],
      });
    const { logs } = await build(undefined);
    expect(logs).toMatchObject([{ level: 'warn', pluginCode: 'FILES_REMOVED' }]);
    expect(logs[0].message).toMatch(/"vite-prerender-plugin" has removed .*\.js\.map.*build\.sourcemap: true/);
    const built = await build(true);
    expect([built.logs, built.map(built.scripts[0]).version]).toEqual([[], 3]);
  });

  test.each([
    ['a plugin', (buildApp) => ({ plugin: { buildApp: { order: 'post', handler: buildApp } }, builder: {} })],
    ['the config', (buildApp) => ({ plugin: {}, builder: { buildApp } })],
  ])('kept files arrive after the buildApp hook of %s', async (_, place) => {
    const root = project(APP);
    const listed = [];
    const { plugin, builder } = place(async ({ build, environments }) => {
      await build(environments.client);
      listed.push(lazyChunksIn(path.join(root, 'dist')).length);
    });
    for (const version of [1, 2]) {
      edit(root, version);
      const config = {
        root,
        configFile: false,
        logLevel: 'warn',
        builder,
        plugins: [mapchain(KEEP), { name: 'app', ...plugin }],
      };
      await inProduction(async () => (await (await host.load()).createBuilder(config)).buildApp());
    }
    expect([listed, lazyChunksIn(path.join(root, 'dist')).length, releasesIn(root)]).toEqual([[1, 1], 2, 2]);
  });

  test('the import map is applied where only compressed copies remain', async () => {
    const plugins = [
      mapchain({ hash: { importMap: true } }),
      compression2({
        algorithms: ['gzip'],
        deleteOriginalAssets: true,
        skipIfLargerOrEqual: false,
        logLevel: 'silent',
      }),
    ];
    const built = await host.build(project(APP), { app: true, plugins });
    const textOf = (pattern) => String(zlib.gunzipSync(built.files.get(built.name(pattern))));
    const [[stable, real]] = Object.entries(importMaps(textOf('index.html.gz'))[0].imports);
    expect([built.scripts, `${real}.gz`]).toEqual([[], `/${built.name(/lazy.*js\.gz$/)}`]);
    expect(textOf(/index.*js\.gz$/)).toContain(path.basename(stable));
    expect((await verify({ dir: built.dir })).faults).toEqual([]);
  });

  test('a page has the same integrity values where only compressed copies remain', async () => {
    const root = project(APP);
    const build = (...others) =>
      host.build(root, { app: true, plugins: [mapchain({ html: { integrity: true } }), ...others] });
    const page = (await build()).text('index.html');
    const options = {
      algorithms: ['gzip'],
      deleteOriginalAssets: true,
      skipIfLargerOrEqual: false,
      logLevel: 'silent',
    };
    const built = await build(compression2(options));
    expect(page.match(/sha384-/g).length).toBeGreaterThan(1);
    expect(String(zlib.gunzipSync(built.files.get('index.html.gz')))).toBe(page);
  });

  test('a page that was edited and then replaced by its copy is secured, and the copies are kept', async () => {
    const root = project(APP);
    const late = {
      name: 'late',
      writeBundle: () => fs.appendFileSync(path.join(root, 'dist/index.html'), '<script>a()</script>'),
    };
    const build = () => {
      const packer = compression({ threshold: 0, deleteOriginFile: true, verbose: false, filter: /\.(html|js)$/ });
      return host.build(root, { app: true, plugins: [mapchain({ ...KEEP, html: { csp: true } }), late, packer] });
    };
    await build();
    edit(root, 2);
    const built = await build();
    expect(String(zlib.gunzipSync(built.files.get('index.html.gz')))).toContain(integrityOf('a()', 'sha256'));
    expect(built.names.filter((name) => /lazy.*js\.gz$/.test(name))).toHaveLength(2);
    expect(codesOf(built).filter((code) => code.startsWith('warn'))).toEqual([]);
  });
});
