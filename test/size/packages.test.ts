import fs from 'node:fs';
import path from 'node:path';
import { build as esbuild } from 'esbuild';
import plugin from 'mapchain';
import { report, size } from 'mapchain/inspect';
import { beforeAll, describe, expect, test } from 'vitest';
import { mapchain } from '../inspect/shop.ts';
import { buildWithWebpack, installed } from '../report/store.ts';
import { vite8 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';
import { SECOND_ZOD, shopUnder } from './shop.ts';

const idsOf = ({ packages }) => packages.flatMap(({ name, copies }) => copies.map((copy) => `${name}@${copy.version}`));
const withPlugin = (root, options, outDir) => vite8.build(root, { app: true, outDir, plugins: plugin(options) });

describe.each(['npm', 'pnpm'])('a change that brings a second zod into the entry, under %s', (manager) => {
  let [root, old, dir, result] = [];
  beforeAll(async () => {
    root = shopUnder(manager);
    old = await size({ dir: (await withPlugin(root, {}, 'old')).dir });
    writeFiles(root, SECOND_ZOD);
    ({ dir } = await withPlugin(root));
    const budgets = [{ page: 'index.html', maxGrowth: '5 kB' }, { duplicates: 0 }, { files: '**/*.css', max: '1 kB' }];
    result = await size({ dir, against: old, budgets });
  });

  test('is named, with its versions and its import chain', () => {
    const chain = ['src/main.js:2', 'src/checkout.js:1', 'order-form@2.1.0'];
    expect(result.changes.packages).toMatchObject([
      {
        name: 'zod',
        kind: 'duplicated',
        oldVersions: ['4.1.11'],
        newVersions: ['3.23.8', '4.1.11'],
        addedCopies: [{ version: '3.23.8', chain: [...chain, 'zod@3.23.8'] }],
      },
      { name: 'order-form', kind: 'added', old: null, addedCopies: [{ version: '2.1.0', chain }] },
    ]);
    const [[page], [zod]] = [result.changes.pages, result.changes.packages];
    expect(page.change.gzip).toBeGreaterThan(10_000);
    expect(Math.abs(page.change.gzip - zod.change.gzip)).toBeLessThan(300);
  });

  test('fails the budgets that it breaks', () => {
    expect([old.ok, result.ok]).toEqual([true, false]);
    expect(result.budgets.map(({ name, status }) => [name, status])).toEqual([
      ['index.html', 'exceeded'],
      ['zod', 'exceeded'],
      ['**/*.css', 'passed'],
    ]);
  });

  test('fails the build, with the same figure', async () => {
    const budgets = [{ page: 'index.html', max: old.pages[0].gzip + 5000 }];
    const error = await withPlugin(root, { budgets }, 'failed').catch((thrown) => thrown);
    expect(error.message).toContain(
      `index.html loads ${(result.pages[0].gzip / 1000).toFixed(2)} kB gzipped, which is`,
    );
    expect(error.message).toMatch(/Duplicated: zod@3\.23\.8 and zod@4\.1\.11\.\n.*order-form@2\.1\.0 → zod@3\.23\.8/);
  });

  test("is in the report's summary, which needs no page", () => {
    const { stdout } = mapchain(['report', 'dist', '--no-page'], { cwd: root });
    expect(stdout).toMatch(/^Measured .* 1 duplicated package, no faults\.\n {2}zod 3\.23\.8 in \S+ and 4\.1\.11 in /);
    expect(fs.existsSync(path.join(root, 'report.html'))).toBe(false);
  });

  test('is seen to be undone, also when the second copy is no longer installed', async () => {
    for (const folder of ['order-form/node_modules', '.pnpm/zod@3.23.8']) {
      fs.rmSync(path.join(root, 'node_modules', folder), { recursive: true, force: true });
    }
    const { changes } = await size({ dir: path.join(root, 'old'), against: dir });
    expect(changes.packages).toMatchObject([
      { name: 'zod', kind: 'deduplicated', newVersions: ['4.1.11'] },
      { name: 'order-form', kind: 'removed', oldVersions: ['2.1.0'] },
    ]);
  });
});

test('a package that pnpm has installed under an alias has its import chain', async () => {
  const root = project({
    'src/main.js':
      "import { string } from 'zod/mini';\nimport { ZodError } from 'zod3';\nglobalThis.a = [string, ZodError];",
  });
  const { packages } = await size({ dir: (await vite8.build(root, { plugins: plugin() })).dir });
  expect(packages.flatMap(({ copies }) => copies.map(({ chain }) => chain)).sort()).toEqual([
    ['src/main.js:1', 'zod@4.1.11'],
    ['src/main.js:2', 'zod@3.23.8'],
  ]);
});

describe("a package's version", () => {
  const money = (version, folder = 'node_modules/money') => ({
    [`${folder}/index.js`]: `export const price = (cents) => cents.toFixed('money ${version}');\n`,
    [`${folder}/package.json`]: JSON.stringify({ name: 'money', version, type: 'module' }),
  });
  const APP = { 'src/main.js': "import { price } from 'money';\nglobalThis.price = price;\n", ...money('1.0.0') };
  const withEsbuild = (absWorkingDir, outdir = 'dist') =>
    esbuild({ absWorkingDir, outdir, entryPoints: ['src/main.js'], bundle: true, sourcemap: true });

  test.each([
    ['plain Vite', (root) => vite8.build(root, { output: { sourcemap: true } })],
    ['esbuild', (root) => withEsbuild(root)],
    ['webpack', buildWithWebpack],
  ])('is known for a build by %s, and an alias has its real name', async (_name, build) => {
    const main = `${APP['src/main.js']}import { price as older } from 'old-money';\nglobalThis.older = older;\n`;
    const root = project({ ...APP, 'src/main.js': main, ...money('0.9.0', 'node_modules/old-money') });
    await build(root);
    const result = await size({ dir: path.join(root, 'dist') });
    expect([idsOf(result).sort(), result.duplicates]).toEqual([['money@0.9.0', 'money@1.0.0'], ['money']]);
  });

  test("is never today's for an older build that had other code", async () => {
    const root = project(APP);
    await withEsbuild(root, 'old');
    const snapshot = await size({ dir: path.join(root, 'old') });
    writeFiles(root, money('2.0.0'));
    await withEsbuild(root);
    const changeFrom = async (against) => (await size({ dir: path.join(root, 'dist'), against })).changes.packages;
    expect(await changeFrom(path.join(root, 'old'))).toMatchObject([{ oldVersions: [null], newVersions: ['2.0.0'] }]);
    expect(await changeFrom(snapshot)).toMatchObject([{ kind: 'updated', oldVersions: ['1.0.0'], addedCopies: [] }]);
  });

  test('comes from the record beside private maps, whatever is installed', async () => {
    const root = project(APP);
    const { dir } = await vite8.build(root, { plugins: plugin({ sourcemaps: { dir: 'maps' } }) });
    writeFiles(root, money('2.0.0'));
    expect(idsOf(await size({ dir, maps: path.join(root, 'maps') }))).toEqual(['money@1.0.0']);
  });

  test('is found for an older build that was moved out of the project', async () => {
    const root = project(APP);
    await withEsbuild(root);
    const [dir, against] = [path.join(root, 'dist'), path.join(project(), 'base')];
    fs.cpSync(dir, against, { recursive: true });
    expect((await size({ dir, against })).changes.packages).toEqual([]);
  });
});

describe('code that a dependency has bundled', () => {
  test('counts for that dependency, and all packages are those that pnpm has installed', async () => {
    // Sentry's dialog holds a copy of Preact, and its other packages lie in pnpm's store.
    const root = project({ 'src/main.js': "export { feedbackIntegration } from '@sentry/browser';" });
    const { dir } = await vite8.build(root, { plugins: plugin() });
    const ids = idsOf(await size({ dir }));
    const store = fs.readdirSync(path.join(import.meta.dirname, '../../node_modules/.pnpm'));
    expect(ids).toEqual(expect.arrayContaining(['@sentry/feedback@11.27.0', '@sentry/core@11.27.0']));
    expect(ids.filter((id) => !id.startsWith('@sentry/') || !store.includes(id.replace('/', '+')))).toEqual([]);
    const parts = (await report({ dir, page: false })).files.flatMap((file) => file.parts);
    expect(parts.find(({ source }) => source?.endsWith('preact.module.js')).package).toBe('@sentry/feedback');
  });

  test("counts for it under npm, where the dependency's map names a node_modules of its own", async () => {
    const checkout = project({
      ...installed('node_modules/helper', 'export const help = (a) => [a, globalThis.help];'),
      'index.js': "import { help } from 'helper';\nexport const form = (a) => help(help(a));",
    });
    const root = project({ 'src/main.js': "export { form } from 'forms';", ...installed('node_modules/forms', '') });
    await esbuild({
      absWorkingDir: checkout,
      entryPoints: ['index.js'],
      outfile: 'out.js',
      bundle: true,
      format: 'esm',
      sourcemap: true,
    });
    fs.copyFileSync(path.join(checkout, 'out.js'), path.join(root, 'node_modules/forms/index.js'));
    fs.copyFileSync(path.join(checkout, 'out.js.map'), path.join(root, 'node_modules/forms/out.js.map'));
    const built = await vite8.build(root, { plugins: plugin() });
    expect(built.map('main.js').sources).toContain('../node_modules/forms/node_modules/helper/index.js');
    expect(idsOf(await size({ dir: built.dir }))).toEqual(['forms@1.0.0']);
  });
});
