import fs from 'node:fs';
import path from 'node:path';
import mapchain from 'mapchain';
import { expect, onTestFinished, test } from 'vitest';
import { Built } from '../support/built.ts';
import { expectSound } from '../support/expect-sound.ts';
import { readGuide } from '../support/guide.ts';
import { vite8 } from '../support/hosts.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';

const guide = readGuide('library.md');

// publint packs with the package manager whose lockfile is nearest, which would be this repository's.
const files = { 'package-lock.json': '{}' };

async function expectPublishable(heading) {
  const { root } = await guide.follow(['The package', heading, 'Check the package'], { files });
  const built = new Built(path.join(root, 'dist'));
  await expectSound(built);
  const published = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8')).files;
  for (const name of ['types/error.d.ts.map', 'types-cjs/error.d.ts.map']) {
    const source = path.posix.join('dist', path.dirname(name), JSON.parse(built.text(name)).sources[0]);
    expect(source).toBe('src/error.ts');
    expect(published).toContain(path.dirname(source));
  }
  return root;
}

test('Rollup builds a package that passes publint and attw, also as an ES module alone', async () => {
  const root = await expectPublishable('Build with Rollup');
  for (const name of ['index.cjs', 'index.cjs.map', 'types-cjs'])
    fs.rmSync(path.join(root, 'dist', name), { recursive: true });
  await guide.follow(['Publishing only an ES module'], { root });
});

test('Vite builds such a package too, and its errors lose their name without keepNames', async () => {
  await guide.follow(['Minifying changes class names'], { root: await expectPublishable('Build with Vite') });
});

/** Builds a linked library with this config, and returns the line to which `vite dev` maps one of its strings. */
async function lineUnderDev(config) {
  const workspace = project({
    'prices/package.json': '{ "name": "prices", "type": "module", "exports": "./dist/index.js" }',
    'prices/vite.config.js': config,
    'prices/src/index.ts': `import { h } from 'preact';\n\nexport const price = () => h('output');\n${`
      console.log(price());`.repeat(9)}`,
    'app/main.js': `import 'prices';`,
  });
  const [root, library] = [path.join(workspace, 'app'), path.join(workspace, 'prices')];
  fs.mkdirSync(path.join(root, 'node_modules'));
  fs.symlinkSync(library, path.join(root, 'node_modules/prices'), 'junction');
  const vite = await vite8.load();
  await vite.build({ root: library, logLevel: 'silent' });
  const settings = { server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } };
  const server = await vite.createServer({ root, logLevel: 'silent', plugins: [mapchain()], ...settings });
  onTestFinished(() => server.close());
  const { code, map } = await server.transformRequest(`/@fs${library}/dist/index.js`);
  return (await originOf(code, map, /["'`]output/)).line;
}

test('under vite dev, a linked library has the right lines only if it is not minified', async () => {
  const [{ code }] = guide.section('A library in a workspace');
  const minified = code.replace('minify: false', `minify: 'terser', sourcemap: true`);
  expect(await lineUnderDev(code)).toBe(3);
  expect(await lineUnderDev(code.replace('minify: false,', ''))).toBeGreaterThan(3);
  expect(await lineUnderDev(minified.replace('[mapchain()]', '[]').replace(`'es', 'cjs'`, `'es'`))).toBeGreaterThan(3);
});

test('every file and command of the guide has a test', () => expect(guide.untested()).toEqual([]));
