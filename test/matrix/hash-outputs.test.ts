// Builds that make more than one output, or the same output again.
import fs from 'node:fs';
import path from 'node:path';
import legacy from '@vitejs/plugin-legacy';
import mapchain, { hash } from 'mapchain';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Built } from '../support/built.ts';
import { expectExactNames, expectTrueNames, viteApp } from '../support/hashed-app.ts';
import { bundlers, inProduction, vite8, vites } from '../support/hosts.ts';
import { scripts } from '../support/mapped-app.ts';
import { project, writeFiles } from '../support/project.ts';

test.each(bundlers)('two outputs of $name in one folder can each have a manifest', async (host) => {
  const root = project(scripts);
  const bundle = await (await host.load())[host.bundler]({ input: path.join(root, 'src/main.js') });
  onTestFinished(() => bundle.close());
  const dir = path.join(root, 'dist');
  const write = (format) =>
    bundle.write({ dir, format, entryFileNames: '[name]-[hash].js', plugins: [hash({ manifest: `${format}.json` })] });
  await Promise.all(['es', 'cjs'].map(write));
  const built = new Built(dir);
  const listed = ['es', 'cjs'].flatMap((format) => Object.keys(JSON.parse(built.text(`${format}.json`)).files));
  expect(listed.sort()).toEqual(built.scripts);
  expectExactNames(built, built.scripts);
});

test('with plugin-legacy, the import map and the manifest are those of the modern chunks', async () => {
  const plugins = [
    mapchain({ hash: { importMap: true, manifest: true } }),
    legacy({ targets: ['chrome 80'], polyfills: false }),
  ];
  const built = await vite8.build(project(viteApp), { app: true, plugins });
  const { format, entries, files, importMap } = JSON.parse(built.text('mapchain-manifest.json'));
  expect(format).toBe('es');
  expect(entries.index.css).toEqual([built.name(/index.*css$/)]);
  expect(built.names).toEqual(expect.arrayContaining([...Object.keys(files), ...Object.values(importMap)]));
  expect(Object.values(importMap).filter((name) => name.includes('legacy'))).toEqual([]);
  expect(built.text(/index-legacy.*js$/)).toContain(path.basename(built.name(/cart-legacy.*js$/)));
});

describe.each(vites)('hash() on $name', (host) => {
  test("names the chunks of a module worker, and a worker's worker", async () => {
    const root = project({
      ...viteApp,
      'src/worker.js': `import('./price.js').then(({ price }) => self.postMessage(price(1)));
new Worker(new URL('./inner.js', import.meta.url), { type: 'module' });\n`,
      'src/inner.js': `self.postMessage('inner worker');\n`,
    });
    const plugins = [mapchain({ sourcemaps: { debugIds: true } })];
    const built = await host.build(root, { app: true, plugins, vite: { worker: { format: 'es' } } });
    expect(built.text(/worker.*js$/)).toContain(path.basename(built.name(/inner.*js$/)));
    expect(built.map(/inner.*js$/).sources).toEqual(['../../src/inner.js']);
    expectExactNames(
      built,
      built.scripts.filter((name) => /worker|inner/.test(name)),
    );
    expectTrueNames(built);
  });

  test("gives a watcher's rebuild the files of a fresh build", async () => {
    const root = project(viteApp);
    const build = (outDir, watch) =>
      host.build(root, { app: true, plugins: [mapchain()], outDir, vite: { build: { watch } } });
    await inProduction(async () => {
      const { result: watcher } = await build('dist', {});
      onTestFinished(() => watcher.close());
      let isBuilding = true;
      watcher.on('event', ({ code }) => void (isBuilding = code !== 'END'));
      const edited = { 'src/price.js': viteApp['src/price.js'].replace('euro', 'pounds') };
      // The watcher may not be listening yet, so the edit is made until it is seen.
      const edit = () => {
        if (isBuilding) throw new Error('still building');
        if ([...new Built(path.join(root, 'dist')).files.values()].some((bytes) => bytes.includes('pounds'))) return;
        writeFiles(root, edited);
        throw new Error('not rebuilt');
      };
      await vi.waitFor(edit, { timeout: 60_000, interval: 500 });
      await watcher.close();
    });
    const fresh = await build('fresh');
    for (const name of fresh.names)
      expect(fs.readFileSync(path.join(root, 'dist', name)), name).toEqual(fresh.files.get(name));
  });
});
