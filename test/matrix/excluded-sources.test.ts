// What the user has excluded stays out of every map, by whichever path the file is reached.
import fs from 'node:fs';
import path from 'node:path';
import MagicString from 'magic-string';
import mapchain, { upstream } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { bundlers, hosts, rollup4, vite8, vites } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

const SECRET = 'private remark';
const PRICE = `// A ${SECRET}.\nexport const price = (count) => count * globalThis.rate;\n`;
const mainWith = (specifier) => `import { price } from '${specifier}';\nglobalThis.price = price;\n`;

/** A compiled file whose map leads to `PRICE`, under the name `source`. */
function compiledFiles(folder, source = 'price.ts') {
  const text = new MagicString(PRICE).remove(0, PRICE.indexOf('export'));
  return {
    [`${folder}/package.json`]: '{}',
    [`${folder}/index.js`]: `${text}//# sourceMappingURL=index.js.map\n`,
    [`${folder}/index.js.map`]: JSON.stringify({
      ...text.generateMap({ hires: true, includeContent: true }),
      sources: [source],
    }),
  };
}

function link(root, from, to) {
  fs.mkdirSync(path.dirname(path.join(root, from)), { recursive: true });
  fs.symlinkSync(path.resolve(root, to), path.join(root, from));
}

/** The project uses `outer`, which uses `dep`. As under pnpm, only `outer` is in the project's node_modules. */
function pnpmProject(folderName) {
  const stored = (name) => `node_modules/.pnpm/${name}@1.0.0/node_modules`;
  const files = {
    'src/main.js': mainWith('outer'),
    [`${stored('outer')}/outer/index.js`]: `export { price } from 'dep';\n`,
    [`${stored('outer')}/outer/package.json`]: '{}',
    ...compiledFiles(`${stored('dep')}/dep`, 'webpack://dep/price.ts'),
  };
  const root = project(files, folderName);
  link(root, 'node_modules/outer', `${stored('outer')}/outer`);
  link(root, `${stored('outer')}/dep`, `${stored('dep')}/dep`);
  return root;
}

function linkedProject(folderName) {
  const root = project({ 'src/main.js': mainWith('./shared/price.js'), '../common/price.js': PRICE }, folderName);
  link(root, 'src/shared', '../common');
  return root;
}

const decodeMaps = (text) => text.replace(/(?<=base64,)[\w+/=]+/g, (base64) => Buffer.from(base64, 'base64'));
const leaks = (built) => built.names.filter((name) => decodeMaps(built.text(name)).includes(SECRET));
const messages = (built) => built.logs.filter(({ pluginCode }) => pluginCode).map(({ message }) => message);
const buildOn = (host, root, options, { vite, ...rest } = {}) =>
  host.build(root, { plugins: [mapchain(options)], vite: { logLevel: 'info', ...vite }, ...rest });

async function expectExcluded(host, root, options, rest) {
  const built = await buildOn(host, root, options, rest);
  expect([leaks(built), messages(built)]).toEqual([[], []]);
  expect(built.map('main.js').sourcesContent).toContain(fs.readFileSync(path.join(root, 'src/main.js'), 'utf8'));
}

describe.each(hosts)('on $name', (host) => {
  test('a file behind a symlink is excluded by the path that imports it, and by its real path', async () => {
    const root = linkedProject();
    expect(leaks(await buildOn(host, root, {}))).toEqual(['main.js.map']);
    for (const exclude of ['src/shared/**', '../common/*.js', /src\/shared\//])
      await expectExcluded(host, root, { sourcemaps: { exclude } });
    await expectExcluded(host, root, { sourcemaps: { sourcesContent: (source) => !source.startsWith('src/shared/') } });
  });

  test("a package in pnpm's store is excluded by its name, with its originals", async () => {
    const root = pnpmProject();
    expect(leaks(await buildOn(host, root, {}))).toEqual(['main.js.map']);
    await expectExcluded(host, root, { upstream: { exclude: 'node_modules/dep/**' } });
    await expectExcluded(host, root, { sourcemaps: { exclude: 'node_modules/dep/**' } });
    const included = await buildOn(host, root, { upstream: { include: 'node_modules/dep/**' } });
    expect(leaks(included)).toEqual(['main.js.map']);
  });

  test('a project that is reached through a symlink names its sources from its root, and excludes them', async () => {
    const real = linkedProject();
    link(real, '../linked', '.');
    const root = path.join(real, '../linked');
    const named = await buildOn(host, root, { sourcemaps: { sources: '[path]' } });
    expect(named.map('main.js').sources).toContain('src/main.js');
    await expectExcluded(host, root, { sourcemaps: { exclude: 'src/shared/**' } });
    const chosen = await buildOn(host, root, { sourcemaps: { sourcesContent: (source) => source === 'src/main.js' } });
    expect(chosen.map('main.js').sourcesContent.filter(Boolean)).toEqual([mainWith('./shared/price.js')]);
  });

  test('a project that is installed itself is no dependency', async () => {
    const files = { 'src/main.js': `${PRICE}if (import.meta.server) price(1);\n` };
    const built = await buildOn(host, project(files, 'node_modules/app'), {});
    expect([leaks(built), messages(built)]).toEqual([[], [expect.stringContaining('src/main.js:3 marks')]]);
  });

  test('a pattern that matches nothing is named in a notice', async () => {
    const options = { sourcemaps: { exclude: ['src/shared/**', 'src/shraed/**'] }, upstream: { exclude: /absent/ } };
    const { logs } = await buildOn(host, linkedProject(), options);
    expect(logs).toMatchObject([
      { level: 'info', pluginCode: 'EXCLUDE_UNMATCHED', message: expect.stringContaining('matches /absent/.') },
      { level: 'info', pluginCode: 'EXCLUDE_UNMATCHED', message: expect.stringContaining("matches 'src/shraed/**'.") },
    ]);
  });
});

const ODD = 'my [app] (1) {a,b} !+@ 100%25 v1:old';
// Vite itself cannot build below a folder with `?` in its name, nor can Vite 7 with `#`.
const ODD_FOLDERS = [
  ...hosts.map((host) => [ODD, host]),
  ...bundlers.map((host) => ['c# what? *', host]),
  ['c#', vite8],
];

describe.each(ODD_FOLDERS)('in a folder named %s, on %s', (name, host) => {
  test('relative and absolute globs hold for a project of that name', async () => {
    const root = linkedProject(name);
    await expectExcluded(host, root, { sourcemaps: { exclude: 'src/shared/**' } });
    await expectExcluded(host, root, { sourcemaps: { exclude: path.join(root, 'src/shared/*.js') } });
    await expectExcluded(host, pnpmProject(name), { upstream: { exclude: 'node_modules/dep/**' } });
  });

  test('a source in such a folder has its name, its map is followed, and it can be excluded', async () => {
    const root = project({ 'src/main.js': mainWith(`./${name}/index.js`), ...compiledFiles(`src/${name}`) }, name);
    const { sources } = (await buildOn(host, root, { sourcemaps: { sources: '[path]|[name]' } })).map('main.js');
    expect(new Set(sources)).toEqual(new Set([`src/${name}/price.ts|price.ts`, 'src/main.js|main.js']));
    await expectExcluded(host, root, { sourcemaps: { exclude: `src/${name}/**` } });
  });

  test('a cut is seen', async () => {
    const cutter = {
      name: 'cutter',
      enforce: 'pre',
      transform: (code) => ({ code: code.replace(SECRET, ''), map: null }),
    };
    const built = await buildOn(host, linkedProject(name), {}, { plugins: [cutter, mapchain()] });
    expect([leaks(built), messages(built)]).toEqual([[], [expect.stringContaining('../common/price.js:1')]]);
  });
});

test.each(vites)('a Sass partial behind a symlink is excluded in a folder with an odd name, on $name', async (host) => {
  const root = linkedProject(ODD);
  writeFiles(root, {
    'src/main.js': `import './app.scss';\nglobalThis.isReady = true;\n`,
    'src/app.scss': `@use './shared/theme';\nmain { margin: 0 }\n`,
    '../common/_theme.scss': `// A ${SECRET}.\nb { color: red }\n`,
  });
  const all = await buildOn(host, root, { sourcemaps: { sources: '[path]' } });
  expect(all.map(/\.css$/).sources).toEqual(['../common/_theme.scss', 'src/app.scss']);
  await expectExcluded(host, root, { sourcemaps: { exclude: 'src/shared/**' } });
});

test.each(['emits', 'writes'])('exclude reaches a map that another plugin %s', async (how) => {
  const { 'a/index.js.map': map } = compiledFiles('a', '../src/shared/price.js');
  const plugin = {
    name: 'other',
    generateBundle() {
      if (how === 'emits') this.emitFile({ type: 'asset', fileName: 'price.wasm.map', source: map });
    },
    writeBundle: ({ dir }) => how === 'writes' && writeFiles(dir, { 'sw.js': '', 'sw.js.map': map }),
  };
  const root = linkedProject();
  const built = await rollup4.build(root, {
    plugins: [plugin, mapchain({ sourcemaps: { exclude: 'src/shared/**' } })],
  });
  expect([JSON.parse(built.text(/^(?:sw|price).*map$/)).sources, leaks(built)]).toEqual([[], []]);
});

describe.each(vites)("a worker's own output options on $name", (host) => {
  const FILES = {
    'src/main.js': `import Job from './job.js?worker';\nimport { rate } from './rate.js';\nglobalThis.job = [new Job(), rate];\n`,
    'src/job.js': `import { rate } from './rate.js';\n${mainWith('dep')}globalThis.rate = rate;\n`,
    'src/rate.js': `export const rate = Math.random();\n`,
    ...compiledFiles('node_modules/dep'),
  };
  const workerWith = (output) => ({ vite: { worker: { rollupOptions: { output } } } });
  const workerMap = (built) => built.map(/job.*\.js$/);

  test.each([
    ['the preset', () => mapchain()],
    ['upstream() alone', () => upstream()],
  ])(
    'sourcemapExcludeSources leaves out all its text, also of a file that the page shares, with %s',
    async (_, plugin) => {
      const rest = {
        ...workerWith({ sourcemapExcludeSources: true }),
        plugins: [plugin()],
        output: { sourcemap: true },
      };
      const built = await buildOn(host, project(FILES), {}, rest);
      expect(workerMap(built).sources).toContain('../../node_modules/dep/price.ts');
      expect([workerMap(built).sourcesContent, leaks(built)]).toEqual([undefined, []]);
      expect(built.map('main.js').sourcesContent).toContain(FILES['src/rate.js']);
    },
  );

  test('sourcemapExcludeSources reaches an inline worker, from the options of either build', async () => {
    const root = project({ ...FILES, 'src/main.js': FILES['src/main.js'].replace('?worker', '?worker&inline') });
    const leaksWith = async (rest) => leaks(await buildOn(host, root, { sourcemaps: { mode: 'inline' } }, rest));
    expect(await leaksWith({})).toEqual(['main.js']);
    expect(await leaksWith(workerWith({ sourcemapExcludeSources: true }))).toEqual([]);
    expect(await leaksWith({ output: { sourcemapExcludeSources: true } })).toEqual([]);
  });

  test('sourcemapPathTransform renames originals too, and hides no source from the options', async () => {
    const rest = workerWith({ sourcemapPathTransform: (source) => `job:///${path.basename(source)}` });
    const options = { sourcemaps: { exclude: 'src/job.js', sourcesContent: (source) => !source.includes('/dep/') } };
    const built = await buildOn(host, project(FILES), options, rest);
    expect(workerMap(built).sources.toSorted()).toEqual(['job:///price.ts', 'job:///rate.js']);
    expect([leaks(built), messages(built)]).toEqual([[], []]);
  });
});
