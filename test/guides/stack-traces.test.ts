import path from 'node:path';
import { expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { isShownAs, readGuide } from '../support/guide.ts';

const guide = readGuide('stack-traces.md');

test('the guide traces a stack from Chromium', async () => {
  const { root } = await readGuide('getting-started.md').follow(['An app to try it on']);
  await guide.follow(['Build with private maps'], { root });

  const [page, { url }] = await Promise.all([newPage(), serve(path.join(root, 'dist'))]);
  await page.addInitScript(`addEventListener('error', ({ error }) => (window.stack = error.stack))`);
  await page.goto(url);
  const stack = `${await page.evaluate('stack')}\n`.replaceAll(url, 'http://localhost:4173/');
  // The names and columns are the minifier's choice.
  const shown = guide.section('Get a stack')[0].code.replace(/(?<=at ).*(?= \()|\d+(?=\))/g, '…');
  expect(isShownAs(stack, shown), stack).toBe(true);

  const rest = ['Trace it', 'Trace a stack from an older release', 'Trace on a server', 'If a frame is not traced'];
  await guide.follow(rest, { root, files: { 'stack.txt': stack } });
  expect(guide.untested()).toEqual([]);
});
