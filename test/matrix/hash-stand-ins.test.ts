// Until the final pass, names hold stand-ins. Whatever another plugin does with them, none may ship.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import mapchain, { hash } from 'mapchain';
import obfuscator from 'vite-plugin-bundle-obfuscator';
import { describe, expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { expectSound } from '../support/expect-sound.ts';
import { expectTrueNames, lateEdit, viteApp } from '../support/hashed-app.ts';
import { hosts, vite8, vites } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const FILES = {
  'src/main.js': `export const later = () => import('./lazy.js');\n`,
  'src/lazy.js': `export const part = 'lazy part';\n`,
};
const STAND_IN = /_9vq[\w-]{8}/;
const PATH = /(["'`])(\.\/[\w/]*lazy-[^"'`]+)\1/;

const codesOf = (built) => built.logs.map(({ pluginCode }) => pluginCode);

function expectNoStandIn(built) {
  expect(built.names.filter((name) => STAND_IN.test(name + built.text(name)))).toEqual([]);
}

/** Notes the lazy chunk's name in `generateBundle`, and calls `write` with it in another hook, or at once. */
function notingName(hook, write) {
  let name;
  const note = (_options, bundle) => void (name = Object.keys(bundle).find((each) => /lazy.*js$/.test(each)));
  if (hook === 'generateBundle') return { name: 'noter', generateBundle: (...args) => write(note(...args) ?? name) };
  return { name: 'noter', generateBundle: note, [hook]: { order: 'post', handler: () => write(name) } };
}

const ENCODINGS = {
  base64: (url) => `atob("${btoa(url)}")`,
  escapes: (url) => `"${url.replace(/./g, (char) => `\\x${char.charCodeAt(0).toString(16)}`)}"`,
  'percent signs': (url) => `"${url.replaceAll('_', '%5F')}"`,
  'two halves': (url) => `"${url.slice(0, -8)}"+"${url.slice(-8)}"`,
  'a cipher': (url) => `[..."${[...url].reverse().join('')}"].reverse().join("")`,
};

describe.each(hosts)('stand-ins on $name', (host) => {
  const build = (root, plugins, options) =>
    host.build(root, { plugins: [mapchain({ hash: true }), ...plugins], vite: { logLevel: 'info' }, ...options });

  test.each(['generateBundle', 'writeBundle', 'closeBundle'])(
    'a name that a plugin writes in %s is corrected',
    async (hook) => {
      const root = project({ ...FILES, 'views/.keep': '' });
      const file = path.join(root, 'views/tags.php');
      const built = await build(root, [notingName(hook, (name) => fs.writeFileSync(file, `\xe9 /${name}`, 'latin1'))]);
      expect(fs.readFileSync(file, 'latin1')).toBe(`\xe9 /${built.name(/lazy.*js$/)}`);
      expect(built.logs).toMatchObject([
        { pluginCode: 'NAMES_CORRECTED', message: expect.stringContaining('views/tags.php') },
      ]);
    },
  );

  test.each([
    ['in its name', (dir, name) => fs.writeFileSync(path.join(dir, `${name}.sig`), 'signed'), /dist.*lazy-.*\.sig/],
    [
      'in an archive',
      (dir, name) => fs.writeFileSync(path.join(dir, 'all.gz'), zlib.gzipSync(name, { level: 0 })),
      /dist\/all\.gz/,
    ],
  ])('a file on disk with a stand-in %s fails the build', async (_, write, file) => {
    const root = project(FILES);
    const plugin = notingName('closeBundle', (name) => write(path.join(root, 'dist'), name));
    const { message } = await build(root, [plugin]).catch((error) => error);
    expect(message).toMatch(file);
    expect(message).toContain('from the bundle by "noter"');
  });

  test.each(Object.keys(ENCODINGS))('a reference that a plugin hides with %s fails the build', async (name) => {
    const hide = lateEdit(/^main\.js$/, (code) => code.replace(PATH, (_, _quote, url) => ENCODINGS[name](url)));
    const { message } = await build(project(FILES), [lateEdit(/^$/), { ...hide, name: 'hider' }]).catch(
      (error) => error,
    );
    expect(message).toMatch(
      /"hider" wrote main\.js during generateBundle in such a way that its reference to \S*lazy-[\w-]{8}\.js/,
    );
  });

  test('a name in an archive that a plugin emits fails the build, and one in other binary data is a warning', async () => {
    const packer = (fileName) => ({
      name: 'packer',
      generateBundle(_options, bundle) {
        this.emitFile({ type: 'asset', fileName, source: Buffer.from(`\0${Object.keys(bundle)}`) });
      },
    });
    await expect(build(project(FILES), [packer('all.tar')])).rejects.toThrow(/all\.tar.*"packer"/);
    expect(codesOf(await build(project(FILES), [packer('stats.dat')]))).toEqual(['STAND_IN_WRITTEN']);
  });

  test('a chunk that a plugin emits again in base64 fails the build', async () => {
    const packer = {
      name: 'packer',
      generateBundle(_options, bundle) {
        const source = `<script type="module" src="data:text/javascript;base64,${btoa(bundle['main.js'].code)}"></script>`;
        this.emitFile({ type: 'asset', fileName: 'page.html', source });
      },
    };
    await expect(build(project(FILES), [packer])).rejects.toThrow('"packer" wrote page.html');
  });

  test('a plugin may remove a reference, or use a hash alone', async () => {
    const version = lateEdit(/^main\.js$/, (code) => code.replace(/import\(.*?\)/, `"${STAND_IN.exec(code)}"`));
    const built = await build(project(FILES), [version]);
    expect(built.text('main.js')).toContain(`"${/[\da-f]{12}/.exec(built.name(/lazy.*js$/))}"`);
    const removed = await build(project(FILES), [lateEdit(/^main\.js$/, (code) => code.replace(/import\(.*?\)/, '0'))]);
    expectNoStandIn(removed);
  });

  test("the name of a file that a plugin removes gets the host's hash", async () => {
    const remover = {
      name: 'remover',
      generateBundle(_options, bundle) {
        for (const name of Object.keys(bundle)) if (name.includes('lazy')) delete bundle[name];
      },
    };
    const built = await build(project(FILES), [remover]);
    expect(built.text('main.js')).toMatch(/lazy-[\w-]{8}\.js/);
    expectNoStandIn(built);
  });

  test('names that a plugin escapes for a regular expression follow', async () => {
    const lister = {
      name: 'lister',
      generateBundle() {
        // So many that some of the host's hashes have a hyphen.
        const emit = (_, index) =>
          this.getFileName(this.emitFile({ type: 'asset', name: 'a.txt', source: `${index}` }));
        const source = Array.from({ length: 60 }, emit).join('|').replace(/[-./]/g, '\\$&');
        this.emitFile({ type: 'asset', fileName: 'pattern.re', source });
      },
    };
    const built = await build(project(FILES), [lister]);
    const pattern = new RegExp(built.text('pattern.re'));
    expect(built.names.filter((name) => pattern.test(name))).toHaveLength(60);
  });

  test('a hash in a query follows', async () => {
    const built = await build(project(FILES), [], { output: { chunkFileNames: '[name].js?v=[hash]' } });
    const [, query] = /lazy\.js(\?v=[\da-f]{12})/.exec(built.text('main.js'));
    expect(built.names.join()).toContain(query);
    expectNoStandIn(built);
  });

  test("an author's text that looks like a stand-in stays", async () => {
    const root = project({ ...FILES, 'src/lazy.js': `export const part = 'cart-_9vqAbCd1234.js';\n` });
    const built = await build(root, [lateEdit(/main/, (code) => `${code}\n`)]);
    expect(built.text(/lazy.*js$/)).toContain('cart-_9vqAbCd1234.js');
  });
});

describe.each(vites)('stand-ins in an app on $name', (host) => {
  const build = (root, plugins, vite) => host.build(root, { app: true, plugins, vite: { logLevel: 'info', ...vite } });

  test('lazy routes load with a hash in a query', async () => {
    const stripQuery = {
      name: 'strip query',
      writeBundle({ dir }, bundle) {
        for (const name of Object.keys(bundle).filter((each) => /js\?v=\w+$/.test(each))) {
          fs.renameSync(path.join(dir, name), path.join(dir, name.replace(/\?.*/, '')));
        }
      },
    };
    const output = { chunkFileNames: '[name].js?v=[hash]' };
    const built = await host.build(project(viteApp), { app: true, plugins: [mapchain(), stripQuery], output });
    expectNoStandIn(built);
    const page = await newPage();
    await page.goto((await serve(built.dir)).url);
    expect(await page.evaluate(() => window.app.cart())).toBe('cart route 2 1.00 euro');
  });

  test.each(['assets/[name]-[hash][extname]', 'assets/[hash]/[name][extname]'])(
    'renderBuiltUrl may put %s into a query',
    async (assetFileNames) => {
      const renderBuiltUrl = (file) => (file.endsWith('.png') ? `/resize?${new URLSearchParams({ file })}` : undefined);
      const options = { app: true, output: { assetFileNames }, vite: { experimental: { renderBuiltUrl } } };
      const built = await host.build(project(viteApp), { plugins: [mapchain()], ...options });
      const url = renderBuiltUrl(built.name(/logo.*png$/));
      expect(url).toMatch(/%2F.*[\da-f]{12}/);
      for (const file of [/index.*js$/, /index.*css$/]) expect(built.text(file)).toContain(url);
      expectNoStandIn(built);
    },
  );

  test("an asset's name that a plugin hides in renderChunk fails the build", async () => {
    const hide = (code) => code.replace(/"(\/assets\/logo-[^"]+)"/, (_, url) => ENCODINGS['a cipher'](url));
    const hider = { name: 'hider', enforce: 'post', renderChunk: (code) => ({ code: hide(code), map: null }) };
    await expect(build(project(viteApp), [hash(), hider])).rejects.toThrow(/"hider".*renderChunk.*logo-/);
  });

  test.each([
    ['the preset', () => mapchain()],
    ['hash() alone', () => hash()],
  ])('an inline worker has none, with %s', async (_, plugin) => {
    const root = project({
      ...viteApp,
      'src/main.js': `import Inline from './worker.js?worker&inline';\nnew Inline();`,
    });
    expectNoStandIn(await build(root, [plugin()], { build: { sourcemap: true } }));
  });

  test('a real obfuscator, which works while pages are transformed, fails the build by its name', async () => {
    const obfuscating = obfuscator({
      log: false,
      options: { seed: 1, stringArrayEncoding: ['rc4'], stringArrayThreshold: 1 },
    });
    await expect(build(project(viteApp), [obfuscating, mapchain()])).rejects.toThrow(
      /"vite-plugin-bundle-obfuscator" wrote assets/,
    );
  });

  test('a page that a plugin copies while it transforms it is corrected', async () => {
    const root = project(viteApp);
    const copy = (html) => fs.writeFileSync(path.join(root, 'layout.php'), html);
    const built = await build(root, [mapchain(), { name: 'copier', transformIndexHtml: copy }]);
    expect(fs.readFileSync(path.join(root, 'layout.php'), 'utf8')).toBe(built.text('index.html'));
  });

  test('a plugin may inline an asset and leave its file', async () => {
    const inline = (code) => code.replace(/\/assets\/logo-[^"`]+/, `data:image/png;base64,${'A'.repeat(99)}`);
    expectTrueNames(await build(project(viteApp), [hash(), lateEdit(/index.*js$/, inline)]));
  });

  describe('under a framework that mapchain does not know', () => {
    const framework = (root) => ({
      ...notingName('closeBundle', (name) =>
        fs.writeFileSync(path.join(root, 'dist/page.html'), `<script src="/${name}"></script>`),
      ),
      config: () => ({ appType: 'custom', build: { manifest: true } }),
    });

    test("files keep the host's names, and one notice says why", async () => {
      const root = project(FILES);
      const options = { vite: { logLevel: 'info' } };
      const built = await host.build(root, { plugins: [mapchain({ sourcemaps: false }), framework(root)], ...options });
      expect(built.text('page.html')).toContain(built.name(/lazy-[\w-]{8}\.js$/));
      expect(built.logs).toMatchObject([
        { pluginCode: 'NAMES_LEFT_TO_HOST', message: expect.stringContaining('"noter"') },
      ]);
    });

    test.each([true, {}, { length: 12 }])('hash: %o goes ahead', async (option) => {
      const root = project(FILES);
      const built = await host.build(root, { plugins: [mapchain({ hash: option }), framework(root)] });
      expect(built.text('page.html')).toContain(built.name(/lazy-[\da-f]{12}\.js$/));
      await expectSound(built);
    });

    test("a server's own run decides as the client's did", async () => {
      const root = project({ ...viteApp, 'src/server.js': `export { default } from './logo.png';` });
      const plugins = () => [mapchain(), { name: 'other', generateBundle() {} }];
      const server = { outDir: 'server', app: true, vite: { build: { ssr: 'src/server.js' } } };
      for (const options of [{ app: true }, { input: path.join(root, 'src/main.js') }]) {
        const client = await host.build(root, { plugins: plugins(), ...options });
        expect(/[\da-f]{12}/.test(client.name(/logo/))).toBe(Boolean(options.app));
        expect((await host.build(root, { plugins: plugins(), ...server })).text('server.js')).toContain(
          client.name(/logo/),
        );
      }
    });
  });

  test.each([
    ['pages', { app: true }],
    ['a manifest', { vite: { build: { manifest: true } } }],
    ['a library', { app: true, vite: { build: { lib: { entry: 'src/main.js', formats: ['es'] } } } }],
  ])('the preset renames for %s, whatever plugins there are', async (_, options) => {
    const plugins = [mapchain(), { name: 'other', generateBundle() {} }];
    const built = await host.build(project(viteApp), { plugins, ...options });
    expect(built.name(/cart.*js$/)).toMatch(/-[\da-f]{12}\.js$/);
  });

  test("none of Vite's own plugins counts as a third party's", async () => {
    const vite = { logLevel: 'info', appType: 'custom', build: { manifest: true, ssrManifest: true, license: true } };
    const built = await host.build(project(FILES), { plugins: [mapchain({ sourcemaps: false })], vite });
    expect(codesOf(built)).toEqual([]);
  });

  test('a page that is written after the build has returned is corrected when the process ends', () => {
    const root = project({
      ...viteApp,
      'build.js': `import fs from 'node:fs';
        import mapchain from 'mapchain';
        import { build } from '${host.packageName}';
        let names;
        const noter = { name: 'noter', generateBundle: (_, bundle) => void (names = Object.keys(bundle)) };
        await build({ logLevel: 'warn', plugins: [mapchain(), noter] });
        fs.writeFileSync('dist/late.txt', names.find((name) => /cart.*js$/.test(name)));
        process.exit();`,
    });
    const { status, stdout } = spawnSync(process.execPath, ['build.js'], { cwd: root, encoding: 'utf8' });
    expect([status, stdout]).toEqual([0, expect.stringContaining('dist/late.txt')]);
    expect(fs.existsSync(path.join(root, 'dist', fs.readFileSync(path.join(root, 'dist/late.txt'), 'utf8')))).toBe(
      true,
    );
  });
});

test("Vite's chunkImportMap has no stand-in for an entry of CSS alone", async () => {
  const files = {
    ...viteApp,
    'src/shop.js': `export const render = () => import('./only.css');\n`,
    'src/only.css': 'a { top: 0 }',
  };
  const root = project(files);
  const input = ['index.html', 'src/cart.css'].map((name) => path.join(root, name));
  const vite = { build: { chunkImportMap: true, rolldownOptions: { input } } };
  const built = await vite8.build(root, { app: true, plugins: [mapchain()], vite });
  expectNoStandIn(built);
  const page = await newPage();
  await page.goto((await serve(built.dir)).url);
  expect(await page.evaluate(() => window.app.shop().then(window.app.cart))).toBe('cart route 2 1.00 euro');
  expect(page.problems).toEqual([]);
});
