import fs from 'node:fs';
import path from 'node:path';
import { trace } from 'mapchain/inspect';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { Built } from '../support/built.ts';
import { expectSound } from '../support/expect-sound.ts';
import { rolldown, vite8 } from '../support/hosts.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';
import { APP, codesOf, releases, stackOf, versionsIn } from '../support/releases.ts';

const STAGING = { vite: { mode: 'staging' }, outDir: 'dist-staging' };
const DONE = { status: 0, stderr: '' };

test('list prints each release, and tells of damage without changing the store', async () => {
  const { release, run, store, stored } = releases(vite8);
  const first = await release(1);
  await release('s1', STAGING);
  const hashed = first.names.filter((name) => name.startsWith('assets/'));
  const bytes = hashed.reduce((sum, name) => sum + first.files.get(name).length, 0);
  expect(JSON.parse(run('releases list store --json').stdout)).toMatchObject({
    version: 1,
    releases: [
      { label: 'vs1', mode: 'staging' },
      { label: 'v1', mode: 'production', files: hashed.length, bytes },
    ],
  });
  const table = /^Label +Date +Mode +Files +Bytes\nvs1 +[\d-]+ [\d:]+ UTC +staging +4 +\d+\nv1 /;
  expect(run('releases list store')).toMatchObject({ ...DONE, stdout: expect.stringMatching(table) });

  fs.truncateSync(stored('"vs1"')[0], 20);
  fs.rmSync(stored('release 1')[0]);
  const before = readFolder(store);
  const { status, stderr } = run('releases list store');
  expect([status, stderr, readFolder(store)]).toEqual([
    1,
    expect.stringMatching(/is damaged.*\n.*lost 1 of the files of v1/),
    before,
  ]);
});

test('drop takes a release out of the store, of later builds and of restored folders', async () => {
  const { release, root, run, stored } = releases(rolldown);
  await release(1);
  await release('leak', { options: { release: { label: '0123456789abcdef' } } });
  fs.cpSync((await release(3)).dir, `${root}/artifact`, { recursive: true });
  expect(run('releases drop store v9')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('It has v3, 0123'),
  });
  expect(run('releases drop store 0123456')).toMatchObject({
    ...DONE,
    stdout: expect.stringMatching(/^Dropped 0123.*\n.*stay.*steady/),
  });
  expect(stored('release leak')).toEqual([]);

  expect(run('releases restore store artifact')).toMatchObject(DONE);
  expect(versionsIn(`${root}/artifact`)).toEqual(['1', '3']);
  // The latest release's files are in no list of kept files, and Rolldown does not empty its folder.
  expect(run('releases drop store v3')).toMatchObject(DONE);
  const built = await release(4);
  expect([versionsIn(built), codesOf(built)]).toEqual([['1', '4'], ['info FILES_KEPT']]);
  await expectSound(built);
});

describe('restore', () => {
  test('lets a tab of the newer release go on after a rollback', async () => {
    const page = { 'index.html': '<!doctype html><script type="module" src="/src/page.js"></script>' };
    const script = `window.fail = () => import('./route.js').then(({ fail }) => fail()).catch(({ message }) => message);`;
    const { release, root, run } = releases(vite8, project({ ...page, 'src/page.js': script }), {
      html: { integrity: true },
    });
    const artifact = await release(1, { app: true, outDir: 'artifact' });
    const { url } = await serve((await release(2, { app: true })).dir);
    const [broken, tab] = [await newPage(), await newPage()];
    for (const each of [broken, tab]) await each.goto(url);

    fs.rmSync(`${root}/dist`, { recursive: true });
    fs.cpSync(artifact.dir, `${root}/dist`, { recursive: true });
    expect(await broken.evaluate(() => window.fail())).toMatch(/Failed to fetch/);
    expect(run('releases restore store dist')).toMatchObject({
      ...DONE,
      stdout: expect.stringContaining('from 1 release'),
    });
    expect(await tab.evaluate(() => window.fail())).toBe('release 2');
    const restored = new Built(`${root}/dist`);
    for (const [name, bytes] of artifact.files) expect(restored.files.get(name), name).toEqual(bytes);
    await expectSound(restored);
  });

  test("adds only its own mode's files, no map to a folder without maps, and nothing the second time", async () => {
    const { release, root, run } = releases(vite8);
    const { dir } = await release(1, { outDir: 'artifact', options: { sourcemaps: false } });
    await release(2);
    await release('s1', STAGING);
    expect(run('releases restore store artifact').stdout).toBe(
      'Added 2 files to artifact, from 1 release of the mode "production".\n',
    );
    const restored = new Built(dir);
    expect([versionsIn(restored), restored.names.filter((name) => name.endsWith('.map'))]).toEqual([['1', '2'], []]);
    expect(run('releases restore store artifact').stdout).toContain('Added 0 files');
    expect(readFolder(dir)).toEqual(restored.files);

    // The store no longer has the artifact's own release, and so cannot tell its mode.
    for (const version of [3, 4]) await release(version);
    expect(run('releases restore store artifact')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--mode'),
    });
    expect(run('releases restore store artifact --mode production')).toMatchObject(DONE);
    expect(versionsIn(`${root}/artifact`)).toEqual(['1', '2', '3', '4']);
    await expectSound(new Built(dir));
  });

  test('with --record, the next build keeps the release that was rolled back to', async () => {
    const { release, run } = releases(vite8);
    await release(1, { outDir: 'artifact' });
    for (const version of [2, 3]) await release(version);
    expect(run('releases restore store artifact --record')).toMatchObject(DONE);
    expect(versionsIn(await release(4))).toEqual(['1', '3', '4']);
  });

  test('exits with 1 if the store has lost a file', async () => {
    const { release, run, stored } = releases(rolldown);
    await release(1, { outDir: 'artifact' });
    await release(2);
    for (const file of stored('release 2')) fs.rmSync(file);
    expect(run('releases restore store artifact')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('has lost route-'),
    });
  });
});

describe('prune', () => {
  const PRUNE = 'releases prune store --maps maps --older-than';
  const mapsIn = (root) => [...readFolder(`${root}/maps`)].filter(([name]) => name.endsWith('.map'));
  const mappedVersions = (root) =>
    mapsIn(root)
      .flatMap(([, bytes]) => /release (\w+)/.exec(bytes)?.[1] ?? [])
      .sort();

  /** Builds one version for each of these ages in days. The entry has no hash, so each of its maps replaces the last. */
  async function history(ages, options) {
    const it = releases(rolldown, project({ ...APP, 'maps/undated.js.map': '{}' }), {
      sourcemaps: { dir: 'maps', debugIds: true },
      ...options,
    });
    const [now, builds] = [Date.now(), []];
    onTestFinished(() => vi.useRealTimers());
    for (const [index, age] of ages.entries()) {
      vi.useFakeTimers({ toFake: ['Date'], now: now - age * 24 * 3600 * 1000 });
      builds.push(await it.release(index + 1, { keep: { count: 1 }, outDir: `dist-${index + 1}` }));
    }
    vi.useRealTimers();
    return { ...it, builds };
  }

  test('removes old maps, and none that is recent, undated or needed by a kept release', async () => {
    const { root, run, builds } = await history([300, 200, 150, 120, 100]);
    const before = readFolder(`${root}/maps`);
    const { stdout } = run(`${PRUNE} 160d --dry-run`);
    expect(stdout).toMatch(/^(?:maps.*\.map\n){4}Would remove 4 maps, [\d.]+ kB\.\nLeft 1 map without a date\.\n$/);
    expect(readFolder(`${root}/maps`)).toEqual(before);
    expect(run(`${PRUNE} 160d`)).toMatchObject(DONE);
    expect(mappedVersions(root)).toEqual(['3', '4', '5']);
    for (const name of stdout.match(/^maps.*/gm)) expect(fs.existsSync(path.join(root, name))).toBe(false);

    expect(run(`${PRUNE} 0d`)).toMatchObject(DONE);
    expect(mappedVersions(root)).toEqual(['4', '5']);
    // Two entries and two routes, the chunk that all releases share, and the map without a date.
    expect([mapsIn(root).length, readFolder(`${root}/maps/mapchain-releases`).size]).toEqual([6, 2]);
    await expectSound(builds[4], [`${root}/maps`]);
    const { frames } = await trace(stackOf(builds[3], 4), { maps: `${root}/maps` });
    expect(frames[0].release.label).toBe('v4');
  });

  test('removes nothing behind a symlink that leads out of the folder, and says so', async () => {
    const { root, run } = await history([3, 2, 1]);
    const [name] = mapsIn(root).find(([, bytes]) => bytes.includes('release 1'));
    fs.renameSync(`${root}/maps/${name}`, `${root}/shared.map`);
    fs.symlinkSync(`${root}/shared.map`, `${root}/maps/${name}`);
    const records = readFolder(`${root}/maps/mapchain-releases`);
    expect(run(`${PRUNE} 0d`).stdout).toContain('Left 1 map behind a symlink');
    expect(mappedVersions(root)).toContain('1');
    expect(readFolder(`${root}/maps/mapchain-releases`)).toEqual(records);
  });

  test('removes nothing while a record is lost or damaged, and does not go by labels', async () => {
    const { root, run, stored } = await history([3, 2, 1], { release: { label: 'always the same' } });
    const record = `mapchain-releases/${'0'.repeat(32)}.json`;
    writeFiles(`${root}/maps`, { [record]: '{' });
    expect(run(`${PRUNE} 0d`)).toMatchObject({ status: 2, stderr: expect.stringContaining('is damaged') });
    fs.rmSync(`${root}/maps/${record}`);
    expect(run(`${PRUNE} 0d --dry-run`).stdout).toContain('Would remove 2 maps');
    fs.rmSync(stored('"order":2')[0]);
    expect(run(`${PRUNE} 0d`)).toMatchObject({ status: 2, stderr: expect.stringContaining('records are gone') });
    expect(mappedVersions(root)).toEqual(['1', '2', '3']);
  });
});
