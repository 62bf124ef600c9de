// Runs the scripts of docs/guides/recipes.md as CI would: each release in a new checkout, which has nothing of the last.
import { execFile, execFileSync, spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { trace } from 'mapchain/inspect';
import { expect, onTestFinished, test } from 'vitest';
import { BIN } from '../inspect/shop.ts';
import { Built } from '../support/built.ts';
import { project, readFolder } from '../support/project.ts';
import { route, stackOf, versionsIn } from '../support/releases.ts';

const run = promisify(execFile);
const RECIPES = fs.readFileSync(path.join(import.meta.dirname, '../../docs/guides/recipes.md'), 'utf8');
const [, CONFIG] = /## Tabs that stay open[^]*?```ts\n([^]*?)```/.exec(RECIPES);
const scriptOf = (name) => RECIPES.split(`# ${name}\n`)[1].split('```')[0];
const PROGRAMS = { mapchain: BIN, vite: path.join(import.meta.dirname, '../node_modules/vite/bin/vite.js') };

/** The job sees none of the machine's own variables, and so none of its credentials. */
async function runJob(script, version, variables) {
  const root = project({
    'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
    'src/main.js': `globalThis.open = () => import('./route.js');`,
    // With room for one earlier release and no grace for maps, three releases show what is removed.
    'vite.config.ts': CONFIG.replace('count: 3', 'count: 1'),
    ...route(version),
  });
  fs.mkdirSync(`${root}/node_modules/.bin`, { recursive: true });
  for (const [name, file] of Object.entries(PROGRAMS)) {
    fs.writeFileSync(`${root}/node_modules/.bin/${name}`, `#!/bin/sh\nexec node "${file}" "$@"\n`, { mode: 0o755 });
  }
  const npm = { npm_config_offline: 'true', npm_config_update_notifier: 'false' };
  const job = { GITHUB_SHA: `commit-${version}`, DEPLOY: String(version > 1) };
  const env = { PATH: process.env.PATH, HOME: path.dirname(root), ...npm, ...job, ...variables };
  const { stdout } = await run('sh', ['-c', script.replace('90d', '0d')], { cwd: root, env });
  return { root, stdout, built: new Built(`${root}/dist`) };
}

async function expectReleasesToLast(name, variables, savedText) {
  await runJob(scriptOf(name), 1, variables);
  await runJob(scriptOf(name), 2, variables);
  const { root, stdout, built } = await runJob(scriptOf(name), 3, variables);
  expect(stdout).toContain('Kept 1 file from 1 release');
  expect(versionsIn(built)).toEqual(['2', '3']);
  const { frames } = await trace(stackOf(built, 2), { maps: `${root}/.releases/maps` });
  expect(frames).toMatchObject([{ original: { file: 'src/route.js', line: 2 }, release: { label: 'commit-2' } }]);
  expect(new Set((await savedText()).match(/release \d/g))).toEqual(new Set(['release 2', 'release 3']));
}

/** Starts moto's S3 server on a free loopback port, until the test ends. */
function startStorage(program, env) {
  const server = spawn(program, ['--host', '127.0.0.1', '--port', '0'], { env });
  onTestFinished(() => server.kill());
  return new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (text) => {
      const url = /http:\/\/127\.0\.0\.1:[1-9]\d*(?=\D)/.exec((log += text))?.[0];
      if (url) resolve(url);
    });
    server.on('error', reject).on('exit', () => reject(new Error(log)));
  });
}

const hasMicromamba = spawnSync('micromamba', ['--version']).status === 0;

test.skipIf(!hasMicromamba)('releases and their maps last in object storage', { timeout: 600_000 }, async () => {
  const root = project();
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  await run('micromamba', [
    'create',
    '--quiet',
    '--yes',
    '--prefix',
    `${root}/tools`,
    ...channel,
    'awscli>=2.13,<3',
    'moto>=5,<6',
  ]);
  const env = {
    PATH: `${root}/tools/bin${path.delimiter}${process.env.PATH}`,
    HOME: root,
    BUCKET: 'releases',
    AWS_ACCESS_KEY_ID: 'test-key',
    AWS_SECRET_ACCESS_KEY: 'test-secret',
    AWS_REGION: 'us-east-1',
    AWS_EC2_METADATA_DISABLED: 'true',
  };
  env.AWS_ENDPOINT_URL = await startStorage(`${root}/tools/bin/moto_server`, env);
  const aws = (...args) => run(`${root}/tools/bin/aws`, ['s3', ...args], { env });
  await aws('mb', 's3://releases');
  await expectReleasesToLast('release-s3.sh', env, async () => {
    await aws('sync', 's3://releases', `${root}/saved`);
    return [...readFolder(`${root}/saved`).values()].join();
  });
});

test.skipIf(process.platform === 'win32')('releases and their maps last in a git repository', async () => {
  const repository = `${project()}/releases.git`;
  execFileSync('git', ['init', '--quiet', '--bare', repository]);
  const history = () => String(execFileSync('git', ['-C', repository, 'log', '--all', '--patch']));
  await expectReleasesToLast('release-git.sh', { RELEASES_REPOSITORY: repository }, history);
});
