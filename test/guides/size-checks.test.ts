import { expect, test } from 'vitest';
import { shopUnder } from '../size/shop.ts';
import { readGuide } from '../support/guide.ts';

test('the guide stops a change that brings in a second zod', async () => {
  const { output } = await readGuide('size-checks.md').follow(undefined, { root: shopUnder('npm') });
  expect(output).toMatch(/index\.html grew by 1[23]\.\d\d kB gzipped/);
});
