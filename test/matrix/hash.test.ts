import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { hash, html, minify, sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { binary, digest, expectExactNames, expectTrueNames, lateEdit } from '../support/hashed-app.ts';
import { bundlers, hosts } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

const chain = {
  'src/main.js': `export const later = () => import('./lazy.js').then((lazy) => lazy.part('from main'));\n`,
  'src/lazy.js': `export const part = (text) => import('./leaf.js').then((leaf) => leaf.value.concat(' and lazy ', text));\n`,
  'src/leaf.js': `export const value = 'leaf value'.trim();\n`,
};
const RESULT = 'leaf value and lazy from main';

const cycle = {
  ...chain,
  'src/leaf.js': `export const value = 'leaf value'.trim();\nglobalThis.back = () => import('./lazy.js');\n`,
};

const emit = (file) => ({
  name: 'emit',
  buildStart() {
    this.emitFile({ type: 'asset', ...file });
  },
});
const own = (built) => built.scripts.filter((name) => /main|lazy|leaf/.test(name));
const run = async (file) => (await import(pathToFileURL(file).href)).later();
const append = (pattern, text) => lateEdit(pattern, (code) => `${code}\n${text}`);

describe.each(hosts)('hash() on $name', (host) => {
  // Vite 7 would put its preload helper into the entry, which makes a cycle, and these builds run without a page.
  const manualChunks = (id) => (id.includes('preload-helper') ? 'helper' : undefined);
  const vite = {
    build: { modulePreload: false, ...(host.name === 'Vite 7' && { rollupOptions: { output: { manualChunks } } }) },
  };
  const build = (files, options) =>
    host.build(typeof files === 'string' ? files : project(files), { vite, ...options });

  test("with 'own', names chunks and linked maps by their bytes, and leaves a library's entry its name", async () => {
    const built = await build(chain, { plugins: [hash({ maps: 'own' }), sourcemaps()] });
    expect(built.link('main.js')).toBe('main.js.map');
    expectExactNames(
      built,
      built.names.filter((name) => /lazy|leaf/.test(name)),
    );
    expect(built.map(/leaf.*js$/).file).toBeUndefined();
    expectTrueNames(built);
    await expectExactMaps(built, 1, own(built));
    expect(await run(built.path('main.js'))).toBe(RESULT);
    expect(built.logs).toEqual([]);
  });

  test('a late edit by a plugin placed after it renames the file and its importers', async () => {
    const root = project(chain);
    const one = await build(root, { plugins: [hash(), append(/leaf/, '/* one */')], outDir: 'one' });
    const two = await build(root, { plugins: [hash()], output: { plugins: [append(/leaf/, '/* two */')] } });
    expect(two.text(/leaf/)).toContain('/* two */');
    for (const pattern of [/leaf/, /lazy/]) expect(two.name(pattern)).not.toBe(one.name(pattern));
    expectExactNames(two, [two.name(/leaf/), two.name(/lazy/)]);
  });

  test("with 'own', an edit that only moves source lines renames the map and, with it, the file", async () => {
    const root = project(chain);
    const plugins = [hash({ maps: 'own' }), sourcemaps(), minify()];
    const one = await build(root, { plugins, outDir: 'one' });
    writeFiles(root, { 'src/leaf.js': `\n\n${chain['src/leaf.js']}` });
    const two = await build(root, { plugins });
    for (const pattern of [/leaf.*map$/, /leaf.*js$/]) expect(two.name(pattern)).not.toBe(one.name(pattern));
  });

  test('names a cycle by all its bytes, alike in any folder', async () => {
    const plugins = () => [hash(), sourcemaps()];
    const one = await build(cycle, { plugins: plugins() });
    const moved = await build(project(cycle, 'some other/folder'), { plugins: plugins() });
    const edited = await build(cycle, { plugins: [...plugins(), append(/lazy.*js$/, ';')] });
    expect(moved.files).toEqual(one.files);
    for (const pattern of [/leaf.*js$/, /lazy.*js$/]) expect(edited.name(pattern)).not.toBe(one.name(pattern));
    expectTrueNames(one);
    expect(await run(one.path('main.js'))).toBe(RESULT);
  });

  test.each([
    { algorithm: 'md5', length: 32 },
    { length: 5 },
    { algorithm: 'sha512', encoding: 'base64url', length: 86 },
  ])('keeps maps exact with %j', async (options) => {
    const built = await build(chain, { plugins: [hash(options), sourcemaps(), minify()] });
    expectExactNames(
      built,
      built.names.filter((name) => /\/?(?:lazy|leaf)-.*js$/.test(name)),
      options,
    );
    await expectExactMaps(built, 1, own(built));
    expect(await run(built.path('main.js'))).toBe(RESULT);
  });

  test('follows patterns that are functions, have a size, or put the hash in a folder', async () => {
    const built = await build(chain, {
      plugins: [hash({ maps: 'own' }), sourcemaps(), emit({ name: 'café menu.bin', source: binary(1) })],
      output: {
        chunkFileNames: ({ name }) => (name === 'leaf' ? 'c/[hash]/[name].js' : 'c/[name].[hash:16].js'),
        assetFileNames: () => '[hash]-[name]-[hash][extname]',
      },
    });
    const asset = digest(binary(1)).slice(0, 12);
    expect(built.names).toContain(`${asset}-café menu-${asset}.bin`);
    expectExactNames(built, [built.name(/^c\/\w{12}\/leaf\.js$/), built.name(/^c\/\w{12}\/leaf\.js\.map$/)]);
    expectExactNames(built, [built.name(/^c\/lazy\.\w{16}\.js$/)], { length: 16 });
    await expectExactMaps(built, 1, own(built));
    expect(await run(built.path('main.js'))).toBe(RESULT);
  });

  test("leaves text that merely equals the host's hash, and binary files, as they are", async () => {
    let oldName;
    const inBinary = () => Buffer.concat([binary(1), Buffer.from(oldName)]);
    const other = {
      name: 'other',
      generateBundle(_options, bundle) {
        oldName = Object.keys(bundle).find((name) => /leaf/.test(name));
        const old = /leaf-_9vq(.*)\.js/.exec(oldName)[1];
        bundle['main.js'].code += `\nexport const ids = ["${old}", "build-${old}", "other-${old}.js"];`;
        this.emitFile({ type: 'asset', fileName: 'blob.dat', source: inBinary() });
        this.emitFile({ type: 'asset', fileName: 'list.php', source: Buffer.from(`caf\xe9 "${oldName}"`, 'latin1') });
      },
    };
    const built = await build(chain, { plugins: [hash(), other] });
    const old = /leaf-_9vq(.*)\.js/.exec(oldName)[1];
    expect(built.text('main.js')).toContain(`["${old}", "build-${old}", "other-${old}.js"]`);
    expect(built.files.get('blob.dat')).toEqual(inBinary());
    expect(built.files.get('list.php').toString('latin1')).toBe(`caf\xe9 "${built.name(/leaf/)}"`);
  });

  test("shows the final names to later hooks and in the build's result", async () => {
    let seen;
    const spy = {
      name: 'spy',
      writeBundle: (_options, bundle) =>
        void (seen = Object.entries(bundle).map(([key, item]) => [key, item.fileName, item.dynamicImports])),
    };
    const built = await build(chain, { plugins: [spy, hash(), sourcemaps()] });
    expect(seen.map(([key]) => key).sort()).toEqual(built.names);
    expect(seen).toContainEqual([built.name(/lazy.*js$/), built.name(/lazy.*js$/), [built.name(/leaf.*js$/)]]);
    expect(built.result.output.map(({ fileName }) => fileName).sort()).toEqual(built.names);
  });

  test('reports a file that a plugin edits on disk, and a map that it deletes', async () => {
    const late = {
      name: 'late',
      writeBundle({ dir }, bundle) {
        const find = (pattern) =>
          path.join(
            dir,
            Object.keys(bundle).find((name) => pattern.test(name)),
          );
        for (const pattern of [/leaf.*js$/, /lazy.*map$/, /main\.js$/]) fs.appendFileSync(find(pattern), ' ');
        fs.rmSync(find(/leaf.*map$/));
      },
    };
    const built = await build(chain, { plugins: [hash({ maps: 'own' }), sourcemaps(), late] });
    expect(built.logs).toMatchObject([
      { level: 'warn', pluginCode: 'FILES_REMOVED' },
      { level: 'warn', pluginCode: 'EDITED_AFTER_NAMING' },
    ]);
    expect(built.logs[1].message).toContain(`${built.name(/lazy.*map$/)}, ${built.name(/leaf.*js$/)} changed on disk`);
  });

  test('fails with advice when two different files would get one name', async () => {
    const assets = Array.from({ length: 17 }, (_, index) => emit({ name: 'a.txt', source: `text ${index}` }));
    await expect(build(chain, { plugins: [hash({ length: 1 }), ...assets] })).rejects.toThrow(
      /Two different files, a\.txt and a\.txt, would both be named assets\/a-\w\.txt\. Use a longer hash/,
    );
  });

  test('keeps chunks with the same bytes apart, since each has its own state', async () => {
    const counter = 'let count = 0;\nexport const next = () => ++count;\n';
    const pages = [...'abcdef'].map((folder) => `${folder}/page.js`);
    const main = `export const later = async () => [${pages.map((page) => `(await import('./${page}')).next()`)}];`;
    const files = { 'src/main.js': main, ...Object.fromEntries(pages.map((page) => [`src/${page}`, counter])) };
    const built = await build(files, { plugins: [hash(), minify()] });
    expectExactNames(
      built,
      built.names.filter((name) => /page/.test(name)),
    );
    expect(await run(built.path('main.js'))).toEqual([1, 1, 1, 1, 1, 1]);
  });

  test("include hashes a file whose pattern has no hash, and exclude keeps the host's", async () => {
    const built = await build(chain, {
      plugins: [
        hash({ include: ['**/*.js', 'data/*'], exclude: '**/leaf-*' }),
        sourcemaps(),
        emit({
          fileName: 'data/list.json',
          source: '["../main.js", "/main.js", "src/main.js", "https://example.com/main.js", "?f=%2Fmain.js&v=1"]',
        }),
      ],
    });
    const main = built.name(/^main-.*js$/);
    expectExactNames(built, [main, built.name(/lazy.*js$/), built.name(/list/)]);
    expect(JSON.parse(built.text(/list/))).toEqual([
      `../${main}`,
      `/${main}`,
      'src/main.js',
      'https://example.com/main.js',
      `?f=%2F${main}&v=1`,
    ]);
    expect(built.link(/leaf-[\w-]{8}\.js$/)).toBe(`${path.basename(built.name(/leaf.*js$/))}.map`);
    await expectExactMaps(built, 1, own(built));
    expect(await run(built.path(main))).toBe(RESULT);
  });

  test('a file that include selects by its exact name is named by its bytes', async () => {
    const built = await build(chain, {
      plugins: [
        hash({ include: ['icons.svg', /^list\.json$/] }),
        ...['icons.svg', 'list.json'].map((fileName) => emit({ fileName, source: '[]' })),
      ],
    });
    expectExactNames(built, [built.name(/^icons-/), built.name(/^list-/)]);
  });

  test('a licence file is named by its own bytes, so the banner leaves the chunk its exact digest', async () => {
    const files = { ...chain, 'src/leaf.js': `/*! Leaf, MIT licence */\n${chain['src/leaf.js']}` };
    const built = await build(files, { plugins: [hash(), minify({ comments: 'extract' })] });
    const licence = built.name(/leaf.*LICENSE\.txt$/);
    expect(built.text(/leaf.*js$/)).toContain(path.basename(licence));
    expectExactNames(built, [licence, built.name(/leaf.*js$/)]);
  });
});

describe.each([hosts[0], hosts[4]])('the maps of hashed files on $name', (host) => {
  const build = (maps, options) => host.build(project(cycle), { plugins: [hash(options), sourcemaps(maps)] });

  test.each([
    ['hidden', {}],
    ['linked', { maps: 'sibling' }],
  ])('a %s map with %j is <file>.map and names its file', async (mode, options) => {
    const built = await build({ mode }, options);
    const leaf = built.name(/leaf.*js$/);
    expect(JSON.parse(built.text(`${leaf}.map`)).file).toBe(path.basename(leaf));
    expectTrueNames(built);
    await expectExactMaps(built, 1, own(built));
  });

  test("with 'sibling', the digest leaves out the file's own hash", async () => {
    const built = await host.build(project(chain), { plugins: [hash({ maps: 'sibling' }), sourcemaps()] });
    const [, own] = /leaf-(\w+)\.js$/.exec(built.name(/leaf.*js$/));
    expect(digest(built.text(/leaf.*js$/).replace(own, '0'.repeat(12))).slice(0, 12)).toBe(own);
  });

  test.each(['inline', 'both'])("an inline map of mode '%s' does not hold the hashed name", async (mode) => {
    const built = await build({ mode });
    expect(built.map(/leaf.*js$/).file).toBeUndefined();
    expect(built.names.includes(`${built.name(/leaf.*js$/)}.map`)).toBe(mode === 'both');
    expectTrueNames(built);
  });

  test('a private map is <file>.map, or has its own name when a URL links to it', async () => {
    const maps = (built) =>
      fs.readdirSync(path.join(built.dir, '../maps'), { recursive: true }).map((name) => path.basename(name));
    const plain = await build({ dir: 'maps' });
    expect(maps(plain)).toContain(`${path.basename(plain.name(/leaf/))}.map`);
    const linked = await build({ dir: 'maps', url: 'https://maps.example.com/' }, { maps: 'own' });
    const link = new URL(linked.link(/leaf/));
    expect(link.pathname).toContain(
      digest(fs.readFileSync(path.join(linked.dir, '../maps', link.pathname))).slice(0, 12),
    );
  });

  test('debug IDs are inside the digest, agree with their maps, and change with a cycle', async () => {
    const idOf = (built) => /debugId=(\S+)/.exec(built.text(/leaf.*js$/))[1];
    const one = await build({ debugIds: true });
    const two = await host.build(project(cycle), {
      plugins: [hash(), sourcemaps({ debugIds: true }), append(/lazy.*js$/, ';')],
    });
    expect(one.map(/leaf.*js$/).debugId).toBe(idOf(one));
    expect(idOf(two)).not.toBe(idOf(one));
    expectTrueNames(one);
  });
});

describe.each(bundlers)('hash() on $name alone', (host) => {
  const formats = host.bundler === 'rollup' ? ['cjs', 'amd', 'system'] : ['cjs'];

  test.each(formats)('has the static and dynamic imports of format %s follow', async (format) => {
    const root = project({ ...chain, 'package.json': '{}', 'src/other.js': `export { value } from './leaf.js';` });
    const input = ['main', 'other'].map((name) => path.join(root, `src/${name}.js`));
    const built = await host.build(root, { input, plugins: [hash()], output: { format } });
    const spelt = (pattern) =>
      new RegExp(`["']\\./${built.name(pattern).slice(0, -3)}${format === 'amd' ? '' : '\\.js'}["']`);
    expect(built.text('main.js')).toMatch(spelt(/lazy/));
    expect(built.text('other.js')).toMatch(spelt(/leaf/));
    expectExactNames(built, [built.name(/lazy/), built.name(/leaf/)]);
    if (format === 'cjs') expect(await createRequire(root)(built.path('main.js')).later()).toBe(RESULT);
  });

  test('has new URL() follow, also where the name is escaped', async () => {
    const asset = {
      name: 'asset',
      transform(code, id) {
        if (!id.endsWith('main.js')) return null;
        const reference = this.emitFile({ type: 'asset', name: 'é 1.bin', source: binary(1) });
        return `${code}export const url = import.meta.ROLLUP_FILE_URL_${reference};`;
      },
    };
    const built = await host.build(project(chain), { plugins: [hash(), asset, lateEdit(/bin$/, () => binary(2))] });
    const { url } = await import(pathToFileURL(built.path('main.js')).href);
    expect(fs.readFileSync(new URL(url))).toEqual(binary(2));
    expectExactNames(built, [built.name(/bin$/)]);
  });

  test.each([...formats, 'umd', 'iife'])("has an asset's URL follow in format %s", async (format) => {
    const asset = {
      name: 'asset',
      transform(_code, id) {
        if (!id.endsWith('main.js')) return null;
        const reference = this.emitFile({ type: 'asset', name: 'logo.bin', source: binary(1) });
        return `console.log(import.meta.ROLLUP_FILE_URL_${reference});`;
      },
    };
    const plugins = [hash(), asset, lateEdit(/bin$/, () => binary(2))];
    const built = await host.build(project(chain), { plugins, output: { format } });
    expect(built.text('main.js')).toContain(`assets/logo-${digest(binary(2)).slice(0, 12)}.bin`);
    expectTrueNames(built);
  });

  test('gives entries a hash when html() injects them, unless the user named them', async () => {
    const root = project(chain);
    const built = await host.build(root, { plugins: [hash(), html()] });
    expectExactNames(built, [built.name(/^main/)]);
    expect(built.text('index.html')).toContain(built.name(/^main/));
    const named = await host.build(root, {
      plugins: [html(), hash()],
      output: { entryFileNames: 'app.js' },
      outDir: 'named',
    });
    expect(named.names).toContain('app.js');
  });

  test.each(['maps/[name]-[hash].map', 'maps/[name]-[chunkhash].map'])(
    'names the maps of %s by their bytes',
    async (sourcemapFileNames) => {
      const output = { sourcemap: true, sourcemapFileNames, entryFileNames: '[name]-[hash].js' };
      const built = await host.build(project(chain), { plugins: [hash({ maps: 'own' })], output });
      expectExactNames(built, built.names);
      const byCode = await host.build(project(chain), { plugins: [hash()], output });
      expectExactNames(byCode, byCode.scripts);
      await expectExactMaps(byCode);
      await expectExactMaps(built);
    },
  );

  test('still knows the hash when another plugin moves a file or replaces the patterns', async () => {
    const move = {
      name: 'move',
      outputOptions: { order: 'post', handler: (options) => ({ ...options, chunkFileNames: 'x.[hash].[name].js' }) },
      generateBundle(_options, bundle) {
        for (const item of Object.values(bundle)) if (item.type === 'asset') item.fileName = `moved/${item.fileName}`;
      },
    };
    const built = await host.build(project(chain), { plugins: [hash(), move, emit({ name: 'a.txt', source: 'a' })] });
    expectExactNames(built, [built.name(/^moved/), built.name(/^x.*leaf/), built.name(/^x.*lazy/)]);
    expect(await run(built.path('main.js'))).toBe(RESULT);
  });
});

test('md5sum confirms a name', async () => {
  const built = await hosts[0].build(project(chain), {
    plugins: [hash({ algorithm: 'md5', length: 32 }), sourcemaps()],
  });
  // macOS has the same program under another name.
  const [command, ...flags] = process.platform === 'darwin' ? ['md5', '-r'] : ['md5sum'];
  const [sum] = execFileSync(command, [...flags, built.path(/lazy.*js$/)], { encoding: 'utf8' }).split(' ');
  expect(built.names).toContain(`lazy-${sum}.js`);
});
