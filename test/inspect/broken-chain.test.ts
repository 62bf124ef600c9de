import MagicString from 'magic-string';
import mapchain from 'mapchain';
import { describe, expect, test } from 'vitest';
import { bundlers, hosts, rollup4, vites } from '../support/hosts.ts';
import { viteApp } from '../support/hashed-app.ts';
import { project } from '../support/project.ts';
import { SHOP } from './shop.ts';

const FILES = {
  'src/main.js': `import { words } from './words.js';\nimport note from './note.txt';\nconsole.log(words.length, note, 'the entry');\n`,
  'src/words.js': `export const words = [\n${['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh']
    .map((word) => `  document.${word}Child.concat('${word} word'),\n`)
    .join('')}];\n`,
  'src/note.txt': 'no script',
};

const text = { name: 'text', transform: (code, id) => (id.endsWith('.txt') ? `export default '${code}'` : null) };
const BANNER = 'window.release = 1;\n';

/** More than an addition, whose map mapchain would work out itself. */
const rewrite = (code) =>
  BANNER + code.replace(/document|self|globalThis/g, 'window.parent').replace(/['"](\w+) word['"]/g, '`$1`');

const inWords = (edit) => ({ name: 'stamp', transform: (code, id) => (id.endsWith('words.js') ? edit(code) : null) });
const build = (host, plugin, options) =>
  host.build(project(FILES), { plugins: [text, plugin, mapchain({ verify: true })], ...options });

function withMap(code) {
  const edited = new MagicString(code).prepend(BANNER);
  return { code: edited.toString(), map: edited.generateMap({ hires: true }) };
}

const EDITS = {
  'a transform without a map': [inWords((code) => rewrite(code)), 'src/words.js in its transform'],
  'a transform that moves lines and says map: null': [
    inWords(async (code) => ({ code: rewrite(code), map: null })),
    'src/words.js in its transform',
  ],
  'a renderChunk without a map': [
    { name: 'stamp', renderChunk: { order: 'post', handler: (code) => rewrite(code) } },
    'it in its renderChunk',
  ],
  'an insertion in generateBundle': [
    {
      name: 'stamp',
      generateBundle: (_options, { 'main.js': chunk }) =>
        void (chunk.code = chunk.code.replace('document', '/* Shop 1.0 */document')),
    },
    'it in its generateBundle',
  ],
};

describe.each(hosts)('%s', (host) => {
  test.each(Object.keys(EDITS))('names the plugin behind %s', async (name) => {
    const [plugin, where] = EDITS[name];
    const { message } = await build(host, plugin).catch((error) => error);
    expect(message).toContain('The build has 1 fault');
    expect(message).toContain(`The plugin "stamp" changed ${where} hook and gave no map`);
  });

  test('blames no plugin that gives a map, only appends, or makes a module of data', async () => {
    const plugins = [
      inWords(withMap),
      { name: 'footer', transform: (code) => ({ code: `${code}\n// end\n`, map: null }), renderChunk: withMap },
      { name: 'late footer', generateBundle: (_options, bundle) => void (bundle['main.js'].code += '\n// end') },
    ];
    expect((await build(host, plugins)).text('main.js')).toContain('window.release');
  });

  test('blames no plugin when there are no maps to break', async () => {
    const plugins = [text, inWords((code) => rewrite(code)), mapchain({ sourcemaps: false, verify: true })];
    expect((await host.build(project(FILES), { plugins })).names).toEqual(['main.js']);
  });
});

test.each(bundlers)('%s: names an output plugin', async (host) => {
  const output = { plugins: [{ name: 'wrapper', renderChunk: (code) => rewrite(code) }] };
  await expect(build(host, [], { output })).rejects.toThrow('The plugin "wrapper" changed it in its renderChunk');
});

test.each(vites)("%s: names a plugin of a worker's build", async (host) => {
  const stamp = () => [{ name: 'stamp', transform: (code, id) => (id.endsWith('worker.js') ? rewrite(code) : null) }];
  const options = { app: true, plugins: [mapchain({ verify: true })], vite: { worker: { plugins: stamp } } };
  await expect(host.build(project(viteApp), options)).rejects.toThrow('The plugin "stamp" changed src/worker.js');
});

test("remembers a module that Rollup's cache spares the transform", async () => {
  const { rollup } = await rollup4.load();
  const input = `${project(SHOP)}/src/pay.js`;
  const plugins = [{ name: 'stamp', transform: (code) => rewrite(code) }, mapchain({ verify: true })];
  const { cache } = await rollup({ input, plugins, onLog() {} });
  const again = await rollup({ input, plugins, cache, onLog() {} });
  await expect(again.generate({})).rejects.toThrow('[BROKEN_CHAIN]');
});

describe.each(vites)('%s: an edit that the user cannot change', (host) => {
  const levels = (built) =>
    built.logs.filter(({ pluginCode }) => pluginCode === 'BROKEN_CHAIN').map(({ level }) => level);

  test('is a warning under a framework, while the rest of the map is usable', async () => {
    const vite = { appType: 'custom' };
    expect(levels(await build(host, EDITS['a transform without a map'][0], { vite }))).toEqual(['warn']);
    await expect(build(host, EDITS['an insertion in generateBundle'][0], { vite })).rejects.toThrow('[SHIFTED_MAP]');
  });

  test('is a warning in a package', async () => {
    const root = project({
      'src/main.js': `export { words } from 'kit/words.js';\nconsole.log('the entry');`,
      'node_modules/kit/package.json': '{ "name": "kit" }',
      'node_modules/kit/words.js': FILES['src/words.js'],
    });
    const plugins = [inWords((code) => rewrite(code)), mapchain({ verify: true })];
    expect(levels(await host.build(root, { plugins }))).toEqual(['warn']);
  });
});

test.each(hosts)("%s: the host's warning of a missing map comes once for a plugin", async (host) => {
  const plugins = [text, { name: 'stamp', transform: (code) => rewrite(code) }, mapchain()];
  const { logs } = await host.build(project(FILES), { plugins });
  expect(logs.filter(({ code, message }) => code === 'SOURCEMAP_BROKEN' && message.includes('stamp'))).toHaveLength(1);
});
