// `mapchain finish` on folders that a tool in another process has changed, so that the build has left no record.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import preset from 'mapchain';
import { finish, verify } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import { rolldown, vite8 } from '../support/hosts.ts';
import { APP } from '../support/late-pages.ts';
import { integrityOf, loadTags } from '../support/pages.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';
import { mapchain } from './shop.ts';

const SECURED = { integrity: true, csp: true };

async function build(html = SECURED, { files = {}, base = '/' } = {}) {
  const root = project({ ...APP, ...files });
  const built = await vite8.build(root, { app: true, plugins: [preset({ html })], vite: { base } });
  const { dir } = built;
  const lazy = built.name(/lazy.*\.js$/);
  const page = built.text('index.html');
  return {
    dir,
    lazy,
    page,
    preload: `<link rel="modulepreload" href="${base}${lazy}">`,
    withTags: (tags) => page.replace('</head>', `${tags}</head>`),
    write: (more) => writeFiles(dir, more),
    read: (name) => fs.readFileSync(path.join(dir, name)),
    tagsOf: (name) => loadTags(fs.readFileSync(path.join(dir, name), 'utf8')),
  };
}

const expectClean = async (dir) => expect(await verify({ dir })).toMatchObject({ faults: [], warnings: [] });

async function expectUntouched(dir) {
  const before = readFolder(dir);
  expect(await finish({ dir })).toMatchObject({ written: [], warnings: [] });
  expect(readFolder(dir)).toEqual(before);
}

describe('a good folder stays byte for byte as it is', () => {
  const files = {
    'index.html': APP['index.html'].replace('</head>', '<script src="/vendor-1a2b3c4d.js"></script></head>'),
    'public/vendor-1a2b3c4d.js': 'self.vendor = 1;',
    'public/own.html': '<script>self.own = 1</script><script src="/vendor.js"></script>',
    'public/vendor.js': 'self.vendor = 2;',
  };
  test.each([{}, SECURED, { csp: 'strict-dynamic' }, { integrity: 'sha512', csp: { nonce: '{{ nonce }}' } }])(
    'with the options %j, and files that were only copied in',
    async (html) => expectUntouched((await build(html, { files })).dir),
  );

  test('where pages with the same entry have different options', async () => {
    const pages = [{ fileName: 'a.html', ...SECURED }, { fileName: 'b.html', integrity: true }, { fileName: 'c.html' }];
    await expectUntouched((await rolldown.build(project(APP), { plugins: [preset({ html: { pages } })] })).dir);
  });
});

test.each(['/', '/shop/', 'https://cdn.example/app/'])('a preload under the base %s gets its value', async (base) => {
  const { dir, lazy, preload, withTags, write, read, tagsOf } = await build({ integrity: 'sha512' }, { base });
  write({ 'a/b.html': withTags(preload) });
  expect(await finish({ dir })).toEqual({ pages: 2, written: ['a/b.html'], warnings: [] });
  expect(tagsOf('a/b.html').at(-1)).toMatchObject({ crossorigin: true, integrity: integrityOf(read(lazy), 'sha512') });
  await expectUntouched(dir);
});

test('the import map moves in front of a classic script that a tool has put before it', async () => {
  const { dir, page, write, read } = await build({ integrity: true });
  const [map] = /<script type="importmap">.*?<\/script>/.exec(page);
  write({ 'index.html': page.replace(map, `<script>import('/early.js')</script>${map}`) });
  await finish({ dir });
  expect(String(read('index.html')).match(/importmap|early/g)).toEqual(['importmap', 'early']);
});

test("another site's file keeps its value, though the folder has one of that name", async () => {
  const { dir, withTags, write } = await build({ integrity: true }, { files: { 'public/lib.js': 'self.lib = 1;' } });
  write({
    'index.html': withTags(`<script src="https://other.example/lib.js" integrity="${integrityOf('x')}"></script>`),
  });
  await expectUntouched(dir);
});

test("a preload gets the script tag's nonce and credentials, and an inline script gets no nonce", async () => {
  const attributes = { script: { crossorigin: 'use-credentials' } };
  const { dir, preload, withTags, write, read, tagsOf } = await build({
    integrity: true,
    csp: { nonce: 'N' },
    attributes,
  });
  write({ 'index.html': withTags(`${preload}<script>typed()</script>`) });
  await finish({ dir });
  expect(tagsOf('index.html').at(-1)).toMatchObject({ nonce: 'N', crossorigin: 'use-credentials' });
  expect(String(read('index.html'))).toContain('<script>typed()');
});

test.each([true, 'strict-dynamic'])('a new page joins mapchain-csp.json under csp: %s', async (csp) => {
  const { dir, withTags, write, read } = await build({ csp });
  write({ 'about.html': withTags('<script>self.state = 1</script>') });
  await finish({ dir });
  const { scriptSrc, pages } = JSON.parse(read('mapchain-csp.json'));
  const expected = [...pages['index.html'], `'${integrityOf('self.state = 1', 'sha256')}'`].sort();
  expect([scriptSrc.sort(), pages['about.html'].sort()]).toEqual([expected, expected]);
  await expectClean(dir);
});

test('a page that is not UTF-8 keeps its bytes', async () => {
  const { dir, preload, withTags, write, read } = await build();
  write({ 'index.html': Buffer.from(`${withTags(preload).replace('utf-8', 'latin1')}café`, 'latin1') });
  expect((await finish({ dir })).written).toEqual(['index.html']);
  expect(read('index.html').toString('latin1')).toMatch(/modulepreload[^>]* integrity=[^]*café$/);
});

test('compressed copies follow their pages, and a page may exist only compressed', async () => {
  const { dir, page, preload, withTags, write, read } = await build();
  const late = withTags(`${preload}<script>self.state = 1</script>`);
  write({
    'index.html': late,
    'index.html.br': zlib.brotliCompressSync(page),
    'text.html': '<p>New',
    'text.html.gz': zlib.gzipSync('<p>Old'),
    'only.html.gz': zlib.gzipSync(late),
    'in-place.html': zlib.gzipSync(late),
    'mapchain-csp.json.gz': zlib.gzipSync(read('mapchain-csp.json')),
  });
  const names = [...readFolder(dir).keys()];
  await finish({ dir });
  expect([...readFolder(dir).keys()]).toEqual(names);
  expect(String(read('index.html'))).not.toBe(late);
  expect(zlib.brotliDecompressSync(read('index.html.br'))).toEqual(read('index.html'));
  for (const name of ['only.html.gz', 'in-place.html']) expect(zlib.gunzipSync(read(name))).toEqual(read('index.html'));
  for (const name of ['text.html', 'mapchain-csp.json'])
    expect(zlib.gunzipSync(read(`${name}.gz`))).toEqual(read(name));
  await expectUntouched(dir);
});

test('a script that has changed gets its new value and copy, with a warning', async () => {
  const { dir, lazy, write, read } = await build();
  write({ [`${lazy}.gz`]: zlib.gzipSync(read(lazy)), [lazy]: `${read(lazy)}\n` });
  const { warnings } = await finish({ dir });
  expect(warnings).toEqual([{ code: 'FILE_CHANGED', file: lazy, message: expect.stringContaining('name is false') }]);
  expect(String(read('index.html'))).toContain(integrityOf(read(lazy)));
  expect(zlib.gunzipSync(read(`${lazy}.gz`))).toEqual(read(lazy));
  expect((await verify({ dir })).faults.map(({ code }) => code).join()).not.toMatch(/INTEGRITY|BLOCKED/);
});

test.each([
  ['mapchain-csp.json', '{"version":1,"pa', 'is not valid JSON'],
  ['mapchain-csp.json', '{"version":1,"pages":{"a":1}}', 'is damaged'],
  ['mapchain-finish.json', '{"version":1,"models":[null]}', 'is damaged'],
  ['mapchain-finish.json', '{"version":2}', 'is from a later mapchain'],
  ['index.html.gz', 'cut short', 'is damaged'],
])('with %s as %s, the error names it and nothing is written', async (name, content, cause) => {
  const { dir, preload, withTags, write } = await build();
  write({ 'a.html': withTags(preload), 'index.html': withTags(preload), [name]: content });
  const before = readFolder(dir);
  await expect(finish({ dir })).rejects.toMatchObject({
    code: 'UNREADABLE',
    message: expect.stringContaining(`${name} ${cause}`),
  });
  expect(readFolder(dir)).toEqual(before);
});

test('a symlink does not lead the command out of the folder', async () => {
  const { dir, preload, withTags, write } = await build();
  write({ '../outside.html': withTags(preload) });
  fs.symlinkSync('../outside.html', path.join(dir, 'link.html'));
  expect((await finish({ dir })).written).toEqual([]);
});

test('the command prints what it wrote, or JSON, and exits with 2 on a wrong call', async () => {
  const { dir, preload, withTags, write } = await build();
  write({ 'index.html': withTags(preload) });
  expect(mapchain(['finish', dir])).toMatchObject({ status: 0, stdout: 'Checked 1 page, and wrote index.html.\n' });
  expect(JSON.parse(mapchain(['finish', dir, '--json']).stdout)).toEqual({
    version: 1,
    pages: 1,
    written: [],
    warnings: [],
  });
  expect(mapchain(['finish', `${dir}/none`])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('does not exist'),
  });
  await expect(finish({ dir, maps: 'x' })).rejects.toMatchObject({ code: 'UNKNOWN_OPTION' });
});
