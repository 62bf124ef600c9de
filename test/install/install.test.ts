// Installs mapchain as a user would, in empty projects outside the checkout. It needs the npm registry.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, test } from 'vitest';
import { Built } from '../support/built.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';
import { usersEnv as env } from '../support/users-env.js';

const ROOT = path.join(import.meta.dirname, '../..');
const PACKAGES = fs.readdirSync(path.join(ROOT, 'packages'));
const { devDependencies: PINNED } = JSON.parse(fs.readFileSync(path.join(ROOT, 'test/package.json'), 'utf8'));
const SLOW = { timeout: 600_000 };

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

const outside = (files) => project(files, 'project', os.tmpdir());
const install = (root, ...specs) =>
  run(root, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs);
const pinned = (...names) => names.map((name) => `${name}@${PINNED[name]}`);

/** A repository with the checkout's files as they are now, committed or not. */
function snapshot() {
  const copy = outside();
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT });
  for (const name of String(listed).split('\0').filter(Boolean)) {
    if (fs.existsSync(path.join(ROOT, name))) fs.cpSync(path.join(ROOT, name), path.join(copy, name));
  }
  const git = (...args) => run(copy, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '--message', 'Snapshot');
  return copy;
}

const APP = {
  'index.html': '<!doctype html><script type="module" src="/src/main.ts"></script>',
  'src/main.ts': `const page: HTMLElement = document.body;\npage.textContent = 'installed';\n`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { module: 'nodenext', target: 'es2023', strict: true, noEmit: true, types: ['node'] },
    include: ['*.ts', '*.cts'],
  }),
  'vite.config.ts': `import mapchain from 'mapchain';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [mapchain({ minify: { engine: 'terser', options: { ecma: 2020 } }, verify: true })] });
`,
  'required.cts': `import mapchain = require('mapchain');
import serve = require('mapchain/serve');

export const head = (manifest: serve.Manifest): string => serve.renderTags(manifest, 'main');
export const plugins: mapchain.Plugin[] = [...mapchain({ hash: false }), mapchain.hash()];
`,
  'types.ts': `import { hash, minify } from 'mapchain';
import { parseMap } from 'mapchain/core';
import { verify } from 'mapchain/inspect';
import { type Manifest, renderTags } from 'mapchain/serve';

export const sources: (string | null)[] = parseMap('{}').sources;
export const head = (manifest: Manifest): string => renderTags(manifest, ['main'], { base: '/' });
export const ok: boolean = (await verify({ dir: 'dist' })).ok;
// @ts-expect-error
hash({ encoding: 'octal' });
// @ts-expect-error
minify({ engine: 'terser', options: { ecma: 'new' } });
`,
};

async function expectWorkingApp(spec) {
  const root = outside(APP);
  install(root, spec, ...pinned('vite', 'typescript'), '@types/node@20');
  run(root, 'npx', 'tsc', '--skipLibCheck');
  run(root, 'npx', 'vite', 'build');
  const built = new Built(path.join(root, 'dist'));
  const script = built.name(/^assets\/index-[\da-f]{12}\.js$/);
  expect(built.text('index.html')).toContain(script);
  const origin = await originOf(built.text(script), built.map(script), /textContent=["'`]installed/);
  expect(origin).toMatchObject({ source: '../../src/main.ts', line: 2, column: 5 });
  expect(run(root, 'npx', 'mapchain', 'verify', 'dist')).toContain('No faults');
  const required = `require('mapchain')().length + ' ' + typeof require('mapchain').mapchain`;
  expect(run(root, process.execPath, '--print', required).trim()).toBe('5 function');
  expect(run(root, process.execPath, '--print', `typeof require('mapchain/serve').renderTags`).trim()).toBe('function');
  return root;
}

describe('the packed packages', () => {
  const tarballs = {};
  beforeAll(() => {
    const folder = outside();
    const pack = (name, cwd, ...command) => {
      const destination = path.join(folder, name);
      fs.mkdirSync(destination);
      run(cwd, ...command, '--pack-destination', destination);
      tarballs[name] = path.join(destination, fs.readdirSync(destination)[0]);
    };
    // Packing runs `prepare`, which would rebuild dist/ under the other tests.
    const copy = snapshot();
    fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'), 'junction');
    pack('mapchain', copy, 'npm', 'pack');
    // Only pnpm turns `workspace:` into versions.
    const pnpm = [process.execPath, path.join(ROOT, 'scripts/pnpm.js')];
    for (const name of PACKAGES) pack(name, path.join(ROOT, 'packages', name), ...pnpm, 'pack');
  });

  test.each(['mapchain', ...PACKAGES])('publint finds nothing in %s', async (name) => {
    const tarball = new Uint8Array(fs.readFileSync(tarballs[name])).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, strict: true });
    expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
  });

  test("npm pack's tarball builds an app, with types that need no optional engine", SLOW, async () => {
    const root = await expectWorkingApp(tarballs.mapchain);
    expect(fs.existsSync(path.join(root, 'node_modules/@swc/core'))).toBe(false);
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2023'];
    run(root, 'npx', 'tsc', ...flags, 'types.ts', 'required.cts');
  });

  test('the @mapchain tarballs install, and build a library with Rollup', SLOW, async () => {
    const root = outside({
      'src/index.js': `export const greet = (someUser) => someUser.firstName;\n`,
      'rollup.config.cjs': `const mapchain = require('@mapchain/preset');
module.exports = { input: 'src/index.js', output: { dir: 'dist' }, plugins: [mapchain({ verify: true })] };`,
    });
    install(root, ...PACKAGES.map((name) => tarballs[name]), ...pinned('rollup'));
    run(root, 'npx', 'rollup', '--config');
    const built = new Built(path.join(root, 'dist'));
    expect(built.text('index.js')).not.toContain('someUser');
    expect(await originOf(built.text('index.js'), built.map('index.js'), 'firstName')).toMatchObject({ column: 44 });
    expect(run(root, 'npx', 'mapchain', 'verify', 'dist')).toContain('No faults');
  });
});

test('npm installs it from a git URL, and it builds an app', SLOW, async () => {
  await expectWorkingApp(`git+${pathToFileURL(snapshot())}`);
});
