// Maps that plugins write to disk themselves, or carry into a page.
import fs from 'node:fs';
import path from 'node:path';
import mapchain from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectSound } from '../support/expect-sound.ts';
import { hosts, vites } from '../support/hosts.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';

const FILES = { 'src/main.js': `export const greet = (user) => user.firstName;\n` };
const MAP = {
  version: 3,
  sources: ['../../src/side.js'],
  sourcesContent: ['run("k-123")'],
  names: [],
  mappings: 'AAAA',
};

const writer = (root, hook, link = 'side.js.map') => ({
  name: 'writer',
  [hook]: {
    order: 'post',
    handler: () =>
      writeFiles(root, {
        'dist/more/side.js': `run()\n//# sourceMappingURL=${link}\n`,
        ...(link.endsWith('.map') && { 'dist/more/side.js.map': JSON.stringify(MAP) }),
      }),
  },
});

describe.each(hosts)('a map that a plugin writes to disk, on $name', (host) => {
  const inline = `data:application/json;base64,${btoa(JSON.stringify(MAP))}`;

  test.each([
    ['writeBundle', undefined],
    ['closeBundle', undefined],
    ['closeBundle', inline],
  ])('in %s moves to the private folder', async (hook, link) => {
    const root = project(FILES);
    const built = await host.build(root, {
      plugins: [mapchain({ sourcemaps: { dir: 'private/maps' } }), writer(root, hook, link)],
    });
    expect([built.names, built.link('more/side.js'), built.logs]).toEqual([['main.js', 'more/side.js'], undefined, []]);
    const moved = JSON.parse(readFolder(path.join(root, 'private/maps')).get('more/side.js.map'));
    expect(moved).toMatchObject({ ...MAP, sources: ['../../../src/side.js'] });
    await expectSound(built, path.join(root, 'private/maps'));
  });

  test('follows mode and sourcesContent', async () => {
    const root = project(FILES);
    const plugins = [mapchain({ sourcemaps: { mode: 'hidden', sourcesContent: false } }), writer(root, 'closeBundle')];
    const built = await host.build(root, { plugins });
    expect([built.link('more/side.js'), built.map('more/side.js').sourcesContent]).toEqual([undefined, undefined]);
  });
});

test.each(vites)("$name: a map in the public folder is the user's, and stays", async (host) => {
  const root = project({ ...FILES, 'public/old.js': 'run()', 'public/old.js.map': JSON.stringify(MAP) });
  const built = await host.build(root, {
    plugins: [mapchain({ sourcemaps: { dir: 'maps' } }), writer(root, 'closeBundle')],
  });
  expect(built.names).toContain('old.js.map');
  expect(built.logs).toMatchObject([{ pluginCode: 'MAP_IN_OUTPUT' }]);
  expect(fs.existsSync(path.join(root, 'maps/old.js.map'))).toBe(false);
});
