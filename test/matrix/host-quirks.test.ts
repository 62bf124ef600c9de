// One test for each `Quirk` in pipeline/src/hosts, without mapchain. Each expects the quirk on exactly the versions
// that its workaround names, so a host that changes fails here and shows which workaround can go.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import MagicString from 'magic-string';
import { describe, expect, onTestFinished, test } from 'vitest';
import { binary, viteApp } from '../support/hashed-app.ts';
import { bundlers, rolldown, vite7, vite8, vites } from '../support/hosts.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';

const MAIN = { 'src/main.js': `export const greet = (someUser) => someUser.firstName;\n` };
const SOURCEMAP = { sourcemap: true };

const build = (host, files, hooks, options) =>
  host.build(project(files), { plugins: [hooks].flat().map((each) => ({ name: 'probe', ...each })), ...options });

const emit = (context, fileName, source) => context.emitFile({ type: 'asset', fileName, source });

/** Puts all code on one line, with a map for each word, as a minifier does. */
function joinLines(code) {
  const edited = new MagicString(code).replace(/^\/\/.*|\n/gm, ' ');
  return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
}

/** Calls `see` with each result of a hook of one of Vite's own plugins. */
const watching = (name, see) => ({
  configResolved({ plugins, css, environments }) {
    css.devSourcemap = true;
    environments.client.dev.sourcemap = { js: true, css: true };
    const { transform } = plugins.find((plugin) => plugin.name === name);
    const { handler } = transform;
    transform.handler = async function (...args) {
      const result = await handler.apply(this, args);
      if (result) see(result, this);
      return result;
    };
  },
});

describe.each(bundlers)('$name', (host) => {
  const isRollup = host.bundler === 'rollup';

  test('late-plugin: one that outputOptions adds is not called', async () => {
    let isCalled = false;
    const late = { name: 'late', generateBundle: () => void (isCalled = true) };
    await build(host, MAIN, { outputOptions: (options) => ({ ...options, plugins: [late] }) });
    expect(isCalled).toBe(!isRollup);
  });

  test('early-binding: a hook that is replaced when rendering starts is not called', async () => {
    let isCalled = false;
    const renderStart = (_options, { plugins }) => void (plugins[0].generateBundle = () => void (isCalled = true));
    await build(host, MAIN, { renderStart, generateBundle() {} });
    expect(isCalled).toBe(isRollup);
  });

  test('input-hooks: an output plugin with an options hook draws a warning', async () => {
    const { logs } = await build(host, MAIN, [], { output: { plugins: [{ name: 'probe', options() {} }] } });
    expect(logs).toMatchObject([{ code: 'INPUT_HOOK_IN_OUTPUT_PLUGIN' }]);
  });

  test('asset-names: an asset has no list of names', async () => {
    function renderStart() {
      this.emitFile({ type: 'asset', name: 'a.txt', source: 'a' });
    }
    const { result } = await build(host, MAIN, { renderStart });
    expect(result.output[1].names === undefined).toBe(isRollup && host.isBefore('4.23'));
  });

  test('late-watch: addWatchFile throws when rendering starts', async () => {
    function renderStart() {
      this.addWatchFile('a.txt');
    }
    const isRefused = await build(host, MAIN, { renderStart }).then(
      () => false,
      () => true,
    );
    expect(isRefused).toBe(isRollup && host.isBefore('4.6'));
  });

  test('old-key: a renamed file keeps its key', async () => {
    let keys;
    const generateBundle = (_options, bundle) => void (bundle['main.js'].fileName = 'new.js');
    await build(host, MAIN, { generateBundle, writeBundle: (_options, bundle) => void (keys = Object.keys(bundle)) });
    expect(keys).toEqual([isRollup ? 'main.js' : 'new.js']);
  });

  test('bundle-copies: a list that is changed in place is lost', async () => {
    let imports;
    const generateBundle = (_options, bundle) => void bundle['main.js'].imports.push('a.js');
    await build(host, MAIN, {
      generateBundle,
      writeBundle: (_options, bundle) => void ({ imports } = bundle['main.js']),
    });
    expect(imports).toEqual(isRollup ? ['a.js'] : []);
  });

  test('listed-deletions: a hook still sees a file that it has deleted', async () => {
    let keys;
    function generateBundle(_options, bundle) {
      delete bundle['main.js'];
      keys = Object.keys(bundle);
      emit(this, 'a.txt', 'a');
    }
    await build(host, MAIN, { generateBundle });
    expect(keys.includes('main.js')).toBe(!isRollup && host.isBundlerBefore('1.2.9'));
  });

  test('unawaited-start: rendering goes on before renderStart has finished', async () => {
    const order = [];
    let resolve;
    const rendered = new Promise((done) => (resolve = done));
    // A host that waits never gets to `renderChunk` first, so the hook gives up after a while.
    const renderStart = () => Promise.race([rendered, setTimeout(1000)]).then(() => void order.push('start'));
    await build(host, MAIN, { renderStart, renderChunk: () => void (order.push('chunk'), resolve()) });
    expect(order[0]).toBe(!isRollup && host.isBundlerBefore('1.2.1') ? 'chunk' : 'start');
  });

  test('emit-again: a file is not emitted under a name that the bundle has had', async () => {
    function emitIt() {
      emit(this, 'a.txt', 'a');
    }
    const hooks = [emitIt, (_options, bundle) => void delete bundle['a.txt'], emitIt];
    const { names } = await build(
      host,
      MAIN,
      hooks.map((generateBundle) => ({ generateBundle })),
    );
    expect(names.includes('a.txt')).toBe(isRollup);
  });

  test('line-breaks: U+2028 ends no line', async () => {
    const files = {
      'src/main.js': `export * from './a.js';\nexport * from './b.js';`,
      'src/a.js': `globalThis.gap = /* a\u2028b */ 1;\nexport const raw = String.raw\`a\u2028b\`;\n`,
      'src/b.js': MAIN['src/main.js'],
    };
    const built = await build(host, files, [], { output: SOURCEMAP });
    const { source } = await originOf(
      built.text('main.js').replaceAll('\u2028', ' '),
      built.map('main.js'),
      'firstName',
    );
    expect(source === '../src/b.js').toBe(isRollup && host.isBefore('5.0.4'));
  });

  test('scopes: maps get them as an array', async () => {
    const built = await build(host, MAIN, [], { output: SOURCEMAP });
    expect(Array.isArray(built.map('main.js').scopes)).toBe(isRollup && !host.isBefore('5'));
  });

  test('dropped-segments: generated code counts as part of the token before it', async () => {
    const virtual = {
      resolveId: (id) => (id === 'virtual' ? '\0virtual' : null),
      load: (id) => (id === '\0virtual' ? 'globalThis.generatedCall();' : null),
      renderChunk: joinLines,
    };
    const files = { 'src/main.js': `import './a.js';\nimport 'virtual';`, 'src/a.js': 'globalThis.first();' };
    const built = await build(host, files, virtual, { output: SOURCEMAP });
    const { source } = await originOf(built.text('main.js'), built.map('main.js'), 'generatedCall');
    expect(source !== null).toBe(isRollup || host.isBefore('1.2.14'));
  });

  test('banner-first: a minifier gets the banner with the code', async () => {
    let seen;
    await build(host, MAIN, { renderChunk: (code) => void (seen = code) }, { output: { banner: '/*! Shop */' } });
    expect(seen).toContain('/*! Shop */');
  });
});

describe('Rolldown', () => {
  test("input-order: plugins get the keys of the input in another order than the user's", async () => {
    const root = project(MAIN);
    const input = Object.fromEntries([...'qwertyuiopasdfgh'].map((name) => [name, path.join(root, 'src/main.js')]));
    let keys;
    const probe = { name: 'probe', renderStart: (_options, given) => void (keys = Object.keys(given.input)) };
    await rolldown.build(root, { input, plugins: [probe] });
    expect(keys).not.toEqual(Object.keys(input));
  });

  test('oxc-last: no renderChunk hook sees minified code', async () => {
    let seen;
    const renderChunk = { order: 'post', handler: (code) => void (seen = code) };
    const built = await build(rolldown, MAIN, { renderChunk }, { output: { minify: true } });
    expect([seen, built.text('main.js')].map((code) => code.includes('someUser'))).toEqual([true, false]);
  });

  test('reprint: minified code is printed at length again', async () => {
    const built = await build(rolldown, MAIN, { renderChunk: () => 'export const greet=e=>e.firstName;' });
    expect(built.text('main.js')).toContain('greet = ');
  });

  test('repeated-licences: one that two modules have is listed twice', async () => {
    const files = {
      'src/main.js': `import './a.js';\n/*! MIT */\nglobalThis.b();`,
      'src/a.js': '/*! MIT */\nglobalThis.a();',
    };
    const output = { minify: { codegen: { legalComments: 'eof' } }, comments: { legal: true } };
    const built = await build(rolldown, files, [], { output });
    expect(built.text('main.js').match(/MIT/g)).toHaveLength(rolldown.isBefore('1.5') ? 2 : 1);
  });
});

describe.each(vites)('$name', (host) => {
  const app = (hooks, options) => build(host, viteApp, hooks, { app: true, ...options });

  test('css-maps: style sheets get no maps', async () => {
    const { names } = await app([], { output: SOURCEMAP });
    expect(names.filter((name) => name.endsWith('.map') && !name.endsWith('.js.map'))).toEqual([]);
  });

  test('lazy-styles: the preload helper sets no integrity value', async () => {
    const code = (await app([])).text(/index.*js$/);
    expect([code.includes('stylesheet'), /\.integrity ?= ?(?!\w\.integrity)/.test(code)]).toEqual([true, false]);
  });

  test('preload-by-key: the preload helper does not ask the import map', async () => {
    expect((await app([])).text(/index.*js$/).includes('import.meta.resolve')).toBe(!host.isBefore('8.1'));
  });

  const mapOfImport = async (id) => {
    const files = {
      'src/main.js': `import url from '${id}';\nconsole.log(url, url.length);`,
      'src/logo.png': binary(1),
      'src/theme.css': 'p { color: red }',
      'public/badge.png': binary(2),
    };
    const built = await build(host, files, [], { output: { sourcemap: true } });
    return { ...built.map('main.js'), dir: built.dir };
  };

  test("asset-reference: an asset's module holds the bundler's reference", async () => {
    expect((await mapOfImport('./logo.png')).sourcesContent.join()).toMatch(/__VITE_ASSET__|_FILE_URL_/);
  });

  test("css-url-path: the module of a style sheet's URL holds its absolute path", async () => {
    const { sourcesContent, dir } = await mapOfImport('./theme.css?url');
    expect(sourcesContent.join().includes(path.dirname(dir))).toBe(host.isBefore('8.4'));
  });

  test('public-id: a public file is a source at the top of the disk', async () => {
    const { sources, dir } = await mapOfImport('/badge.png');
    expect(sources.map((source) => path.resolve(dir, source))).toContain(path.resolve('/badge.png'));
  });

  test("dropped-assets: a server's bundle loses the assets that it refers to", async () => {
    const files = { 'src/main.js': `export { default } from './logo.png';`, 'src/logo.png': binary(1) };
    const built = await build(host, files, [], { app: true, vite: { build: { ssr: 'src/main.js' } } });
    expect([built.names, built.text('main.js')]).toEqual([['main.js'], expect.stringContaining('/assets/logo-')]);
  });

  test("chunk-metadata: an output plugin does not see a chunk's style sheets", async () => {
    let sheets;
    const generateBundle = (_options, bundle) =>
      void (sheets = Object.values(bundle).find((item) => item.isEntry).viteMetadata?.importedCss.size);
    await app([], { output: { plugins: [{ name: 'probe', generateBundle }] } });
    expect(Boolean(sheets)).toBe(host === vite7);
  });

  test.skipIf(host === vite8 && host.isBundlerBefore('1.1.5'))(
    'named-maps: such a map misses the preloads',
    async () => {
      let isSame;
      function writeBundle(_options, bundle) {
        const entry = Object.values(bundle).find((item) => item.isEntry);
        isSame = JSON.parse(bundle[entry.sourcemapFileName].source).mappings === entry.map.mappings;
      }
      await app({ writeBundle }, { output: { ...SOURCEMAP, sourcemapFileNames: 'maps/[name].map' } });
      expect(isSame).toBe(false);
    },
  );

  test("worker-maps: a worker's map is written again from its chunk", async () => {
    function generateBundle(_options, bundle) {
      const chunk = Object.values(bundle).find((item) => item.isEntry);
      bundle[`${chunk.fileName}.map`].source += '\n';
    }
    const worker = { plugins: () => [{ name: 'probe', generateBundle }] };
    const built = await app([], { output: SOURCEMAP, vite: { worker, logLevel: 'silent' } });
    expect(built.text(/worker.*map$/).endsWith('\n')).toBe(false);
  });

  test("worker-dir: a worker's build has no folder", async () => {
    let dir = 'unseen';
    const worker = { plugins: () => [{ name: 'probe', outputOptions: (options) => void ({ dir } = options) }] };
    await app([], { vite: { worker } });
    expect(dir).toBeUndefined();
  });

  test("terser-config: terser runs though the environment's config says not to minify", async () => {
    function renderStart() {
      const { environment } = this;
      const { config } = environment;
      environment.config = new Proxy(config, {
        get: (_, key) => (key === 'build' ? { ...config.build, minify: false } : config[key]),
      });
    }
    const built = await build(host, MAIN, { renderStart }, { vite: { build: { minify: 'terser' } } });
    expect(built.text('main.js').includes('someUser')).toBe(!host.isBefore('8.3'));
  });

  test('early-licences: compiling TypeScript drops licence comments', async () => {
    let seen;
    const files = { 'src/main.js': `export * from './a.ts';`, 'src/a.ts': '/*! MIT */\nexport const a: number = 1;' };
    await build(host, files, { transform: (code, id) => void (id.endsWith('.ts') && (seen = code)) });
    expect(seen.includes('MIT')).toBe(host === vite8 || host.isBefore('7.1'));
  });

  test("partial-text: a Sass partial gets its importer's text", async () => {
    let map;
    const files = {
      'src/main.js': `import './a.scss';`,
      'src/a.scss': `@use './b';\na { top: 0 }`,
      'src/_b.scss': 'b { top: 0 }',
    };
    await build(
      host,
      files,
      watching('vite:css', (result) => ({ map } = result)),
      { output: SOURCEMAP },
    );
    expect(map.sourcesContent?.[0] === files['src/a.scss']).toBe(host === vite8 && host.isBefore('8.4'));
  });

  test("less-sources: they start at the module's folder, and the lines of additionalData count", async () => {
    let map;
    const files = {
      'src/main.js': `import './a.less';`,
      'src/a.less': `@import './b.less';\na { top: 0 }`,
      'src/b.less': 'b { top: 0 }',
    };
    const watcher = watching('vite:css', (result) => (map = { ...result.map }));
    const vite = { css: { preprocessorOptions: { less: { additionalData: '\n\n' } } } };
    await build(host, files, watcher, { output: SOURCEMAP, vite });
    expect(map.sources).toEqual(['b.less', 'a.less']);
    expect((await originOf('\n\n\na', map, 'a')).line).toBe(4);
  });

  test('combined-map: a module with several sources gets one', async () => {
    let sources;
    const map = {
      version: 3,
      sources: ['a.css', 'b.css'],
      sourcesContent: ['a{}', 'b{}'],
      names: [],
      mappings: 'AAAA;ACAA',
    };
    const inliner = {
      enforce: 'pre',
      transform: (_code, id) => (id.endsWith('.css') ? { code: 'a{top:0}\nb{top:0}', map } : null),
    };
    const files = { 'src/main.js': `import './a.css';`, 'src/a.css': '@import "b.css";' };
    const watcher = watching('vite:css', (_result, context) => ({ sources } = context.getCombinedSourcemap()));
    await build(host, files, [inliner, watcher], { output: SOURCEMAP });
    expect(sources).toHaveLength(host === vite7 ? 1 : 2);
  });

  test('watch-in-load: the dev server forgets a file that a load hook watches', async () => {
    const root = project({ ...MAIN, 'notes.js': '' });
    function load(id) {
      this.addWatchFile(path.join(root, 'notes.js'));
      return fs.readFileSync(id, 'utf8');
    }
    const config = { root, configFile: false, logLevel: 'silent', server: { middlewareMode: true, ws: false } };
    const server = await (await host.load()).createServer({ ...config, plugins: [{ name: 'probe', load }] });
    onTestFinished(() => server.close());
    const { client } = server.environments;
    await client.transformRequest('/src/main.js');
    expect((await client.moduleGraph.getModuleByUrl('/src/main.js')).importedModules.size).toBe(
      host.isBefore('8.4') ? 0 : 1,
    );
  });
});
