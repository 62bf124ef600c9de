// Maps that fit their files and still lead nowhere, in folders that mapchain did not build.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import typescript from '@rollup/plugin-typescript';
import esbuild from 'esbuild';
import MagicString from 'magic-string';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { compile } from 'tailwindcss';
import { minify } from 'terser';
import { describe, expect, test } from 'vitest';
import { newPage } from '../support/browser.ts';
import { rollup4, vite7, vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';
import { findingsIn, folderOf } from './findings.ts';

const FIELDS = ['street', 'city', 'country', 'phone', 'email', 'company'];
const MAIN = FIELDS.map((name) => `globalThis.${name}Of = (form) =>\n  form.${name} ?? 'no ${name}';\n`).join('');
const sourcemap = true;

/** A copy of the folder, away from any project. */
function moved(dir) {
  const root = project({}, 'a/b/c/d', os.tmpdir());
  fs.rmSync(path.join(root, 'package.json'));
  fs.cpSync(dir, root, { recursive: true });
  return root;
}

describe('style sheets', () => {
  const PART = '/* A part */\n\n.part {\n  color: blue;\n}\n';
  const APP = '@import "./part.css";\n@tailwind utilities;\n\n.app {\n  color: red;\n}\n';

  async function bundle(files, load) {
    const root = project({ 'src/part.css': PART, 'src/app.css': APP, ...files });
    const onLoad = async ({ path: file }) => ({ contents: await load(fs.readFileSync(file, 'utf8')), loader: 'css' });
    const plugins = load ? [{ name: 'load', setup: (build) => build.onLoad({ filter: /app\.css$/ }, onLoad) }] : [];
    const options = { entryPoints: ['src/app.css'], outdir: 'dist', bundle: true, minify: true, sourcemap, plugins };
    await esbuild.build({ absWorkingDir: root, ...options });
    return path.join(root, 'dist');
  }

  async function tailwind(css) {
    const compiler = await compile(css, {
      loadStylesheet: async () => ({ base: '', path: 'part.css', content: PART }),
    });
    return compiler.build(['flex', 'underline']);
  }

  test("Tailwind's output in the place of the original", async () => {
    const dir = await bundle({}, tailwind);
    expect(await findingsIn(dir)).toEqual(['fault COMPILED_SOURCE src/app.css']);
    expect(await findingsIn(moved(dir))).toEqual(['warning COMPILED_SOURCE src/app.css']);
  });

  test("a minifier's output in the place of the original", async () => {
    const rules = FIELDS.map((name, index) => `.${name} {\n  order: ${index};\n}\n`).join('');
    const minified = async (css) => (await esbuild.transform(css, { loader: 'css', minify: true })).code;
    expect(await findingsIn(await bundle({ 'src/app.css': rules }, minified))).toEqual([
      'fault COMPILED_SOURCE src/app.css',
    ]);
    expect(await findingsIn(await bundle({ 'src/app.css': await minified(rules) }))).toEqual([]);
  });

  test("Tailwind's output is an original if that is the project's file", async () => {
    expect(await findingsIn(await bundle({ 'src/app.css': await tailwind(APP) }))).toEqual([]);
  });

  test('a rule that leads to the line that imports it', async () => {
    const dir = await bundle({}, (css) => {
      const text = new MagicString(css).replace('@import "./part.css";', PART.slice(PART.indexOf('.part')).trim());
      const map = text.generateMap({ source: 'app.css', includeContent: true, hires: 'boundary' });
      return `${text}/*# sourceMappingURL=${map.toUrl()} */`;
    });
    expect(await findingsIn(dir)).toEqual(['fault WRONG_SOURCE src/app.css']);
    expect((await verify({ dir })).score).toMatchObject({ probes: 2, exact: 1 });
    expect(await findingsIn(await bundle({}))).toEqual([]);
  });

  test('two rules that lead to the wrong line', async () => {
    const dir = await bundle({ 'src/part.css': `${PART}\n.other {\n  color: green;\n}\n` });
    const map = JSON.parse(fs.readFileSync(path.join(dir, 'app.css.map'), 'utf8'));
    map.sourcesContent[0] = `\n${map.sourcesContent[0]}`;
    fs.writeFileSync(path.join(dir, 'app.css.map'), JSON.stringify(map));
    expect(await findingsIn(dir)).toEqual(['warning WRONG_SOURCE src/part.css']);
  });
});

describe("the build machine's path", () => {
  const withSource = (source) =>
    folderOf({ 'assets/a.js.map': JSON.stringify({ version: 3, sources: [source], names: [], mappings: '' }) });

  test.each(['../..', '../src'])('joined to %s', async (folder) => {
    const sourcemapPathTransform = (source, map) => path.join(folder, path.resolve(path.dirname(map), source));
    const root = project({ 'src/main.js': MAIN }, 'project', os.tmpdir());
    const { dir } = await rollup4.build(root, { output: { sourcemap, sourcemapPathTransform } });
    expect(await findingsIn(dir)).toEqual(['fault ABSOLUTE_PATH']);
  });

  test.each([
    ['fault', '../../home/ada/shop/src/app.css'],
    ['fault', '../../src/Users/ada/shop/src/app.css'],
    ['fault', '../../styles/home/runner/work/shop/shop/app.css'],
    ['fault', '../../src/C:/shop/app.css'],
    ['fault', '..\\..\\D:\\shop\\app.css'],
    ['fault', 'webpack://shop/../../../home/ada/shop/src/app.js'],
    ['warning', '../../home/ada/shop/app.css'],
    ['warning', '../../src/home/ada/shop/node_modules/tailwindcss/index.css'],
  ])('of another machine is a %s: %s', async (level, source) => {
    expect(await findingsIn(withSource(source))).toEqual([`${level} ABSOLUTE_PATH`]);
  });

  test.each([
    '../../src/home/components/hero/Title.vue',
    '../../home/index.js',
    '../../src/Users/list/rows/Row.tsx',
    '../../../../apps/home/src/pages/main.ts',
    '../../../../packages/private/utils/src/index.ts',
    '../../node_modules/shell/usr/local/lib/src/index.js',
  ])('is not in %s', async (source) => {
    expect(await findingsIn(withSource(source))).toEqual([]);
  });

  test("is not in a project's own folder that reads like one", async () => {
    const root = project({ 'home/ada/shop/src/main.js': MAIN });
    const input = path.join(root, 'home/ada/shop/src/main.js');
    expect(await findingsIn((await rollup4.build(root, { input, output: { sourcemap } })).dir)).toEqual([]);
  });
});

describe('a map of lines', () => {
  const terser = { name: 'terser', renderChunk: (code) => minify(code, { sourceMap: { asObject: true } }) };
  const banner = (options) => ({
    name: 'banner',
    renderChunk: {
      order: 'post',
      handler(code) {
        const text = new MagicString(code).prepend('/* Shop */\n');
        return { code: text.toString(), map: text.generateMap(options) };
      },
    },
  });
  const build = async (plugins, output) =>
    (await rollup4.build(project({ 'src/main.js': MAIN }), { plugins, output: { sourcemap, ...output } })).dir;

  test('sends all of a minified file to line 1', async () => {
    const { faults } = await verify({ dir: await build([terser, banner()]) });
    expect(faults).toMatchObject([{ code: 'COARSE_MAP', cause: expect.stringContaining('line 1 of src/main.js') }]);
  });

  test('is a warning without the text of the sources', async () => {
    const dir = await build([terser, banner()], { sourcemapExcludeSources: true });
    expect(await findingsIn(dir)).toEqual(['warning COARSE_MAP']);
  });

  test('is found behind a later step with a fine map', async () => {
    expect(await findingsIn(await build([terser, banner(), banner({ hires: true })]))).toEqual(['fault COARSE_MAP']);
  });

  test('is enough for code that keeps its lines', async () => {
    for (const sourcemapExcludeSources of [false, true]) {
      expect(await findingsIn(await build([banner()], { sourcemapExcludeSources }))).toEqual([]);
    }
    expect(await findingsIn(await build([terser, banner({ hires: true })]))).toEqual([]);
  });

  test("leaves nothing of the map of Vite's entry", async () => {
    const page = { 'index.html': '<script type="module" src="/src/main.js"></script>', 'src/main.css': 'p{order:1}' };
    const app = async (main, plugins) =>
      (await vite7.build(project({ ...page, 'src/main.js': main }), { app: true, plugins, output: { sourcemap } })).dir;
    expect(await findingsIn(await app(MAIN.split('\n', 4).join('\n'), [banner()]))).toEqual(['warning EMPTY_MAP']);
    expect(await findingsIn(await app("import './main.css';", []))).toEqual([]);
  });

  test('sends all rules of a minified style sheet to the first', async () => {
    const css = FIELDS.map((name) => `.${name} {\n  order: 1;\n}\n`).join('');
    const map = { version: 3, sources: ['a.css'], sourcesContent: [css], names: [], mappings: 'AAAA' };
    const dir = folderOf({ 'a.css': css.replace(/\s/g, ''), 'a.css.map': JSON.stringify(map) });
    expect(await findingsIn(dir)).toEqual(['fault COARSE_MAP']);
  });

  test('the option columns: false keeps every line, and is sound', async () => {
    const plugins = [mapchain({ sourcemaps: { columns: false } })];
    expect(await findingsIn((await vite8.build(project({ 'src/main.js': MAIN }), { plugins })).dir)).toEqual([]);
  });
});

describe('sources without text', () => {
  async function compiled(options) {
    const compilerOptions = {
      target: 'es2020',
      module: 'esnext',
      lib: ['es5'],
      types: [],
      sourceMap: true,
      ...options,
    };
    const root = project({
      'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
      'src/main.ts': 'export const round = (value: number): string => value.toFixed(2);\n',
    });
    const plugins = [typescript({ tsconfig: path.join(root, 'tsconfig.json'), filterRoot: root })];
    return (await rollup4.build(root, { input: path.join(root, 'src/main.ts'), plugins, output: { sourcemap } })).dir;
  }

  test.each([
    [{ outDir: 'dist/types/deep' }, '../../../src/main.ts'],
    [{ sourceRoot: 'lib' }, '../src/lib/main.ts'],
  ])("lead to no file with TypeScript's %j", async (options, source) => {
    expect(await findingsIn(await compiled(options))).toEqual([`warning MISSING_SOURCE ${source}`]);
  });

  test('are sound if their files are there, or the folder has left its project', async () => {
    const dir = await compiled({});
    expect((await verify({ dir })).files).toMatchObject([{ withoutText: 1 }]);
    expect([await findingsIn(dir), await findingsIn(moved(dir))]).toEqual([[], []]);
  });

  test.each(['[path]', 'app:///[path]'])('are sound when they are named %s', async (sources) => {
    const plugins = [mapchain({ sourcemaps: { sourcesContent: false, sources } })];
    expect(await findingsIn((await vite8.build(project({ 'src/main.js': MAIN }), { plugins })).dir)).toEqual([]);
  });
});

describe('a map comment with odd spacing', () => {
  const OPENINGS = ['//# ', '//@ ', '//#\t', '// #', '// # ', '//#', '//#  '].map(
    (start) => `${start}sourceMappingURL=`,
  );

  test('is followed, and a warning exactly where Chromium ignores it', async () => {
    const built = await rollup4.build(project({ 'src/main.js': MAIN }), { output: { sourcemap: 'hidden' } });
    const session = await newPage().then((page) => page.context().newCDPSession(page));
    const links = [];
    session.on('Debugger.scriptParsed', ({ sourceMapURL }) => links.push(sourceMapURL));
    await session.send('Debugger.enable');
    for (const opening of [...OPENINGS, '//# sourceMappingURL =', '//# sourceMappingURL= ']) {
      const expression = `${built.text('main.js')}${opening}other.map\n`;
      await session.send('Runtime.evaluate', { expression });
      const dir = folderOf({ 'main.js': expression, 'other.map': built.text('main.js.map') });
      expect(await findingsIn(dir), opening).toEqual(links.at(-1) ? [] : ['warning IGNORED_LINK']);
      expect((await verify({ dir })).files).toMatchObject([{ via: 'link', exact: 18 }]);
    }
    expect(links.filter(Boolean)).toHaveLength(4);
  });

  test('hides neither a broken link nor a leak', async () => {
    const broken = folderOf({ 'a.js': 'a()\n// #sourceMappingURL=a.js.map' });
    expect(await findingsIn(broken)).toEqual(['fault BROKEN_LINK a.js.map', 'warning IGNORED_LINK']);
    const map = btoa('{"version":3,"sources":[],"names":[],"mappings":""}');
    const leaking = folderOf({ 'a.js': `a()\n// # sourceMappingURL = data:application/json;base64,${map}` });
    expect(await findingsIn(leaking, project())).toContain('fault LEAKED_MAP');
  });
});
