// A deploy folder as it really is: with symlinks, litter, huge files, odd names and secrets.
import { spawnSync } from 'node:child_process';
import { createHash, generateKeyPairSync } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { diff, finish, report, size, trace, verify } from 'mapchain/inspect';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { writeFiles } from '../support/project.ts';
import { folderOf } from './findings.ts';
import { mapchain } from './shop.ts';

const MAP = JSON.stringify({
  version: 3,
  sources: ['main.ts'],
  sourcesContent: ['run("main")'],
  names: [],
  mappings: 'AAAA,IAAI',
});
const SITE = {
  'index.html': '<!doctype html><script type="module" src="/assets/main.js"></script>',
  'assets/main.js': 'run("main")',
  'assets/main.js.map': MAP,
};
const MIB = 2 ** 20;
const isWindows = process.platform === 'win32';

const link = (target, dir, name) => fs.symlinkSync(target, path.join(dir, name));

/** The files that `report` counts, once `size` is known to count as many. */
async function namesIn(dir) {
  const names = (await report({ dir, page: false })).files.map(({ file }) => file).sort();
  expect((await size({ dir })).files).toHaveLength(names.length);
  return names;
}

async function findings(dir, maps = undefined) {
  const { faults, warnings } = await verify({ dir, maps });
  const named = (level) => (each) => `${level} ${each.code} ${each.file}`;
  return [...faults.map(named('fault')), ...warnings.map(named('warning'))];
}

describe('symlinks', () => {
  function withLinkedAssets(files = SITE) {
    const dir = folderOf(files);
    fs.renameSync(`${dir}/assets`, `${dir}/../shared`);
    link('../shared', dir, 'assets');
    return dir;
  }

  test('every command finds the files of a linked folder', async () => {
    const dir = withLinkedAssets();
    const maps = folderOf({ 'assets/main.js.map': MAP });
    expect(await findings(dir)).toEqual([]);
    expect(await findings(dir, maps)).toEqual(['fault LEAKED_MAP assets/main.js.map']);
    expect(await diff({ old: folderOf(SITE), new: dir })).toMatchObject({
      total: { files: 2 },
      files: [],
      removed: [],
    });
    expect(await namesIn(dir)).toEqual(['assets/main.js', 'index.html']);
    expect((await trace('at /assets/main.js:1:5', { dir })).text).toBe('at main.ts:1:5');
  });

  test('a linked file is checked, and so is a linked folder of private maps', async () => {
    const dir = folderOf({ 'assets/main.js': SITE['assets/main.js'] });
    const maps = withLinkedAssets({ 'assets/main.js.map': MAP });
    link(`${folderOf({ map: MAP })}/map`, dir, 'notes.txt');
    expect(await findings(dir, maps)).toEqual(['fault LEAKED_MAP notes.txt']);
    expect((await trace('at /assets/main.js:1:5', { maps })).text).toBe('at main.ts:1:5');
  });

  test('finish says which pages it has left alone', async () => {
    const dir = withLinkedAssets({ ...SITE, 'assets/upload.html': '<script>run()</script>' });
    expect(await finish({ dir })).toMatchObject({
      pages: 1,
      warnings: [{ code: 'LINKED_FILE', file: 'assets/upload.html' }],
    });
  });

  test('a link that cannot be followed is a warning, and adds no file', async () => {
    const dir = folderOf(SITE);
    link('nowhere', dir, 'dangling');
    link('itself', dir, 'itself');
    link('..', dir, 'assets/top');
    link('..', dir, 'project');
    expect(await findings(dir)).toEqual([
      'warning SKIPPED_FILE assets/top',
      'warning SKIPPED_FILE dangling',
      'warning SKIPPED_FILE itself',
      'warning PRIVATE_FILE project',
    ]);
    expect(await namesIn(dir)).toEqual(['assets/main.js', 'index.html']);
  });

  test('folders that all link to each other are listed, with each link under its own name', async () => {
    const folders = [...'abcdefghijkl'];
    const dir = folderOf(Object.fromEntries(folders.map((each) => [`${each}/note.txt`, each])));
    const pairs = folders.flatMap((from) => folders.filter((to) => to !== from).map((to) => [from, to]));
    for (const [from, to] of pairs) link(`../${to}`, dir, `${from}/${to}`);
    const { files } = await diff({ old: folderOf(SITE), new: dir });
    const names = files.map((file) => file.new);
    expect(names).toEqual(expect.arrayContaining(pairs.map(([from, to]) => `${from}/${to}/note.txt`)));
  });

  test.skipIf(isWindows)('a named pipe is not opened', async () => {
    const dir = folderOf(SITE);
    spawnSync('mkfifo', [`${dir}/pipe.js`]);
    expect(await findings(dir)).toEqual(['warning SKIPPED_FILE pipe.js']);
  });
});

describe('litter', () => {
  const APPLE_DOUBLE = Buffer.concat([Buffer.from('0005160700020000', 'hex'), Buffer.from('Mac OS X        ')]);

  test('is no part of a build', async () => {
    const dir = folderOf(SITE);
    const doubles = ['._index.html', 'assets/._main.js', 'assets/._main.js.map', '._gone.js.gz', '__MACOSX/._a.css'];
    const others = ['.DS_Store', 'assets/Thumbs.db', 'Desktop.ini', '@eaDir/a.js.map', '.nfs000000000a1b2c3d0001'];
    if (!isWindows) others.push('Icon\r', 'assets/main.js:Zone.Identifier');
    writeFiles(dir, Object.fromEntries([...doubles, ...others].map((name) => [name, APPLE_DOUBLE])));
    expect(await verify({ dir })).toMatchObject({ faults: [], warnings: [], checked: { files: 3 } });
    expect((await diff({ old: folderOf(SITE), new: dir })).files).toEqual([]);
    expect(await namesIn(dir)).toEqual(['assets/main.js', 'index.html']);
    expect((await finish({ dir })).pages).toBe(1);
  });

  test('does not hide a real file with a name like it', async () => {
    const dir = folderOf({ 'assets/main.js': SITE['assets/main.js'], '._old.js.map': MAP });
    expect(await findings(dir, folderOf({ 'assets/main.js.map': MAP }))).toEqual(['fault LEAKED_MAP ._old.js.map']);
  });
});

describe('huge files', () => {
  /** A sparse file, which takes no room on the disk. */
  function addHuge(dir, name, length, start = '') {
    writeFiles(dir, { [name]: start });
    fs.truncateSync(path.join(dir, name), length);
  }

  /** Gives a function that lists the large files which have been read whole. */
  function watchReads() {
    const spy = vi.spyOn(fs, 'readFileSync');
    onTestFinished(() => spy.mockRestore());
    return () => spy.mock.calls.filter((_, index) => spy.mock.results[index].value?.length > MIB).map(([file]) => file);
  }

  test('a video is counted by every command, and read whole by none', async () => {
    const dir = folderOf(SITE);
    addHuge(dir, 'media/Intro2024.mp4', 600 * MIB);
    const readWhole = watchReads();
    expect(await findings(dir, folderOf({ 'assets/main.js.map': MAP }))).toEqual([
      'fault LEAKED_MAP assets/main.js.map',
    ]);
    expect((await report({ dir })).files[0]).toMatchObject({ file: 'media/Intro2024.mp4', bytes: 600 * MIB });
    expect((await size({ dir })).files[0]).toMatchObject({ bytes: 600 * MIB, gzip: 600 * MIB, brotli: 600 * MIB });
    const old = folderOf(SITE);
    addHuge(old, 'media/Intro2024.mp4', 599 * MIB);
    expect((await diff({ old, new: dir })).download).toMatchObject({ files: 1, bytes: 600 * MIB });
    expect((await finish({ dir })).written).toEqual([]);
    expect(readWhole()).toEqual([]);
  });

  test('the hash in the name of a large binary file is checked chunk by chunk', async () => {
    const hashOf = (content) => createHash('sha256').update(content).digest('hex').slice(0, 12);
    const dir = folderOf({ [`main-${hashOf('run()')}.js`]: 'run()' });
    const hash = hashOf(Buffer.alloc(9 * MIB));
    addHuge(dir, `model-${hash}.onnx`, 9 * MIB);
    const readWhole = watchReads();
    expect(await verify({ dir })).toMatchObject({ faults: [], warnings: [], checked: { names: 2 } });
    fs.appendFileSync(`${dir}/model-${hash}.onnx`, '!');
    expect(await findings(dir)).toEqual([`fault WRONG_HASH model-${hash}.onnx`]);
    expect(readWhole()).toEqual([]);
  });

  test('a map past the limit is refused unread, and other data of that size is no fault', async () => {
    const dir = folderOf(SITE);
    addHuge(dir, 'assets/main.js.map', 3000 * MIB, MAP);
    addHuge(dir, 'places.json', 300 * MIB, '[');
    addHuge(dir, 'vendor.js', 300 * MIB, 'run()');
    const readWhole = watchReads();
    expect(await verify({ dir })).toMatchObject({
      faults: [{ code: 'MAP_TOO_LARGE', cause: expect.stringContaining('has 3000 MiB, and the limit is 256 MiB') }],
      warnings: [{ code: 'SKIPPED_FILE', file: 'vendor.js' }],
    });
    expect(readWhole()).toEqual([]);
  });
});

test.skipIf(isWindows)('no name reaches the terminal with a control character or a change of direction', () => {
  const name = 'a\nb\tc\x1b[2J\x9b\u202e\u2066\u200f\u2028.js';
  const dir = folderOf({ [name]: 'import "./gone.js"; run("main")', [`${name}.map`]: MAP });
  const old = folderOf(SITE);
  const calls = [
    ['verify', dir],
    ['verify', dir, '--json'],
    ['diff', old, dir],
    ['size', dir, '--against', old],
    ['report', dir, '-o', `${dir}/../report.html`],
    ['verify', `${dir}/${name}`],
  ];
  for (const args of calls) {
    const { stdout, stderr } = mapchain(args);
    if (args.includes('--json')) expect(JSON.parse(stdout).faults[0].file).toBe(name);
    else expect(stdout + stderr).toMatch(/a.b.c\uFFFD\[2J/);
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|[\u2028\p{Bidi_Control}]|a\nb/u);
  }
});

describe('files that are not meant to be public', () => {
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  const key = privateKey.export({ type: 'pkcs8', format: 'pem' });
  const certificate = publicKey.export({ type: 'spki', format: 'pem' });

  test('are warnings that show nothing of their content', async () => {
    const secrets = {
      '.aws/credentials': 'secret',
      '.env': 'TOKEN=secret',
      '.env.production.local': 'TOKEN=secret',
      '.npmrc': 'secret',
      'account.json': JSON.stringify({ private_key: key }),
      'certs/site.pem': certificate + key,
      'deploy-key': key,
      'index.html~': 'secret',
      'store.p12': 'secret',
    };
    const result = await verify({ dir: folderOf({ ...SITE, ...secrets, '.git/HEAD': 'secret' }) });
    expect(result.ok).toBe(true);
    expect(result.warnings.map(({ code, file }) => `${code} ${file}`)).toEqual(
      ['.git', ...Object.keys(secrets)].map((name) => `PRIVATE_FILE ${name}`),
    );
    expect(JSON.stringify(result)).not.toMatch(/TOKEN|BEGIN/);
  });

  test('do not include what only looks like one', async () => {
    const dir = folderOf({
      '.env.example': 'TOKEN=',
      'env.js': 'run()',
      'textures/studio.env': 'light',
      '.well-known/security.txt': 'Contact: mailto:a@example.test',
      'public.pem': certificate,
      'help.txt': 'A key starts with -----BEGIN PRIVATE KEY----- and must stay secret.',
      'crypto.js': `selfTest(${JSON.stringify(key)})`,
    });
    expect(await findings(dir)).toEqual([]);
  });
});
