import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import mapchain from 'mapchain';
import { describe, expect, test } from 'vitest';
import { Built } from '../support/built.ts';
import { expectExactMaps } from '../support/expect-maps.ts';
import { expectSound } from '../support/expect-sound.ts';
import { bundlers, hosts, inFolder, inProduction, vites } from '../support/hosts.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';
import { RECEIPT, runShop, SHOP } from '../support/shop.ts';

const GREETER = {
  'src/main.js': `import { shout } from './shout.js';\nexport const greet = (user) => shout('hello there', user.firstName);\n`,
  'src/shout.js': `export function shout(...spokenWords) {\n  return spokenWords.join(' ').toUpperCase();\n}\n`,
};

async function expectGreeter(built, name) {
  expect(built.text(name)).not.toContain('spokenWords');
  expect(await originOf(built.text(name), built.map(name), 'toUpperCase')).toMatchObject({
    source: expect.stringMatching(/src\/shout\.js$/),
    line: 2,
    column: 31,
  });
}

/** The exports of a script that is not an ES module, under a loader for each such format. */
function exportsOf(code) {
  const exports = {};
  const define = (names, factory) => factory(...names.map((name) => (name === 'exports' ? exports : undefined)));
  const register = (...args) =>
    args
      .at(-1)((name, value) => (exports[name] = value), {})
      .execute();
  const context = { exports, module: { exports }, define, System: { register } };
  vm.runInNewContext(code, context);
  return context.Greeter ?? exports;
}

describe.each(hosts)('odd builds on $name', (host) => {
  const formats = ['cjs', 'umd', 'iife', ...(host.bundler === 'rollup' ? ['amd', 'system'] : [])];

  test.each(formats)('the format %s runs, and has exact maps', async (format) => {
    const output = { format, name: 'Greeter' };
    const built = await host.build(project(GREETER), { plugins: [mapchain({ verify: true })], output });
    expect(exportsOf(built.text('main.js')).greet({ firstName: 'you' })).toBe('HELLO THERE YOU');
    await expectGreeter(built, 'main.js');
  });

  test('preserveModules keeps every name', async () => {
    const output = { preserveModules: true };
    const built = await host.build(project(GREETER), { plugins: [mapchain({ verify: true })], output });
    expect(built.names).toEqual(['main.js', 'main.js.map', 'shout.js', 'shout.js.map']);
    await expectGreeter(built, 'shout.js');
  });

  test('an empty chunk is written, with no dangling link', async () => {
    const files = { 'src/main.js': `export const open = () => import('./empty.js');`, 'src/empty.js': '' };
    await expectSound(await host.build(project(files), { plugins: [mapchain()] }));
    const built = await host.build(project({ 'src/main.js': '// nothing\n' }), { plugins: [mapchain()] });
    expect(built.scripts).toEqual(['main.js']);
    await expectSound(built);
  });

  test('one instance serves several configs in turn as a new one would', async () => {
    const options = { sourcemaps: { debugIds: true }, hash: { manifest: true }, verify: true };
    const plugins = mapchain(options);
    for (const files of [SHOP, GREETER, SHOP]) {
      const root = project(files);
      const fresh = await host.build(root, { plugins: mapchain(options), outDir: 'fresh' });
      expect((await host.build(root, { plugins })).files).toEqual(fresh.files);
    }
  });

  test('one instance serves several configs at once', async () => {
    const plugins = mapchain({ hash: { manifest: true } });
    const root = project({ ...SHOP, 'src/other.js': `export const other = (user) => user.lastName;\n` });
    const build = (entry, outDir, used) =>
      host.build(root, { input: path.join(root, 'src', entry), plugins: used, outDir });
    const together = await inFolder(root, () =>
      inProduction(() => Promise.all([build('main.js', 'a', plugins), build('other.js', 'b', plugins)])),
    );
    expect(together[0].files).toEqual((await build('main.js', 'c', mapchain({ hash: { manifest: true } }))).files);
    expect(together[1].files).toEqual((await build('other.js', 'd', mapchain({ hash: { manifest: true } }))).files);
  });
});

describe.each(bundlers)('outputs on $name', (host) => {
  test('output.file keeps its name', async () => {
    const root = project(GREETER);
    const output = { file: path.join(root, 'dist/greeter.min.js') };
    const built = await host.build(root, { plugins: [mapchain({ verify: true })], output });
    expect(built.names).toEqual(['greeter.min.js', 'greeter.min.js.map']);
    await expectGreeter(built, 'greeter.min.js');
  });

  test('one instance writes several outputs at once, each as if it were alone', async () => {
    const root = project(SHOP);
    const outputs = [{ format: 'es' }, { format: 'cjs' }, { format: 'es', sourcemap: 'inline' }];
    const api = await host.load();
    await inFolder(root, async () => {
      const resolver = host.bundler === 'rollup' && nodeResolve({ browser: true });
      const bundle = await api[host.bundler]({ input: 'src/main.js', plugins: [mapchain(), resolver] });
      await Promise.all(outputs.map((output, index) => bundle.write({ ...output, dir: `out${index}` })));
      await bundle.close();
    });
    for (const [index, output] of outputs.entries()) {
      const alone = await host.build(root, { plugins: [mapchain()], output, outDir: `alone${index}` });
      expect(new Built(path.join(root, `out${index}`)).files).toEqual(alone.files);
    }
  });
});

describe.each(vites)("Vite's kinds of build on $name", (host) => {
  test('library mode keeps its names in every format', async () => {
    const lib = { entry: 'src/main.js', name: 'Greeter', fileName: 'greeter', formats: ['es', 'cjs', 'umd'] };
    const plugins = [mapchain({ verify: true })];
    const built = await host.build(project(GREETER), { plugins, app: true, vite: { build: { lib } } });
    expect(built.scripts).toEqual(['greeter.cjs', 'greeter.js', 'greeter.umd.cjs']);
    for (const name of built.scripts) await expectGreeter(built, name);
  });

  test('a server build runs, has exact maps, and is not minified', async () => {
    const vite = { build: { ssr: 'src/main.js' } };
    const built = await host.build(project(SHOP), { plugins: [mapchain({ verify: true })], app: true, vite });
    expect(runShop(built.path('main.js'))).toBe(RECEIPT);
    expect(built.text('main.js')).toContain('runningTotal');
    await expectExactMaps(built, 1, ['main.js']);
  });

  test.each([false, true])('environments do not affect each other (shared plugins: %s)', async (sharedPlugins) => {
    const root = project(SHOP);
    const { createBuilder } = await host.load();
    const build = async (folder, names) => {
      const builder = await createBuilder({
        root,
        configFile: false,
        logLevel: 'silent',
        plugins: [mapchain({ html: { integrity: true }, verify: true })],
        builder: { sharedPlugins },
        environments: {
          client: { build: { outDir: `${folder}/client` } },
          ssr: { build: { outDir: `${folder}/server`, ssr: 'src/main.js' } },
        },
      });
      await Promise.all(names.map((name) => builder.build(builder.environments[name])));
    };
    await inProduction(async () => {
      await build('together', ['client', 'ssr']);
      await build('apart', ['ssr']);
      await build('apart', ['client']);
    });
    expect(new Built(path.join(root, 'together')).files).toEqual(new Built(path.join(root, 'apart')).files);
    expect(fs.readFileSync(path.join(root, 'together/client/index.html'), 'utf8')).toContain('integrity="sha384-');
    expect(runShop(path.join(root, 'together/server/main.js'))).toBe(RECEIPT);
  });
});
