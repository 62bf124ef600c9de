// The folders in test/fixtures/first-store are as the first release built them, with Vite's mode `live` and `count: 3`.
// They must never be built anew. `private` has three releases with private maps, and `public` has one with public maps
// and an asset named level.map.
import fs from 'node:fs';
import path from 'node:path';
import { trace, verify } from 'mapchain/inspect';
import { expect, test } from 'vitest';
import { Built } from '../support/built.ts';
import { expectTrueTable } from '../support/delivered.ts';
import { expectSound } from '../support/expect-sound.ts';
import { vite8 } from '../support/hosts.ts';
import { project, readFolder } from '../support/project.ts';
import { APP, codesOf, releases, stackOf, versionsIn } from '../support/releases.ts';

const LIVE = { vite: { mode: 'live' } };
const fixture = (name) =>
  Object.fromEntries(readFolder(path.join(import.meta.dirname, '../fixtures/first-store', name)));

function upgraded() {
  const options = { hash: { keep: { dir: 'store', count: 3 } }, sourcemaps: { dir: 'maps', debugIds: true } };
  const it = releases(vite8, project({ ...APP, ...fixture('private') }), options);
  return { ...it, site: new Built(`${it.root}/site`), maps: `${it.root}/maps` };
}

test('a team that deploys another mode loses no release, whatever else is built first', async () => {
  const { release, site, maps } = upgraded();
  for (const version of ['p1', 'p2', 'p3', 'p4']) await release(version, { vite: { mode: 'preview' } });
  // The same files as the last release, in a third mode.
  await release(3);
  const built = await release(4, LIVE);
  expect([versionsIn(built), codesOf(built).filter((code) => code.startsWith('warn'))]).toEqual([
    ['1', '2', '3', '4'],
    [],
  ]);
  for (const name of site.scripts.filter((each) => each !== 'main.js')) expect(built.text(name)).toBe(site.text(name));
  expect((await expectSound(built, [maps])).warnings).toEqual([]);
  expect(versionsIn(await release(5, LIVE))).toEqual(['2', '3', '4', '5']);
});

test('an old release that is built again counts once, and old records expire', async () => {
  const { release, run, site, stored } = upgraded();
  expect((await release(3)).names).toEqual(site.names);
  expect(versionsIn(await release(4))).toEqual(['1', '2', '3', '4']);
  for (const version of [5, 6, 7]) await release(version);
  expect(stored('"version": 1')).toEqual([]);
  expect(JSON.parse(run('releases list store --json').stdout).releases.map(({ label }) => label)).toEqual([
    'v7',
    'v6',
    'v5',
    'v4',
  ]);
});

test("deliver serves an old record's files as hashed ones", async () => {
  const { release, site } = upgraded();
  const files = expectTrueTable(await release(4, { ...LIVE, options: { deliver: true } }));
  const old = site.scripts.filter((name) => name !== 'main.js');
  expect(old.map((name) => files[name].immutable)).toEqual([true, true, true, true]);
});

test('the commands open the old store, maps and list of kept files whole', async () => {
  const { release, root, run, site, maps } = upgraded();
  expect((await expectSound(site, [maps])).warnings).toEqual([]);
  const { frames } = await trace(stackOf(site, 1), { maps, store: `${root}/store` });
  expect(frames).toEqual([
    { generated: expect.anything(), original: expect.objectContaining({ file: 'src/route.js', line: 2 }) },
  ]);
  const listed = JSON.parse(run('releases list store --json').stdout);
  const unnamed = { label: null, date: null, mode: null, files: 2 };
  expect(listed).toMatchObject({ releases: [unnamed, unnamed, unnamed], problems: [] });

  await release(4, LIVE);
  expect(run('releases prune store --maps maps --older-than 0d').stdout).toMatch(/^Removed 0 maps.*\nLeft 6 maps/);
  expect(run(`releases drop store ${listed.releases[2].id.slice(0, 12)}`).status).toBe(0);
  expect(run('releases restore store site')).toMatchObject({ status: 0, stderr: '' });
  expect(versionsIn(site.dir)).toEqual(['2', '3', '4']);
  const [map] = site.scripts.filter((name) => site.text(name).includes('release 2'));
  fs.rmSync(`${maps}/${map}.map`);
  expect((await verify({ dir: site.dir, maps })).faults).toMatchObject([{ code: 'MISSING_MAP', file: map }]);
});

test.each([
  [true, 1],
  [false, 0],
])("an old record's maps are told from its level.map, with sourcemaps: %s", async (sourcemaps, count) => {
  const { release } = releases(vite8, project({ ...APP, ...fixture('public') }), { sourcemaps });
  const built = await release(2);
  expect(built.text(/level.*\.map$/)).toBe('level 1');
  expect(built.names.filter((name) => name.endsWith('.js.map') && built.text(name).includes('release 1'))).toHaveLength(
    count,
  );
});
