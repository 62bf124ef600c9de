import path from 'node:path';
import { expect, test } from 'vitest';
import { ensurePhp } from '../../scripts/php.js';
import { newPage } from '../support/browser.ts';
import { Built } from '../support/built.ts';
import { expectSound } from '../support/expect-sound.ts';
import { readGuide } from '../support/guide.ts';
import { listen } from '../support/static-server.js';

const guide = readGuide('backend.md');

async function freePorts(count) {
  const servers = await Promise.all(Array.from({ length: count }, () => listen()));
  for (const { close } of servers) close();
  return servers.map(({ url }) => new URL(url).port);
}

test("the guide's PHP page works with a build and with the dev server", async () => {
  ensurePhp();
  const [built, dev, vite] = await freePorts(3);
  // The shortest pattern goes first, since it could be a part of another port.
  const replace = { 5173: vite, ':8000': `:${built}`, ':8001': `:${dev}` };
  await guide.follow(['The front end', 'Include the tags', 'During development'], { replace });

  const page = await newPage();
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
  for (const port of [built, dev]) {
    await page.goto(`http://localhost:${port}/`);
    await page.click('button');
    const color = await page.getByText('Your cart is empty').evaluate((button) => getComputedStyle(button).color);
    expect({ color, problems: page.problems }).toEqual({ color: 'rgb(0, 128, 128)', problems: [] });
  }
});

test('the guide renders tags from the manifest, and writes a layout', async () => {
  const { root } = await guide.follow([
    'The front end',
    'Render the tags in JavaScript',
    'Let the build write the layout',
  ]);
  await expectSound(new Built(path.join(root, 'public/build')), [path.join(root, 'maps')]);
});

test('every file and command of the guide has a test', () => expect(guide.untested()).toEqual([]));
