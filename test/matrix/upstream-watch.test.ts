import path from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { upstream } from 'mapchain';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Built } from '../support/built.ts';
import { appFiles, compile, packageFiles, withMap } from '../support/compiled.ts';
import { hosts } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

async function watch(host, root) {
  const api = await host.load();
  const input = path.join(root, 'src/main.js');
  const plugins = [upstream({ problems: 'ignore' })];
  const output = { dir: path.join(root, 'dist'), sourcemap: true };
  const rollupOptions = { input, preserveEntrySignatures: 'strict', output: { entryFileNames: '[name].js' } };
  const watcher = await (host.isVite
    ? api.build({
        root,
        configFile: false,
        logLevel: 'silent',
        plugins,
        build: { watch: {}, sourcemap: true, rollupOptions },
      })
    : api.watch({ input, output, plugins: [...plugins, host.bundler === 'rollup' && nodeResolve()] }));
  onTestFinished(() => watcher.close());
}

const watchesLate = (host) => host.bundler !== 'rollup' || !host.isBundlerBefore('4.6');

test.each(hosts.filter(watchesLate))(
  '%s: rebuilds when a map or an original changes, or a missing map appears',
  async (host) => {
    const { source, map } = compile('own');
    const root = project({
      ...appFiles({}, ['../lib/dist/index.js', '../late/dist/index.js']),
      ...packageFiles('own', (lib) => ({ ...withMap(lib, { sourcesContent: [] }), 'src/index.ts': source }), 'lib'),
      ...packageFiles('late', (lib) => ({ 'dist/index.js': withMap(lib)['dist/index.js'] }), 'late'),
    });
    /** Saves `files` until the map holds `text`: a watcher misses what happens while it is still starting. */
    const expectAfter = (files, text) =>
      vi.waitFor(
        () => {
          const found = new Built(path.join(root, 'dist')).files.get('main.js.map')?.toString();
          if (!found?.includes(text)) writeFiles(root, files);
          expect(found).toContain(text);
        },
        { timeout: 15_000, interval: 400 },
      );

    await watch(host, root);
    await expectAfter({}, 'lib/src/index.ts');
    await expectAfter({ 'lib/src/index.ts': `${source}// Edited.` }, '// Edited.');
    await expectAfter({ 'lib/dist/index.js.map': JSON.stringify({ ...map, sources: ['renamed.ts'] }) }, 'renamed.ts');
    // Rolldown cannot watch a file that does not exist.
    if (host.bundler === 'rolldown') return;
    await expectAfter({ 'late/dist/index.js.map': JSON.stringify(compile('late').map) }, 'late/src/index.ts');
  },
);
