// Each workaround checks that it worked, and an old host says what it cannot do.
import path from 'node:path';
import MagicString from 'magic-string';
import mapchain, { upstream } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { appFiles, packageFiles, withMap } from '../support/compiled.ts';
import { expectExactMaps } from '../support/expect-maps.ts';
import { viteApp } from '../support/hashed-app.ts';
import { bundlers, hosts, rollup4, vites } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

const MAIN = { 'src/main.js': `export const greet = (someUser) => someUser.firstName;\n` };
const codesOf = (built) => built.logs.map(({ pluginCode }) => pluginCode);

describe.each(hosts)('$name', (host) => {
  test('fails if a plugin takes the final pass out of the options', async () => {
    const remover = {
      name: 'remover',
      outputOptions: { order: 'post', handler: (options) => ({ ...options, plugins: [] }) },
    };
    await expect(host.build(project(MAIN), { plugins: [mapchain(), remover] })).rejects.toThrow(
      'cannot run after the other plugins',
    );
  });

  test.each(['vite:banner', 'banner'])('keeps the map that a plugin named %s sets on a chunk', async (name) => {
    function generateBundle(_options, { 'main.js': chunk }) {
      const edited = new MagicString(chunk.code).prepend('/* Shop */');
      Object.assign(chunk, { code: edited.toString(), map: edited.generateMap({ hires: true }) });
    }
    const built = await host.build(project(MAIN), { plugins: [mapchain(), { name, generateBundle }] });
    expect(built.text('main.js')).toMatch(/^\/\* Shop/);
    await expectExactMaps(built);
  });
});

test.each(bundlers)('%s fails if the hook that runs the final pass is not called', async (host) => {
  const disable = (plugins) => plugins.forEach((plugin) => plugin.generateBundle && (plugin.generateBundle = () => {}));
  const saboteur = {
    name: 'other',
    outputOptions: { order: 'post', handler: ({ plugins }) => disable(plugins) },
    renderChunk: () => disable([saboteur]),
    generateBundle: { order: 'post', handler() {} },
  };
  await expect(host.build(project(MAIN), { plugins: [mapchain(), saboteur], output: {} })).rejects.toThrow(
    'cannot run after the other plugins',
  );
});

describe.each(vites)('$name', (host) => {
  const build = (plugins, vite) => host.build(project(viteApp), { app: true, plugins, vite });
  const inHelper = (from, to) => ({
    name: 'another helper',
    enforce: 'pre',
    transform: (code, id) =>
      id.includes('preload-helper') ? { code: code.replace(from, to), map: { mappings: '' } } : null,
  });

  test('checks a lazy style sheet when the preload helper sets its URL in another way', async () => {
    const built = await build([
      inHelper(/link\.href = ([\w.]+);/, 'link.setAttribute("href", $1);'),
      mapchain({ html: { integrity: true } }),
    ]);
    expect([built.text(/index.*js$/), built.logs]).toEqual([expect.stringMatching(/setAttribute\(.href/), []]);
    writeFiles(built.dir, { [built.name(/cart.*css$/)]: 'body { color: red }' });
    const page = await newPage();
    await page.goto((await serve(built.dir)).url);
    await expect(page.evaluate(() => window.app.cart())).rejects.toThrow('Unable to preload CSS');
  });

  test('warns when it does not recognise the preload helper', async () => {
    const built = await build([inHelper(/\blink\b(?!["[])/g, 'element'), mapchain({ html: { integrity: true } })]);
    expect(codesOf(built)).toEqual(['LAZY_STYLES_UNCHECKED']);
  });

  test.each(['vite:css', 'vite:css-post'])('warns when the plugin %s has another name', async (name) => {
    const rename =
      (from, to) =>
      ({ plugins }) =>
        void (plugins.find((plugin) => plugin.name === from).name = to);
    const plugins = [
      { name: 'rename', enforce: 'pre', configResolved: { order: 'pre', handler: rename(name, 'vite:styles') } },
      mapchain(),
    ];
    expect(codesOf(await build(plugins))).toEqual(['CSS_MAPS_LOST']);
  });
});

test.each(vites)('%s preloads no stable name under an import map', async (host) => {
  const built = await host.build(project(viteApp), { app: true, plugins: [mapchain({ hash: { importMap: true } })] });
  const { url, requests } = await serve(built.dir);
  const page = await newPage();
  await page.goto(url);
  await page.evaluate(() => window.app.cart());
  expect([page.problems, requests.filter((each) => each.includes('-_'))]).toEqual([[], []]);
});

test("a watcher on Rollup before 4.6 says that it cannot watch dependencies' maps", async () => {
  const root = project({ ...appFiles({}, ['../lib/dist/index.js']), ...packageFiles('own', withMap, 'lib') });
  const codes = [];
  const watcher = (await rollup4.load()).watch({
    input: path.join(root, 'src/main.js'),
    output: { dir: path.join(root, 'dist'), sourcemap: true },
    plugins: [upstream()],
    onLog: (_level, { pluginCode }) => codes.push(pluginCode),
  });
  await new Promise((resolve) => watcher.on('event', ({ code }) => code === 'END' && resolve()));
  await watcher.close();
  expect(codes).toEqual(rollup4.isBefore('4.6') ? ['UNSUPPORTED_HOST'] : []);
});
