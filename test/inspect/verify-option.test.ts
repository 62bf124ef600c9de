import fs from 'node:fs';
import path from 'node:path';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import { lateEdit, rollupApp, viteApp, workerChunk } from '../support/hashed-app.ts';
import { hosts, vite8, vites } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const LAYOUTS = {
  linked: {},
  inline: { sourcemaps: { mode: 'inline' } },
  private: { sourcemaps: { mode: 'hidden', dir: 'maps', debugIds: true }, html: { integrity: true } },
  'without maps': { sourcemaps: false },
};

function buildApp(host, options, plugins = [], files = {}) {
  const root = project({ ...(host.isVite ? viteApp : rollupApp), ...files });
  const own = host.isVite ? [] : [workerChunk];
  return host.build(root, { app: true, plugins: [...own, ...plugins, mapchain(options)] });
}

const warningsOf = ({ logs }) => logs.filter(({ level, plugin }) => level === 'warn' && plugin === 'mapchain:verify');

describe.each(hosts)('%s', (host) => {
  test.each(Object.keys(LAYOUTS))('a sound build passes, in the build and on disk: %s', async (layout) => {
    const built = await buildApp(host, { ...LAYOUTS[layout], verify: true });
    expect(warningsOf(built)).toEqual([]);
    const maps = layout === 'private' ? path.join(built.dir, '../maps') : undefined;
    const { faults, warnings, files, checked } = await verify({ dir: built.dir, maps });
    expect([...faults, ...warnings]).toEqual([]);
    expect(checked.names).toBeGreaterThan(2);
    expect(files.length > 0).toBe(layout !== 'without maps');
    if (!host.isVite) expect(built.logs.map(({ pluginCode }) => pluginCode)).toContain('VERIFIED');
  });

  test('a late insertion fails the build before a file is written', async () => {
    const root = project(host.isVite ? viteApp : rollupApp);
    const plugins = [mapchain({ verify: true }), lateEdit(/\.js$/, (code) => code.replace(/[ (]/, '$&/* Shop 1.0 */'))];
    await expect(host.build(root, { app: true, plugins })).rejects.toThrow(/\[SHIFTED_MAP\] \S+\.js: /);
    expect(fs.existsSync(path.join(root, 'dist')) ? fs.readdirSync(path.join(root, 'dist')) : []).toEqual([]);
  });
});

test.each(vites)("%s: files of the public folder count as the build's", async (host) => {
  const page = viteApp['index.html'].replace('<body>', '<body><img src="/icon.svg">');
  const files = { 'index.html': page, 'public/icon.svg': '<svg/>' };
  expect(warningsOf(await buildApp(host, { verify: true }, [], files))).toEqual([]);
  const leaking = buildApp(host, { ...LAYOUTS.private, verify: true }, [], { 'public/cart.ts': 'export {};' });
  await expect(leaking).rejects.toThrow('[LEAKED_SOURCE] cart.ts');
});

test('a secret in the public folder is a warning, and the build goes on', async () => {
  const built = await buildApp(vite8, { verify: true }, [], { 'public/.env': 'TOKEN=1' });
  expect(built.logs.filter(({ level }) => level === 'warn')).toMatchObject([{ pluginCode: 'PRIVATE_FILE' }]);
});

test('findings can be ignored', async () => {
  const options = { ...LAYOUTS.private, verify: { ignore: ['cart.ts'] } };
  expect((await buildApp(vite8, options, [], { 'public/cart.ts': 'export {};' })).names).toContain('cart.ts');
});

test('a misspelt option is refused', () => {
  expect(() => mapchain({ verify: { ignor: [] } })).toThrow(/"ignor".*"ignore"/);
});
