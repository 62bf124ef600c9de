import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import mapchain from 'mapchain';
import { expect, test } from 'vitest';
import { readGuide } from '../support/guide.ts';
import { rollup4 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';
import { usersEnv } from '../support/users-env.js';

const guide = readGuide('node-service.md');
const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, env: usersEnv, encoding: 'utf8' });
const ROLLDOWN = path.join(import.meta.dirname, '../node_modules/rolldown/bin/cli.mjs');

test('the guide builds a service whose errors keep their names and lines', async () => {
  const { output } = await guide.follow();
  expect(output).not.toContain('mapchain:');
});

test.each([
  [{}, false],
  [{ minify: false }, true],
  [{ minify: { keepNames: true } }, true],
])("on Rollup too, whether mapchain(%j) keeps an error's name is %s", async (options, isKept) => {
  const root = project({ 'src/main.js': 'class SettingsError extends Error {}\nconsole.log(SettingsError.name);' });
  const built = await rollup4.build(root, { plugins: [mapchain(options)] });
  expect(node(root, built.path('main.js')).stdout).toMatch(isKept ? /^SettingsError\n$/ : /^\w\n$/);
});

test("under pnpm, the guide's settings give paths that exist, and the default does not", () => {
  const manifest = (name, dependencies) => JSON.stringify({ name, version: '1.0.0', type: 'module', dependencies });
  const root = project({
    'pnpm-workspace.yaml': '',
    'package.json': manifest('shop', { orders: 'file:orders' }),
    'orders/package.json': manifest('orders', { money: 'file:../money' }),
    'orders/index.js': `import { cents } from 'money';\nexport const total = (order) => cents(order.price);\n`,
    'money/package.json': manifest('money'),
    'money/index.js': 'export function cents(price) {\n  return price.amount * 100;\n}\n',
    'src/main.ts': `import { total } from 'orders';\nconsole.log(total({}));\n`,
  });
  const pnpm = path.join(import.meta.dirname, '../../scripts/pnpm.js');
  execFileSync(process.execPath, [pnpm, 'install', '--offline'], { cwd: root, env: usersEnv });

  function failingFile(heading) {
    const { file, code } = guide.section(heading).find((block) => block.file === 'rolldown.config.js');
    writeFiles(root, { [file]: code });
    expect(node(root, ROLLDOWN, '--config')).toMatchObject({ status: 0, stderr: '' });
    const [, failing] = /^ +at .*\((.*):2:16\)/m.exec(node(root, '--enable-source-maps', 'dist/main.js').stderr);
    const { sourcesContent } = JSON.parse(fs.readFileSync(path.join(root, 'dist/main.js.map'), 'utf8'));
    return {
      path: path.relative(root, failing),
      exists: fs.existsSync(failing),
      hasCode: Boolean(sourcesContent?.[0]),
    };
  }

  const real = { path: expect.stringMatching(/^node_modules\/\.pnpm\/money@.*\/money\/index\.js$/), exists: true };
  expect(failingFile('Why minifying is off')).toMatchObject({ path: 'node_modules/money/index.js', exists: false });
  expect(failingFile('Build it with Rolldown')).toEqual({ ...real, hasCode: false });
  expect(failingFile('Paths under pnpm')).toEqual({ ...real, hasCode: true });
});
