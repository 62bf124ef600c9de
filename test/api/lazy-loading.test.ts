import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../support/project.ts';

const HEAVY = [
  'oxc-minify',
  'oxc-parser',
  'terser',
  'esbuild',
  '@swc/core',
  'uglify-js',
  '@csstools/css-tokenizer',
  'parse5',
  'picomatch',
  'mrmime',
];

// Notes every module that Node resolves for an import. Those that are required show in `require.cache`.
const HOOKS = `import { appendFileSync } from 'node:fs';
export async function resolve(specifier, context, next) {
  const resolved = await next(specifier, context);
  appendFileSync('loaded.txt', resolved.url + '\\n');
  return resolved;
}`;

/** The engines and parsers that a new process loads to run `code`. */
function loadedBy(code) {
  const root = project({
    'hooks.js': HOOKS,
    'main.js': 'export const twice = (number) => number * 2;',
    'typed.ts': 'export const twice = (value: number): number => value * 2;',
    'run.js': `import { appendFileSync } from 'node:fs';
      import { createRequire, register } from 'node:module';
      register('./hooks.js', import.meta.url);
      ${code}
      appendFileSync('loaded.txt', Object.keys(createRequire(import.meta.url).cache).join('\\n'));`,
  });
  execFileSync(process.execPath, ['run.js'], { cwd: root });
  const loaded = fs.readFileSync(path.join(root, 'loaded.txt'), 'utf8');
  return HEAVY.filter((name) => loaded.includes(`/node_modules/${name}/`));
}

test('importing the package and making its plugins loads no engine or parser', () => {
  const code = `await import('mapchain/core');
    await import('mapchain/inspect');
    (await import('mapchain')).default({ minify: { engine: 'terser' }, html: true, deliver: true, verify: true, budgets: [{ duplicates: 0 }] });`;
  expect(loadedBy(code)).toEqual([]);
});

test.each(['mapchain/serve', '@mapchain/serve'])('%s loads no engine or parser, through import or require', (name) => {
  const code = `const { renderTags } = await import('${name}');
    if (createRequire(import.meta.url)('${name}').renderTags !== renderTags) throw new Error('There are two copies.');`;
  expect(loadedBy(code)).toEqual([]);
});

test('a build loads only the engine that it uses', () => {
  const code = `const plugins = (await import('mapchain')).default();
    await (await (await import('rollup')).rollup({ input: 'main.js', plugins })).generate({});`;
  expect(loadedBy(code)).toEqual(['oxc-minify']);
});

test('a build parses no source that only the host has compiled', () => {
  const code = `const plugins = [{ name: 'idle', transform: () => null }, (await import('mapchain')).default()];
    await (await (await import('rolldown')).rolldown({ input: 'typed.ts', plugins })).generate({});`;
  expect(loadedBy(code)).not.toContain('oxc-parser');
});
