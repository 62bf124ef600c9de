// Code that a build keeps from the client must not come back through the text in a public map.
import fs from 'node:fs';
import path from 'node:path';
import typescript from '@rollup/plugin-typescript';
import vue from '@vitejs/plugin-vue';
import MagicString from 'magic-string';
import mapchain, { sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { Built } from '../support/built.ts';
import { expectSound } from '../support/expect-sound.ts';
import { bundlers, hosts, inProduction, rollup4, vites } from '../support/hosts.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';

const ROUTE = `import { format, secret } from './helpers.js';
/* cut */export function loader() { const key = 'k-123'; return secret(key); }/* end */
export const render = (user) => format(user.firstName).concat('on the page');\n`;

const FILES = {
  'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
  'src/main.js': `import { render } from './route.js';\nglobalThis.render = render;\n`,
  'src/route.js': ROUTE,
  'src/helpers.js': `export const format = (text) => text.trim();\nexport const secret = (key) => key + 'k-456';\n`,
};

function cut(code, id) {
  const edited = new MagicString(code).replace(/\/\* cut \*\/.*\/\* end \*\//g, '');
  return edited.hasChanged()
    ? { code: edited.toString(), map: edited.generateMap({ source: id, hires: true, includeContent: true }) }
    : null;
}

const CUTTERS = {
  transform: { name: 'cutter', enforce: 'pre', transform: cut },
  load: { name: 'cutter', load: (id) => (id.endsWith('route.js') ? cut(fs.readFileSync(id, 'utf8'), id) : null) },
};

const notices = (built) => built.logs.filter(({ pluginCode }) => pluginCode === 'SOURCES_TEXT_WITHHELD');
const publicText = (built) =>
  JSON.stringify([
    built.names.map((name) => built.text(name)),
    built.scripts.map((name) => built.link(name) && built.map(name)),
  ]);

describe.each(hosts)('code that a plugin cuts, on $name', (host) => {
  const build = (options, { files, cutter = 'transform', ...rest } = {}) =>
    host.build(project({ ...FILES, ...files }), {
      plugins: [CUTTERS[cutter], mapchain({ sourcemaps: options })],
      vite: { logLevel: 'info' },
      ...rest,
    });

  test.each(['linked', 'hidden', 'inline', 'both'])('is in no %s map, nor are its helpers', async (mode) => {
    const built = await build({ mode });
    expect(publicText(built)).not.toMatch(/k-123|k-456/);
    expect(notices(built)).toMatchObject([{ level: 'info', message: expect.stringContaining('src/route.js:2') }]);
    expect(await originOf(built.text('main.js'), built.map('main.js'), 'firstName')).toMatchObject({
      line: 3,
      column: 44,
    });
  });

  test("is in none if the user turned the host's maps on, or if it is cut in load", async () => {
    expect(publicText(await build({}, { output: { sourcemap: true }, cutter: 'load' }))).not.toContain('k-123');
  });

  test.each([
    'export const run = wrap(/* cut */() => store.readAll()/* end */);',
    'export const run = wrap(/* cut */`k-123`/* end */);',
  ])('is found in %s', async (line) => {
    const built = await build({}, { files: { 'src/route.js': `${line}\nexport const render = run;` } });
    expect(built.map('main.js').sourcesContent).toBeUndefined();
  });

  test('is published by sourcesContent: true, and kept in private maps', async () => {
    const asked = await build({ sourcesContent: true });
    expect([publicText(asked).includes('k-123'), asked.logs]).toEqual([true, []]);
    const kept = await build({ dir: 'maps' });
    expect([fs.readFileSync(path.join(kept.dir, '../maps/main.js.map'), 'utf8').includes('k-123'), kept.logs]).toEqual([
      true,
      [],
    ]);
  });

  test('is not published by a function, which still decides for the other files', async () => {
    const built = await build({ sourcesContent: (source) => !source.endsWith('helpers.js') });
    expect(built.map('main.js').sourcesContent.filter(Boolean)).toEqual([FILES['src/main.js']]);
    expect(notices(built)).toHaveLength(1);
  });
});

describe('code that is cut where mapchain cannot watch', () => {
  test.each(hosts)('is in no map if the plugin is frozen, on $name', async (host) => {
    const cutter = Object.freeze({ name: 'cutter', transform: cut });
    expect(publicText(await host.build(project(FILES), { plugins: [cutter, mapchain()] }))).not.toContain('k-123');
  });

  test.each(bundlers)('is in no map if mapchain stands in output.plugins, on $name', async (host) => {
    const options = { plugins: [{ name: 'cutter', transform: cut }], output: { plugins: mapchain() } };
    expect(publicText(await host.build(project(FILES), options))).not.toContain('k-123');
  });

  test("is in no map if the module comes from Rollup's cache", async () => {
    const root = project(FILES);
    const input = path.join(root, 'src/main.js');
    const { cache } = await (await rollup4.load()).rollup({ input, plugins: [{ name: 'cutter', transform: cut }] });
    const cutter = { name: 'cutter', transform: cut };
    const built = await rollup4.build(root, { plugins: [cutter, mapchain()], inputOptions: { cache } });
    expect(notices(built)).toHaveLength(1);
    expect(publicText(built)).not.toContain('k-123');
  });
});

describe.each(vites)('an app on $name', (host) => {
  const build = (files, plugins, vite) =>
    host.build(project({ ...FILES, ...files }), { app: true, plugins, vite: { logLevel: 'info', ...vite } });

  test.each([
    ['a custom type', { appType: 'custom' }],
    ['an SSR manifest', { build: { ssrManifest: true } }],
    ['an entry for a server', { environments: { edge: { build: { rollupOptions: { input: 'src/route.js' } } } } }],
  ])('with %s has no text in its public maps', async (_, vite) => {
    const built = await build({}, [mapchain()], vite);
    expect(publicText(built)).not.toContain('k-123');
    expect(notices(built)).toHaveLength(1);
    await expectSound(built);
  });

  test('has none of a branch for the server, also in a worker', async () => {
    const branch = `if (import.meta.env.SSR) console.log('k-123');\nglobalThis.isReady = true;\n`;
    const worker = { 'src/main.js': `new Worker(new URL('./route.js', import.meta.url));`, 'src/route.js': branch };
    for (const files of [{ 'src/main.js': branch }, worker]) {
      expect(publicText(await build(files, [mapchain()]))).not.toContain('k-123');
    }
  });

  test('with no server keeps its text through compilers, and gets no notice', async () => {
    const files = {
      'src/main.js': `import Card from './Card.vue';\nimport { pick } from './pick.ts';\nglobalThis.app = [Card, pick];\n`,
      'src/pick.ts': `import type { Ref } from 'vue';\nimport { unused } from './helpers.js';
        type Size = 'small' | 'large';\nenum Unit { Pixel = 'px' }\ndeclare function outside(): void;
        export const pick = (size: Size, ref?: Ref): string => import.meta.env.MODE + size + Unit.Pixel + process.env.NODE_ENV + ref;\n`,
      'src/Card.vue': `<script setup lang="ts">\nimport { ref } from 'vue';
        const props = withDefaults(defineProps<{ kind?: 'plain' | 'bold' }>(), { kind: 'plain' });
        defineOptions({ name: 'Card' });\nconst title = ref('A title');\nconst shout = () => title.value.toUpperCase();
        </script>\n<template><b v-if="props.kind" @click="shout">{{ title }}</b></template>
        <style lang="scss" scoped>b { content: 'styled' }</style>\n`,
    };
    const built = await build(files, [vue(), mapchain()]);
    expect(built.map(built.scripts[0]).sourcesContent).toEqual(
      expect.arrayContaining([files['src/pick.ts'], files['src/Card.vue']]),
    );
    expect(notices(built)).toEqual([]);
  });

  describe('with a server', () => {
    async function buildBoth(options, servers = ['ssr']) {
      const root = project(FILES);
      const environment = (name) => [
        name,
        { build: { outDir: `dist/${name}`, rollupOptions: { input: { index: path.join(root, 'src/route.js') } } } },
      ];
      const environments = {
        client: { build: { outDir: 'dist/client' } },
        ...Object.fromEntries(servers.map(environment)),
      };
      const { createBuilder } = await host.load();
      const config = {
        root,
        configFile: false,
        logLevel: 'silent',
        builder: {},
        environments,
        plugins: [sourcemaps(options)],
      };
      await inProduction(async () => (await createBuilder(config)).buildApp());
      return (folder) => new Built(path.join(root, folder));
    }

    test("the server's maps keep their text", async () => {
      const built = await buildBoth({});
      expect(
        [publicText(built('dist/client')), publicText(built('dist/ssr'))].map((text) => text.includes('k-456')),
      ).toEqual([false, true]);
    });

    test('"server" keeps its maps beside its code', async () => {
      const built = await buildBoth({
        mode: 'hidden',
        dir: 'maps',
        url: 'https://maps.example/',
        server: { mode: 'linked', dir: false },
      });
      expect(built('dist/ssr').link('index.js')).toBe('index.js.map');
      const maps = built('maps').names.filter((name) => name.endsWith('.map'));
      expect(maps).toEqual(built('dist/client').scripts.map((name) => `${name}.map`));
    });

    test('"server" turns its maps on or off alone', async () => {
      const mapsIn = (built) =>
        ['dist/client', 'dist/ssr'].map((folder) => built(folder).names.join().includes('.map'));
      expect(mapsIn(await buildBoth({ mode: 'none', server: { mode: 'linked' } }))).toEqual([false, true]);
      expect(mapsIn(await buildBoth({ server: { mode: 'none' } }))).toEqual([true, false]);
    });

    test('the private maps of two servers do not replace each other', async () => {
      const built = await buildBoth({ dir: 'maps' }, ['ssr', 'edge']);
      expect(built('maps').names.filter((name) => !/^(?:assets|mapchain-releases)\//.test(name))).toEqual([
        '.gitignore',
        'edge/index.js.map',
        'index.js.map',
      ]);
      const { files } = await expectSound(built('dist/edge'), built('maps').dir);
      expect(files.map(({ map }) => map)).toEqual(['edge/index.js.map']);
    });
  });
});

test('a TypeScript library keeps its text', async () => {
  const source = `interface Order { kind: 'gift' | 'plain' }\nexport class Cart {
    constructor(private readonly order: Order) {}\n  total(): number;\n  total(tax = 0) { return this.order.kind.length + tax; }\n}\n`;
  const root = project({
    'src/main.ts': source,
    'tsconfig.json': '{ "compilerOptions": { "types": [] }, "include": ["src"] }',
  });
  const plugins = [
    typescript({ tsconfig: path.join(root, 'tsconfig.json'), filterRoot: root, outDir: path.join(root, 'dist') }),
    mapchain(),
  ];
  const built = await rollup4.build(root, { input: path.join(root, 'src/main.ts'), plugins });
  expect([built.map('main.js').sourcesContent, notices(built)]).toEqual([[source], []]);
});

test('a wrong option for the server is refused by its name', () => {
  expect(() => sourcemaps({ server: { dirs: false } })).toThrow('Unknown option "server.dirs"');
  expect(() => sourcemaps({ dir: 'maps', server: { mode: 'inline' } })).toThrow(/"server\.mode".*"server\.dir"/);
});
