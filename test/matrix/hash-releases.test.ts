// What an edit renames, and what it must leave alone.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import tailwind from '@tailwindcss/vite';
import mapchain, { hash, minify, sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectSound } from '../support/expect-sound.ts';
import { binary, digest, expectExactNames, hashIn, rollupApp, viteApp, workerChunk } from '../support/hashed-app.ts';
import { hosts, rollup4, vite8, vites } from '../support/hosts.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';

const withComments = (files) =>
  Object.fromEntries(
    Object.entries(files).flatMap(([name, text]) =>
      /\.(?:js|css)$/.test(name) ? [[name, `/* Why. */\n\n${text}`]] : [],
    ),
  );
const withoutMaps = ({ files }) => new Map([...files].filter(([name]) => !name.endsWith('.map')));

describe.each(hosts)('by default on $name', (host) => {
  const files = host.isVite ? viteApp : rollupApp;
  // The plugin that emits a worker replaces code, which would cost the maps their text.
  const common = { html: true, sourcemaps: { sourcesContent: true } };
  const build = (root, options) =>
    host.build(root, { app: true, plugins: [mapchain({ ...common, ...options }), !host.isVite && workerChunk] });

  test('comments and blank lines change maps alone, and each map names its file', async () => {
    const root = project(files);
    const before = await build(root);
    writeFiles(root, withComments(files));
    const after = await build(root);
    expect(after.names).toEqual(before.names);
    expect(withoutMaps(after)).toEqual(withoutMaps(before));
    expect(after.map(/cart.*js$/).sourcesContent.join()).toContain('/* Why. */');
    for (const name of after.names.filter((each) => /\.(?:js|css)$/.test(each) && after.link(each))) {
      expect(after.map(name).file).toBe(path.basename(name));
    }
    const worker = after.name(/worker.*js$/);
    expectExactNames(after, [worker, ...after.names.filter((name) => name.endsWith('.css'))]);
    expect(hashIn(after.link(worker))).toBe(
      digest(after.text(worker).replace(/\/\/# sourceMappingURL=.*\n$/, '')).slice(0, 12),
    );
    expect((await expectSound(after)).warnings).toEqual([]);
  });

  test('two chunks with the same code each get a map of their own', async () => {
    const page = 'let count = 0;\nexport const next = () => ++count;\n';
    const main = `export const pages = [() => import('./a/page.js'), () => import('./b/page.js')];`;
    const root = project({ 'src/main.js': main, 'src/a/page.js': page, 'src/b/page.js': page });
    const built = await host.build(root, { plugins: [hash(), sourcemaps(), minify()] });
    const pages = built.scripts.filter((name) => /page/.test(name));
    expectExactNames(built, pages);
    expect(pages.map((name) => /\w\/page/.exec(built.map(name).sources[0])[0]).sort()).toEqual(['a/page', 'b/page']);
  });
});

test.each(vites)('an edit to types renames nothing on $name', async (host) => {
  const typed = (type) => ({
    'src/price.ts': `${type}\nexport const price = (amount: Amount) => amount.toFixed(2);\n`,
  });
  const root = project({
    ...viteApp,
    'src/price.js': `export * from './price.ts';`,
    ...typed('type Amount = number;'),
  });
  const before = await host.build(root, { app: true, plugins: [mapchain()] });
  writeFiles(root, typed('interface Amount {\n  toFixed(digits: number): string;\n}'));
  expect(withoutMaps(await host.build(root, { app: true, plugins: [mapchain()] }))).toEqual(withoutMaps(before));
});

test('verify tells a map that may change under its name from one that may not, and still checks the script', async () => {
  const { verify } = await import('mapchain/inspect');
  const faultsAfterEdit = async (maps, pattern) => {
    const built = await vite8.build(project(viteApp), { app: true, plugins: [mapchain({ hash: { maps } })] });
    fs.appendFileSync(built.path(pattern), '\n');
    return (await verify({ dir: built.dir })).faults.map(({ code }) => code);
  };
  expect(await faultsAfterEdit('code', /worker.*map$/)).toEqual([]);
  expect(await faultsAfterEdit('code', /worker.*js$/)).toEqual(['WRONG_HASH']);
  expect(await faultsAfterEdit('own', /worker.*map$/)).toEqual(['WRONG_HASH']);
});

describe('a debug ID', () => {
  const code = 'export const value = globalThis.first;';
  const idOf = async (files, options) => {
    const root = project({ 'src/main.js': `export * from './${Object.keys(files)[0].slice(4)}';`, ...files });
    const built = await rollup4.build(root, { plugins: [mapchain({ sourcemaps: { debugIds: true, ...options } })] });
    return built.map('main.js').debugId;
  };

  test('differs whenever the map does, and only then', async () => {
    const plain = { 'src/a/value.js': `${code} // one` };
    const ids = [
      await idOf(plain),
      await idOf({ 'src/a/value.js': `${code} // two` }),
      await idOf({ 'src/b/value.js': `${code} // one` }),
      await idOf(plain, { sourcesContent: false }),
      await idOf(plain, { ignoreList: () => true }),
      await idOf(plain, { sourceRoot: 'app://' }),
    ];
    expect(new Set(ids).size).toBe(ids.length);
    expect(await idOf(plain)).toBe(ids[0]);
  });
});

describe.each(vites)('the same input on $name', (host) => {
  const pictures = ['a', 'b', 'c', 'd'];
  const files = {
    ...viteApp,
    ...Object.fromEntries(pictures.map((name) => [`src/${name}.png`, binary(name)])),
    'public/badge.png': binary('badge'),
    'src/theme.css': 'p { color: red }',
    'src/main.js': `${viteApp['src/main.js']}${pictures.map((name) => `import ${name} from './${name}.png';`).join('\n')}
import badge from '/badge.png';
import theme from './theme.css?url';
console.log(${pictures}, badge, theme);`,
  };
  /** Has the pictures arrive in a given order, as the disk does by chance. */
  const inOrder = (order) => ({
    name: 'in order',
    enforce: 'pre',
    load: (id) => new Promise((resolve) => setTimeout(resolve, 15 * (order.indexOf(/(\w+)\.png$/.exec(id)?.[1]) + 1))),
  });

  test('gives the same bytes in any folder, in whichever order assets load', async () => {
    const build = (folder, order) =>
      host.build(project(files, folder), {
        app: true,
        plugins: [inOrder(order), mapchain({ sourcemaps: { debugIds: true } })],
      });
    const first = await build('project', pictures);
    const second = await build('a deeper/and longer/folder', pictures.toReversed());
    expect(second.names).toEqual(first.names);
    expect(second.files).toEqual(first.files);
    await expectSound(first);
  });
});

test.each([rollup4, vite8])("the paths of Yarn's archives stay out of the maps of $name", async (host) => {
  const sourcesWith = async (cache, suffix) => {
    const inZip = (name, version) =>
      `${cache}/${name}-npm-${version}-0a1b2c3d4e-${suffix}.zip/node_modules/${name}/index.js`;
    const paths = [
      inZip('one', '1.0.0'),
      inZip('two', '1.0.0'),
      inZip('two', '2.0.0'),
      `.yarn/__virtual__/own-virtual-${suffix}/1/packages/own/index.js`,
    ];
    const root = project({
      'src/main.js': paths.map((file) => `import '../${file}';`).join('\n'),
      ...Object.fromEntries(paths.map((file, index) => [file, `console.log('module ${index}');`])),
    });
    return (await host.build(root, { plugins: [mapchain()] })).map('main.js').sources;
  };
  const expected = [
    '../node_modules/one/index.js',
    '../node_modules/.store/two-npm-1.0.0-0a1b2c3d4e/node_modules/two/index.js',
    '../node_modules/.store/two-npm-2.0.0-0a1b2c3d4e/node_modules/two/index.js',
    '../packages/own/index.js',
  ];
  expect(await sourcesWith('../home/.yarn/berry/cache', '10c0')).toEqual(expected);
  expect(await sourcesWith('.yarn/cache', '9f8e7d6c5b')).toEqual(expected);
});

test("folders that mapchain creates ignore themselves, and the user's stay as they are", async () => {
  const root = project({ ...viteApp, 'mine/notes.txt': 'mine' });
  const options = (dir) => ({
    sourcemaps: { dir },
    hash: { keep: { dir: 'kept' } },
    minify: { engine: 'terser', cache: 'cache' },
  });
  await vite8.build(root, { app: true, plugins: [mapchain(options('maps'))] });
  await vite8.build(root, { app: true, plugins: [mapchain(options('mine'))] });
  const ignores = [...readFolder(root)].filter(([name]) => name.endsWith('.gitignore'));
  expect(ignores.map(([name, text]) => `${name} ${text}`)).toEqual([
    'cache/.gitignore *\n',
    'kept/.gitignore *\n',
    'maps/.gitignore *\n',
  ]);
});

test("Tailwind does not take classes from an earlier build's private maps", async () => {
  const sheet = createRequire(import.meta.url).resolve('tailwindcss/utilities.css');
  const withClass = (name) => ({ 'src/main.js': `import './app.css';\ndocument.body.className = '${name}';\n` });
  async function classesAfterEdit(more) {
    // Outside the checkout, whose own .gitignore would hide the whole project from Tailwind.
    const files = { 'index.html': viteApp['index.html'], 'src/app.css': `@import '${sheet}';`, ...more };
    const root = project({ ...files, ...withClass('underline') }, 'project', os.tmpdir());
    const build = () =>
      vite8.build(root, { app: true, plugins: [tailwind(), mapchain({ sourcemaps: { dir: 'maps' } })] });
    await build();
    fs.rmSync(path.join(root, 'dist'), { recursive: true });
    writeFiles(root, withClass('italic'));
    return (await build()).text(/css$/).match(/\.(?:italic|underline)/g);
  }
  expect(await classesAfterEdit({})).toEqual(['.italic']);
  // A folder that the user made gets no .gitignore.
  expect(await classesAfterEdit({ 'maps/notes.txt': '' })).toEqual(['.italic', '.underline']);
});
