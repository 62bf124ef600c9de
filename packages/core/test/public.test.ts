import fs from 'node:fs';
import { expect, test } from 'vitest';
import * as core from '../dist/index.js';

const read = (file) => fs.readFileSync(new URL(`../../../${file}`, import.meta.url), 'utf8');

test('mapchain/core exports what its page lists, and nothing else', () => {
  expect(JSON.parse(read('package.json')).exports['./core'].default).toBe('./dist/core.js');
  const tables = read('docs/reference/core.md')
    .split('\n\n')
    .filter((block) => block.startsWith('| export |'));
  const listed = [...tables.join('\n').matchAll(/^\| `(\w+)/gm)].map((match) => match[1]);
  expect(Object.keys(core).sort()).toEqual(listed.sort());
});
