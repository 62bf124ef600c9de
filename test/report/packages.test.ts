import fs from 'node:fs';
import path from 'node:path';
import legacy from '@vitejs/plugin-legacy';
import { build as esbuild } from 'esbuild';
import mapchain from 'mapchain';
import { report } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import { inFolder, vite8 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';
import { buildWithWebpack, chainOf, distOf, installed, shipping, STORE } from './store.ts';

const giving = (name) => `export function ${name}(a) {\n  return [a, '${name}', globalThis.${name}];\n}\n`;
const packagesOf = ({ files }) =>
  Object.fromEntries(
    files.flatMap(({ parts }) =>
      parts.flatMap((part) => (part.source ? [[path.posix.basename(part.source), part.package]] : [])),
    ),
  );

describe("the package of an original that a dependency's map names outside its folder", () => {
  /** Bundles a package in its author's monorepo, and installs only the result. */
  async function publish(root, name, folder, files, alias) {
    const checkout = project(files);
    const outfile = `packages/${folder}/dist/index.js`;
    const entryPoints = [Object.keys(files)[0]];
    await esbuild({
      absWorkingDir: checkout,
      entryPoints,
      alias,
      outfile,
      bundle: true,
      format: 'esm',
      sourcemap: true,
    });
    fs.cpSync(path.join(checkout, path.dirname(outfile)), path.join(root, 'node_modules', name, 'dist'), {
      recursive: true,
    });
    writeFiles(root, { [`node_modules/${name}/package.json`]: JSON.stringify({ name, main: 'dist/index.js' }) });
  }

  test('is the one that shipped it, beside node_modules and away from it', async () => {
    const root = project({
      'src/main.js': `import { parse } from '@babel/parser';\nimport { icon } from 'icons';\nglobalThis.a = [parse, icon];`,
    });
    await publish(root, '@babel/parser', 'parser', {
      'packages/babel-parser/src/parse.ts': `import { scan } from '../../babel-scanner/src/scan';\nexport const parse = (a) => scan(scan(a));`,
      'packages/babel-scanner/src/scan.ts': giving('scan'),
    });
    const icons = {
      'packages/icons/src/icon.ts': `import { merge } from '@icons/shared';\nexport const icon = (a) => merge(merge(a));`,
      'packages/shared/src/merge.ts': giving('merge'),
    };
    await publish(root, 'icons', 'icons', icons, { '@icons/shared': './packages/shared/src/merge.ts' });
    const { dir } = await vite8.build(root, { plugins: mapchain() });
    const elsewhere = path.join(project(), 'dist');
    fs.cpSync(dir, elsewhere, { recursive: true });

    for (const result of [await report({ dir }), await report({ dir: elsewhere })]) {
      expect(packagesOf(result)).toEqual({
        'main.js': null,
        'parse.ts': '@babel/parser',
        'scan.ts': '@babel/parser',
        'icon.ts': 'icons',
        'merge.ts': 'icons',
      });
      expect(chainOf(result, '@babel/babel-scanner/src/scan.ts')).toMatch(
        /main\.js 1 static\S* parse\.ts 1 static scan\.ts$/,
      );
      expect(chainOf(result, 'shared/src/merge.ts')).toMatch(/ icon\.ts 1 static\(export\) merge\.ts$/);
      expect(result.html).not.toMatch(/"package":"(?:@babel\/babel-|shared)/);
    }
  });

  test.each([
    ['node_modules/.pnpm/@babel+parser@7.1.0/node_modules/@babel/babel-parser/src', '@babel/parser'],
    ['node_modules/.pnpm/icons@1.0.0_react@19.0.0/node_modules/shared/src', 'icons'],
    ['node_modules/.pnpm/icons@1.0.0/packages/shared', 'icons'],
    ['node_modules/.pnpm/icons@file+..+icons/node_modules/icons', 'icons'],
    ['node_modules/.pnpm/icons@1.0.0/node_modules/icons/node_modules/tslib', 'tslib'],
    ['node_modules/.pnpm/icons@1.0.0/node_modules/node_modules/tslib', 'tslib'],
    ['node_modules/.bun/@a+x@1.0.0/node_modules/@a/y/src', '@a/x'],
    [
      '.yarn/cache/@radix-ui-react-id-npm-1.0.0-0123456789-abcdef0123.zip/node_modules/@radix-ui/id/src',
      '@radix-ui/react-id',
    ],
    ['.yarn/__virtual__/x-virtual-0123456789/0/cache/x-npm-1.0.0-0123456789-10c0.zip/node_modules/y/src', 'x'],
    ['.yarn/unplugged/x-npm-1.0.0-0123456789/node_modules/y/src', 'x'],
    ['node_modules/.store/@a-x-npm-1.0.0-0123456789/package/src', '@a/x'],
    ['node_modules/src', 'host'],
    ['node_modules/@a/src', 'host'],
    ['node_modules/.cache/nuxt', null],
    ['node_modules/behind-a-barrel/src', 'behind-a-barrel'],
    ['packages/host/src', null],
  ])('is told from %s', async (folder, name) => {
    const sources = { [`../${folder}/b.ts`]: giving('b'), '../src/main.js': `import { b } from 'host';` };
    expect(packagesOf(await report({ dir: distOf(shipping('a.js', sources)) }))['b.ts']).toBe(name);
  });

  test('is told by what is installed where the maps hold no hint', async () => {
    const sources = { '../node_modules/stray/src/b.ts': null, '../node_modules/host/src/a.ts': null };
    const dir = distOf({ ...shipping('a.js', sources), ...installed('node_modules/host', '') });
    expect(packagesOf(await report({ dir }))).toEqual({ 'b.ts': 'host', 'a.ts': 'host' });
  });

  test("is not the project's when it has a scheme", async () => {
    const build = shipping('a.js', {
      'webpack://Host/./src/b.js': giving('b'),
      '../src/main.js': `import { b } from 'host';`,
    });
    build['dist/a.js.map'] = JSON.stringify({ ...JSON.parse(build['dist/a.js.map']), ignoreList: [0] });
    expect(packagesOf(await report({ dir: distOf(build) }))).toEqual({ 'b.js': 'host', 'main.js': null });
  });
});

describe('a copy in a separate realm', () => {
  const MONEY = installed('node_modules/money', STORE['node_modules/money/index.js']);
  const USES_MONEY = "import { price } from 'money';\nglobalThis.price = price;\n";
  const WORKER_URL = "new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });";
  const holdersOf = ({ files }) => files.filter(({ parts }) => parts.some((part) => part.package === 'money'));

  async function reportOf(files, build) {
    const root = project({ 'index.html': STORE['index.html'], ...files });
    await inFolder(root, () => build(root));
    return report({ dir: path.join(root, 'dist') });
  }
  const withVite = (root) => vite8.build(root, { app: true, plugins: mapchain() });

  test.each([
    ['a worker', WORKER_URL, withVite],
    ['a worker that is imported with ?worker', "import W from './worker.js?worker'; new W();", withVite],
    ["a worker's URL", "import url from './worker.js?worker&url'; globalThis.url = url;", withVite],
    ['a worker under webpack', WORKER_URL, buildWithWebpack],
    [
      'a legacy build',
      '',
      (root) => vite8.build(root, { app: true, plugins: [legacy({ polyfills: false }), mapchain()] }),
    ],
  ])('is no duplicate: %s', async (_name, start, build) => {
    const result = await reportOf({ ...MONEY, 'src/worker.js': USES_MONEY, 'src/main.js': USES_MONEY + start }, build);
    expect([holdersOf(result).length, result.duplicates]).toEqual([2, []]);
  });

  test('does not hide a true duplicate, and does not add to it', async () => {
    const worker = { 'src/worker.js': USES_MONEY, 'src/main.js': STORE['src/main.js'] + WORKER_URL };
    const result = await reportOf({ ...STORE, ...worker }, withVite);
    const [main] = holdersOf(result);
    const older = main.parts.find(({ source }) => source?.includes('labels/node_modules/money'));
    const copies = [0, 1].map(() => ({ files: [main.file], repeatedBytes: 0 }));
    expect(result.duplicates).toMatchObject([{ package: 'money', extraBytes: older.bytes, copies }]);
  });

  const twice = (a, b, codeOfB = '') => ({
    ...shipping(a, { '../node_modules/x/a.js': '' }),
    ...shipping(b, { [`${'../'.repeat(b.split('/').length)}node_modules/x/a.js`]: '' }, codeOfB),
  });
  const loads = (...names) => names.map((name) => `<script src="/${name}"></script>`).join('');

  test.each([
    ['two pages', 0, { ...twice('a.js', 'b.js'), 'dist/a.html': loads('a.js'), 'dist/b.html': loads('b.js') }],
    ['nomodule', 0, { ...twice('a.js', 'b.js'), 'dist/a.html': `${loads('a.js')}<script nomodule src=b.js></script>` }],
    ['a service worker', 0, twice('a.js', 'sw.js', `self.addEventListener("install",()=>cache(["a.js"]));`)],
    ['a worklet', 0, twice('a.js', 'b.js', 'registerProcessor("b",B);')],
    ['two formats of a library', 0, twice('index.js', 'index.cjs')],
    ['a server', 0, twice('a.js', 'server/a.js')],
    ['two scripts of one page', 1, { ...twice('a.js', 'b.js'), 'dist/a.html': loads('a.js', 'b.js') }],
    ['a lazy chunk', 1, { ...twice('a.js', 'b.js', 'import("./a.js");'), 'dist/a.html': loads('b.js') }],
    ['a chunk that is loaded by number', 1, { ...twice('a.js', '7.js'), 'dist/a.html': loads('a.js') }],
    ['two chunks of one worker', 1, twice('a.js', 'b.js', 'importScripts("a.js");')],
    ['two scripts of which nothing is known', 1, twice('a.js', 'b.js')],
  ])('%s: %i duplicates', async (_name, count, files) => {
    expect((await report({ dir: distOf(files) })).duplicates).toHaveLength(count);
  });
});
