import fs from 'node:fs';
import path from 'node:path';
import { createFile, createPlugin, editFile } from '@mapchain/pipeline';
import mapchain, { sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts, vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const files = {
  'src/main.js': `export const greet = (user) => console.log('hello there', user.firstName);
export const later = () => import('./lazy.js');\n`,
  'src/lazy.js': `export const part = (cart) => cart.items.concat('lazy part');\n`,
};

const job = (name, hooks) => createPlugin({ name, setup: () => hooks });
const lateEdit = (text) => ({
  name: `append ${text}`,
  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      bundle['main.js'].code += `\n/* ${text} */`;
    },
  },
});

describe.each(hosts)('the final pass on $name', (host) => {
  test('runs once, after post-order hooks of later input and output plugins', async () => {
    const seen = [];
    const spy = job('hash', {
      name: (bundle) => void seen.push(bundle.files.find((f) => f.name === 'main.js').content),
    });
    const built = await host.build(project(files), {
      plugins: [spy, sourcemaps(), lateEdit('input')],
      output: { plugins: [lateEdit('output')] },
    });
    expect(seen).toEqual([expect.stringMatching(/\/\* input \*\/\n\/\* output \*\/$/)]);
    expect(built.text('main.js').match(/sourceMappingURL/g)).toHaveLength(1);
    expect(built.link('main.js')).toBe('main.js.map');
    expect(built.logs).toEqual([]);
  });

  test('runs stages in their fixed order, whatever the order of the plugins', async () => {
    const order = [];
    const mark = (name) => () => void order.push(name);
    await host.build(project(files), {
      plugins: [
        job('html', { html: mark('html'), onDisk: () => ({ record: mark('record'), pages: mark('pages') }) }),
        job('hash', { name: mark('name'), start: mark('start') }),
        job('upstream', { upstream: mark('upstream'), stop: mark('stop') }),
      ],
    });
    expect(order).toEqual(['start', 'upstream', 'name', 'html', 'stop', 'pages', 'record']);
  });

  test('writes back renamed, edited, added and removed files, and shows them to later hooks', async () => {
    let seen;
    const built = await host.build(project(files), {
      plugins: [
        sourcemaps(),
        job('hash', {
          name(bundle) {
            const main = bundle.files.find((file) => file.name === 'main.js');
            editFile(main, [{ start: 0, end: 0, text: '/* one\ntwo */' }]);
            main.chunk.dynamicImports[0].name = path.posix.join(
              path.dirname(main.chunk.dynamicImports[0].name),
              'new.js',
            );
            bundle.files = [...bundle.files.filter((file) => file.name !== 'old.txt'), createFile('new.txt', 'new')];
          },
        }),
        {
          name: 'other',
          buildStart() {
            this.emitFile({ type: 'asset', fileName: 'old.txt', source: 'old' });
          },
          writeBundle(_options, bundle) {
            const { dynamicImports, map } = bundle['main.js'];
            seen = { keys: Object.keys(bundle).sort(), dynamicImports, mappings: map.mappings.replace(/;+$/, '') };
          },
        },
      ],
    });
    const lazy = built.name(/new\.js$/);
    expect(built.names).toEqual(['main.js', 'main.js.map', lazy, `${lazy}.map`, 'new.txt'].sort());
    expect(seen).toEqual({
      keys: built.names,
      dynamicImports: [lazy],
      mappings: built.map('main.js').mappings.replace(/;+$/, ''),
    });
    await expectExactMaps(built);
  });

  test.each([true, 'inline', 'hidden'])("reads and restores the host's sourcemap: %s", async (sourcemap) => {
    const root = project(files);
    const plain = await host.build(root, { output: { sourcemap }, outDir: 'plain' });
    const built = await host.build(root, { output: { sourcemap }, plugins: [job('hash', {})] });
    expect(built.names).toEqual(plain.names);
    expect(built.link('main.js')?.split(';')[0]).toBe(plain.link('main.js')?.split(';')[0]);
    await expectExactMaps(built);
  });

  test('writes a map outside the output folder, with sources that are right from there', async () => {
    const root = project(files);
    const dir = path.join(root, 'private/maps');
    const built = await host.build(root, { plugins: [sourcemaps({ dir })] });
    expect(built.names).toEqual(built.scripts);
    expect(built.link('main.js')).toBeUndefined();
    expect(JSON.parse(fs.readFileSync(path.join(dir, 'main.js.map'), 'utf8')).sources).toContain('../../src/main.js');
  });

  test('works from output.plugins without a warning', async () => {
    const built = await host.build(project(files), {
      output: { plugins: [job('html', { html: (bundle) => void bundle.files.push(createFile('a.txt', 'a')) })] },
    });
    expect(built.text('a.txt')).toBe('a');
    expect(built.logs).toEqual([]);
  });

  test('stops its jobs when another plugin fails the build', async () => {
    let stopped = false;
    const failing = {
      name: 'failing',
      renderChunk() {
        throw new Error('no luck');
      },
    };
    const plugins = [job('minify', { stop: () => void (stopped = true) }), failing];
    await expect(host.build(project(files), { plugins })).rejects.toThrow('no luck');
    expect(stopped).toBe(true);
  });
});

test('Vite 8, which copies what it hands to a hook, finds few hooks in the preset', async () => {
  let plugins;
  const spy = { name: 'spy', buildStart: (options) => void (plugins = options.plugins) };
  const built = await vite8.build(project(files), { plugins: [mapchain(), spy] });
  const owners = (hook) => plugins.filter((plugin) => plugin.api?.job && plugin[hook]).map(({ name }) => name);
  expect(['generateBundle', 'writeBundle', 'renderChunk'].map(owners)).toEqual([
    [],
    ['mapchain:upstream'],
    ['mapchain:minify'],
  ]);
  expect(built.logs).toEqual([]);
});

test('Vite 6, which calls the config hook without a context, is refused', () => {
  expect(() => mapchain()[0].config.handler.call(undefined, {})).toThrow(/Vite 7 or later/);
});
