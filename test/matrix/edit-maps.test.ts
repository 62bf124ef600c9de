// Plugins that edit code and give a coarse map, or none. The truth is the same build without the plugin.
import MagicString from 'magic-string';
import mapchain from 'mapchain';
import { SourceMapConsumer } from 'source-map';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { expectSound } from '../support/expect-sound.ts';
import { hosts } from '../support/hosts.ts';
import { findProbes, originOf } from '../support/probes.js';
import { project } from '../support/project.ts';

const FILES = {
  'src/main.js': `import { total } from './cart.js';
import 'virtual:helper';

export function pay(cart) {
  if (!cart.items.length) throw new Error('the cart is empty', { cause: globalThis.RELEASE_NAME });
  return fetch('orders', { body: total(cart).toFixed(2) }).then((response) => response.json());
}
export const later = () => import('./lazy.js').then((loaded) => loaded.receipt);\n`,
  'src/cart.js': `export function total(cart) {
  const prices = cart.items.map((item) => item.price * item.count);
  console.info('adding up', prices.length);
  return prices.reduce((sum, price) => sum + price, cart.shipping);
}\n`,
  'src/lazy.js': `export const receipt = (order) =>\n  document.body.append('thank you', order.number.toString());\n`,
};

const virtual = {
  name: 'virtual',
  resolveId: (id) => (id === 'virtual:helper' ? '\0helper' : null),
  load: (id) => (id === '\0helper' ? `globalThis.addedHelper = (list) => list.addedCall();` : null),
};

const EDITS = {
  banner: (text) => text.prepend('/*! Shop 1.0\n * All rights reserved */\n'),
  'same-line banner': (text) => text.prepend('self.addedBefore = 1;'),
  footer: (text) => text.trimEnd().append(';self.addedAfter = 1;'),
  'indented wrapper': (text) => text.indent('  ').prepend('self.addedBefore = 1;\n').append('\nself.addedAfter = 1;'),
};
const replacing = (text) => text.replace('RELEASE_NAME', 'addedRelease || self.addedName').prepend('/*! Shop */\n');

const MAPS = {
  lines: (text) => ({ code: text.toString(), map: text.generateMap() }),
  json: (text) => ({ code: text.toString(), map: text.generateMap().toString() }),
  hires: (text) => ({ code: text.toString(), map: text.generateMap({ hires: true }) }),
  none: (text) => text.toString(),
  null: (text) => ({ code: text.toString(), map: null }),
};

const editing = (edit, map) => (code) => MAPS[map](edit(new MagicString(code)));
const inChunks = (order, handler) => ({ name: 'editor', renderChunk: { order, handler } });

/** Where each probe of the project's own code leads. */
async function originsOf(built) {
  const origins = [];
  for (const name of built.scripts.toSorted((a, b) => a.includes('main') - b.includes('main'))) {
    const code = built.text(name);
    await SourceMapConsumer.with(built.map(name), null, (consumer) => {
      for (const { offset, text } of findProbes(code)) {
        const lines = code.slice(0, offset).split('\n');
        const at = consumer.originalPositionFor({ line: lines.length, column: lines.at(-1).length });
        if (!/^added|^RELEASE/.test(text)) origins.push(`${text} ${at.source}:${at.line}:${at.column}`);
      }
    });
  }
  return origins;
}

describe.each(hosts)('%s', (host) => {
  // With terser, the minifier runs among the plugins on every host.
  const SETUPS = { default: {}, terser: { minify: { engine: 'terser' } }, unminified: { minify: false } };
  const build = (setup, before, after = [], output = {}) =>
    host.build(project(FILES), {
      plugins: [virtual, before, mapchain({ ...SETUPS[setup], hash: false }), after],
      output,
      vite: { build: { modulePreload: false, ...(setup === 'unminified' && { minify: false }) } },
    });
  const truths = {};
  async function expectSame(setup, built) {
    expect(await originsOf(built)).toEqual((truths[setup] ??= await originsOf(await build(setup, []))));
    expect(built.logs.filter(({ level }) => level === 'warn')).toEqual([]);
  }

  test.each([
    ['default', 'banner', 'lines'],
    ['default', 'footer', 'none'],
    ['terser', 'same-line banner', 'null'],
    ['terser', 'indented wrapper', 'json'],
    ['terser', 'footer', 'hires'],
    ['unminified', 'indented wrapper', 'lines'],
  ])('keeps every position behind the last renderChunk: %s build, %s, map %s', async (setup, edit, map) => {
    const built = await build(setup, [], inChunks('post', editing(EDITS[edit], map)));
    await expectSound(built);
    await expectSame(setup, built);
  });

  test('keeps them through edits in every phase, and leaves added code unmapped', async () => {
    const { banner, footer, 'same-line banner': sameLine } = EDITS;
    const inModules = (edit) => ({
      name: 'editor',
      transform: (code, id) => (id.includes('/src/') ? edit(code) : null),
    });
    const prepend = (_options, bundle) => {
      for (const chunk of Object.values(bundle)) if (chunk.code) chunk.code = `/* Late */\n/* Later */${chunk.code}`;
    };
    const before = [
      inModules(editing(banner, 'lines')),
      inModules(editing(banner, 'none')),
      inChunks('pre', editing(banner, 'none')),
      inChunks(null, editing(sameLine, 'lines')),
      { name: 'editor', generateBundle: prepend },
    ];
    const after = [inChunks('post', editing(footer, 'lines')), inChunks('post', editing(sameLine, 'none'))];
    const built = await build('terser', before, after);
    await expectSound(built);
    for (const added of ['addedBefore', 'addedAfter', 'addedCall']) {
      expect((await originOf(built.text('main.js'), built.map('main.js'), added)).source, added).toBeNull();
    }
    await expectSame('terser', built);
  });

  test.each(['lines', 'none'])('keeps them around text that is replaced in a minified chunk, map %s', async (map) => {
    const built = await build('terser', [], inChunks('post', editing(replacing, map)));
    const { text } = await originOf(built.text('main.js'), built.map('main.js'), 'addedRelease');
    expect(text).toMatch(/^RELEASE_NAME/);
    await expectSame('terser', built);
  });

  test.each([
    ['no map', () => {}, 'inline'],
    ['a map of lines', (chunk, text) => (chunk.map = text.generateMap()), true],
    [
      'a map that it has moved itself',
      (chunk, _text, asset) => {
        const map = JSON.parse(asset.source);
        asset.source = JSON.stringify({ ...map, mappings: `;;${map.mappings}` });
      },
      true,
    ],
  ])('keeps them behind a banner in generateBundle with %s', async (_, giveMap, sourcemap) => {
    const handler = (_options, bundle) => {
      const chunk = bundle['main.js'];
      const text = EDITS.banner(new MagicString(chunk.code));
      chunk.code = text.toString();
      giveMap(chunk, text, bundle['main.js.map']);
    };
    const editor = { name: 'editor', generateBundle: { order: 'post', handler } };
    await expectSame('default', await build('default', [], editor, { sourcemap }));
  });

  test('keeps them when a banner goes behind the shebang and the directives', async () => {
    const insert = (code) => `${code.replace(/^#!.*\n\s*["'`]use strict["'`];/, '$&/*! Shop */\n\n')}\n/*! End */`;
    const program = project({
      'src/main.js': `#!/usr/bin/env node\nconsole.info('first line');\nprocess.stdout.write('second');`,
    });
    const plugins = [mapchain({ minify: { engine: 'terser' } }), inChunks('post', insert)];
    const built = await host.build(program, { plugins, output: { format: 'cjs', strict: true } });
    expect(built.text('main.js')).toContain('Shop');
    expect((await expectExactMaps(built)).total).toBe(5);
  });
});
