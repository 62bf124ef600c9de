import mapchain from 'mapchain';
import { describe, expect, test } from 'vitest';
import { hosts } from '../support/hosts.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';

const AFTER = `export function after(cart) {\n  const first = cart.firstItem;\n  if (first) cart.remove(first);\n  return cart.lastItem;\n}\n`;

const ENGINES = ['oxc', 'terser', 'esbuild', 'swc'];

// Vite 7 has this fault itself when it lowers syntax, with or without mapchain.
const vite = { build: { target: 'esnext' } };

describe.each(hosts)('line breaks that only some tools count, on $name', (host) => {
  describe.each([
    // uglify-js cannot parse the first.
    ['U+2028 and U+2029 in a string', `export const gap = 'a\u2028b\u2029';\n`, ENGINES],
    ['lone carriage returns', `export const one = (a) => {\r  a.call();\r  return a;\r};\n`, [...ENGINES, 'uglify']],
  ])('%s', (_name, before, engines) => {
    test.each(engines)('do not shift the next module under %s', async (engine) => {
      const main = `export * from './before.js';\nexport * from './after.js';\n`;
      const root = project({ 'src/main.js': main, 'src/before.js': before, 'src/after.js': AFTER });
      const built = await host.build(root, { plugins: [mapchain({ minify: { engine, cache: false } })], vite });
      // The map's own lines are counted as an engine does.
      const code = built.text('main.js').replace(/[\u2028\u2029]/g, '\n');
      const origin = await originOf(code, built.map('main.js'), 'firstItem');
      expect(origin).toMatchObject({ source: '../src/after.js', line: 2, column: 21 });
    });
  });
});
