import mapchain, { minify, sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { packageFiles } from '../support/compiled.ts';
import { hosts, rollup4, rollup5, vites } from '../support/hosts.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';

const files = {
  'src/main.js': `console.log('größe 😀', globalThis.firstValue);\nexport { helper } from 'virtual:helper';\n`,
};

// On Rollup, code without an original makes mapchain correct the map before any plugin sees it.
const virtual = {
  name: 'virtual',
  resolveId: (id) => (id === 'virtual:helper' ? '\0helper' : null),
  load: (id) => (id === '\0helper' ? `export const helper = (list) => list.generatedCall();` : null),
};

describe.each(hosts)("a map's asset on $name", (host) => {
  const build = (hooks, plugins = [minify(), sourcemaps()]) =>
    host.build(project(files), {
      plugins: [virtual, ...plugins, { name: 'other', ...hooks }],
      output: { sourcemap: true },
    });

  test('holds the written text for writeBundle and in the result', async () => {
    const seen = [];
    const built = await build({
      writeBundle: (_options, bundle) =>
        void seen.push(bundle['main.js.map'].source, { ...bundle['main.js.map'] }.source),
    });
    seen.push(built.result.output.find(({ fileName }) => fileName === 'main.js.map').source);
    expect(seen).toEqual(Array(3).fill(built.text('main.js.map')));
    expect(built.map('main.js').sourcesContent).toContain(files['src/main.js']);
  });

  test("agrees with the chunk's map in generateBundle, and keeps an edit made there", async () => {
    let mappings;
    const generateBundle = (_options, bundle) => {
      const map = JSON.parse(bundle['main.js.map'].source);
      mappings = [map.mappings, bundle['main.js'].map.mappings];
      bundle['main.js.map'].source = JSON.stringify({ ...map, x_release: 'seven' });
    };
    const built = await build({ generateBundle });
    expect(mappings[0]).toBe(mappings[1]);
    expect(built.map('main.js').x_release).toBe('seven');
    expect((await originOf(built.text('main.js'), built.map('main.js'), 'generatedCall')).source).toBeNull();
  });
});

test.each([rollup4, rollup5])("on $name, a chunk's map prints as its asset does, until it is changed", async (host) => {
  const built = await host.build(project(files), { plugins: [virtual, minify(), sourcemaps()] });
  const { map } = built.result.output[0];
  expect(map.toString()).toBe(built.text('main.js.map'));
  map.sources[0] = 'renamed.js';
  expect(JSON.parse(map.toString()).sources[0]).toBe('renamed.js');
});

test.each(vites)("$name has no warning for a worker whose map leads on through a dependency's", async (host) => {
  const root = project({
    'src/main.js': "new Worker(new URL('./job.js', import.meta.url), { type: 'module' });",
    'src/job.js': "import { greet } from 'greeter';\nself.onmessage = greet;",
    ...packageFiles('greeter'),
  });
  const warnings = [];
  const customLogger = { ...(await host.load()).createLogger('silent'), warn: (message) => warnings.push(message) };
  const built = await host.build(root, { plugins: [mapchain()], vite: { customLogger } });
  expect(built.map(/job.*js$/).sources.join()).toContain('greeter/src/index.ts');
  expect([...warnings, ...built.logs]).toEqual([]);
});
