import fs from 'node:fs';
import path from 'node:path';
import plugin from 'mapchain';
import { diff, size } from 'mapchain/inspect';
import { expect, test } from 'vitest';
import { wordsFrom } from '../bench/words.js';
import { mapchain } from '../inspect/shop.ts';
import { vite8 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

test('diff reports the delta against the old release, and size counts no delta or copy', async () => {
  const root = project({ 'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>' });
  const release = (outDir, text) => {
    writeFiles(root, { 'src/main.js': `globalThis.a = ['${wordsFrom(1)(2000)}', '${text}'];` });
    const plugins = plugin({ hash: { keep: { dir: 'store' } }, deliver: true });
    return vite8.build(root, { app: true, outDir, plugins });
  };
  const first = await release('first', 'one');
  const second = await release('second', `two ${wordsFrom(2)(200)}`);
  const { dir, names } = await release('third', `three ${wordsFrom(2)(200)}`);
  const deltas = names.filter((name) => name.endsWith('.dcb')).map((name) => fs.statSync(path.join(dir, name)).size);

  const [near, far] = [await diff({ old: second.dir, new: dir }), await diff({ old: first.dir, new: dir })];
  expect([near, far].map(({ files }) => files[0].delta)).toEqual(deltas.sort((a, b) => a - b));
  expect(near.files[1]).toMatchObject({ name: 'index.html', delta: null });
  expect(near.downloadWithDeltas).toBe(near.files[0].delta + near.files[1].gzip);
  const { stdout } = mapchain(['diff', second.dir, dir]);
  expect(stdout).toMatch(/ change +delta +Why\n[^]*A browser that takes deltas downloads 0\.\d\d kB\.\n$/);
  expect((await size({ dir })).files.map(({ name }) => name)).toEqual(['assets/index.js', 'index.html']);
});
