// A project that has mapchain and its dependencies, and none of the optional engines.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { project, readFolder, writeFiles } from '../support/project.ts';

const REPO = path.join(import.meta.dirname, '../..');
const BUILD = `import { rollup } from 'rollup';
import { minify } from 'mapchain';
const bundle = await rollup({ input: 'main.js', plugins: [minify({ engine: process.argv[2] })] });
await bundle.generate({}).then(({ output }) => console.log(output[0].code), (error) => console.log(error.message));`;
let root;

function link(name, from) {
  const target = path.join(root, 'node_modules', name);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.symlinkSync(fs.realpathSync(path.join(from, 'node_modules', name)), target, 'junction');
}

// pnpm's commands put its own store on NODE_PATH.
const node = (...args) =>
  spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8', env: { ...process.env, NODE_PATH: '' } });

beforeAll(() => {
  root = project({ 'build.js': BUILD, 'main.js': `export default '${'x'.repeat(6000)}';` }, 'project', os.tmpdir());
  const manifest = fs.readFileSync(path.join(REPO, 'package.json'), 'utf8');
  writeFiles(root, { 'node_modules/mapchain/package.json': manifest });
  fs.cpSync(path.join(REPO, 'dist'), path.join(root, 'node_modules/mapchain/dist'), { recursive: true });
  for (const name of [...Object.keys(JSON.parse(manifest).dependencies), '@types/node']) link(name, REPO);
  link('rollup', path.join(REPO, 'test'));
});

test.each([
  ['esbuild', 'esbuild'],
  ['swc', '@swc/core'],
  ['uglify', 'uglify-js'],
])('the missing engine %s is an error with the install command', (engine, name) => {
  expect(node('build.js', engine).stdout).toContain(`is not installed. Run: npm install --save-dev ${name}\n`);
});

test('the types compile, and still check the options of the engines that are there', () => {
  const types = `import { minify } from 'mapchain';
minify({ engine: 'esbuild', options: { charset: 'utf8' } });
minify({ engine: 'terser', options: { compress: { passes: 2 } } });
minify({ engine: ({ code }) => ({ code }) });
// @ts-expect-error: an option of terser, with oxc as the engine
minify({ options: { ecma: 2020 } });
// @ts-expect-error: a misspelt option of terser
minify({ engine: 'terser', options: { compres: {} } });`;
  const compilerOptions = { module: 'nodenext', strict: true, noEmit: true, skipLibCheck: false, types: ['node'] };
  writeFiles(root, { 'use.ts': types, 'tsconfig.json': JSON.stringify({ compilerOptions, files: ['use.ts'] }) });
  expect(node(path.join(REPO, 'node_modules/typescript/bin/tsc'))).toMatchObject({ stdout: '', status: 0 });
});

test('another version of an engine misses the cache', () => {
  const folder = path.join(root, 'node_modules/uglify-js');
  fs.cpSync(fs.realpathSync(path.join(REPO, 'node_modules/uglify-js')), folder, { recursive: true });
  for (const version of ['3.19.3', '3.19.3', '3.19.4']) {
    writeFiles(folder, { 'package.json': JSON.stringify({ version, main: 'tools/node.js' }) });
    expect(node('build.js', 'uglify').stdout).toContain('xxx');
  }
  fs.rmSync(folder, { recursive: true });
  expect(readFolder(path.join(root, 'node_modules/.cache')).size).toBe(2);
});
