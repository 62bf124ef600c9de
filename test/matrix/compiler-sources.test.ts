// Compilers whose map names the module's file wrongly, or by a name that means nothing in the project.
import path from 'node:path';
import typescript from '@rollup/plugin-typescript';
import uno from '@unocss/vite';
import mapchain from 'mapchain';
import { describe, expect, test } from 'vitest';
import { compile, expectMark, link, shipped, sourceOf } from '../support/compiled.ts';
import { expectExactMaps } from '../support/expect-maps.ts';
import { expectSound } from '../support/expect-sound.ts';
import { hosts, rolldown, rollup4, rollup5, vites } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const COMMON = { target: 'es2022', module: 'esnext', sourceMap: true, noCheck: true, types: [], lib: ['es5'] };

test.each([
  [rollup4, { outDir: 'dist/types/deep' }],
  [rollup4, { outDir: 'dist/types/deep', inlineSources: true }],
  [rollup5, { sourceRoot: '/sources' }],
  [rollup5, { sourceRoot: 'https://example.com/shop/', inlineSources: true }],
  [rollup4, { mapRoot: 'https://example.com/maps/', outDir: 'dist' }],
  [rollup5, { mapRoot: 'maps/deep', rootDir: '.', outDir: 'dist/out' }],
  // Here the name leads to a file, which is another one.
  [rollup4, { sourceRoot: '../other' }],
  [rolldown, { rootDir: '.', outDir: 'dist/types' }],
])('%s: @rollup/plugin-typescript leads to the files with %j', async (host, options) => {
  const root = project({
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...COMMON, ...options }, include: ['src'] }),
    'src/index.ts': `${sourceOf('top')}export { greet as below } from './cart/index';\n`,
    'src/cart/index.ts': `\uFEFF// The cart.\r\n${sourceOf('below').replaceAll('\n', '\r\n')}`,
    'other/index.ts': 'export {};\n',
  });
  const plugins = [typescript({ tsconfig: path.join(root, 'tsconfig.json'), filterRoot: root }), mapchain()];
  const built = await host.build(root, { input: path.join(root, 'src/index.ts'), plugins });
  await expectMark(shipped(built, 'index.js'), 'top', 'src/index.ts');
  await expectMark(shipped(built, 'index.js'), 'below', 'src/cart/index.ts');
  await expectExactMaps(built);
  await expectSound(built);
  expect(built.logs.filter(({ plugin }) => plugin?.startsWith('mapchain'))).toEqual([]);
});

describe.each(hosts)('%s', (host) => {
  const CHANGES = {
    invented: { sources: ['input.ts'], sourcesContent: undefined },
    elsewhere: { sources: ['/build/elsewhere.ts'] },
    nameless: { sources: [''], sourcesContent: [null] },
    rooted: { sources: ['rooted.ts'], sourceRoot: 'webpack://shop/', sourcesContent: undefined },
  };
  const names = Object.keys(CHANGES);

  test.each(['load', 'transform'])("gives the module's own path to what a %s hook has compiled", async (hook) => {
    const compileFile = (id) => {
      const name = /(\w+)\.ts$/.exec(id)?.[1];
      const { code, map } = name ? compile(name) : {};
      return name && { code, map: { ...map, ...CHANGES[name] }, moduleType: 'js' };
    };
    const root = project({
      'src/main.js': names.map((name) => `export { greet as ${name} } from './${name}.ts';\n`).join(''),
      ...Object.fromEntries(names.map((name) => [`src/${name}.ts`, sourceOf(name)])),
    });
    const handler = hook === 'load' ? compileFile : (_code, id) => compileFile(id);
    const built = await host.build(root, {
      plugins: [{ name: 'compiler', enforce: 'pre', [hook]: handler }, mapchain()],
    });
    for (const name of names) await expectMark(shipped(built), name, `src/${name}.ts`);
    await expectSound(built);
  });

  test('keeps the name of an absent original, when a plugin loads a compiled file with its map', async () => {
    const { code, map } = compile('a');
    const root = project({ 'src/main.js': `export * from '../lib/a.js';`, 'lib/a.js': code + link('a.js.map') });
    const loaded = { code, map: { ...map, sources: ['../gone/a.js'], sourcesContent: undefined } };
    const loader = { name: 'loader', enforce: 'pre', load: (id) => (id.endsWith('lib/a.js') ? loaded : null) };
    const built = await host.build(root, { plugins: [loader, mapchain()] });
    expect(built.map('main.js').sources).toEqual(['../gone/a.js']);
  });
});

test.each(vites)("%s: keeps a module's own text behind a transformer of UnoCSS", async (host) => {
  const code = `document.body.className = 'hover:(flex grid)'.concat(' shown');\n`;
  const transform = (text) => void text.replace('hover:(flex grid)', 'hover:flex hover:grid');
  const transformers = [{ name: 'groups', idFilter: (id) => id.endsWith('main.js'), transform }];
  const plugins = [uno({ configFile: false, transformers }), mapchain()];
  const built = await host.build(project({ 'src/main.js': code }), { plugins });
  expect(built.text('main.js')).toContain('hover:grid');
  expect(built.map('main.js').sourcesContent).toEqual([code]);
});
