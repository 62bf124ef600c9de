// Vite's dev server, asked over HTTP as a browser would ask it.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import mapchain, { upstream } from 'mapchain';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { appFiles, compile, expectMark, link, packageFiles, withMap } from '../support/compiled.ts';
import { traceSelectors } from '../support/css-probes.ts';
import { vites } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

const SECRET = 'the private words';
const fromDisk = (lib) => ({ ...withMap(lib, { sourcesContent: [null] }), 'src/index.ts': lib.source });
const PACKAGES = {
  sound: withMap,
  'from-disk': fromDisk,
  'index-map': (lib) => ({
    ...withMap(lib),
    'dist/index.js.map': `\uFEFF${JSON.stringify({ version: 3, sections: [{ offset: { line: 0, column: 0 }, map: lib.map }] })}`,
  }),
  missing: (lib) => ({ 'dist/index.js': lib.code + link('gone.map') }),
  wrong: (lib) => withMap(lib, { sourcesContent: ['\n'.repeat(12) + lib.source] }),
  prying: (lib) => withMap(lib, { sources: ['../../../private.ts'], sourcesContent: undefined }),
};
const FOLLOWED = ['sound', 'from-disk', 'index-map'];
const PAGE = { 'index.html': '<script type="module" src="/src/main.js"></script>' };

async function start(host, root, config) {
  const { createServer, createLogger, mergeConfig } = await host.load();
  const logs = [];
  const note = (message) => void logs.push(message);
  const customLogger = { ...createLogger('silent'), info: note, warn: note, warnOnce: note, error: note };
  const base = { root, configFile: false, customLogger, server: { host: '127.0.0.1', port: 0, ws: false } };
  const server = await (await createServer(mergeConfig(base, config))).listen();
  onTestFinished(() => server.close());
  const origin = `http://127.0.0.1:${server.httpServer.address().port}`;
  const get = (url, headers) => fetch(new URL(url, origin), { headers });
  async function open(url, headers) {
    const code = await (await get(url, headers)).text();
    const mapUrl = [...code.matchAll(/# sourceMappingURL=(\S+)/g)].at(-1)[1];
    const map = await (await fetch(new URL(mapUrl, new URL(url, origin)))).json();
    return { code, map, folder: path.posix.dirname(url).slice(1) };
  }
  const importsOf = async (url) => [...(await open(url)).code.matchAll(/from ['"](.*?)['"]/g)].map((match) => match[1]);
  return { logs, get, open, importsOf, close: () => server.close(), vite: server };
}

describe.each(vites)('%s', (host) => {
  test.each([
    ['pre-bundled', {}],
    ['served one by one', { exclude: Object.keys(PACKAGES) }],
  ])('follows or refuses the maps of dependencies that are %s', async (_, optimizeDeps) => {
    const root = project({ ...PAGE, ...appFiles(PACKAGES), 'private.ts': `${compile('prying').source}// ${SECRET}` });
    const server = await start(host, root, {
      plugins: [mapchain({ upstream: { missingSources: 'keep' } })],
      optimizeDeps,
    });
    const urls = await server.importsOf('/src/main.js');
    expect(urls.filter((url) => url.includes('/.vite/deps/'))).toHaveLength(optimizeDeps.exclude ? 0 : 6);
    for (const [index, name] of Object.keys(PACKAGES).entries()) {
      const served = await server.open(urls[index]);
      await expectMark(
        served,
        name,
        `node_modules/${name}/${FOLLOWED.includes(name) ? 'src/index.ts' : 'dist/index.js'}`,
      );
      expect(JSON.stringify(served.map)).not.toContain(SECRET);
    }
    const said = () => server.logs.filter((message) => /map/i.test(message)).join('\n');
    await vi.waitFor(
      () =>
        expect(
          said()
            .match(/^ {2}\w+: /gm)
            ?.sort(),
        ).toEqual(['  missing: ', '  prying: ', '  wrong: ']),
      5000,
    );
    expect(said()).not.toMatch(/sourcemap|source map/i);
  });

  test('pre-bundles anew when the options change', async () => {
    const root = project({ ...PAGE, ...appFiles({ lib: withMap }) });
    for (const [options, source] of [
      [{}, 'src/index.ts'],
      [{ filter: () => 'remove' }, 'dist/index.js'],
    ]) {
      const server = await start(host, root, { plugins: [upstream(options)] });
      await expectMark(
        await server.open((await server.importsOf('/src/main.js'))[0]),
        'lib',
        `node_modules/lib/${source}`,
      );
      await server.close();
    }
  });

  test("serves a project's precompiled file anew when its original changes", async () => {
    const root = project(packageFiles('own', fromDisk, 'lib'));
    const server = await start(host, root, { plugins: [upstream()] });
    await expectMark(await server.open('/lib/dist/index.js'), 'own', 'lib/src/index.ts');
    await vi.waitFor(
      async () => {
        const { map } = await server.open('/lib/dist/index.js');
        writeFiles(root, { 'lib/src/index.ts': `${compile('own').source}// Edited.` });
        expect(map.sourcesContent[0]).toContain('// Edited.');
      },
      { timeout: 15_000, interval: 300 },
    );
  });

  test('gives code that runs on the server its originals too', async () => {
    const root = project(packageFiles('own', PACKAGES['index-map'], 'lib'));
    const { vite } = await start(host, root, { plugins: [upstream()] });
    const served = await vite.environments.ssr.transformRequest('/lib/dist/index.js');
    await expectMark({ ...served, folder: 'lib/dist' }, 'own', 'lib/src/index.ts');
  });

  test('leaves a file to any plugin that loads it, and a raw import as it is', async () => {
    const root = project({ ...packageFiles('a', withMap, 'a'), ...packageFiles('b', withMap, 'b') });
    const loader = {
      name: 'loader',
      enforce: 'post',
      load: (id) => (id.endsWith('/a/dist/index.js') ? 'loaded()' : null),
    };
    const server = await start(host, root, { plugins: [upstream(), loader] });
    expect(await (await server.get('/a/dist/index.js')).text()).toMatch(/^loaded\(\)/);
    const text = fs.readFileSync(path.join(root, 'b/dist/index.js'), 'utf8');
    // Vite 7.0 itself serves the file for this URL.
    const raw = host.isBefore('7.0.1') ? text : JSON.stringify(text);
    expect(await (await server.get('/b/dist/index.js?raw')).text()).toContain(raw);
  });

  test('serves no file that server.fs forbids', async () => {
    const files = { ...packageFiles('outside', withMap, '../outside'), ...packageFiles('denied', withMap, 'denied') };
    const root = project(files, 'project', os.tmpdir());
    const server = await start(host, root, { plugins: [upstream()], server: { fs: { deny: ['**/denied/**'] } } });
    for (const url of [`/@fs${path.join(root, '../outside/dist/index.js')}`, '/denied/dist/index.js']) {
      const response = await server.get(url);
      expect([response.status, await response.text()]).toEqual([403, expect.not.stringContaining('mark of')]);
    }
  });

  test("leads a dependency's CSS to its Sass", async () => {
    const sass = await import('sass');
    const scss = '$gap: 4px;\n\n.card {\n  .title { margin: $gap; }\n}\n';
    const { css, sourceMap } = sass.compileString(scss, { sourceMap: true });
    const root = project({
      'node_modules/theme/a.css': `${css}\n/*# sourceMappingURL=a.css.map */`,
      'node_modules/theme/a.css.map': JSON.stringify({ ...sourceMap, sources: ['a.scss'] }),
      'node_modules/theme/a.scss': scss,
    });
    const server = await start(host, root, { plugins: [upstream()], css: { devSourcemap: true } });
    const { code, map } = await server.open('/node_modules/theme/a.css', { accept: 'text/css' });
    expect(await traceSelectors(code, map)).toMatchObject([
      { source: 'a.scss', line: 4, found: '.title { margin: $gap; }' },
    ]);
  });
});
