import path from 'node:path';
import { hash, html, sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { digest, viteApp } from '../support/hashed-app.ts';
import { hosts, rollup4, vite7, vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const files = {
  'src/main.js': `import { middle } from './middle.js';\nconsole.log(middle('é'), import('./lazy.js'));`,
  'src/admin.js': `import { middle } from './middle.js';\nconsole.log(middle('admin'));`,
  'src/plain.js': `import { base } from './base.js';\nconsole.log(base('plain'));`,
  'src/middle.js': `import { base } from './base.js';\nexport const middle = (text) => base(text).trim();`,
  'src/base.js': `export const base = (text) => text.repeat(2);`,
  'src/lazy.js': `console.log('lazy');`,
};

describe.each(hosts)('the manifest on $name', (host) => {
  test('describes each entry and each file as it was written', async () => {
    const root = project(files);
    const input = Object.fromEntries(
      ['main', 'admin', 'plain'].map((name) => [name, path.join(root, `src/${name}.js`)]),
    );
    const style = {
      name: 'style',
      buildStart() {
        this.emitFile({ type: 'asset', name: 'all.css', source: 'a{}' });
      },
    };
    const built = await host.build(root, {
      input,
      plugins: [hash({ manifest: 'meta/files.json' }), sourcemaps(), style],
    });
    const manifest = JSON.parse(built.text('meta/files.json'));
    expect(manifest).toMatchObject({ version: 1, format: 'es', base: '/' });
    expect(Object.keys(manifest.entries)).toEqual(['admin', 'main', 'plain']);
    expect(manifest.entries.main).toMatchObject({
      file: 'main.js',
      source: 'src/main.js',
      map: 'main.js.map',
      imports: [built.name(/base.*js$/), built.name(/middle.*js$/)],
      css: [built.name(/css$/)],
    });
    expect(manifest.files['main.js'].dynamicImports).toEqual([built.name(/lazy.*js$/)]);
    expect(manifest.files[built.name(/lazy.*js$/)].map).toBe(built.name(/lazy.*map$/));
    expect(Object.keys(manifest.files)).toEqual(built.names.filter((name) => !/\.(?:map|json)$/.test(name)));
    for (const [name, { size, integrity }] of Object.entries(manifest.files)) {
      const bytes = built.files.get(name);
      expect({ size, integrity }).toEqual({
        size: bytes.length,
        integrity: `sha384-${digest(bytes, 'sha384', 'base64')}`,
      });
    }
    expect(built.text('meta/files.json')).not.toContain(root);
  });
});

test('the manifest does not take the name of another file', async () => {
  await expect(rollup4.build(project(files), { plugins: [hash({ manifest: 'main.js' })] })).rejects.toThrow(
    'The manifest cannot be written to main.js',
  );
});

describe('importMap', () => {
  const importMap = (more) => hash({ importMap: true, ...more });
  const renderBuiltUrl = (name) => `https://cdn.example.com/${name}`;

  test.each([
    ["this output's format is 'system'", rollup4, { plugins: [importMap(), html()], output: { format: 'system' } }],
    ['nothing would bring the map to the browser. Add html()', rollup4, { plugins: [importMap()] }],
    ['nothing would write the map into index.html', vite8, { app: true, plugins: [importMap({ manifest: true })] }],
    ['no page of the build contains the map', vite7, { plugins: [importMap(), html()] }],
    [
      'renderBuiltUrl',
      vite8,
      { app: true, plugins: [importMap(), html()], vite: { experimental: { renderBuiltUrl } } },
    ],
  ])('fails and says why: %s', async (reason, host, options) => {
    await expect(host.build(project(host.isVite ? viteApp : files), options)).rejects.toThrow(reason);
  });

  test('steps aside in a library, whose users have no such map', async () => {
    const vite = { build: { lib: { entry: 'src/main.js', formats: ['es', 'cjs'], fileName: 'main' } } };
    const built = await vite8.build(project(files), { app: true, plugins: [importMap(), html()], vite });
    expect(built.text('main.js')).toContain(`import("./${built.name(/lazy.*\.js$/)}")`);
    expect(built.logs).toMatchObject([{ level: 'info', pluginCode: 'IMPORT_MAP_UNUSABLE' }]);
  });

  test('leaves the server build of the same config its real names', async () => {
    const vite = { build: { ssr: 'src/main.js' } };
    const built = await vite8.build(project(files), { app: true, plugins: [importMap(), html()], vite });
    expect(built.text('main.js')).toContain(`import("./${built.name(/lazy/)}")`);
  });
});
