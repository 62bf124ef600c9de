// The hosts' settings whose effect one row of minify-host-options.test.ts cannot show.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { minify, sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts, rolldown, rollup4, vite7, vite8, vites } from '../support/hosts.ts';
import { buildMinified, ENGINES, EVERY_ENGINE, resultOf } from '../support/minified.ts';
import { project } from '../support/project.ts';

describe('treeshake.annotations: false', () => {
  const treeshake = { annotations: false };
  const inputOptions = { treeshake };
  const CODE = `export const result = [];
    function note(text) { result.push(text); }
    /*#__PURE__*/ note('call');
    const unused = /* @__PURE__ */ note('/*#__PURE__*/');`;
  const KEPT = ['call', '/*#__PURE__*/'];

  describe.each(hosts)('on $name', (host) => {
    test.each(EVERY_ENGINE)('keeps annotated calls with %s', async (_, engine) => {
      const built = await buildMinified(host, CODE, { engine, cache: false }, { inputOptions });
      expect(resultOf(built.path('main.js'))).toEqual(KEPT);
    });
  });

  test.each(ENGINES)("leaves a library's annotations for its consumers, and exact maps, with %s", async (engine) => {
    const code = 'export const made = /*#__PURE__*/ globalThis.make(globalThis.size);';
    const built = await buildMinified(rollup4, code, { engine }, { inputOptions, plugins: [sourcemaps()] });
    expect(built.text('main.js')).toContain('/*#__PURE__*/');
    await expectExactMaps(built);
  });

  test.each(vites)('holds for the workers of $name', async (host) => {
    const files = {
      'src/main.js': `/*#__PURE__*/ note('in the page');\nnew Worker(new URL('./worker.js', import.meta.url));`,
      'src/worker.js': `/*#__PURE__*/ note('in the worker');`,
    };
    const vite = { worker: { rollupOptions: { treeshake } } };
    const built = await buildMinified(host, files, { banner: '// Ours' }, { vite });
    expect(built.text(/worker/)).toContain('in the worker');
    expect(built.text('main.js')).not.toContain('in the page');
  });

  test("leaves Vite 7's esbuild.pure in force", async () => {
    const vite = { esbuild: { pure: ['noise'] } };
    const built = await buildMinified(vite7, `noise('gone');\n/*#__PURE__*/ note('kept');`, {}, { inputOptions, vite });
    expect(built.text('main.js').match(/gone|kept/g)).toEqual(['kept']);
  });

  test.each([rollup4, rolldown])('holds for its own build alone where $name builds share the plugin', async (host) => {
    const input = path.join(project({ 'main.js': `/*#__PURE__*/ note('kept');` }), 'main.js');
    const start = (await host.load())[host.bundler];
    const plugins = [minify()];
    const builds = [await start({ input, plugins, treeshake }), await start({ input, plugins, onLog() {} })];
    const results = await Promise.all(builds.map((each) => each.generate({ format: 'cjs' })));
    expect(results.map(({ output }) => output[0].code.includes('kept'))).toEqual([true, false]);
  });

  test("is named in a notice if minify() stands in Rollup's output.plugins", async () => {
    const built = await rollup4.build(project({ 'src/main.js': CODE }), {
      inputOptions,
      output: { plugins: [minify()] },
    });
    const message = expect.stringContaining('treeshake.annotations: false');
    expect(built.logs).toMatchObject([{ pluginCode: 'SETTING_IGNORED', message }]);
  });
});

describe('a debugger statement', () => {
  const CODE = 'globalThis.run = () => { debugger; globalThis.work(); };';
  const hashed = { entryFileNames: 'main-[hash].js' };

  test.each(
    [
      [rollup4, {}, true],
      [rolldown, {}, true],
      [rolldown, { output: hashed }, true],
      [rolldown, { output: { minify: true } }, false],
      [rolldown, { output: { minify: { compress: false } } }, true],
      [rolldown, { output: { minify: { compress: { dropDebugger: false } } } }, true],
      [vite7, {}, true],
      [vite7, { vite: { esbuild: { drop: ['debugger'] } } }, false],
      [vite7, { vite: { build: { minify: 'terser' } } }, false],
      [vite8, {}, false],
      [vite8, { vite: { build: { minify: 'esbuild' } } }, true],
      [vite8, { vite: { build: { minify: 'terser' } } }, false],
    ].map(([host, settings, stays]) => [host.name, settings, stays, host]),
  )('on %s with %j stays: %s, as without minify()', async (_, settings, stays, host) => {
    const root = project({ 'src/main.js': CODE });
    for (const options of [undefined, {}, ...ENGINES.map((engine) => ({ engine }))]) {
      const built = await host.build(root, {
        ...settings,
        outDir: `dist/${JSON.stringify(options)?.replace(/\W/g, '') || Boolean(options)}`,
        plugins: options ? [minify(options)] : [],
      });
      expect(built.text(/main/).includes('debugger'), JSON.stringify(options)).toBe(stays);
    }
  });

  test("goes if the engine's own options say so", async () => {
    const built = await buildMinified(rollup4, CODE, { options: { compress: { dropDebugger: true } } });
    expect(built.text('main.js')).not.toContain('debugger');
  });
});

describe("Node's named exports", () => {
  const EXTERNALS = {
    'node_modules/ext/index.js': `exports.b = 'from ext';`,
    'node_modules/more/index.js': `exports.c = 'from more';`,
  };
  const importAll = (files) => {
    const script = `const all = await Promise.all(${JSON.stringify(files.map((file) => pathToFileURL(file)))}.map((file) => import(file)));
      process.stdout.write(JSON.stringify(all.map(({ default: _, 'module.exports': whole, __esModule, ...named }) => named)));`;
    return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }));
  };

  test.each(vites.flatMap((host) => ['cjs', 'umd'].map((format) => [host.name, format, host])))(
    'are all found in a library that %s builds as %s, with every engine',
    async (_, format, host) => {
      const root = project({
        ...EXTERNALS,
        'src/main.js': `export { b, b as 'b-2' } from 'ext';\nexport * from 'more';\nexport let count = 0;
          export const size = globalThis.size ?? 3;\nglobalThis.raise = () => ++count;`,
      });
      const files = [];
      for (const engine of ENGINES) {
        const built = await host.build(root, {
          outDir: `dist/${engine}`,
          plugins: [minify({ engine, cache: false })],
          inputOptions: { external: ['ext', 'more'] },
          output: { entryFileNames: 'lib.cjs' },
          vite: { build: { lib: { entry: 'src/main.js', name: 'Library', formats: [format] } } },
        });
        files.push(built.path('lib.cjs'));
      }
      // Node follows `export *` only from a `require` at the top level, which UMD does not have.
      const names = {
        b: 'from ext',
        'b-2': 'from ext',
        count: 0,
        size: 3,
        ...(format === 'cjs' && { c: 'from more' }),
      };
      expect(importAll(files)).toEqual(files.map(() => names));
    },
  );

  test.each(ENGINES)('are restored without a change to text that looks like a definition, with %s', async (engine) => {
    const text = `Object.defineProperty(exports,"b",{})`;
    const code = `export { b } from 'ext';\nexport const text = ${JSON.stringify(text)};\nexport const source = /Object.defineProperty(exports,"b")/.source;`;
    const rest = { inputOptions: { external: ['ext'] }, output: { format: 'cjs', entryFileNames: 'lib.cjs' } };
    const built = await buildMinified(rollup4, { ...EXTERNALS, 'src/main.js': code }, { engine }, rest);
    expect(importAll([built.path('lib.cjs')])).toEqual([
      { b: 'from ext', text, source: 'Object.defineProperty(exports,"b")' },
    ]);
  });
});

test('esbuild keeps the import attributes that the host wrote, whatever the target', async () => {
  const code = `export { default } from 'data' with { type: 'json' };`;
  const built = await buildMinified(
    rollup4,
    code,
    { engine: 'esbuild', target: 'es2020' },
    { inputOptions: { external: ['data'] } },
  );
  expect(built.text('main.js')).toContain('{type:"json"}');
});

test.each([
  [/^\**!|@preserve|@license|@cc_on/i, ['/*! Block */', '//! Line', '/** @license Tagged */']],
  [/^\/\*!/, ['/*! Block */']],
  [/Block $/, ['/*! Block */']],
  [(comment) => comment.startsWith('!'), ['/*! Block */', '//! Line']],
])('the licence condition %s may match a comment with or without its delimiters', async (condition, expected) => {
  const code = '/*! Block */\nnote(1);\n//! Line\nnote(2);\n/** @license Tagged */\nnote(3);\n/* Ordinary */\nnote(4);';
  const built = await buildMinified(rollup4, code, { comments: { condition } });
  expect(built.text('main.js.LICENSE.txt').trim().split('\n\n')).toEqual(expected);
});
