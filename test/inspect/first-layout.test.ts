// The folders in test/fixtures/first-layout are as the first release built them. They must never be built anew.
import fs from 'node:fs';
import path from 'node:path';
import { trace, verify } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import { project, readFolder } from '../support/project.ts';

const FIXTURES = path.join(import.meta.dirname, '../fixtures/first-layout');

describe.each([
  ['linked', [], { maps: 2, names: 4 }],
  ['private', [path.join(FIXTURES, 'private-maps')], { maps: 2, names: 2, debugIds: 2 }],
])('a build of the first release with %s maps', (folder, maps, checked) => {
  const dir = path.join(FIXTURES, folder);
  const script = fs.readdirSync(dir).find((name) => /^pay.*js$/.test(name));

  test('is sound', async () => {
    expect(await verify({ dir, maps })).toMatchObject({ faults: [], warnings: [], checked });
  });

  test('has a false name once a script is edited', async () => {
    const files = Object.fromEntries(readFolder(dir));
    const edited = project({ ...files, [script]: String(files[script]).replace('no card', 'no cash') });
    expect((await verify({ dir: edited, maps })).faults.map(({ code }) => code)).toContain('WRONG_HASH');
  });

  test('traces a frame', async () => {
    const column = fs.readFileSync(path.join(dir, script), 'utf8').indexOf('Error(') + 1;
    const { frames } = await trace(`Error\n    at t (https://shop.example/${script}:1:${column})`, { dir, maps });
    expect(frames[0].original).toMatchObject({ file: 'src/pay.js', line: 4, name: 'pay' });
  });
});
