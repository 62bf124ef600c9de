// Other plugins that load or compile modules keep working, in either order.
import fs from 'node:fs';
import path from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import typescript from '@rollup/plugin-typescript';
import vue from '@vitejs/plugin-vue';
import MagicString from 'magic-string';
import mapchain, { upstream } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { appFiles, compile, expectMark, link, shipped, sourceOf, upstreamLogs, withMap } from '../support/compiled.ts';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts, rollup4, rollup5, vites } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const output = { sourcemap: true };
const original = (name) => `node_modules/${name}/src/index.ts`;
const read = (file) => fs.readFileSync(file, 'utf8');

/** Loads three packages, each in another way, and a virtual module. */
const loader = () => ({
  name: 'loader',
  resolveId: (id) => (id === 'virtual:greeting' ? '\0greeting' : null),
  load(id) {
    if (id === '\0greeting') return compile('virtual').code + link('gone.map');
    if (id.includes('/as-is/')) return read(id);
    if (id.includes('/replaced/')) return compile('stand-in').code;
    if (id.includes('/shifted/')) return `${'// A banner.\n'.repeat(3)}${read(id)}`;
    if (id.includes('/followed/')) return { code: read(id), map: read(`${id}.map`) };
    return null;
  },
});

const transformer = () => ({
  name: 'transformer',
  transform(code, id) {
    if (!id.includes('/transformed/')) return null;
    const text = new MagicString(code).prepend('console.log(0);\n').replace('const label', 'const   label');
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
});

describe.each(hosts)('%s', (host) => {
  test.each(['first', 'last'])('shuts no load plugin out when it stands %s', async (place) => {
    const names = ['as-is', 'replaced', 'shifted', 'followed', 'transformed'];
    const root = project(appFiles(Object.fromEntries(names.map((name) => [name, withMap])), ['virtual:greeting']));
    const plugins = [loader(), transformer()].toSpliced(place === 'first' ? 0 : 2, 0, upstream());
    const built = await host.build(root, { plugins, output });
    for (const name of ['as-is', 'followed', 'transformed']) await expectMark(shipped(built), name, original(name));
    await expectMark(shipped(built), 'stand-in', 'node_modules/replaced/dist/index.js');
    await expectMark(shipped(built), 'shifted', 'node_modules/shifted/dist/index.js');
    expect(built.text('main.js')).toContain('mark of virtual here');
  });

  test('follows a module whose ID has a query', async () => {
    const withQuery = {
      name: 'with-query',
      resolveId: (id) => (id === 'queried' ? path.join(root, 'node_modules/a/dist/index.js?flavour=mint') : null),
      load: (id) => (id.endsWith('?flavour=mint') ? read(id.split('?')[0]) : null),
    };
    const root = project({ ...appFiles({ a: withMap }), 'src/main.js': "export * from 'queried';" });
    const built = await host.build(root, { plugins: [upstream(), { ...withQuery, enforce: 'pre' }], output });
    await expectMark(shipped(built), 'a', original('a'));
  });

  test('follows CommonJS', async () => {
    const make = () => ({
      ...withMap(compile('old', { module: 'commonjs' })),
      'package.json': '{ "main": "dist/index.js" }',
    });
    const plugins = [upstream(), host.bundler === 'rollup' && !host.isVite && commonjs()];
    const built = await host.build(project(appFiles({ old: make })), { plugins, output });
    await expectMark(shipped(built), 'old', original('old'));
    expect(upstreamLogs(built)).toEqual([]);
  });
});

test.each([
  [rollup4, 'first', {}],
  [rollup5, 'last', { inlineSources: true }],
])('%s: works with @rollup/plugin-typescript when it stands %s', async (host, place, options) => {
  const compilerOptions = {
    target: 'es2022',
    module: 'esnext',
    sourceMap: true,
    noCheck: true,
    types: [],
    lib: ['es5'],
  };
  const root = project({
    ...appFiles({ a: withMap }),
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, ...options }, include: ['src'] }),
    'src/main.ts': `${sourceOf('own')}export { greet as other } from 'a';\n`,
  });
  const compiler = typescript({ tsconfig: path.join(root, 'tsconfig.json'), filterRoot: root });
  const plugins = place === 'first' ? [upstream(), compiler] : [compiler, upstream()];
  const built = await host.build(root, { input: path.join(root, 'src/main.ts'), plugins, output });
  await expectMark(shipped(built), 'a', original('a'));
  await expectMark(shipped(built), 'own', 'src/main.ts');
  await expectExactMaps(built);
  expect(upstreamLogs(built)).toEqual([]);
});

describe.each(vites)('%s', (host) => {
  test('works with @vitejs/plugin-vue', async () => {
    const root = project({
      ...appFiles({ a: withMap }),
      'src/main.js': "export { default } from './App.vue';",
      'src/App.vue': `<template><p>{{ label }}</p></template>
<script setup lang="ts">
import { greet } from 'a';
const label: string = greet({ firstName: 'mark of component here', basket: [] });
</script>
<style>p { color: red; }</style>
`,
    });
    const built = await host.build(root, { plugins: [mapchain(), vue()], inputOptions: { external: ['vue'] } });
    await expectMark(shipped(built), 'a', original('a'));
    await expectMark(shipped(built), 'component', 'src/App.vue');
    expect(upstreamLogs(built)).toEqual([]);
  });

  test('follows the dependencies of a worker', async () => {
    const root = project({
      ...appFiles({ a: withMap, b: (lib) => withMap(lib, { sourcesContent: [] }) }),
      'src/main.js': "new Worker(new URL('./job.js', import.meta.url), { type: 'module' });",
      'src/job.js':
        "import { greet } from 'a';\nimport * as b from 'b';\nonmessage = ({ data }) => postMessage(greet(data) + b.greet(data));",
    });
    const built = await host.build(root, { plugins: [upstream()], output });
    await expectMark({ ...shipped(built, /job.*\.js$/), folder: 'dist/assets' }, 'a', original('a'));
    expect(upstreamLogs(built)).toMatchObject([
      { message: expect.stringMatching(/of 1 file .*\n  b: original sources missing$/) },
    ]);
  });
});
