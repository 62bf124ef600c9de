import path from 'node:path';
import { expect, test } from 'vitest';
import { readGuide } from '../support/guide.ts';
import { readFolder } from '../support/project.ts';

test("the guide's configs build the app, and terser's cache is where it says", async () => {
  const { root } = await readGuide('getting-started.md').follow(['An app to try it on']);
  await readGuide('migrating.md').follow(undefined, { root });
  expect(readFolder(path.join(root, '.cache/mapchain')).size).toBeGreaterThan(0);
});
