import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Built } from '../support/built.ts';
import { expectSound } from '../support/expect-sound.ts';
import { withoutTimings } from '../support/guide.ts';
import { hosts, rollup4, vite8 } from '../support/hosts.ts';
import { project, readFolder } from '../support/project.ts';
import { SHOP } from '../support/shop.ts';

/** Runs a script of this folder in the project. One that does not end by itself is stopped, and has no status. */
function run(root, script, args, shell = 'exec "$@"') {
  const command = [process.execPath, '--expose-gc', path.join(import.meta.dirname, script), ...args];
  const env = { ...process.env, NODE_ENV: 'production' };
  const result = spawnSync('sh', ['-c', shell, 'sh', ...command], {
    cwd: root,
    env,
    encoding: 'utf8',
    timeout: 110_000,
  });
  return { ...result, stderr: withoutTimings(result.stderr).trim() };
}

const build = (host, root, settings, shell) =>
  run(root, 'build-once.js', [host.packageName, JSON.stringify(settings)], shell);

const PRODUCTION = {
  minify: { engine: 'terser', cache: 'cache' },
  sourcemaps: { mode: 'hidden', dir: 'maps', debugIds: true },
  hash: { manifest: true },
  html: { integrity: true },
};

describe.each(hosts)('faults on $name', (host) => {
  test.each(['renderChunk', 'generateBundle'])('a build that fails in %s ends, and writes nothing', (failIn) => {
    // Enough code for the pool to start.
    const many = Array.from({ length: 3000 }, (_, n) => `export const f${n} = (cart) => cart.items[${n}] + ' ${n}';\n`);
    const files = { ...SHOP, 'src/checkout.js': many.join(''), 'src/page.js': `import('./a.js'); import('./b.js');` };
    const root = project({ ...files, 'src/a.js': many.join(''), 'src/b.js': many.toReversed().join('') });
    const options = { ...PRODUCTION, minify: { engine: 'terser', workers: 2, cache: false } };
    const { status, stderr } = build(host, root, { options, failIn });
    expect(stderr).toContain('another plugin failed');
    expect(status).toBe(1);
    expect([...readFolder(path.join(root, 'dist')), ...readFolder(path.join(root, 'maps'))]).toEqual([]);
  });

  test('fifty watch rebuilds keep nothing, and the last one equals a clean build', async () => {
    const root = project(SHOP);
    const options = { sourcemaps: { debugIds: true }, hash: { manifest: true }, html: { integrity: true } };
    const { stdout, stderr, status } = run(root, 'watch-rebuilds.js', [host.packageName, 50, JSON.stringify(options)]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const { rounds, kept } = JSON.parse(stdout.trim().split('\n').at(-1));
    expect(new Set(rounds.map(({ names }) => names.length)).size).toBe(1);
    expect(new Set(rounds.map(({ names }) => names.join())).size).toBeGreaterThanOrEqual(45);
    expect(kept, 'rebuilds whose files or maps cannot be collected').toBeLessThanOrEqual(2);
    // Each edit has 200 kB of its own, so one copy kept of each would add 8 MB over these forty.
    expect(rounds.at(-1).heap - rounds[10].heap).toBeLessThan(6e6);

    expect(build(host, root, { options, outDir: 'clean' }).status).toBe(0);
    const [watched, clean] = [new Built(path.join(root, 'dist')), new Built(path.join(root, 'clean'))];
    for (const name of clean.names) expect(watched.text(name), name).toBe(clean.text(name));
  });
});

describe.each([rollup4, vite8])('the disk on $name', (host) => {
  test('after a build is killed in the middle of any write, the next one is correct', async () => {
    const mapsOf = (folder) => [...readFolder(path.join(folder, 'maps'))].filter(([name]) => name.endsWith('.map'));
    const reference = project(SHOP);
    expect(build(host, reference, { options: PRODUCTION }).status).toBe(0);
    const root = project(SHOP);
    let killed = 0;
    for (; ; killed++) {
      for (const folder of ['dist', 'maps', 'cache'])
        fs.rmSync(path.join(root, folder), { recursive: true, force: true });
      if (build(host, root, { options: PRODUCTION, killAfterWrites: killed }).signal !== 'SIGKILL') break;
      expect(build(host, root, { options: PRODUCTION })).toMatchObject({ status: 0, stderr: '' });
      expect(readFolder(path.join(root, 'dist'))).toEqual(readFolder(path.join(reference, 'dist')));
      expect(mapsOf(root)).toEqual(mapsOf(reference));
      await expectSound(new Built(path.join(root, 'dist')), [path.join(root, 'maps')]);
    }
    expect(killed).toBeGreaterThanOrEqual(2);
  });

  test('a disk without room fails the build, names the file, and ships nothing without its map', () => {
    const root = project(SHOP);
    // No file may grow past two blocks, so a write fails half-way, as on a full disk.
    const { status, stderr } = build(host, root, { options: PRODUCTION }, `trap '' XFSZ; ulimit -f 2; exec "$@"`);
    expect(stderr).toMatch(/Cannot write .*maps.*\.js\.map: EFBIG.*is writable and has room/);
    expect(status).toBe(1);
    expect([...readFolder(path.join(root, 'dist')).keys()]).toEqual([]);
    for (const [name, bytes] of [...readFolder(path.join(root, 'maps'))].filter(([each]) => each !== '.gitignore'))
      expect(JSON.parse(bytes).version, name).toBe(3);
  });

  test('a maps folder that cannot be written fails the build, and names the file', () => {
    // Permissions do not stop root, but a file in the folder's place stops everyone.
    const root = project({ ...SHOP, maps: 'not a folder' });
    const { status, stderr } = build(host, root, { options: PRODUCTION });
    expect(stderr).toMatch(/Cannot write .*maps.*\.js\.map: E[A-Z]+/);
    expect(status).toBe(1);
    expect([...readFolder(path.join(root, 'dist')).keys()]).toEqual([]);
  });

  test('an output folder that cannot be written fails the build, and names the folder', () => {
    const root = project({ ...SHOP, blocked: 'not a folder' });
    const { status, stderr } = build(host, root, { options: {}, outDir: 'blocked/dist' });
    expect(stderr).toMatch(/blocked\/dist/);
    expect(status).toBe(1);
  });
});
