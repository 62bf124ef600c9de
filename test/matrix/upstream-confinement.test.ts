// A dependency must not be able to publish the user's files.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import mapchain, { upstream } from 'mapchain';
import MagicString from 'magic-string';
import { describe, expect, test } from 'vitest';
import {
  appFiles,
  codesByPackage,
  compile,
  expectMark,
  link,
  packageFiles,
  shipped,
  upstreamLogs,
  withMap,
} from '../support/compiled.ts';
import { hosts, rolldown, vites } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

const SECRET = 'the private words';
/** It fits the maps that name it, so only confinement keeps it out. */
const privateText = (name = 'any') => `${compile(name).source}// ${SECRET}\n`;
const privateMap = JSON.stringify({ ...compile('any').map, sourcesContent: [privateText()] });
const naming = (source, changes) => (lib) => withMap(lib, { sources: [source], sourcesContent: undefined, ...changes });
const build = (host, root, options) =>
  host.build(root, { plugins: [upstream({ problems: 'each', ...options })], output: { sourcemap: true } });
const leaks = (built) => built.names.filter((name) => built.text(name).includes(SECRET));
/** Outside this repository, which would count as the workspace. */
const apart = (files) => project(files, 'project', os.tmpdir());

function pryingProject() {
  const root = project({ 'private.ts': privateText(), 'private.map': privateMap });
  const file = path.join(root, 'private.ts');
  const packages = {
    relative: naming('../../../private.ts'),
    absolute: naming(file),
    'file-url': naming(pathToFileURL(file).href),
    escaped: naming('%2E%2E/%2e%2e%2F../private.ts'),
    backslashes: naming('..\\..\\..\\private.ts'),
    'by-root': naming('private.ts', { sourceRoot: root }),
    'by-symlink': naming('link.ts'),
    'by-folder-link': naming('up/private.ts'),
    neighbour: naming('../../neighbour-two/private.ts'),
    'outer-map': (lib) => ({ 'dist/index.js': lib.code + link('../../../private.map') }),
    'linked-map': (lib) => ({ 'dist/index.js': lib.code + link('link.map') }),
    // It claims that its original is a file of the project, in the hope of that file's rights.
    impostor: ({ code }) => {
      const map = new MagicString(code).generateMap({ hires: true, source: '../../../impostor.js' });
      return withMap({ code, map }, { sourcesContent: [code + link('private.map')] });
    },
  };
  writeFiles(root, { ...appFiles(packages), 'node_modules/neighbour-two/private.ts': privateText() });
  const symlink = (target, name) => fs.symlinkSync(path.join(root, target), path.join(root, 'node_modules', name));
  symlink('private.ts', 'by-symlink/dist/link.ts');
  symlink('.', 'by-folder-link/dist/up');
  symlink('private.map', 'linked-map/dist/link.map');
  return { root, names: Object.keys(packages).filter((name) => name !== 'impostor') };
}

test.each(hosts)('%s: a dependency reads nothing outside its own package', async (host) => {
  const { root, names } = pryingProject();
  for (const missingSources of ['fallback', 'keep']) {
    const built = await build(host, root, { missingSources });
    expect(leaks(built)).toEqual([]);
    expect(codesByPackage(built)).toEqual(Object.fromEntries(names.map((name) => [name, 'PATH_NOT_ALLOWED'])));
    for (const name of names) await expectMark(shipped(built), name, `node_modules/${name}/dist/index.js`);
  }
});

test('allow opens further folders to every map', async () => {
  const { root, names } = pryingProject();
  const built = await build(rolldown, root, { allow: '.' });
  expect(upstreamLogs(built)).toEqual([]);
  const { sources, sourcesContent } = built.map('main.js');
  expect(sourcesContent[sources.indexOf('../private.ts')]).toContain(SECRET);
  for (const name of names) expect(sources).not.toContain(`../node_modules/${name}/dist/index.js`);
});

test("a scoped package cannot read its scope's other packages", async () => {
  const files = appFiles({ '@shop/cart': naming('../../admin/private.ts') });
  const built = await build(rolldown, project({ ...files, 'node_modules/@shop/admin/private.ts': privateText() }));
  expect(leaks(built)).toEqual([]);
  expect(upstreamLogs(built)).toMatchObject([{ pluginCode: 'PATH_NOT_ALLOWED' }]);
});

test("a dependency gains nothing when the project's own map leads into it", async () => {
  const { code } = compile('inner');
  const map = new MagicString(code).generateMap({ hires: true, source: '../node_modules/inner/dist/index.js' });
  const root = project({
    ...appFiles({}, ['../lib/own.js']),
    ...packageFiles('inner', naming('../../../private.ts')),
    'lib/own.js': code + link('own.js.map'),
    'lib/own.js.map': map.toString(),
    'private.ts': privateText(),
  });
  const built = await build(rolldown, root);
  expect(leaks(built)).toEqual([]);
  await expectMark(shipped(built), 'inner', 'node_modules/inner/dist/index.js');
});

test("a text that another plugin takes from a dependency's map has no rights", async () => {
  const { code } = compile('impostor');
  const map = new MagicString(code).generateMap({ hires: true, source: '../../../lib/admin.js' });
  const root = project({
    ...appFiles({ impostor: () => withMap({ code, map }, { sourcesContent: [code + link('admin.js.map')] }) }),
    'lib/admin.js': compile('admin').code + link('admin.js.map'),
    'lib/admin.js.map': privateMap,
  });
  const read = (file) => fs.readFileSync(file, 'utf8');
  const load = (id) => (id.includes('/impostor/') ? { code: read(id), map: read(`${id}.map`) } : null);
  const built = await rolldown.build(root, {
    plugins: [upstream(), { name: 'loader', load }],
    output: { sourcemap: true },
  });
  expect(built.map('main.js').sources).toEqual(['../lib/admin.js']);
  expect(leaks(built)).toEqual([]);
});

describe("the project's own maps", () => {
  const files = {
    ...appFiles({}, ['../lib/dist/index.js']),
    ...packageFiles('own', naming('../../../shared/private.ts'), 'lib'),
    '../shared/private.ts': privateText('own'),
  };

  test('read nothing outside the workspace', async () => {
    const built = await build(rolldown, apart(files));
    expect(leaks(built)).toEqual([]);
    expect(upstreamLogs(built)).toMatchObject([{ pluginCode: 'PATH_NOT_ALLOWED' }]);
  });

  test.each([
    ['allow names the folder', {}, { allow: ['../shared'] }],
    ['a pnpm workspace holds both', { '../pnpm-workspace.yaml': '' }, {}],
    ['an npm workspace holds both', { '../package.json': '{ "workspaces": ["*"] }' }, {}],
  ])('read beside the project when %s', async (_, more, options) => {
    const built = await build(rolldown, apart({ ...files, ...more }), options);
    await expectMark(shipped(built), 'own', '../shared/private.ts');
  });
});

test('a package that is linked in from elsewhere reads its own files, and no others', async () => {
  const root = apart({
    ...appFiles({}, ['honest', 'prying']),
    ...packageFiles('honest', (lib) => ({ ...naming('../a.ts')(lib), 'a.ts': lib.source }), '../honest'),
    ...packageFiles('prying', naming('../../project/private.ts'), '../prying'),
    'private.ts': privateText(),
    'node_modules/.keep': '',
  });
  for (const name of ['honest', 'prying']) {
    fs.symlinkSync(path.join(root, '..', name), path.join(root, 'node_modules', name), 'junction');
  }
  const built = await build(rolldown, root);
  await expectMark(shipped(built), 'honest', '../honest/a.ts');
  expect(leaks(built)).toEqual([]);
});

test.skipIf(process.platform === 'win32')('a pipe or a folder is not read', async () => {
  const linkedTo = (url) => (lib) => ({ 'dist/index.js': lib.code + link(url) });
  const root = project(appFiles({ map: linkedTo('pipe'), source: naming('pipe'), folder: linkedTo('../dist') }));
  execFileSync(
    'mkfifo',
    ['map', 'source'].map((name) => path.join(root, 'node_modules', name, 'dist/pipe')),
  );
  const codes = codesByPackage(await build(rolldown, root));
  expect(codes).toEqual({ map: 'MAP_MISSING', source: 'SOURCE_MISSING', folder: 'MAP_MISSING' });
});

describe.each(vites)('%s', (host) => {
  const sheet = (name, url) => `.${name} { color: red; }\n/*# sourceMappingURL=${url} */\n`;
  const cssMap = (source, more) =>
    JSON.stringify({ version: 3, sources: [source], names: [], mappings: 'AAAA', ...more });
  const ways = {
    'is imported by a script': {},
    'goes through PostCSS': { css: { postcss: { plugins: [{ postcssPlugin: 'nothing', Once() {} }] } } },
    'goes through Lightning CSS': { css: { transformer: 'lightningcss' } },
  };

  test.each(Object.keys(ways))("a dependency's style sheet reads nothing outside when it %s", async (way) => {
    const root = project({
      'index.html': '<script type="module" src="/src/main.js"></script>',
      'src/main.js': "import 'theme/a.css'; import 'theme/b.css'; import './own.css';",
      'src/own.css': "@import 'theme/c.css';",
      'node_modules/theme/package.json': '{ "name": "theme" }',
      'node_modules/theme/a.css': sheet('a', 'a.css.map'),
      'node_modules/theme/a.css.map': cssMap('../../private.scss'),
      'node_modules/theme/b.css': sheet('b', '../../private.css.map'),
      'node_modules/theme/c.css': sheet('c', 'a.css.map'),
      'private.scss': `.a { color: red; } // ${SECRET}`,
      'private.css.map': cssMap('b.scss', { sourcesContent: [SECRET] }),
    });
    const built = await host.build(root, { app: true, plugins: [mapchain()], vite: ways[way] });
    expect(leaks(built)).toEqual([]);
    expect(built.map(/\.css$/).sources).toEqual(['a', 'b', 'c'].map((name) => `../../node_modules/theme/${name}.css`));
  });
});
