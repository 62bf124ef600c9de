// Closure Compiler's maps give names to signs, which in other tools' maps shows a shift. Blockly ships such maps.
import fs from 'node:fs';
import path from 'node:path';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { expect, test } from 'vitest';
import { vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const BLOCKLY = path.join(import.meta.dirname, '../node_modules/blockly');
const read = (name) => fs.readFileSync(path.join(BLOCKLY, name), 'utf8');

async function faultsOf(name, edit = (code) => code, fields = {}) {
  const map = JSON.stringify({ ...JSON.parse(read(`${name}.map`)), ...fields });
  const root = project({ [`dist/${name}`]: edit(read(name)), [`dist/${name}.map`]: map });
  return (await verify({ dir: path.join(root, 'dist') })).faults.map(({ code }) => code);
}

test.each(['blockly', 'blocks', 'dart', 'python'])('the published map of %s has no fault', async (name) => {
  expect(await faultsOf(`${name}_compressed.js`)).toEqual([]);
  expect(await faultsOf(`${name}_compressed.js`, undefined, { sourcesContent: undefined })).toEqual([]);
});

test.each([
  ['a character more', (code) => code.replace(/^(?=.{200})/gm, ' ')],
  ['three characters less', (code) => code.replace(/^...(?=.{200})/gm, '')],
  ['a line more', (code) => `\n${code}`],
])('such a map is still found to be shifted by %s', async (_name, edit) => {
  expect(await faultsOf('python_compressed.js', edit)).toEqual(['SHIFTED_MAP']);
});

test('an app with blockly/core passes `verify: true`', async () => {
  const root = project({ 'src/main.js': `export { inject } from 'blockly/core';\n` });
  const built = await vite8.build(root, { plugins: [mapchain({ verify: true })] });
  expect(built.map('main.js').sources).toContainEqual(expect.stringMatching(/core\/inject\.ts$/));
  expect((await verify({ dir: built.dir })).faults).toEqual([]);
}, 60_000);
