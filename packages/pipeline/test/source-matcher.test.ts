import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { sourceMatcher } from '../src/options/filters.ts';
import { isDependency, splitId } from '../src/sources/module-id.ts';

const TOP = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'mapchain-')));
const ROOT = path.join(TOP, 'why? [not] (a|b)');
const at = (name) => path.resolve(ROOT, name);
afterAll(() => fs.rmSync(TOP, { recursive: true }));

for (const name of ['src/[id]/a.js', 'src/what?.js', 'src/!a.js', '../outer/a.js', '../inner/a.js', '../lib/a.js']) {
  fs.mkdirSync(path.dirname(at(name)), { recursive: true });
  fs.writeFileSync(at(name), '');
}
const LINKS = {
  'src/shared': '../outer',
  'src/single.js': '../lib/a.js',
  'src/dangling': '../absent',
  '../outer/nested': '../inner',
  '../inner/back': '../outer',
  '../node_modules/@me/lib': '../lib',
  '../node_modules/app': '.',
};
for (const [link, target] of Object.entries(LINKS)) {
  fs.mkdirSync(path.dirname(at(link)), { recursive: true });
  fs.symlinkSync(at(target), at(link));
}

test.each([
  ['src/what?.js', ''],
  ['src/what?.js', '?raw'],
  ['src/[id]/a.js', '?from=/a/b?c'],
  ['src/absent.js', '?raw'],
])('splitId tells %j from the query %j', (name, query) => {
  expect(splitId(at(name) + query)).toEqual({ file: at(name), query });
});

test.each([
  ['src/[id]/**', 'src/[id]/a.js', true],
  ['src/[id]/**', 'src/d/a.js', true],
  ['./src/*/a.js', 'src/[id]/a.js', true],
  ['{lib,src/[[]id]}/*.js', 'src/[id]/a.js', true],
  ['src/!a*', 'src/what?.js', false],
  ['src', 'src/what?.js', false],
  ['**/shared/*.js', '../outer/a.js', true],
  ['src/*/nested/a.js', '../inner/a.js', true],
  ['src/s*.js', '../lib/a.js', true],
  ['../outer/**', 'src/shared/a.js', true],
  ['src/shared/**', '../outer/absent/original.ts', true],
  ['src/shared/**', '../lib/a.js', false],
  ['**/node_modules/@me/**', '../lib/a.js', true],
  ['**/node_modules/**', 'src/what?.js', false],
  ['node_modules/a/**', '../node_modules/.pnpm/a@1/node_modules/a/b.js', true],
  ['node_modules/a/**', '../node_modules/.pnpm/a@1/node_modules/ab/b.js', false],
])('%s against %s is %s', (pattern, name, expected) => {
  expect(sourceMatcher(pattern, ROOT)(at(name))).toBe(expected);
});

test('each pattern that matches is noted, also for a source that is no file', () => {
  const matched = new Set();
  const matches = sourceMatcher(['virtual:*', /routes/g, 'src/**'], ROOT, matched);
  expect([matches('virtual:routes'), ...matched]).toEqual([true, 'virtual:*', '/routes/g']);
});

test("an installed project's own files are no dependencies", () => {
  const files = ['app/a.js', 'app/node_modules/b/a.js', 'c/a.js'].map((name) => `/node_modules/${name}`);
  expect(files.map((file) => isDependency(file, '/node_modules/app'))).toEqual([false, true, true]);
});
