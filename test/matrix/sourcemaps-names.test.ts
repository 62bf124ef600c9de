import fs from 'node:fs';
import path from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import vue from '@vitejs/plugin-vue';
import mapchain, { sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { lateEdit } from '../support/hashed-app.ts';
import { hosts, vites } from '../support/hosts.ts';
import { appFor, codeOf, foreignAssets, scripts } from '../support/mapped-app.ts';
import { project, writeFiles } from '../support/project.ts';

const STORE = 'node_modules/.pnpm';

/** A project as pnpm installs it: `top` is a dependency, and `deep` and two versions of `twice` are dependencies' own. */
function pnpmProject() {
  const needs = { 'top@1.0.0': ['@org/deep@2.0.0', 'twice@1.0.0'], '@org/deep@2.0.0': ['twice@2.0.0'] };
  const nameOf = (id) => id.slice(0, id.lastIndexOf('@'));
  const folderOf = (id, name = nameOf(id)) => `${STORE}/${id.replace('/', '+')}/node_modules/${name}`;
  const root = project({
    'package.json': '{ "name": "shop", "version": "3.0.0", "type": "module" }',
    'src/main.js': `import 'top';\nexport const own = () => console.log('own text');\n`,
  });
  const link = (id, at) => {
    fs.mkdirSync(path.dirname(path.join(root, at)), { recursive: true });
    fs.symlinkSync(path.join(root, folderOf(id)), path.join(root, at), 'junction');
  };
  for (const id of ['top@1.0.0', '@org/deep@2.0.0', 'twice@1.0.0', 'twice@2.0.0']) {
    const imports = (needs[id] ?? []).map((each) => `import '${nameOf(each)}';\n`);
    const manifest = { name: nameOf(id), version: id.slice(-5), type: 'module', main: 'lib/index.js' };
    writeFiles(path.join(root, folderOf(id)), {
      'package.json': JSON.stringify(manifest),
      'lib/index.js': `${imports.join('')}console.log('${id}');\n`,
    });
  }
  for (const [id, others] of Object.entries(needs)) for (const each of others) link(each, folderOf(id, nameOf(each)));
  link('top@1.0.0', 'node_modules/top');
  return root;
}

describe.each(hosts)('source names on $name', (host) => {
  const mapOf = async (options) => (await host.build(pnpmProject(), { plugins: [sourcemaps(options)] })).map('main.js');

  test("have a package's plain name wherever no other version wants it, and dependencies are ignored", async () => {
    const map = await mapOf();
    expect(map.sources).toEqual([
      `../${STORE}/twice@2.0.0/node_modules/twice/lib/index.js`,
      '../node_modules/@org/deep/lib/index.js',
      `../${STORE}/twice@1.0.0/node_modules/twice/lib/index.js`,
      '../node_modules/top/lib/index.js',
      '../src/main.js',
    ]);
    expect(map).toMatchObject({ ignoreList: [0, 1, 2, 3], x_google_ignoreList: [0, 1, 2, 3] });
  });

  test.each([
    [{ sourcesContent: false }, {}],
    [{}, { sourcemapExcludeSources: true }],
  ])("lead to real files when the map lacks the sources' text: %j %j", async (options, output) => {
    const root = pnpmProject();
    const { sources } = (await host.build(root, { plugins: [sourcemaps(options)], output })).map('main.js');
    expect(sources.filter((source) => !fs.existsSync(path.join(root, 'dist', source)))).toEqual([]);
    expect(sources).toContain('../node_modules/top/lib/index.js');
  });

  test('follow a template', async () => {
    expect((await mapOf({ sources: 'app:///[package]@[version]/[packagePath]' })).sources).toEqual([
      'app:///twice@2.0.0/lib/index.js',
      'app:///@org/deep@2.0.0/lib/index.js',
      'app:///twice@1.0.0/lib/index.js',
      'app:///top@1.0.0/lib/index.js',
      'app:///shop@3.0.0/src/main.js',
    ]);
    expect((await mapOf({ sources: '[name]' })).sources.join(' ')).toBe(
      'index.js index.js?2 index.js?3 index.js?4 main.js',
    );
  });

  test('follow functions, and start at the project below a sourceRoot', async () => {
    const map = await mapOf({
      sourceRoot: (name) => `https://git.example.com/${name}/`,
      sources: (source, details) => (details.isDependency ? `${details.package}:${source.length > 0}` : undefined),
      ignoreList: (source) => source === 'src/main.js',
    });
    expect(map).toMatchObject({ sourceRoot: 'https://git.example.com/main.js/', ignoreList: [4] });
    expect(map.sources.slice(3)).toEqual(['top:true', 'src/main.js']);
  });

  test('of virtual modules hold no \\0 and nothing of this machine', async () => {
    const virtual = {
      name: 'virtual',
      resolveId: (id, importer) =>
        ({ a: '\0hidden', b: 'virtual:routes', c: `\0wrap:${importer}`, d: '/@generated/d.js' })[id],
      load: (id) =>
        /^(?:\0hidden|\0wrap|virtual:|\/@gen)/.test(id) ? `console.log('virtual ${id.slice(1, 4)}');` : null,
    };
    const files = {
      'src/main.js': `import 'a';\nimport 'b';\nimport 'c';\nimport 'd';\nexport { default } from './old.cjs';\n`,
      'src/old.cjs': `module.exports = () => console.log('old text');\n`,
    };
    const plugins = () => [virtual, host.name.startsWith('Rollup') && commonjs(), sourcemaps()];
    const sourcesAt = async (folder) =>
      (await host.build(project(files, folder), { plugins: plugins() })).map('main.js').sources;
    const sources = await sourcesAt('one');
    expect(sources).toEqual(expect.arrayContaining(['virtual:routes', '../src/old.cjs']));
    expect(sources.filter((source) => /\0|\\|^\/|mapchain-/.test(source))).toEqual([]);
    expect(await sourcesAt('another/deeper folder')).toEqual(sources);
  });
});

test.each(vites)('the parts of a Vue file are told apart without noise on $name', async (host) => {
  const root = project({
    'src/main.js': `export { default } from './Card.vue';`,
    'src/Card.vue': `<script setup lang="ts">\nconst title: string = 'card title'.trim();\n</script>
<template><p class="card">{{ title }}</p></template>\n<style>.card { top: 0 }</style>\n<style scoped>p { top: 1px }</style>\n`,
  });
  const built = await host.build(root, { plugins: [vue(), sourcemaps()], inputOptions: { external: ['vue'] } });
  const own = (pattern) => built.map(pattern).sources.filter((source) => source.includes('Card'));
  expect(own(/css$/)).toEqual(['../../src/Card.vue']);
  expect(own('main.js')).toContain('../src/Card.vue');
  for (const source of own('main.js')) expect(source).toMatch(/^\.\.\/src\/Card\.vue(?:\?script)?$/);
});

describe.each(hosts)('debug IDs on $name', (host) => {
  const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;

  /** Each file's ID, which must be in its last lines, once, and the same in its map. */
  function idsOf(built) {
    return codeOf(built).map((name) => {
      const { debugId } = built.map(name);
      expect(built.text(name).match(/(?<=^\/[/*]# debugId=)\S+/gm), name).toEqual([debugId]);
      expect(built.text(name).split('\n').slice(-5).join()).toContain(debugId);
      return debugId;
    });
  }
  const build = (files, plugins, folder, output = {}) => host.build(project(files, folder), { plugins, output });

  test.each([
    ['alone', () => sourcemaps({ debugIds: true })],
    ['in the preset', () => mapchain({ sourcemaps: { debugIds: true } })],
  ])('are in every file and its map, and the same in any folder: %s', async (_, plugin) => {
    const ids = idsOf(await build(appFor(host), [plugin(), foreignAssets()]));
    for (const id of ids) expect(id).toMatch(UUID);
    expect(new Set(ids).size).toBe(host.isVite ? 6 : 4);
    expect(idsOf(await build(appFor(host), [plugin(), foreignAssets()], 'other/deep folder'))).toEqual(ids);
  });

  test('change when only the code changes, and when only the mappings do', async () => {
    const main = scripts['src/lazy.js'];
    const plugin = () => mapchain({ sourcemaps: { debugIds: true } });
    const first = await build({ 'src/main.js': main }, [plugin()]);
    const moved = await build({ 'src/main.js': `\n${main}` }, [plugin()]);
    const edit = lateEdit(/main\.js$/, (code) => code.replace('lazy part', 'busy part'));
    const edited = await build({ 'src/main.js': main }, [plugin(), edit]);
    expect(moved.text('main.js').split('\n')[0]).toBe(first.text('main.js').split('\n')[0]);
    expect(edited.map('main.js').mappings).toBe(first.map('main.js').mappings);
    expect(new Set([first, moved, edited].flatMap(idsOf)).size).toBe(3);
  });

  test.skipIf(host.bundler === 'rollup' && host.isBundlerBefore('4.25'))('that the host set are kept', async () => {
    const output = { sourcemap: true, sourcemapDebugIds: true };
    const files = { 'src/main.js': scripts['src/lazy.js'] };
    const plain = await build(files, [], undefined, output);
    expect(idsOf(await build(files, [sourcemaps({ debugIds: true })], undefined, output))).toEqual(idsOf(plain));
  });

  test.each([
    ['as a comment', (id) => lateEdit(/main\.js$/, (code) => `${code}\n//# debugId=${id}`)],
    ['in the map', (id) => lateEdit(/main\.js\.map$/, (json) => JSON.stringify({ ...JSON.parse(json), debug_id: id }))],
    ["in Sentry's way", (id) => lateEdit(/main\.js$/, (code) => code.replace('lazy part', `sentry-dbid-${id}`))],
  ])('that a plugin set %s are kept', async (_, setter) => {
    const id = '85314830-023f-4cf1-a267-535f4e37bb17';
    const built = await build({ 'src/main.js': scripts['src/lazy.js'] }, [sourcemaps({ debugIds: true }), setter(id)]);
    expect(idsOf(built)).toEqual([id]);
  });
});
