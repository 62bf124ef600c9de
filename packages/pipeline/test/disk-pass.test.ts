import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import zlib from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DiskPass } from '../src/disk-pass/disk-pass.ts';
import { LAST_STAGES, REPAIRS } from '../src/disk-pass/stages.ts';
import { WrittenFolder } from '../src/disk-pass/written-folder.ts';

function folderWith(files, known = []) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'mapchain-'));
  onTestFinished(() => fs.rmSync(dir, { recursive: true }));
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(dir, name), content);
  const folder = new WrittenFolder(dir, dir);
  folder.setShare('es', { files: known.map((name) => ({ name })), since: 0, ownFolders: [] });
  return folder;
}

describe('the model', () => {
  test('reads a page that exists only as a copy, and rewrites each copy in its own format', () => {
    const folder = folderWith({ 'a.html.gz': zlib.gzipSync('old'), 'a.html.br': zlib.brotliCompressSync('old') });
    expect([folder.namesIn('.'), String(folder.read('a.html'))]).toEqual([['a.html'], 'old']);
    folder.rewrite('a.html', 'new');
    const copies = [
      zlib.gunzipSync(folder.bytesOf('a.html.gz')),
      zlib.brotliDecompressSync(folder.bytesOf('a.html.br')),
    ];
    expect([...copies.map(String), folder.bytesOf('a.html')]).toEqual(['new', 'new', undefined]);
  });

  test("takes neither an archive nor one of the build's own files for a copy", () => {
    const bytes = zlib.gzipSync('data');
    const folder = folderWith({ 'all.tar.gz': bytes, 'data.json.gz': bytes }, ['data.json.gz']);
    expect(['all.tar', 'data.json', 'data.json.gz'].map((name) => folder.read(name))).toEqual([
      undefined,
      undefined,
      bytes,
    ]);
  });

  test('knows the files of all outputs, and of each only its latest run', () => {
    const folder = folderWith({}, ['old.js']);
    folder.setShare('cjs', { files: [{ name: 'main.cjs' }], since: 0, ownFolders: [] });
    folder.setShare('es', { files: [{ name: 'new.js' }], since: 0, ownFolders: [] });
    expect([...folder.files.keys()]).toEqual(['new.js', 'main.cjs']);
  });
});

describe('the stages', () => {
  function setUp(settings) {
    const calls = [];
    const disk = new DiskPass();
    const start = (key) => {
      const stages = Object.fromEntries(
        [...REPAIRS, ...LAST_STAGES].map((name) => [name, () => calls.push(`${name} ${key}`)]),
      );
      const output = { key, folder: folderWith({}), jobs: [{ name: 'hash', stages }], isWatching: true, ...settings };
      disk.started(output);
      return () => disk.finished(output, output);
    };
    return { disk, calls, start, recorded: () => calls.filter((call) => call.startsWith('record')) };
  }

  test('run in their order, and the end follows the last write where nobody waits for the close', async () => {
    const { calls, start, recorded } = setUp({});
    const [writeEs, writeCjs] = [start('es'), start('cjs')];
    await writeEs();
    expect(calls).toEqual(['names es', 'maps es', 'pages es']);
    await writeCjs();
    const last = LAST_STAGES.flatMap((name) => [`${name} es`, `${name} cjs`]);
    expect([calls.slice(-last.length), recorded().length]).toEqual([last, 2]);
  });

  test('repair again at the close, and end once', async () => {
    const { disk, calls, start } = setUp({ awaitsClose: true, hasLateHooks: true });
    await start('es')();
    await disk.closed();
    await disk.closed();
    expect(calls).toEqual([...REPAIRS, ...REPAIRS, ...LAST_STAGES].map((name) => `${name} es`));
  });

  test('do not end a build in which an output has failed', async () => {
    const { disk, start, recorded } = setUp({ awaitsClose: true });
    await start('es')();
    start('cjs');
    await disk.closed();
    expect(recorded()).toEqual([]);
  });

  test("wait for the app under Vite's builder", async () => {
    const { disk, start, recorded } = setUp({ awaitsClose: true });
    const leave = disk.enterApp();
    await start('client')();
    await disk.closed();
    expect(recorded()).toEqual([]);
    await leave();
    expect(recorded()).toEqual(['record client']);
  });
});
