import path from 'node:path';
import mapchain, { deliver } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectTrueTable, prose } from '../support/delivered.ts';
import { hosts } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

const lazy = (version) => ({ 'src/lazy.js': `export const text = '${prose(2)} ${version}';` });
const app = (version) => ({
  'src/main.js': `export const open = () => import('./lazy.js');\nexport const text = '${prose(version)}';`,
  ...lazy(version),
});
const assets = {
  name: 'assets',
  buildStart() {
    this.emitFile({ type: 'asset', name: 'photo.png', source: 'a'.repeat(500) });
    this.emitFile({ type: 'asset', fileName: 'notes-20240101.txt', source: 'short' });
  },
};

describe.each(hosts)('%s', (host) => {
  test("deliver() alone tells the bundler's hashed files from the others, and compresses what gets smaller", async () => {
    const built = await host.build(project(app(1)), { plugins: [deliver(), assets] });
    const rows = Object.entries(expectTrueTable(built)).map(([name, { type, immutable, copies, match }]) => [
      /[a-z]+(?=-|\.)/.exec(path.basename(name))[0],
      [type, immutable, copies.map(({ encoding }) => encoding).join(), match],
    ]);
    expect(Object.fromEntries(rows)).toEqual({
      main: ['text/javascript; charset=utf-8', false, 'br,gzip', undefined],
      lazy: ['text/javascript; charset=utf-8', true, 'br,gzip', undefined],
      photo: ['image/png', true, '', undefined],
      notes: ['text/plain; charset=utf-8', false, '', undefined],
    });
    expect(built.logs).toEqual([]);
  });

  test('kept files have copies and patterns, and their copies go with their release', async () => {
    const root = project();
    const release = (version) => {
      writeFiles(root, app(version));
      const plugins = [mapchain({ hash: { keep: { dir: 'store', count: 1 } }, deliver: true })];
      return host.build(root, { plugins, vite: { build: { emptyOutDir: false } } });
    };
    // The same release again must not push out the one before it, though the folder now has copies.
    for (const version of [1, 2, 3]) await release(version);
    const built = await release(3);
    const chunks = Object.entries(expectTrueTable(built)).filter(([name]) => /lazy.*\.js$/.test(name));
    expect(chunks.map(([name]) => / (\d)["'`]/.exec(built.text(name))[1]).sort()).toEqual(['2', '3']);
    for (const [, file] of chunks) {
      expect(file).toMatchObject({ immutable: true, copies: [{}, {}], match: expect.stringMatching(/lazy-\*\.js$/) });
    }
  });
});
