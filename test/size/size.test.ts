import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import plugin from 'mapchain';
import { diff, report, size } from 'mapchain/inspect';
import { marked } from 'marked';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { mapchain } from '../inspect/shop.ts';
import { distOf, installed, shipping } from '../report/store.ts';
import { hosts, rollup4, vite8 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

/** Text that hardly compresses. */
const noise = (length, seed = '') =>
  createHash('shake256', { outputLength: length }).update(seed).digest('base64url').slice(0, length);
const script = (length, seed) => `"${noise(length - 3, seed)}";`;
const sum = (items, key) => items.reduce((all, item) => all + item[key], 0);

const site = (entry, cart) => ({
  'dist/index.html': `<script type="module" src="/assets/${entry}"></script>`,
  [`dist/assets/${entry}`]: `()=>import("./${cart}");`.padEnd(2000),
  [`dist/assets/${cart}`]: script(1000),
});
const SITE = site('index-D7kP2qZx.js', 'cart-x9Qz_4Lw.js');
const raw = (budget) => ({ ...budget, compression: 'none' });
const verdicts = ({ budgets }) => budgets.map(({ name, status, actual, limit }) => [name, status, actual, limit]);

test('size, diff and report count the same files in the same way', async () => {
  const root = project({
    'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
    'src/main.js': `/*! Licence */\nglobalThis.a = ['${noise(3000)}', () => import('./cart.js')];`,
    'src/cart.js': 'export default 1;',
    'public/photo.png': Buffer.alloc(9000, 1),
    'public/codec.wasm': Buffer.alloc(9000, 2),
  });
  const options = { hash: { keep: { dir: 'store' }, manifest: true } };
  const build = (outDir) =>
    vite8.build(root, { app: true, outDir, plugins: plugin(options), vite: { build: { manifest: true } } });
  const old = await build('old');
  writeFiles(root, { 'src/cart.js': 'export default 2;' });
  const { dir } = await build('dist');
  writeFiles(dir, { 'index.html.gz': gzipSync(fs.readFileSync(path.join(dir, 'index.html'))) });
  expect(fs.existsSync(path.join(dir, old.name(/cart.*\.js$/)))).toBe(true);

  const sizes = await size({ dir, against: old.dir });
  const [changes, shown] = [await diff({ old: old.dir, new: dir }), await report({ dir, page: false })];
  const names = ['assets/cart.js', 'assets/index.js', 'codec.wasm', 'index.html', 'photo.png'];
  expect(sizes.files.map(({ name }) => name).sort()).toEqual(names);
  for (const { file, ...measured } of sizes.files) {
    const content = fs.readFileSync(path.join(dir, file));
    const sent = (compress) => (file.endsWith('.png') ? content : compress(content)).length;
    expect(measured).toMatchObject({ bytes: content.length, gzip: sent(gzipSync), brotli: sent(brotliCompressSync) });
  }
  const { brotli: _, ...total } = sizes.total;
  expect(changes.total).toEqual({ files: names.length, ...total });
  expect(sizes.changes.total).toMatchObject({ old: { gzip: changes.oldTotal.gzip }, change: changes.change });
  expect({ bytes: sum(shown.files, 'bytes'), gzip: sum(shown.files, 'gzip'), html: shown.html }).toEqual({
    ...total,
    html: '',
  });
  expect([shown.pages[0].gzip, shown.routes[0].gzip]).toEqual([sizes.pages[0].gzip, sizes.routes[0].gzip]);
});

describe('against an older build', () => {
  test('a folder and its JSON give the same changes, and files of one name keep apart', async () => {
    const chunk = (hash, source, length) =>
      shipping(`index-${hash}.js`, { [`../src/${source}.js`]: '' }, script(length));
    const against = distOf({ ...chunk('D7kP2qZx', 'a', 100), ...chunk('x9Qz_4Lw', 'b', 900), 'dist/gone.txt': 'gone' });
    const dir = distOf({ ...chunk('Q2w9Z_kP', 'a', 1000), ...chunk('Brtxumkd', 'b', 800), 'dist/new.txt': 'new' });
    const snapshot = path.join(against, '../size.json');
    fs.writeFileSync(snapshot, mapchain(['size', against, '--json']).stdout);
    const { changes } = await size({ dir, against });
    expect(changes.files.map(({ name, source, change }) => [name, source, change.bytes])).toEqual([
      ['index.js', 'src/a.js', 900],
      ['index.js', 'src/b.js', -100],
      ['gone.txt', null, -4],
      ['new.txt', null, 3],
    ]);
    expect((await size({ dir, against: snapshot })).changes).toEqual(changes);
  });

  test('packages do not count as added because the older build has no maps', async () => {
    const dir = distOf(shipping('a.js', { '../node_modules/money/index.js': '' }));
    const budgets = [{ package: 'money', maxGrowth: 0 }];
    const result = await size({ dir, against: distOf({ 'dist/a.js': 'run(0);' }), budgets });
    expect([result.changes.packages, result.budgets[0].status]).toEqual([null, 'skipped']);
  });

  test.each([
    ['', /size\.json is not JSON/],
    ['{ "version": 1, "files": [] }', /size\.json is not what "mapchain size --json" prints: its "total"/],
    ['{ "version": 2, "total": {} }', /size\.json is from a newer version/],
  ])('refuses the snapshot %j', async (text, message) => {
    const dir = distOf({ ...SITE, 'size.json': text });
    const error = { code: 'INVALID_SNAPSHOT', message: expect.stringMatching(message) };
    await expect(size({ dir, against: path.join(dir, '../size.json') })).rejects.toMatchObject(error);
  });
});

describe('budgets', () => {
  const dir = distOf(SITE);
  const page = SITE['dist/index.html'].length + 2000;

  test.each([
    [{ page: 'index.html', max: page }, [['index.html', 'passed', page, page]]],
    [{ page: './*.html', max: page - 1 }, [['index.html', 'exceeded', page, page - 1]]],
    [{ route: 'assets/cart.js', max: '1 KiB' }, [['assets/cart.js', 'passed', 1000, 1024]]],
    [{ files: 'assets/*.js', max: '2.5kB' }, [['assets/*.js', 'exceeded', 3000, 2500]]],
    [{ files: 'assets/index-*.js', max: '1 MB' }, [['assets/index-*.js', 'passed', 2000, 1e6]]],
    [{ files: ['**/*.js', '!**/cart.js'], each: true, max: '900 B' }, [['assets/index.js', 'exceeded', 2000, 900]]],
    [{ page: 'index.html', maxGrowth: '0%' }, [['index.html', 'skipped', null, null]]],
  ])('%j', async (budget, expected) => {
    expect(verdicts(await size({ dir, budgets: [raw(budget)] }))).toEqual(expected);
  });

  test('measure with the compression that they name', async () => {
    const budgets = [undefined, 'gzip', 'brotli', 'none'].map((compression) => ({ files: '**', max: 0, compression }));
    const { total, budgets: checks } = await size({ dir, budgets });
    expect(checks.map(({ actual }) => actual)).toEqual([total.gzip, total.gzip, total.brotli, total.bytes]);
  });

  test.each(['abcdefgh', 'Settings', '12345678'])('find a lone file whose hash is %s', async (hash) => {
    const budgets = [raw({ files: 'main.css', max: 1 })];
    const result = await size({ dir: distOf({ [`dist/main-${hash}.css`]: 'p{}' }), budgets });
    expect(verdicts(result)).toEqual([['main.css', 'exceeded', 3, 1]]);
  });

  test('limit growth, from nothing for a package and not at all for a new page', async () => {
    const money = shipping('b.js', { '../node_modules/money/index.js': '' });
    const more = { 'dist/assets/cart-Q2w9Z_kP.js': script(1100), 'dist/new.html': '<p>', ...money };
    const next = distOf({ ...site('index-Z8rT_1aa.js', 'cart-Q2w9Z_kP.js'), ...more });
    const budgets = [
      { route: '**', maxGrowth: '10%' },
      { files: 'assets/*', maxGrowth: '99 B' },
      { page: 'new.html', maxGrowth: 0 },
      { package: 'money', maxGrowth: '50%' },
      { package: 'absent', max: 0 },
    ].map(raw);
    const against = distOf({ ...SITE, ...shipping('b.js', { '../src/b.js': '' }) });
    expect(verdicts(await size({ dir: next, against, budgets }))).toEqual([
      ['assets/cart.js', 'passed', 100, 100],
      ['assets/*', 'exceeded', 100, 99],
      ['new.html', 'skipped', null, null],
      ['money', 'exceeded', 8, 0],
      ['absent', 'passed', 0, 0],
    ]);
  });

  test.each([
    [{ pgae: 'index.html', max: 1 }, 'INVALID_BUDGET', 'unknown key "pgae". Did you mean "page"?'],
    [{ page: 'index.html', maxSize: 1 }, 'INVALID_BUDGET', 'unknown key "maxSize"'],
    [{ page: 'index.html' }, 'INVALID_BUDGET', 'has no limit'],
    [{ max: 1 }, 'INVALID_BUDGET', 'does not say what it limits'],
    [{ page: 'index.html', files: '*', max: 1 }, 'INVALID_BUDGET', 'cannot have "files" together with "page"'],
    [{ duplicates: 0, max: 1 }, 'INVALID_BUDGET', 'cannot have "max"'],
    ...['150', '150 kBB', '1,5 kB', '5%', -1, null].map((max) => [
      { files: '*', max },
      'INVALID_BUDGET',
      'wrong "max"',
    ]),
    [{ files: '*', maxGrowth: 0.05 }, 'INVALID_BUDGET', 'wrong "maxGrowth"'],
    [{ files: '*', max: 1, compression: 'br' }, 'INVALID_BUDGET', 'wrong "compression"'],
    [{ files: '*', max: 1, each: 'yes' }, 'INVALID_BUDGET', 'wrong "each"'],
    [{ files: [], max: 1 }, 'INVALID_BUDGET', 'wrong "files"'],
    [{ duplicates: false }, 'INVALID_BUDGET', 'wrong "duplicates"'],
    ['index.html', 'INVALID_BUDGET', 'must be an object'],
    [{ page: 'idnex.html', max: 1 }, 'BUDGET_UNMATCHED', "matches nothing. The build's pages are index.html."],
    [{ files: 'dist/assets/*.js', max: 1 }, 'BUDGET_UNMATCHED', 'matches nothing'],
    [{ package: 'zod', max: 1 }, 'BUDGET_NEEDS_MAPS', 'no script has a source map'],
    [{ duplicates: 0 }, 'BUDGET_NEEDS_MAPS', 'no script has a source map'],
  ])('%j is an error that names the entry', async (budget, code, cause) => {
    const error = await size({ dir, budgets: [{ files: '**', max: 1 }, budget] }).catch((thrown) => thrown);
    expect([error.code, error.message]).toEqual([code, expect.stringContaining(cause)]);
    expect(error.message).toMatch(/^Entry 2 of budgets, [{']/);
  });

  test('give the command its exit code', () => {
    const files = { 'ok.json': '[{ "files": "**", "max": "1 MB" }]', 'over.json': '[{ "page": "*", "max": 9 }]' };
    const cwd = project({ ...SITE, ...files, 'wrong.json': '{ "page": "*" }' });
    const run = (file, ...more) => mapchain(['size', 'dist', '--budgets', file, ...more], { cwd });
    expect(run('ok.json')).toMatchObject({ status: 0, stdout: expect.stringMatching(/1 size budget met\.\n$/) });
    const over = run('over.json', '--json');
    expect([over.status, JSON.parse(over.stdout).ok]).toEqual([1, false]);
    expect(run('wrong.json')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('wrong.json must be a list'),
    });
  });
});

describe('the budgets of mapchain()', () => {
  const app = (seed) => ({ 'src/main.js': `export const a = ${script(1000, seed)}` });
  const failureOf = (build) =>
    build.then(
      () => 'It passed.',
      (error) => error.errors?.[0] ?? error,
    );

  test.each(hosts)('fail a build by %s, which is then no release', async (host) => {
    const root = project(app());
    const build = (max) =>
      host.build(root, {
        plugins: plugin({ budgets: [raw({ files: '*.js', max })], hash: { keep: { dir: 'store' } } }),
      });
    const message = expect.stringMatching(
      /\*\.js has 1\.\d\d kB uncompressed, which is \d+ B over its budget of 1\.00 kB/,
    );
    expect(await failureOf(build('1 kB'))).toMatchObject({ pluginCode: 'BUDGET_EXCEEDED', message });
    expect(fs.existsSync(path.join(root, 'store/releases'))).toBe(false);
    expect(await failureOf(build('2 kB'))).toBe('It passed.');
  });

  test('do not count what earlier builds have left in the folder', async () => {
    const root = project();
    const options = { budgets: [raw({ files: '*.js', max: '1.5 kB' })], hash: { keep: { dir: 'store' } } };
    for (const seed of 'abc') {
      writeFiles(root, app(seed));
      await rollup4.build(root, { plugins: plugin(options), output: { entryFileNames: '[name]-[hash].js' } });
      // A file from the last few milliseconds counts as the next build's, because file times are not exact.
      await setTimeout(50);
    }
    expect(fs.readdirSync(path.join(root, 'dist')).filter((name) => name.endsWith('.js'))).toHaveLength(3);
  });

  test('read private maps, and leave a server alone', async () => {
    const root = project({
      'src/main.js': "export * from 'money';",
      ...installed('node_modules/money', app()['src/main.js']),
    });
    const plugins = () => plugin({ budgets: [{ package: 'money', max: 100 }], sourcemaps: { dir: 'maps' } });
    expect(await failureOf(vite8.build(root, { plugins: plugins() }))).toMatchObject({ pluginCode: 'BUDGET_EXCEEDED' });
    const vite = { build: { ssr: true }, ssr: { noExternal: true } };
    expect(await failureOf(vite8.build(root, { plugins: plugins(), vite }))).toBe('It passed.');
  });

  test('are checked across the folders of one build', async () => {
    const root = project(app());
    const budgets = [
      { files: 'main.js', max: '9 kB' },
      { files: 'main.cjs', max: 9 },
    ];
    const output = ['js', 'cjs'].map((type) => ({ dir: path.join(root, type), entryFileNames: `[name].${type}` }));
    const vite = { build: { rolldownOptions: { input: path.join(root, 'src/main.js'), output } } };
    const { build } = await vite8.load();
    const building = build({ ...vite, root, configFile: false, logLevel: 'silent', plugins: plugin({ budgets }) });
    expect((await failureOf(building)).message).toMatch(/1 size budget exceeded:\n {2}main\.cjs has/);
  });

  test('only warn in watch mode, which an error would end', async () => {
    const root = project(app());
    const codes = [];
    const rolldownOptions = {
      input: path.join(root, 'src/main.js'),
      onLog: (_level, log) => void codes.push(log.pluginCode),
    };
    const plugins = [{ name: 'late', closeBundle() {} }, plugin({ budgets: [{ files: '**', max: 1 }] })];
    const { build } = await vite8.load();
    const watcher = await build({
      root,
      configFile: false,
      logLevel: 'warn',
      plugins,
      build: { watch: {}, rolldownOptions },
    });
    onTestFinished(() => watcher.close());
    await vi.waitFor(() => expect(codes).toContain('BUDGET_EXCEEDED'), 60_000);
  });

  test('refuse a mistyped entry before anything is written', async () => {
    const root = project(app());
    const error = await failureOf(rollup4.build(root, { plugins: plugin({ budgets: [{ file: '*.js', max: 1 }] }) }));
    const message = expect.stringMatching(/Entry 1 of option "budgets", \{ file: .* Did you mean "files"/);
    expect(error).toMatchObject({ pluginCode: 'INVALID_OPTION', message });
    expect(fs.existsSync(path.join(root, 'dist'))).toBe(false);
  });
});

describe('--markdown', () => {
  const commentFor = (files) =>
    mapchain(['size', 'dist', '--against', 'old', '--budgets', 'budgets.json', '--markdown'], {
      cwd: project({ 'old/a.txt': '', 'budgets.json': '[{ "files": "**", "each": true, "max": 0 }]', ...files }),
    }).stdout;

  test('keeps names as text', () => {
    const names = ['a|b', 'a\\|b', '`a`', '<img src=x>', '[a](b)', '**a** @team #1', '&lt;', 'a\n# b', '<details>'];
    const html = marked.parse(commentFor(Object.fromEntries(names.map((name) => [`dist/${name}.txt`, 'text']))));
    const ENTITIES = { amp: '&', lt: '<', gt: '>' };
    const shown = Array.from(html.matchAll(/<td[^>]*><code>(.*?)<\/code><\/td>/g), ([, text]) =>
      text.replace(/&#?(\w+);/g, (_, name) => ENTITIES[name] ?? String.fromCharCode(name)),
    );
    expect(shown).toEqual(expect.arrayContaining(names.map((name) => `${name.replace('\n', '\uFFFD')}.txt`)));
    const tags = new Set(Array.from(html.matchAll(/<(\w+)/g), ([, tag]) => tag));
    expect([...tags].sort().join(' ')).toBe('code details h3 li summary table tbody td th thead tr ul');
  });

  test("stays within GitHub's limit, and says what it leaves out", () => {
    const long = Array.from({ length: 300 }, (_, at) => [`dist/${'|'.repeat(200)}${at}.html`, 'text']);
    const comment = commentFor(Object.fromEntries(long));
    expect(comment.length).toBeLessThan(65_536);
    expect(comment).toMatch(/^### ❌ 1 size budget exceeded[^]*- and 292 more\n[^]*<\/details>\n$/);
  });
});
