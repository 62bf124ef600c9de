// What deliver() and the commands do on any version of Node. test/delivery has the deltas.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import mapchain, { deliver } from 'mapchain';
import { finish } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import { Built } from '../support/built.ts';
import { expectTrueTable, prose, route, routes, sha256 } from '../support/delivered.ts';
import { expectSound } from '../support/expect-sound.ts';
import { rolldown, vite7, vite8 } from '../support/hosts.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';
import { codesOf, releases } from '../support/releases.ts';

const build = (root, options, { plugins = [], ...rest } = {}, host = vite8) =>
  host.build(root, { app: true, plugins: [mapchain(options), ...plugins], ...rest });
const warningsOf = (built) => codesOf(built).filter((code) => code.startsWith('warn'));
const hashOf = (text) => `'sha256-${sha256(text, 'base64')}'`;
const keep = { dir: 'store' };

test('records, dotfiles, hidden maps and symlinks out of the folder are not served, and the table tells of none', async () => {
  const root = project({
    ...routes([0]),
    'secret.txt': prose(5),
    'public/.env': 'KEY=1',
    'public/_redirects': '/a /b',
    'public/.well-known/security.txt': 'Contact: nobody',
    'public/level.map': 'tiles',
    'public/sitemap.xml.gz': zlib.gzipSync('<urlset/>'),
    'public/latin.html': Buffer.from('<meta charset="latin1">\xE9', 'latin1'),
  });
  const link = { name: 'link', writeBundle: () => fs.symlinkSync('../secret.txt', path.join(root, 'dist/out.txt')) };
  const options = { sourcemaps: { mode: 'hidden' }, hash: { manifest: true }, html: { csp: true }, deliver: true };
  const built = await build(root, options, { plugins: [link], vite: { base: '/my app/', build: { manifest: true } } });
  const files = expectTrueTable(built);
  expect(Object.keys(files).filter((name) => !/^assets\/.*\.(?:js|css)$/.test(name))).toEqual([
    '.well-known/security.txt',
    'index.html',
    'latin.html',
    'level.map',
    'sitemap.xml.gz',
  ]);
  expect([files['latin.html'].type, files['index.html'].immutable]).toEqual(['text/html', false]);
  expect(built.names.filter((name) => /\.map\./.test(name))).toEqual([]);
  const text = built.text('mapchain-delivery.json');
  expect(JSON.parse(text).base).toBe('/my%20app/');
  expect(text).not.toMatch(/\.env|\.js\.map|manifest|secret|out\.txt|scratch/);
  expect(warningsOf(built)).toEqual(['warn NOT_SERVED']);
});

test('a linked map is served and revalidated, and a hashed file that is edited on disk is revalidated too', async () => {
  const root = project(routes([0]));
  const edit = {
    name: 'edit',
    writeBundle: ({ dir }, bundle) =>
      fs.appendFileSync(
        path.join(
          dir,
          Object.keys(bundle).find((name) => name.endsWith('.css')),
        ),
        '\n',
      ),
  };
  const files = expectTrueTable(await build(root, { deliver: true }, { plugins: [edit] }));
  const kinds = Object.entries(files).map(
    ([name, file]) => `${path.extname(name)} ${file.immutable} ${file.copies.length}`,
  );
  expect([...new Set(kinds)].sort()).toEqual(['.css false 2', '.html false 2', '.js true 2', '.map false 0']);
});

test('a rebuild compresses only what has changed, and does without a damaged cache', async () => {
  const root = project(routes([0, 1]));
  const options = { hash: { importMap: true }, deliver: { cache: 'cache', compress: ['br'] } };
  const entries = () =>
    fs.readdirSync(path.join(root, 'cache/deliver')).map((name) => path.join(root, 'cache/deliver', name));
  const inodes = () => entries().map((file) => fs.statSync(file).ino);
  await build(root, options);
  const before = inodes();
  writeFiles(root, { 'src/routes/1/index/index.js': route(1, 2)['src/routes/1/index/index.js'] });
  await build(root, options);
  // These are the route's script, and the page with its import map.
  expect(inodes().filter((inode) => !before.includes(inode))).toHaveLength(2);
  for (const file of entries()) fs.truncateSync(file, fs.statSync(file).size - 1);
  expectTrueTable(await build(root, options));
});

describe("another plugin's copies", () => {
  const compress = (suffix, encode, removes) => ({
    name: 'compress',
    closeBundle() {
      const { outDir, root } = { ...this.environment.config, ...this.environment.config.build };
      for (const [name, bytes] of readFolder(path.resolve(root, outDir))) {
        if (!/\.(?:js|html)$/.test(name)) continue;
        fs.writeFileSync(path.resolve(root, outDir, name + suffix), encode(bytes));
        if (removes) fs.rmSync(path.resolve(root, outDir, name));
      }
    },
  });

  test('are used as they are, and the originals that it deleted return', async () => {
    const quickly = (bytes) => zlib.gzipSync(bytes, { level: 1 });
    const built = await build(project(routes([0])), { deliver: true }, { plugins: [compress('.gz', quickly, true)] });
    const files = expectTrueTable(built);
    expect(files['index.html'].copies.map(({ file }) => file)).toEqual(['index.html.br', 'index.html.gz']);
    expect(built.files.get('index.html.gz')).toEqual(quickly(built.files.get('index.html')));
    expect(codesOf(built)).toContain('info ORIGINALS_RESTORED');
    await expectSound(built);
  });

  test('count by their content, and a file that only has the name of one is left alone', async () => {
    const other = zlib.gzipSync('other data');
    const root = project({ ...routes([0]), 'public/data.json': `"${prose(3)}"`, 'public/data.json.gz': other });
    const built = await build(root, { deliver: true }, { plugins: [compress('.gz', zlib.brotliCompressSync)] });
    const files = expectTrueTable(built);
    expect(files['index.html'].copies).toMatchObject([{ encoding: 'br', file: 'index.html.gz' }]);
    expect([files['data.json'].copies.length, built.files.get('data.json.gz')]).toEqual([1, other]);
    expect(new Set(warningsOf(built))).toEqual(new Set(['warn COPY_NAME_TAKEN']));
  });

  test('get a warning if they replace a file under its own name', async () => {
    const built = await build(project(routes([0])), { deliver: true }, { plugins: [compress('', zlib.gzipSync)] });
    expect(warningsOf(built)).toContain('warn COMPRESSED_IN_PLACE');
  });
});

describe("the user's headers", () => {
  test('go by glob, and the policy of each page has the hashes of that page', async () => {
    const root = project({ ...routes([0]), 'public/index.br.html': '<script>brazil()</script>' });
    const headers = {
      '**': { 'X-Kind': 'any', 'Content-Security-Policy': "default-src 'self'" },
      '/assets/*.js': { 'x-kind': 'script' },
      '*.php': { 'X-Kind': 'none' },
    };
    const built = await build(root, { hash: { importMap: true }, html: { csp: true }, deliver: { headers } });
    const files = expectTrueTable(built);
    const map = hashOf(/"importmap">(.*?)<\/script/s.exec(built.text('index.html'))[1]);
    const style = hashOf(/<style>(.*?)<\/style/s.exec(built.text('index.html'))[1]);
    const policyOf = (name) => files[name].headers['content-security-policy'];
    expect(policyOf('index.html')).toBe(`default-src 'self' ${map} ${style}`);
    expect(policyOf('index.br.html')).toBe(`default-src 'self' ${hashOf('brazil()')}`);
    expect(files[built.scripts[0]].headers).toEqual({
      'x-kind': 'script',
      'content-security-policy': "default-src 'self'",
    });
    const list = JSON.parse(built.text('mapchain-csp.json'));
    expect(list).toMatchObject({ scriptSrc: [map], styleSrc: [style], pageStyles: { 'index.html': [style] } });
    expect(warningsOf(built)).toEqual(['warn HEADERS_UNMATCHED']);
  });

  test.each([
    [{ '**': { 'X-A': 'one\r\nX-B: two' } }, /"X-A".*line break/],
    [{ '**': { 'X A': 'one' } }, /"X A".*name/],
    [{ '**': { ETag: '"1"' } }, /"ETag".*server sets it/],
    [{ 'X-Frame-Options': 'DENY' }, /takes a glob.*"X-Frame-Options"/],
  ])('%j is refused', (headers, message) => {
    expect(() => deliver({ headers })).toThrow(message);
  });
});

test.each([
  [{ servers: ['nginx'], configDir: 'dist/deploy' }, 'dist', /"configDir".*deployed/],
  [{}, '.', /holds the project/],
])('%j with the output in %s fails before anything is written', async (options, outDir, message) => {
  const root = project({ 'src/main.js': 'export default 1;' });
  await expect(rolldown.build(root, { plugins: [deliver(options)], outDir })).rejects.toThrow(message);
  expect([...readFolder(root).keys()]).toEqual(['package.json', 'src/main.js']);
});

test('a Node whose zlib ignores dictionaries says so and writes no deltas, and any other writes them', async () => {
  const text = Buffer.from(prose(1));
  const shrinks = (run) => run !== undefined && run(text, { dictionary: text }).length < run(text).length / 2;
  const takesDictionary = shrinks(zlib.brotliCompressSync) || shrinks(zlib.zstdCompressSync);
  const { release } = releases(rolldown, undefined, { deliver: true });
  const head = `export const text = '${prose(1)}';`;
  await release(1, { head });
  const built = await release(2, { head });
  expect(codesOf(built).includes('info DELTAS_UNSUPPORTED')).toBe(!takesDictionary);
  expect(built.names.some((name) => /\.dc[bz]$/.test(name))).toBe(takesDictionary);
  const without = await release(2, { options: { hash: true, deliver: { deltas: true, fallback: 'app.html' } } });
  expect(warningsOf(without)).toEqual(['warn DELTAS_NEED_KEEP', 'warn FALLBACK_MISSING']);
});

test.each([
  [vite7, false],
  [vite8, true],
])('%s, importMap %s: files of one name each have a pattern that lasts, and true hashes', async (host, importMap) => {
  const root = project();
  const patternsOf = async (indexes, version, deltas) => {
    // A route that imports the entry is in a cycle with it, and the two modules in lib/ become chunks without a facade.
    const files = routes(indexes, version);
    for (const index of indexes) {
      files[`src/routes/${index}/index/index.js`] +=
        `export { shared } from '../../../lib/${index % 2}/index/index.js';\nexport { note } from '../../../note.js';`;
      files[`src/lib/${index % 2}/index/index.js`] = `export const shared = () => 'lib ${index % 2} v${version}';`;
    }
    files['src/main.js'] += `import { note } from './note.js';\nnote();`;
    writeFiles(root, { ...files, 'src/note.js': 'export const note = () => console.log(1);' });
    const options = { hash: { importMap, keep: { ...keep, count: 1 } }, deliver: { compress: [], deltas } };
    const built = await build(root, options, {}, host);
    const { faults, warnings } = await expectSound(built);
    expect([...faults, ...warnings]).toEqual([]);
    const table = expectTrueTable(built);
    const labelOf = (name) =>
      new RegExp(`(?:route|lib) \\d(?= v${version})|route-\\d(?=.*order:${version})`).exec(built.text(name))?.[0];
    const own = Object.keys(table).filter((name) => /\.(?:js|css)$/.test(name) && labelOf(name));
    return Object.fromEntries(own.map((name) => [labelOf(name), table[name].match ?? name]));
  };
  const first = await patternsOf([1, 2, 3, 4], 1);
  expect(new Set(Object.values(first)).size).toBe(10);
  expect(await patternsOf([0, 4, 3, 2, 1], 2)).toMatchObject(first);
  for (const name of Object.values(await patternsOf([1, 2], 3, false)))
    expect(name).toMatch(/^assets\/[a-z]+-[\da-f]{12}\./);
});

test('tagged names reach manifests, private maps, licence files and the files that other plugins write', async () => {
  const files = routes([1, 2]);
  files['src/routes/1/index/index.js'] += '/*! Licence */';
  const root = project(files);
  const noter = {
    name: 'noter',
    generateBundle: (_, bundle) =>
      fs.writeFileSync(
        path.join(root, 'names.txt'),
        Object.keys(bundle)
          .filter((name) => /\.(?:js|css)$/.test(name))
          .join('\n'),
      ),
  };
  const options = {
    minify: { comments: 'extract' },
    sourcemaps: { mode: 'hidden', dir: 'maps', debugIds: true },
    hash: { keep, manifest: true },
    deliver: { compress: ['zstd'] },
    verify: true,
  };
  const built = await build(root, options, { plugins: [noter], vite: { build: { manifest: true } } });
  await expectSound(built, [path.join(root, 'maps')]);
  const names = built.names.filter((name) => /\.(?:js|css)$/.test(name));
  expect(names.filter((name) => /^assets\/index-[\da-f]{5}-[\da-f]{12}\./.test(name))).toHaveLength(4);
  expect(fs.readFileSync(path.join(root, 'names.txt'), 'utf8').split('\n').sort()).toEqual(names);
  for (const name of names) expect(built.text('.vite/manifest.json')).toContain(name);
  expect(warningsOf(built)).toEqual(zlib.zstdCompress ? [] : ['warn ZSTD_UNSUPPORTED']);
});

test('outputs that share a folder share a table, also from separate builds, and a server build gets none', async () => {
  const root = project({ 'src/main.js': `export const text = '${prose(1)}';` });
  const { rollup } = await import('rollup');
  const output = (format) => ({ dir: path.join(root, 'dist'), format, entryFileNames: `${format}-[hash].js` });
  for (const formats of [['es', 'cjs'], ['amd']]) {
    const bundle = await rollup({ input: path.join(root, 'src/main.js'), plugins: [deliver({ cache: false })] });
    await Promise.all(formats.map((format) => bundle.write(output(format))));
    await bundle.close();
  }
  const files = Object.values(expectTrueTable({ dir: path.join(root, 'dist') }));
  expect(files).toMatchObject(Array.from({ length: 3 }, () => ({ immutable: true, copies: [{}, {}] })));
  const server = await vite8.build(root, { plugins: [deliver()], outDir: 'server', vite: { build: { ssr: true } } });
  expect(server.names).toEqual(['main.js']);
});

describe('the commands', () => {
  const headers = { '**/*.html': { 'Content-Security-Policy': "script-src 'self'" } };

  test('a page that is written after the build gets a warning, and finish brings the table up to date', async () => {
    const options = { html: { csp: true }, deliver: { headers, fallback: 'app.html', servers: ['nginx'] } };
    const root = project({
      ...routes([0]),
      'build.js': `import fs from 'node:fs';
        import mapchain from 'mapchain';
        await (await import('vite')).build({ logLevel: 'silent', plugins: [mapchain(${JSON.stringify(options)})] });
        const page = fs.readFileSync('dist/index.html', 'utf8') + '<script>late()</script><style>a{}</style>';
        for (const name of ['index.html', 'app.html']) fs.writeFileSync('dist/' + name, page);`,
    });
    const { stderr } = spawnSync(process.execPath, ['build.js'], { cwd: root, encoding: 'utf8' });
    expect(stderr).toMatch(/\[mapchain:deliver\] Another tool wrote app.html.*index.html.*"mapchain finish" on dist/);
    const dir = path.join(root, 'dist');
    expect((await finish({ dir })).written).toEqual(
      expect.arrayContaining(['app.html.br', 'index.html.gz', 'mapchain-delivery.json']),
    );
    const files = expectTrueTable({ dir });
    expect(files['app.html'].headers).toEqual({ 'content-security-policy': `script-src 'self' ${hashOf('late()')}` });
    const built = new Built(dir);
    expect(files[built.scripts[0]].immutable).toBe(true);
    expect(JSON.parse(built.text('mapchain-delivery.json')).fallback).toBe('app.html');
    expect(JSON.parse(built.text('mapchain-csp.json')).pageStyles['index.html']).toContain(hashOf('a{}'));
    const config = (folder) => fs.readFileSync(path.join(root, folder, 'nginx.server.conf'), 'utf8');
    expect(config('deploy')).toContain(sha256('late()', 'base64'));
    expect(await finish({ dir })).toMatchObject({ written: [], configs: [], warnings: [] });

    fs.rmSync(path.join(root, 'deploy'), { recursive: true });
    expect((await finish({ dir })).warnings).toMatchObject([{ code: 'CONFIG_NOT_FOUND' }]);
    expect((await finish({ dir, configDir: path.join(root, 'other') })).configs).toHaveLength(2);
    expect(config('other')).toContain('/app.html');

    writeFiles(dir, { 'mapchain-delivery.json': '{"version":1}' });
    await expect(finish({ dir })).rejects.toThrow('mapchain-delivery.json is damaged');
  });

  test('releases restore adds the kept files to the table, and takes out those of a dropped release', async () => {
    const { root, release, run } = releases(rolldown, undefined, { deliver: true });
    const head = `export const text = '${prose(1)}';`;
    const old = { dir: path.join(root, 'old') };
    fs.renameSync((await release(1, { head })).dir, old.dir);
    const chunk = (await release(2, { head, outDir: 'new' })).scripts.find(
      (name) => name.startsWith('route') && !fs.existsSync(path.join(old.dir, name)),
    );
    expect(run('releases restore store old').status).toBe(0);
    expect(expectTrueTable(old)[chunk]).toMatchObject({ immutable: true, match: 'route-*.js', copies: [{}, {}] });
    run('releases drop store v2');
    expect(run('releases restore store old').status).toBe(0);
    expect(expectTrueTable(old)[chunk]).toBeUndefined();
    expect([...readFolder(old.dir).keys()].filter((name) => name.startsWith(chunk))).toEqual([]);
  });
});
