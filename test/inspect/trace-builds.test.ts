// Stacks that Node, Chromium and Firefox really printed, for builds by mapchain and by other tools.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import esbuild from 'esbuild';
import mapchain from 'mapchain';
import { trace } from 'mapchain/inspect';
import { expect, test } from 'vitest';
import { chromium, firefox, serve } from '../support/browser.ts';
import { hosts, rolldown, rollup4, vite8 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';
import { EXPECTED, markerAt, originalsOf, SHOP } from './shop.ts';

const stripTypes = {
  name: 'strip types',
  transform: (code, id) =>
    id.endsWith('.ts') ? esbuild.transform(code, { loader: 'ts', sourcemap: true, sourcefile: id }) : null,
};

/** What Node prints as it dies of the error. */
function crashOf(dir, entry = 'main.js') {
  const input = `await import('${pathToFileURL(path.join(dir, entry))}');\nawait shop.checkout([{ price: -1 }]);`;
  return spawnSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' }).stderr;
}

/** Node starts with a line that has no column, and folds the frames that a cause shares with its error. */
const expectShop = (result) => expect(originalsOf(result).slice(0, 8)).toEqual(EXPECTED.slice(0, 8));

test.each(hosts)('a crash in Node, of a build by mapchain on %s with private maps', async (host) => {
  const root = project(SHOP);
  const plugins = [host.isVite ? [] : stripTypes, mapchain({ sourcemaps: { mode: 'hidden', dir: 'maps' } })];
  const { dir } = await host.build(root, { plugins, vite: { build: { modulePreload: false } } });
  expectShop(await trace(crashOf(dir), { dir, maps: path.join(root, 'maps') }));
});

test('a crash in Node, in colour', async () => {
  const { dir } = await vite8.build(project(SHOP), {
    plugins: [mapchain()],
    vite: { build: { modulePreload: false } },
  });
  const input = `await import('./main.js');\nawait shop.checkout([{ price: -1 }]);`;
  const options = { input, cwd: dir, env: { FORCE_COLOR: '1' }, encoding: 'utf8' };
  const { stderr } = spawnSync(process.execPath, ['--input-type=module'], options);
  expect(stderr).toContain('\x1b[39mmain.js:');
  expectShop(await trace(stderr, { dir }));
});

test('a crash in Node, of a CommonJS build by esbuild with an inline map', async () => {
  const root = project(SHOP);
  const options = { bundle: true, minify: true, format: 'cjs', sourcemap: 'inline', outfile: 'dist/main.cjs' };
  await esbuild.build({ absWorkingDir: root, entryPoints: ['src/main.js'], ...options });
  const dir = path.join(root, 'dist');
  expectShop(await trace(crashOf(dir, 'main.cjs'), { dir }));
});

/** Chromium puts the frame of `await pay()` at `await`, and Firefox at `pay`. */
const IN_FIREFOX = EXPECTED.map((frame) =>
  frame.name === 'checkout' ? { ...frame, column: frame.column + 'await '.length } : frame,
);

test.each([
  [chromium, vite8, EXPECTED],
  [firefox, vite8, IN_FIREFOX],
  [firefox, rollup4, IN_FIREFOX],
])(
  'stacks from %s, of two releases by %s whose maps share a folder, each lead to their own source',
  async (browser, host, expected) => {
    const root = project(SHOP);
    const next = { ...SHOP, 'src/cart.ts': `// A new release.\n${SHOP['src/cart.ts'].replace('negative', 'wrong')}` };
    const stacks = [];
    for (const files of [SHOP, next]) {
      writeFiles(root, files);
      const plugins = [
        host.isVite ? [] : stripTypes,
        mapchain({ html: !host.isVite, sourcemaps: { mode: 'hidden', dir: 'maps', debugIds: true } }),
      ];
      const output = { entryFileNames: 'assets/[name]-[hash].js', chunkFileNames: 'assets/[name]-[hash].js' };
      fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
      const built = await host.build(root, { app: true, plugins, output });
      const page = await browser.newPage();
      await page.goto((await serve(built.dir)).url);
      stacks.push(await page.evaluate(`shop.checkout([{ price: -1 }]).catch((e) => e.stack + '\\n' + e.cause.stack)`));
    }
    const layout = { dir: path.join(root, 'dist'), maps: path.join(root, 'maps') };
    expect(originalsOf(await trace(stacks[0], layout))).toEqual(expected);
    expect(originalsOf(await trace(stacks[1], layout))[2]).toMatchObject(markerAt('check', next));

    const oldMaps = fs
      .readdirSync(path.join(layout.maps, 'assets'))
      .filter((name) => stacks[0].includes(name.slice(0, -4)));
    for (const name of oldMaps) fs.rmSync(path.join(layout.maps, 'assets', name));
    expect((await trace(stacks[0], layout)).text).toBe(stacks[0]);
  },
);

test("a stack from Chromium, of a worker's error", async () => {
  const files = {
    'index.html': SHOP['index.html'],
    'src/main.js': `const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
window.stack = new Promise((resolve) => (worker.onmessage = (event) => resolve(event.data)));\n`,
    'src/worker.js': `export function resize(image) {
  return image.width > 0 ? resize(image.half) : /*resize*/Error('no width');
}
self.postMessage(/*top*/resize({ width: 0 }).stack);\n`,
  };
  const built = await vite8.build(project(files), { app: true, plugins: [mapchain()] });
  const page = await chromium.newPage();
  await page.goto((await serve(built.dir)).url);
  expect(originalsOf(await trace(await page.evaluate('stack'), { dir: built.dir }))).toMatchObject([
    { ...markerAt('resize', files), name: 'resize' },
    { ...markerAt('top', files), name: null },
  ]);
});

test.each([rollup4, rolldown])('%s and Node may disagree on whether U+2028 ends a line', async (host) => {
  const main = `globalThis.gap = \`a\u2028b\`;
export function first() {}
function checkout() {
  throw Error('closed');
}
globalThis.shop = { checkout };\n`;
  const { dir } = await host.build(project({ 'src/main.js': main }), { output: { sourcemap: true } });
  const { frames, codeFrame } = await trace(crashOf(dir), { dir });
  expect(frames[codeFrame.frame].original).toMatchObject({ name: 'checkout', column: 9 });
  expect(codeFrame.text).toMatch(/^> \d \| {3}throw Error/m);
});
