import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import MagicString from 'magic-string';
import { afterAll, describe, expect, test } from 'vitest';
import { Follower } from '../src/follower.ts';
import { resolveOptions } from '../src/options.ts';
import { Scope } from '../src/scope.ts';
import { narrowed, territoryOf } from '../src/territory.ts';

const ROOT = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'mapchain-')));
afterAll(() => fs.rmSync(ROOT, { recursive: true }));

const linesOf = (word) => Array.from({ length: 20 }, (_, at) => `export const ${word}Number${at} = ${at};\n`).join('');
const ORIGINAL = `// The author's remark.\n${linesOf('order')}`;

function write(name, text) {
  const file = path.join(ROOT, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
  return file;
}
write('package.json', '{}');
write('secret.js', ORIGINAL);

/** Writes a package whose map has `changes`, and follows its one file. */
function follow(name, { changes, url = 'index.js.map', options = {} } = {}) {
  const compiled = new MagicString(ORIGINAL).remove(0, ORIGINAL.indexOf('export'));
  const map = compiled.generateMap({ source: 'index.ts', hires: true, includeContent: true });
  write(`node_modules/${name}/index.js.map`, JSON.stringify({ ...map, ...changes }));
  const file = write(`node_modules/${name}/index.js`, `${compiled}//# sourceMappingURL=${url}\n`);
  return new Follower(new Scope(resolveOptions(options), ROOT)).followFile(file);
}

const codesOf = ({ problems }) => [...problems].map(({ code }) => code);

describe('following a file', () => {
  test('leads to its original', () => {
    const node = follow('sound');
    expect(node.link.originals).toMatchObject([
      { name: path.join(ROOT, 'node_modules/sound/index.ts'), content: ORIGINAL },
    ]);
    expect(codesOf(node)).toEqual([]);
  });

  test.each([
    ['MAP_MISSING', { url: 'absent.map' }],
    ['MAP_REMOTE', { url: 'https://maps.example/index.js.map' }],
    ['MAP_INVALID', { url: 'data:application/json,nonsense' }],
    ['MAP_WRONG', { changes: { sourcesContent: [`\n${linesOf('other')}`] } }],
    ['SOURCE_MISSING', { changes: { sourcesContent: undefined } }],
    ['PATH_NOT_ALLOWED', { changes: { sources: ['../../secret.js'], sourcesContent: undefined } }],
  ])('stops at the file with %s', (code, settings) => {
    const node = follow(code, settings);
    expect([node.link, codesOf(node)]).toEqual([undefined, [code]]);
  });

  test('reads outside its package where "allow" says so', () => {
    const changes = { sources: ['../../secret.js'], sourcesContent: undefined };
    expect(follow('allowed', { changes, options: { allow: '.' } }).link.originals[0].content).toBe(ORIGINAL);
  });

  test('obeys exclude and filter', () => {
    expect(follow('excluded', { options: { exclude: 'node_modules/excluded/**' } })).toBeUndefined();
    expect(follow('removed', { options: { filter: () => false } }).content).not.toContain('sourceMappingURL');
    expect(follow('skipped', { options: { filter: () => 'skip' } })).toMatchObject({
      isSkipped: true,
      link: undefined,
    });
    expect(() => follow('wrong', { options: { filter: () => 'drop' } })).toThrow('Option "filter" returned "drop"');
  });
});

describe("a file's territory", () => {
  const folder = path.join(ROOT, 'node_modules/@a/b');

  test('is its package, or the workspace for a file of the project', () => {
    expect(territoryOf(path.join(folder, 'c/d.js'), ROOT)).toEqual({ folder, packageName: '@a/b' });
    expect(territoryOf(path.join(ROOT, 'secret.js'), ROOT)).toEqual({ folder: ROOT, packageName: undefined });
  });

  test('narrows to a package along a chain, and never widens again', () => {
    const inner = narrowed({ folder: ROOT, packageName: undefined }, path.join(folder, 'd.js'));
    expect(narrowed(inner, path.join(ROOT, 'secret.js'))).toEqual({ folder, packageName: '@a/b' });
  });
});
