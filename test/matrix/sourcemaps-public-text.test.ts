// The rule for a source's text: it is public if only the bundler and known compilers changed the module, or if other
// plugins only added to it.
import fs from 'node:fs';
import path from 'node:path';
import { babel } from '@rollup/plugin-babel';
import replace from '@rollup/plugin-replace';
import vue from '@vitejs/plugin-vue';
import MagicString from 'magic-string';
import mapchain from 'mapchain';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Built } from '../support/built.ts';
import { bundlers, hosts, rolldown, rollup4, vites } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

const PIN = '48151623';
const CUT = `adminPin: ${PIN},`;
const CONFIG = `export const config = {\n  title: 'Shop',\n  ${CUT}\n};\n`;
const MAIN = `import { config } from './config.js';\nglobalThis.config = config;\n`;
const FILES = { 'src/main.js': MAIN, 'src/config.js': CONFIG };

function edit(code, id, change = (text) => text.replace(CUT, '')) {
  const text = new MagicString(code);
  if (code.includes('adminPin')) change(text);
  const map = text.generateMap({ source: id, hires: true, includeContent: true });
  return text.hasChanged() ? { code: text.toString(), map } : null;
}

const cutter = (change) => ({ name: 'cutter', enforce: 'pre', transform: (code, id) => edit(code, id, change) });
const cutAnyForm = (text) => text.replace(/adminPin: ?48151623,?/, '');

const notices = (built) =>
  built.logs.filter(({ pluginCode }) => pluginCode === 'SOURCES_TEXT_WITHHELD').map(({ message }) => message);
const leaks = (built) => built.names.filter((name) => built.text(name).includes(PIN));
const textsOf = (built) => built.map('main.js').sourcesContent?.toSorted();

function buildOn(host, plugins, files = {}, { options, vite, ...rest } = {}) {
  return host.build(project({ ...FILES, ...files }), {
    plugins: [...plugins, mapchain(options)],
    vite: { logLevel: 'info', ...vite },
    ...rest,
  });
}

function expectWithheld(built, notice) {
  expect(built.map('main.js').mappings).not.toBe('');
  expect(leaks(built)).toEqual([]);
  expect(notices(built)).toEqual([expect.stringMatching(notice)]);
}

describe.each(hosts)('on $name', (host) => {
  const build = (...args) => buildOn(host, ...args);
  const isConfig = (id) => id.endsWith('config.js');
  const read = (file) => fs.readFileSync(file, 'utf8');

  test.each([
    ['a transform', () => cutter()],
    [
      'a transform that returns a thenable',
      // oxlint-disable-next-line unicorn/no-thenable
      () => ({ ...cutter(), transform: (code, id) => ({ then: (resolve) => resolve(edit(code, id)) }) }),
    ],
    ['a transform that makes it a comment', () => cutter((text) => text.appendLeft(CONFIG.indexOf(CUT), '// '))],
    [
      'a load hook',
      () => ({ name: 'cutter', enforce: 'pre', load: (id) => (isConfig(id) ? edit(read(id), id) : null) }),
    ],
    [
      'a load hook for a module that is no file',
      () => ({
        name: 'cutter',
        enforce: 'pre',
        resolveId: (id, importer) => (id === './config.js' ? path.join(importer, '../client.js') : null),
        load(id) {
          const file = path.join(id, '../config.js');
          return id.endsWith('/client.js') ? edit(read(file), file) : null;
        },
      }),
    ],
    [
      'a transform that this.load runs early',
      () => ({
        ...cutter(),
        async resolveId(id, importer) {
          if (id === './config.js') await this.load({ id: path.join(importer, '../config.js') });
        },
      }),
    ],
    ['a renderChunk hook', () => ({ name: 'cutter', renderChunk: (code) => edit(code, 'main.js', cutAnyForm) })],
    [
      'a generateBundle hook',
      () => ({
        name: 'cutter',
        generateBundle: (_, { 'main.js': chunk }) => void (chunk.code = chunk.code.replace(PIN, '0')),
      }),
    ],
  ])('a number is in no map if it is removed by %s', async (_, plugin) => {
    expectWithheld(await build([plugin()]), /Plugin "cutter" removed .*src\/config\.js/);
  });

  test('a plugin that only adds, at any place, leaves the text public', async () => {
    const add = (text) => text.prepend('// A banner\n').appendLeft(CONFIG.indexOf(CUT), 'added: 1,').append('void 0;');
    const built = await build([cutter(add)]);
    expect([textsOf(built), notices(built)]).toEqual([[CONFIG, MAIN], []]);
  });

  test('a comment or a string that mentions a mark of server code leaves the text public', async () => {
    const main = `// No import.meta.env.SSR here.\n/*\n'use server'\n*/\nglobalThis.hint = ['import.meta.env.SSR', 'use server'];\n`;
    const built = await build([], { 'src/main.js': main });
    expect([textsOf(built), notices(built)]).toEqual([[main], []]);
  });

  test("a cut in a dependency withholds the dependencies' text, and not the project's", async () => {
    const main = MAIN.replace('./config.js', 'settings');
    const files = { 'node_modules/settings/index.js': CONFIG, 'node_modules/settings/package.json': '{}' };
    const built = await build([cutter()], { ...files, 'src/main.js': main });
    expectWithheld(built, /node_modules\/settings\/index\.js, so .* the source code of dependencies/);
    expect(textsOf(built)).toEqual([main, null]);
  });

  test('a cut in a data file withholds that file alone', async () => {
    const main = MAIN.replace('config.js', 'config.data');
    const built = await build([cutter()], { 'src/main.js': main, 'src/config.data': CONFIG });
    expectWithheld(built, /src\/config\.data, so .* the source code of such files/);
    expect(textsOf(built)).toEqual([main, null]);
  });

  test("Babel is trusted until the user's own Babel plugin removes something", async () => {
    const visitor = { ObjectProperty: (property) => void (property.node.key.name === 'adminPin' && property.remove()) };
    const withBabel = (plugins) => build([babel({ babelHelpers: 'bundled', include: /src/, plugins })]);
    expectWithheld(await withBabel([{ visitor }]), /Plugin "babel" removed .*src\/config\.js:3/);
    expect(textsOf(await withBabel([{ visitor: {} }]))).toEqual([CONFIG, MAIN]);
  });

  test('the replace plugin may fill in constants, and may not remove values or pick a side', async () => {
    const main = `globalThis.about = ['v__VERSION__', process.env.STAGE];\nif (__SERVER__) globalThis.pin = ${PIN};\n`;
    const run = (values, files) => build([replace({ preventAssignment: true, delimiters: ['', ''], values })], files);
    const filled = await run({ __VERSION__: '1.2', 'process.env.STAGE': '"live"' }, { 'src/main.js': main });
    expect([textsOf(filled), notices(filled)]).toEqual([[main], []]);
    expectWithheld(await run({ __SERVER__: 'false' }, { 'src/main.js': main }), /"replace" .*src\/main\.js:2/);
    expectWithheld(await run({ [CUT]: '' }), /"replace" .*src\/config\.js:3/);
  });

  test('a watcher keeps the text while nothing is cut, and withholds it for a cached module that was', async () => {
    const root = project({ ...FILES, 'src/config.js': CONFIG.replace(CUT, ''), 'src/typed.js': 'void 0;' });
    const [input, dir] = [path.join(root, 'src/main.js'), path.join(root, 'dist')];
    const plugins = [cutter(), mapchain()];
    const output = { dir, entryFileNames: '[name].js' };
    const api = await host.load();
    const build = { watch: {}, rollupOptions: { input, output } };
    const watcher = await (host.isVite
      ? api.build({ root, configFile: false, logLevel: 'silent', plugins, build })
      : api.watch({ input, plugins, output, onLog() {} }));
    onTestFinished(() => watcher.close());
    const builtWith = async (word, files) => {
      // A watcher may miss a change that comes right after a build, so the files are written until it is seen.
      const isBuilt = () => new Built(dir).text('main.js').includes(word) && new Built(dir).map('main.js');
      const attempt = () => isBuilt() || void writeFiles(root, files);
      await expect.poll(attempt, { timeout: 60_000, interval: 500 }).toBeTruthy();
      return new Built(dir);
    };
    const mainWith = (word) => ({ 'src/main.js': `${MAIN}globalThis.${word} = 1;\n` });
    await builtWith('Shop', {});
    expect(textsOf(await builtWith('second', mainWith('second')))).toContain(CONFIG.replace(CUT, ''));
    expect(leaks(await builtWith('Third', { 'src/config.js': CONFIG.replace('Shop', 'Third') }))).toEqual([]);
    expect(leaks(await builtWith('fourth', mainWith('fourth')))).toEqual([]);
    const clean = CONFIG.replace(CUT, '').replace('Shop', 'Fifth');
    expect(textsOf(await builtWith('Fifth', { 'src/config.js': clean }))).toContain(clean);
  });
});

describe.each([rolldown, ...vites])('define on $name', (host) => {
  const main = `if (__SERVER__) globalThis.pin = ${PIN};\nif (__DEV__) console.log('debug');\nglobalThis.isReady = true;\n`;
  const build = (define) =>
    buildOn(
      host,
      [],
      { 'src/main.js': main },
      host.isVite ? { vite: { define } } : { inputOptions: { transform: { define } } },
    );

  test('withholds the text for a flag that names a side, and for no other', async () => {
    expectWithheld(await build({ __SERVER__: 'false' }), /src\/main\.js:1 marks code for the server with __SERVER__/);
    expect(textsOf(await build({ __DEV__: 'false' }))).toEqual([main]);
  });
});

describe.each(vites)('a part of the app on $name', (host) => {
  test("is withheld if a plugin cuts from a component's script, which is a module of its own", async () => {
    const card = `<script lang="ts">\n${CONFIG}export default {};\n</script>\n<template><b>Card</b></template>\n`;
    const files = { 'src/main.js': MAIN.replace('config.js', 'Card.vue'), 'src/Card.vue': card };
    const late = {
      name: 'cutter',
      transform: (code, id) => (id.includes('type=script') ? edit(code, id, cutAnyForm) : null),
    };
    expectWithheld(await buildOn(host, [vue(), late], files), /Plugin "cutter" .*src\/Card\.vue/);
  });

  test('is withheld if it is marked for the server, and a plugin has put its chunk into a page', async () => {
    const inliner = {
      name: 'inliner',
      enforce: 'post',
      generateBundle(_, bundle) {
        this.emitFile({ type: 'asset', fileName: 'page.html', source: `<script>${bundle['main.js'].code}</script>` });
        delete bundle['main.js'];
      },
    };
    const main = `if (import.meta.env.SSR) globalThis.pin = ${PIN};\nglobalThis.isReady = true;\n`;
    const built = await buildOn(host, [inliner], { 'src/main.js': main });
    expect([built.names, leaks(built)]).toEqual([['main.js.map', 'page.html'], []]);
  });

  test.each(['worker', 'worker&inline'])('is withheld if a plugin cuts from a ?%s', async (query) => {
    const files = {
      'src/main.js': `import Job from './job.js?${query}';\nglobalThis.job = new Job();\n`,
      'src/job.js': MAIN,
    };
    const options = { sourcemaps: { mode: 'inline' } };
    const built = await buildOn(host, [], files, { options, vite: { worker: { plugins: () => [cutter()] } } });
    const maps = built.scripts.flatMap((name) => built.text(name).match(/(?<=base64,)[\w+/=]+/g));
    expect(maps.map((map) => JSON.parse(atob(map)).sourcesContent)).toEqual([undefined, undefined]);
    expect(notices(built)).toEqual([expect.stringMatching(/Plugin "cutter" .*src\/config\.js:3/)]);
  });
});

describe('where a hook cannot be watched', () => {
  test.each(bundlers)('a frozen plugin is judged by the finished module, on $name', async (host) => {
    const withheld = await buildOn(host, [Object.freeze(cutter())]);
    expectWithheld(withheld, /Plugin "cutter" could not be watched, .*src\/config\.js:3/);
    const adder = Object.freeze(cutter((text) => text.append('void 0;')));
    expect(textsOf(await buildOn(host, [adder]))).toEqual([CONFIG, MAIN]);
  });

  test("so is a module from Rollup's cache", async () => {
    const root = project(FILES);
    const { cache } = await (
      await rollup4.load()
    ).rollup({ input: path.join(root, 'src/main.js'), plugins: [cutter()] });
    const built = await rollup4.build(root, { plugins: [cutter(), mapchain()], inputOptions: { cache } });
    expectWithheld(built, /Plugin "cutter" could not be watched/);
  });

  test("so is Rolldown's own replace plugin", async () => {
    const { replacePlugin } = await import(`${rolldown.packageName}/plugins`);
    const plugin = replacePlugin({ [CUT]: '' }, { delimiters: ['', ''], sourcemap: true });
    expectWithheld(await buildOn(rolldown, [plugin]), /"builtin:replace" .*src\/config\.js:3/);
  });
});
