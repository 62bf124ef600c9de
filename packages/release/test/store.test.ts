import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sha256 } from '../src/naming/digest.ts';
import { Store } from '../src/store/store.ts';

/** A new store, whose renames go through `rename`. */
function storeWith(rename) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'mapchain-'));
  const real = fs.promises.rename;
  const spy = vi.spyOn(fs.promises, 'rename').mockImplementation((from, to) => rename(() => real(from, to), dir));
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
    fs.rmSync(dir, { recursive: true });
  });
  return { dir, store: new Store(dir) };
}

/** Adds a release with one script and its map, and removes all others. */
async function replaceAll(store, script, map) {
  const files = new Map([
    [`${script}.js`, sha256(script)],
    [`${script}.js.map`, sha256(map)],
  ]);
  const record = {
    series: 'es',
    mode: 'production',
    date: null,
    labels: [map],
    order: 1,
    count: 1,
    withPrivateMaps: [],
  };
  const contents = new Map([script, map].map((text) => [sha256(text), Buffer.from(text)]));
  await store.add({ ...record, files, maps: { [`${script}.js.map`]: {} } }, contents);
  const { releases } = await store.list();
  await store.prune(releases.filter((release) => !release.files.has(`${script}.js`)).map(({ id }) => id));
}

test('every rename is tried again if Windows refuses it for a moment', async () => {
  let calls = 0;
  const busy = Object.assign(new Error('EPERM'), { code: 'EPERM' });
  const { dir, store } = storeWith((rename) => (calls++ % 2 === 0 ? Promise.reject(busy) : rename()));
  await replaceAll(store, 'one', 'first map');
  await replaceAll(store, 'two', 'second map');
  expect(fs.readdirSync(`${dir}/files`).sort()).toEqual(
    ['two', 'second map'].map((text) => `${sha256(text)}.bin`).sort(),
  );
  await store.drop((await store.list()).releases.map(({ id }) => id));
  expect(fs.readdirSync(`${dir}/files`)).toEqual([]);
});

test('after any rename, another build finds a store without damage, whose releases are whole', async () => {
  let checks = 0;
  const { store } = storeWith(async (rename, dir) => {
    await rename();
    const other = new Store(dir);
    const { releases, damage } = await other.list();
    const contents = await Promise.all(
      releases.flatMap(({ files }) => [...files.values()].map((digest) => other.read(digest))),
    );
    expect([damage, contents.includes(undefined)]).toEqual([undefined, false]);
    checks++;
  });
  await replaceAll(store, 'one', 'first map');
  await replaceAll(store, 'one', 'edited map');
  expect((await store.list()).releases).toMatchObject([{ labels: ['edited map', 'first map'] }]);
  await replaceAll(store, 'two', 'second map');
  expect(checks).toBeGreaterThan(12);
});
