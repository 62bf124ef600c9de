import path from 'node:path';
import { expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { readGuide } from '../support/guide.ts';

test('the guide builds an app that works, with Vite and with Rollup', async () => {
  const { root } = await readGuide('getting-started.md').follow();
  const page = await newPage();
  for (const folder of ['dist', 'build']) {
    await page.goto((await serve(path.join(root, folder))).url);
    expect({ text: await page.innerText('body'), problems: page.problems }).toEqual({
      text: 'Price: 12.00',
      problems: [],
    });
  }
});
