import path from 'node:path';
import MagicString from 'magic-string';
import { hash, minify, sourcemaps, upstream } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { hosts, rollup4 } from '../support/hosts.ts';
import { buildMinified, EVERY_ENGINE, replacing } from '../support/minified.ts';

const CART = `// The cart.\nexport function total(cart) {\n\tconst label = 'größe 😀'; return cart.price + BROKEN;\n}\n`;
const FILES = {
  'src/main.js': `export const lazy = () => import('./lazy.js');\nexport { total } from './cart.js';`,
  'src/lazy.js': 'export default 1;',
  'src/cart.js': CART.replace('return', 'use(label); return'),
};
const COLUMN = FILES['src/cart.js'].split('\n')[2].indexOf('BROKEN');
const breaking = replacing('BROKEN', ']ROKEN');

/** Rolldown and Vite 8 wrap a plugin's error in one of their own. */
const errorOf = (build) =>
  build.then(
    () => expect.unreachable('the build went through'),
    (error) => error.errors?.[0] ?? error,
  );

/** An engine that stops at the word BROKEN. */
function refusing({ code }) {
  const lines = code.slice(0, code.indexOf('BROKEN')).split('\n');
  if (!code.includes('BROKEN')) return { code, map: { mappings: '' } };
  throw Object.assign(new Error('Not this'), { line: lines.length, column: lines.at(-1).length });
}

describe('an error', () => {
  test.each(EVERY_ENGINE)('of %s has the original position, a frame and the chunk', async (_, engine) => {
    const error = await errorOf(buildMinified(rollup4, FILES, { engine }, { plugins: [breaking, sourcemaps()] }));
    expect(error.pluginCode).toBe('MINIFY_FAILED');
    expect(error.message).toMatch(new RegExp(`src/cart\\.js:3:${COLUMN + 1}: .* \\(in main\\.js\\)`));
    expect(error.loc).toEqual({ file: expect.stringMatching(/src.cart\.js$/), line: 3, column: COLUMN });
    expect(error.frame).toContain(`cart.price + BROKEN;\n   \t${' '.repeat(COLUMN - 1)}^`);
  });

  test.each(hosts)('is located on $name, in a chunk with a hash', async (host) => {
    const rest = { plugins: [sourcemaps(), hash()], output: { entryFileNames: '[name]-[hash].js' } };
    const { message } = await errorOf(buildMinified(host, FILES, { engine: refusing }, rest));
    expect(message).toContain(`src/cart.js:3:${COLUMN + 1}: the engine function failed: Not this (in main-[hash].js).`);
  });

  test.each(hosts)('is located on $name without maps', async (host) => {
    const files = { ...FILES, 'src/cart.js': `export function total(cart) {\n    return cart.price + BROKEN;\n}` };
    const { message } = await errorOf(buildMinified(host, files, { engine: refusing }));
    expect(message).toContain('src/cart.js:2:25: ');
  });

  test.each(hosts)('of terser is located on $name', async (host) => {
    // A Rolldown comment that minify() shortens comes before it, and the same words come twice.
    const twice = { ...FILES, 'src/cart.js': `export const total = () => [\n  'plain',\n  'MARKED',\n  'MARKED',\n];` };
    const plugins = [replacing(/["']MARKED["']/g, '[1 + * ]'), sourcemaps()];
    const { message } = await errorOf(buildMinified(host, twice, { engine: 'terser' }, { plugins }));
    expect(message).toMatch(/src\/cart\.js:3:\d+: terser failed/);
  });

  test('points into the chunk if the code has no original', async () => {
    const error = await errorOf(buildMinified(rollup4, CART, {}, { output: { footer: 'let a = ]', sourcemap: true } }));
    expect(error.message).toMatch(/main\.js:\d+:9: oxc failed/);
    expect(error.frame).toContain('let a = ]');
  });

  test("follows a dependency's own map", async () => {
    const source = `type Cart = { price: number };\nexport const total = (cart: Cart) => cart.price + BROKEN;\n`;
    const compiled = new MagicString(source).remove(0, source.indexOf('export')).replace(': Cart', '');
    const files = {
      'src/main.js': `export * from '../lib/cart.js';`,
      'lib/cart.js': `${compiled}//# sourceMappingURL=cart.js.map`,
      'lib/cart.js.map': String(compiled.generateMap({ source: 'cart.ts', hires: true, includeContent: true })),
    };
    const plugins = [breaking, upstream(), sourcemaps()];
    const error = await errorOf(buildMinified(rollup4, files, { engine: 'terser' }, { plugins }));
    expect(error.message).toContain('lib/cart.ts:2:51: terser failed');
    expect(error.frame).toContain('(cart: Cart)');
  });

  test.each([
    [() => 'code', 'It must return { code, map }'],
    [({ code }) => ({ code }), 'It returned no map'],
    [() => Promise.reject('just a string'), 'just a string (in main.js)'],
  ])('says what is wrong with the function %s', async (engine, words) => {
    await expect(buildMinified(rollup4, CART, { engine }, { plugins: [sourcemaps()] })).rejects.toThrow(words);
  });
});

describe('a warning', () => {
  const files = {
    ...FILES,
    'src/cart.js': `// The cart.\nexport function total(cart) {\n  return cart.price === -0;\n}`,
  };
  const warningsOf = ({ logs }) => logs.filter(({ pluginCode }) => pluginCode === 'ENGINE_WARNING');

  test.each(hosts)('is located on $name, with maps and without', async (host) => {
    for (const plugins of [[sourcemaps()], []]) {
      const warnings = warningsOf(await buildMinified(host, files, { engine: 'esbuild' }, { plugins }));
      expect(warnings).toHaveLength(1);
      expect(warnings[0].message).toMatch(/src\/cart\.js:3:25: esbuild: Comparison with -0 .*\(in main\.js\)/);
      expect(warnings[0].frame).toContain('3:   return cart.price === -0;');
    }
  });

  test('about code that the engine dropped is located too', async () => {
    const dead = { ...FILES, 'src/cart.js': `export function total(cart) {\n  return cart.price;\n  cart.never();\n}` };
    const rest = { plugins: [sourcemaps()], inputOptions: { treeshake: false } };
    const built = await buildMinified(rollup4, dead, { engine: 'uglify', options: { warnings: true } }, rest);
    expect(warningsOf(built)[0].message).toContain('src/cart.js:3:3: uglify: Dropping unreachable code');
  });

  test('goes through filterWarning', async () => {
    const seen = [];
    const filterWarning = (warning) => (seen.push(warning), false);
    const built = await buildMinified(rollup4, files, { engine: 'esbuild', filterWarning });
    expect(warningsOf(built)).toEqual([]);
    const loc = { file: path.join(built.dir, '../src/cart.js'), line: 3, column: 24 };
    expect(seen).toEqual([{ message: expect.stringContaining('-0'), fileName: 'main.js', loc }]);
  });
});

describe('options', () => {
  test.each([
    [{ engine: 'tersr' }, "Did you mean 'terser'?"],
    [{ keepName: true }, 'Did you mean "keepNames"?'],
    [{ compress: {} }, `An engine's own options go in "options"`],
    [{ comments: { filename: 'a' } }, 'Did you mean "comments.fileName"?'],
    [{ workers: -1 }, 'Option "workers" cannot be -1'],
    [{ memory: '2GB' }, 'Option "memory" cannot be'],
    [{ target: 'modern' }, 'Option "target" cannot be'],
    [{ mangleProps: '^_' }, 'use a RegExp'],
    [{ nameCache: 'names.json' }, 'set that too'],
    [null, 'The options cannot be null'],
  ])('%o is refused at once', (options, words) => {
    expect(() => minify(options)).toThrow(words);
  });

  test.each([
    [{ dropConsole: true, options: { compress: false } }, 'oxc cannot honour "dropConsole"'],
    [{ engine: 'terser', dropConsole: true, options: { compress: false } }, 'terser cannot honour "dropConsole"'],
    [{ engine: 'esbuild', keepNames: true }, 'without adding globals'],
    [{ engine: refusing, keepNames: true }, 'cannot apply "keepNames"'],
    [{ engine: 'terser', options: { sourceMap: true } }, '"options.sourceMap" cannot be set'],
    [{ engine: 'esbuild', mangleProps: /_/, options: { mangleProps: /_/ } }, 'both rename properties'],
    [{ options: { compress: { drop_console: true } } }, 'Did you mean "options.compress.dropConsole"?'],
  ])('%o cannot be honoured, and is an error', async (options, words) => {
    const output = { format: 'iife', name: 'Cart' };
    await expect(buildMinified(rollup4, CART, options, { output })).rejects.toThrow(words);
  });
});
