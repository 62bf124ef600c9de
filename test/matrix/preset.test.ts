import { createHash } from 'node:crypto';
import mapchain, { hash, html, minify, sourcemaps, upstream } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { expectSound } from '../support/expect-sound.ts';
import { hosts } from '../support/hosts.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';
import { RECEIPT, runShop, SHOP } from '../support/shop.ts';

// The maps of rxjs's ES5 build miss about a quarter of their own probes.
const SHARE = 0.7;

const scriptWith = (built, text) => built.scripts.find((name) => built.text(name).includes(text));
const origin = (built, text) => originOf(built.text(scriptWith(built, text)), built.map(scriptWith(built, text)), text);
const isMinified = (built) => scriptWith(built, 'runningTotal') === undefined;
const digestOf = (built, name) => createHash('sha256').update(built.files.get(name)).digest('hex').slice(0, 12);

async function expectOriginals(built) {
  expect(await origin(built, /["'`]no such product/.exec(built.text(scriptWith(built, 'no such')))[0])).toMatchObject({
    source: expect.stringMatching(/src\/prices\.js$/),
    line: 4,
    column: 56,
  });
  expect((await origin(built, '_throwIfClosed')).source).toMatch(/rxjs\/src\/internal\/Subject\.ts$/);
  await expectExactMaps(built, SHARE, [scriptWith(built, '_throwIfClosed')]);
}

describe.each(hosts)('mapchain() on $name', (host) => {
  test('does the whole job with no options, and leaves the entry its name', async () => {
    const built = await host.build(project(SHOP), { plugins: [mapchain()] });
    expect(built.logs).toEqual([]);
    expect(runShop(built.path('main.js'))).toBe(RECEIPT);
    expect(isMinified(built)).toBe(true);
    expect(built.names.filter((name) => name.endsWith('.html'))).toEqual([]);
    await expectOriginals(built);
    const lazy = built.name(/checkout-.*\.js$/);
    expect(lazy).toMatch(/-[\da-f]{12}\.js$/);
    expect(built.map(lazy).file).toBe(lazy.split('/').at(-1));
    await expectSound(built);
  });

  test.each(['oxc', 'terser', 'esbuild'])('chains maps through %s', async (engine) => {
    const built = await host.build(project(SHOP), { plugins: [mapchain({ minify: { engine }, verify: true })] });
    expect(runShop(built.path('main.js'))).toBe(RECEIPT);
    expect(isMinified(built)).toBe(true);
    await expectOriginals(built);
  });

  test.each([
    ['linked', /\.js\.map$/],
    ['hidden', /^$/],
    ['inline', /^data:/],
  ])('writes %s maps, and a page that refers to the final names', async (mode, link) => {
    const plugins = [mapchain({ sourcemaps: { mode }, html: true })];
    const built = await host.build(project(SHOP), { plugins, app: true });
    const [, entry] = /<script[^>]* src="\.?\/([^"]+)"/.exec(built.text('index.html'));
    expect(built.name(entry)).toMatch(/-[\da-f]{12}\.js$/);
    expect(built.link(scriptWith(built, 'no such product')) ?? '').toMatch(link);
    expect(built.names.some((name) => name.endsWith('.map'))).toBe(mode !== 'inline');
    await expectOriginals(built);
    expect((await expectSound(built)).checked.names).toBeGreaterThanOrEqual(built.scripts.length);
  });

  test('writes no map at all with sourcemaps: false', async () => {
    const plugins = [mapchain({ sourcemaps: false })];
    const built = await host.build(project(SHOP), { plugins, output: { sourcemap: true } });
    expect(built.names).toEqual(built.scripts);
    expect(built.scripts.map((name) => built.link(name)).filter(Boolean)).toEqual([]);
    expect(runShop(built.path('main.js'))).toBe(RECEIPT);
  });

  test('gives the same bytes for its plugins in any order', async () => {
    const root = project(SHOP);
    const five = () => [upstream(), minify(), sourcemaps(), hash(), html()];
    const forwards = await host.build(root, { plugins: five(), app: true, outDir: 'a' });
    const backwards = await host.build(root, { plugins: five().reverse(), app: true, outDir: 'b' });
    const preset = await host.build(root, { plugins: [mapchain({ html: true })], app: true, outDir: 'c' });
    expect(backwards.files).toEqual(forwards.files);
    expect(preset.files).toEqual(forwards.files);
  });

  test('builds the same bytes in two folders, one with spaces and accents in its path', async () => {
    const options = { html: { integrity: true }, sourcemaps: { debugIds: true }, hash: { manifest: true } };
    const build = (folder) => host.build(project(SHOP, folder), { plugins: [mapchain(options)], app: true });
    const [plain, odd] = [await build('plain'), await build('Café déjà vu')];
    expect(odd.files).toEqual(plain.files);
    await expectOriginals(odd);
  });

  test.each([
    ['missing', {}],
    ['not JSON', { 'node_modules/dep/index.js.map': '<html>' }],
    ['not a map', { 'node_modules/dep/index.js.map': '{ "version": 3, "sources": 7, "mappings": "!?" }' }],
  ])("ships the same code when a dependency's map is %s", async (_name, map) => {
    const root = project({
      'src/main.js': `export { greet } from 'dep';`,
      'node_modules/dep/package.json': '{ "name": "dep", "type": "module" }',
      'node_modules/dep/index.js': `export const greet = (user) => user.firstName;\n//# sourceMappingURL=index.js.map`,
      ...map,
    });
    const without = await host.build(root, { plugins: [mapchain({ upstream: false })], outDir: 'without' });
    const built = await host.build(root, { plugins: [mapchain()] });
    expect(built.text('main.js')).toBe(without.text('main.js'));
    expect(built.logs.map(({ message }) => message)).toEqual([expect.stringContaining('dep')]);
    await expectExactMaps(built);
  });
});

describe.each(hosts)('one plugin alone on $name', (host) => {
  const build = (plugin, options) => host.build(project(SHOP), { plugins: [plugin], ...options });

  test("upstream() follows a dependency's maps", async () => {
    // Without minify(), nothing puts back the segments that an old Rolldown's own minifier drops.
    const vite = { build: { minify: !host.isBundlerBefore('1.2.14') } };
    await expectOriginals(await build(upstream(), { output: { sourcemap: true }, vite }));
  });

  test('minify() minifies, and makes no map unasked', async () => {
    const built = await build(minify());
    expect(isMinified(built)).toBe(true);
    expect(built.names).toEqual(built.scripts);
    expect(runShop(built.path('main.js'))).toBe(RECEIPT);
  });

  test('sourcemaps() turns maps on', async () => {
    expect(await origin(await build(sourcemaps()), 'toFixed')).toMatchObject({ line: 3, column: 68 });
  });

  test('hash() names a file by its bytes', async () => {
    const files = { 'src/main.js': `export const open = () => import('./a.js');`, 'src/a.js': 'console.log(1);' };
    const built = await host.build(project(files), { plugins: [hash()] });
    const lazy = built.name(/(^|\/)a-/);
    expect(lazy).toContain(digestOf(built, lazy));
  });

  test('html() writes the page', async () => {
    const built = await build(html({ title: 'Shop' }), { app: true });
    expect(built.text('index.html')).toContain('<title>Shop</title>');
    await expectSound(built);
  });
});

test.each([
  [{ minfy: true }, /"minfy".*"minify"/],
  [{ hash: 'yes' }, /"hash".*'yes'/],
  [{ minify: { engine: 'tersre' } }, /"engine".*'tersre'.*'terser'/],
  [{ sourcemaps: { mode: 'hiden' } }, /"mode".*'hiden'.*'hidden'/],
  [{ upstream: { problem: 'each' } }, /"problem".*"problems"/],
  [{ html: { integrity: 'sha383' } }, /"integrity".*'sha383'.*'sha384'/],
])('refuses %j, and names the option', (options, message) => {
  expect(() => mapchain(options)).toThrow(message);
});
