import commonjs from '@rollup/plugin-commonjs';
import esbuild from 'esbuild';
import mapchain from 'mapchain';
import { describe, expect, test } from 'vitest';
import { hosts } from '../support/hosts.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';

const AFTER = `export function after(cart) {\n  const first = cart.firstItem;\n  if (first) cart.remove(first);\n  return cart.lastItem;\n}\n`;

const ENGINES = ['oxc', 'terser', 'esbuild', 'swc'];

describe.each(hosts)('line breaks that only some tools count, on $name', (host) => {
  describe.each([
    // uglify-js cannot parse the first.
    ['U+2028 and U+2029 in a string', `export const gap = 'a\u2028b\u2029';\n`, ENGINES],
    ['lone carriage returns', `export const one = (a) => {\r  a.call();\r  return a;\r};\n`, [...ENGINES, 'uglify']],
  ])('%s', (_name, before, engines) => {
    test.each(engines)('do not shift the next module under %s', async (engine) => {
      const main = `export * from './before.js';\nexport * from './after.js';\n`;
      const root = project({ 'src/main.js': main, 'src/before.js': before, 'src/after.js': AFTER });
      const built = await host.build(root, { plugins: [mapchain({ minify: { engine, cache: false } })] });
      // The map's own lines are counted as an engine does.
      const code = built.text('main.js').replace(/[\u2028\u2029]/g, '\n');
      const origin = await originOf(code, built.map('main.js'), 'firstItem');
      expect(origin).toMatchObject({ source: '../src/after.js', line: 2, column: 21 });
    });
  });
});

const DEPENDENCY = `// A cart.\n\nexport function total(cart) {\n  const first = cart.firstPrice;\n  if (first) cart.remove(first);\n  return cart.lastPrice;\n}\n`;
const withCarriageReturns = (text) => text.replaceAll('\n', '\r');

/** Builds an app that has the dependency and a module behind it, and follows a word of each. */
async function originsIn(host, files, options, plugins = []) {
  const root = project({
    'src/main.js': `export { total } from 'cart';\nexport * from './after.js';\n`,
    'src/after.js': AFTER,
    'node_modules/cart/package.json': '{ "name": "cart", "version": "1.0.0", "main": "index.js" }',
    ...files,
  });
  const built = await host.build(root, { plugins: [...plugins, mapchain({ ...options, verify: true })] });
  const code = built.text('main.js').replace(/\r(?!\n)/g, '\n');
  const origins = await Promise.all(
    ['lastPrice', 'lastItem'].map((word) => originOf(code, built.map('main.js'), word)),
  );
  return origins.map(({ source, line }) => `${source?.split('/').at(-1)}:${line}`);
}

describe.each(hosts)('a dependency whose lines end in a lone CR, on $name', (host) => {
  test.each([{}, { minify: false }])('leads to its own lines with %j', async (options) => {
    const files = { 'node_modules/cart/index.js': withCarriageReturns(DEPENDENCY) };
    expect(await originsIn(host, files, options)).toEqual(['index.js:6', 'after.js:4']);
  });

  test('leads through its own map', async () => {
    const { code, map } = await esbuild.transform(DEPENDENCY, { loader: 'ts', sourcemap: true, sourcefile: 'cart.ts' });
    const files = {
      'node_modules/cart/index.js': withCarriageReturns(`${code}//# sourceMappingURL=index.js.map\n`),
      'node_modules/cart/index.js.map': map,
    };
    expect(await originsIn(host, files, {})).toEqual(['cart.ts:6', 'after.js:4']);
  });

  // Rolldown reads CommonJS itself, so only one plugin would be left there.
  test.runIf(host.bundler === 'rollup')(
    'leads to its own lines after plugins that count lines in different ways',
    async () => {
      const text = `${DEPENDENCY.replace('export ', '')}exports.total = total;\nexports.mode = globalThis.process?.env.NODE_ENV;\n`;
      const compile = {
        name: 'compile',
        transform: (code, id) => (id.endsWith('cart/index.js') ? esbuild.transform(code, { sourcemap: true }) : null),
      };
      const plugins = host.isVite ? [compile] : [commonjs(), compile];
      const files = { 'node_modules/cart/index.js': withCarriageReturns(text) };
      expect(await originsIn(host, files, {}, plugins)).toEqual(['index.js:6', 'after.js:4']);
    },
  );
});
