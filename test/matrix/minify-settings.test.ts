// The table of the hosts' settings in docs/reference/minify.md, row by row.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import vm from 'node:vm';
import legacy from '@vitejs/plugin-legacy';
import { minify } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { rolldown, vite7, vite8, vites } from '../support/hosts.ts';
import { buildMinified, ENGINES, ownEngine } from '../support/minified.ts';
import { ALL, ESBUILD_ROWS, OUTPUT_ROWS, SHOP, stepsOf } from '../support/minifier-rows.ts';
import { project } from '../support/project.ts';

describe.each([rolldown, vite8])("$name's output options", (host) => {
  const build = (output, options) =>
    buildMinified(
      host,
      SHOP,
      { cache: false, ...options },
      { output: { entryFileNames: 'main-[hash].js', ...output } },
    );

  describe.each(OUTPUT_ROWS.map((row) => [JSON.stringify(row[0]), ...row]))(
    '%s',
    (_, output, expectRow, refusing = []) => {
      test.each(ENGINES)('is honoured or refused by %s', async (engine) => {
        const building = build(output, { engine });
        if (refusing.includes(engine))
          return expect(building).rejects.toThrow(`${engine} cannot honour output.minify.`);
        const built = await building;
        return expectRow(built.text(/^main.*js$/), built);
      });
    },
  );

  test.each([false, 'dce-only'])(
    'minify: %s leaves the output as the host makes it, with a notice',
    async (setting) => {
      const root = project({ 'src/main.js': SHOP });
      const output = { minify: setting };
      const plain = await host.build(root, { output });
      for (const engine of ['oxc', 'terser']) {
        const built = await host.build(root, { output, plugins: [minify({ engine })] });
        expect(built.text('main.js')).toBe(plain.text('main.js'));
        expect(built.logs).toMatchObject([{ level: 'info', pluginCode: 'NOT_MINIFIED' }]);
      }
    },
  );

  test('compress.target is the target', async () => {
    const code = 'export const pick = (one, other) => (one != null ? one : other);';
    const textFor = async (target) =>
      (await buildMinified(host, code, { engine: 'esbuild' }, { output: { minify: { compress: { target } } } })).text(
        'main.js',
      );
    expect([await textFor('es2019'), await textFor('es2020')].map((text) => text.includes('??'))).toEqual([
      false,
      true,
    ]);
  });

  test("the plugin's own options win, and dropConsole works without compressing", async () => {
    const output = { minify: { compress: false }, charset: 'ascii', comments: { legal: false } };
    const code = (await build(output, { dropConsole: true, ascii: false, comments: 'keep' })).text(/^main/);
    expect(code).toContain('Top, MIT');
    expect(code).not.toContain('noise');
  });

  test('a function is not given settings that it cannot honour', async () => {
    const building = build({ minify: { mangle: false } }, { engine: ownEngine });
    await expect(building).rejects.toThrow('the engine function cannot honour output.minify.mangle');
  });
});

describe('Vite 8', () => {
  const lib = { entry: 'src/main.js', formats: ['es'] };

  test('output.minify turns minifying on, whatever build.minify says', async () => {
    const rest = { output: { minify: true }, vite: { build: { minify: false } } };
    expect((await buildMinified(vite8, SHOP, { dropConsole: ['log'] }, rest)).text('main.js')).not.toContain('noise');
  });

  test('a library keeps its whitespace only if the user says so', async () => {
    const textFor = async (output) =>
      (await buildMinified(vite8, SHOP, {}, { output, vite: { build: { lib } } })).text('main.js');
    expect(stepsOf(await textFor({ minify: { mangle: false } }))).toEqual({ ...ALL, mangled: false });
    expect(stepsOf(await textFor({ minify: { codegen: false } }))).toEqual({ ...ALL, dense: false });
    expect(await textFor({ comments: { annotation: false } })).not.toContain('PURE');
  });

  test("plugin-legacy's second bundle stays ES5 under build.minify: 'terser'", async () => {
    const files = {
      'index.html': '<script type="module" src="/src/main.js"></script>',
      'src/main.js': `globalThis.greet = (someUser) => ({ someUser, get() { return someUser ?? 'nobody'; } });`,
    };
    const plugins = [legacy({ targets: ['ie 11'], polyfills: false, externalSystemJS: true })];
    const vite = { build: { minify: 'terser', target: 'es2022' } };
    const code = (await buildMinified(vite8, files, {}, { app: true, plugins, vite })).text(/index-legacy/);
    expect(code).toMatch(/\{someUser:\w,get:function/);
    expect(code).not.toMatch(/=>|`|\?\?/);
  });
});

describe.each(ESBUILD_ROWS.map((row) => [JSON.stringify(row[0]), ...row]))(
  'esbuild: %s',
  (_, esbuild, expectRow, refusing = []) => {
    // For this target, Vite runs esbuild only if it minifies.
    const build = (host, options, settings) =>
      buildMinified(
        host,
        SHOP,
        { cache: false, ...options },
        { vite: { esbuild, build: { target: 'esnext', ...settings } } },
      );

    test.each([undefined, ...ENGINES.slice(1)])('is honoured or refused on Vite 7 with engine %s', async (engine) => {
      const building = build(vite7, { engine });
      if (refusing.includes(engine)) return expect(building).rejects.toThrow(`${engine} cannot honour esbuild.`);
      const built = await building;
      return expectRow(built.text('main.js'), built);
    });

    test("is honoured on Vite 8 under build.minify: 'esbuild'", async () => {
      const built = await build(vite8, {}, { minify: 'esbuild' });
      expectRow(built.text('main.js'), built);
    });
  },
);

describe.each(vites)("$name's build.minify", (host) => {
  /** Each of the three leaves this in a form of its own. */
  const SAMPLE = `globalThis.run = (someValue) => { globalThis.seen(new Error(), someValue.kind === 'a' ? Infinity : typeof other === 'undefined'); };`;
  const FILES = {
    'src/main.js': `${SAMPLE}\nnew Worker(new URL('./worker.js', import.meta.url));`,
    'src/worker.js': SAMPLE,
  };
  const engineOf = (code) =>
    /"undefined"==typeof/.test(code) ? 'terser' : code.includes('new Error') ? 'esbuild' : 'oxc';
  const build = (vite, options) => buildMinified(host, FILES, options, { vite });

  test.each([
    [undefined, 'oxc'],
    [true, 'oxc'],
    ['terser', 'terser'],
    ['esbuild', 'esbuild'],
  ])('%s chooses %s, also for web workers', async (setting, engine) => {
    const built = await build({ build: { minify: setting } }, { banner: '// Ours' });
    for (const code of [built.text('main.js'), built.text(/worker/)]) {
      expect([engineOf(code), code.split('\n')[0], code.includes('someValue')]).toEqual([engine, '// Ours', false]);
    }
    expect(built.logs).toEqual([]);
  });

  test("an environment's own setting wins", async () => {
    const vite = { build: { minify: 'terser' }, environments: { client: { build: { minify: 'esbuild' } } } };
    expect(engineOf((await build(vite)).text('main.js'))).toBe('esbuild');
  });

  test.each(['terser', 'esbuild'])(
    "%s does not run if the plugin's engine is another, and a notice says so",
    async (setting) => {
      const built = await buildMinified(
        host,
        SAMPLE,
        { engine: ({ code }) => ({ code }) },
        { vite: { build: { minify: setting } } },
      );
      expect(built.text('main.js')).toContain('someValue');
      expect(built.logs).toMatchObject([{ level: 'info', pluginCode: 'ENGINE_OVERRULED' }]);
    },
  );

  test("'esbuild' keeps names in a script too", async () => {
    const vite = { build: { minify: 'esbuild', lib: { entry: 'src/main.js', name: 'Shop', formats: ['iife'] } } };
    const built = await buildMinified(
      host,
      'class Invoice {}\nexport const kinds = [Invoice];',
      { keepNames: true },
      { vite },
    );
    expect(vm.runInNewContext(`${built.text('main.js')};Shop.kinds[0].name`)).toBe('Invoice');
  });
});

test("build.minify: 'esbuild' finds the esbuild that came with Vite, where the project has none", () => {
  const root = project({}, 'project', os.tmpdir());
  fs.mkdirSync(path.join(root, 'node_modules'));
  const vite = path.dirname(createRequire(import.meta.url).resolve('vite7/package.json'));
  fs.symlinkSync(vite, path.join(root, 'node_modules/vite'), 'junction');
  const script = `import { folderForEngine } from '../../packages/plugin-minify/dist/host/vite.js';
    process.stdout.write(folderForEngine({ root: ${JSON.stringify(root)}, host: { vite: {} } }, 'esbuild'));`;
  // The test runner's NODE_PATH would show every package to every folder.
  const options = { cwd: import.meta.dirname, env: { ...process.env, NODE_PATH: '' }, encoding: 'utf8' };
  const folder = execFileSync(process.execPath, ['--input-type=module', '-e', script], options);
  expect(fs.existsSync(path.join(folder, '../esbuild/package.json'))).toBe(true);
});
