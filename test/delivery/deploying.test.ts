// Follows the guide to deploying. Its scripts for CI run each release in a new checkout, which has nothing of the last.
import { execFile, execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { trace } from 'mapchain/inspect';
import { expect, onTestFinished, test } from 'vitest';
import { BIN } from '../inspect/shop.ts';
import { Built } from '../support/built.ts';
import { filler, hashOfImportMap } from '../support/delivered-app.ts';
import { readGuide } from '../support/guide.ts';
import { project, readFolder } from '../support/project.ts';
import { route, stackOf, versionsIn } from '../support/releases.ts';
import { freePort, GUIDE, sender, startNginx } from './servers.ts';

const run = promisify(execFile);
const guide = readGuide('deploying.md');
const [{ code: CONFIG }] = guide.section('Build a release');
const PROGRAMS = { mapchain: BIN, vite: path.join(import.meta.dirname, '../node_modules/vite/bin/vite.js') };

test('a release is served, replaced and rolled back, and no chunk of either release goes missing', async () => {
  const files = {
    'index.html': '<!doctype html><meta charset="utf-8"><script type="module" src="/src/main.js"></script>',
    'src/main.js': `document.onclick = () => import('./cart.js');`,
    'src/cart.js': `console.log(${JSON.stringify(filler(40))});\n`,
  };
  const port = await freePort();
  const steps = ['Build a release', 'With Node', 'Deploy the next release', 'Roll back'];
  const { root } = await guide.follow(steps, { files, replace: { 3000: port } });

  const [{ code }] = guide.section('With nginx');
  const nginx = await startNginx((address) => code.replaceAll('/srv/shop', root).replace('80;', `${address};`));
  onTestFinished(nginx.close);
  const chunks = fs.readdirSync(`${root}/releases/v2/dist/assets`).filter((name) => /^cart.*js$/.test(name));
  expect(chunks).toHaveLength(2);
  for (const send of [nginx.send, sender(`http://127.0.0.1:${port}`)]) {
    const page = await send('/orders/7');
    expect(page.body).toEqual(fs.readFileSync(`${root}/releases/v1/dist/index.html`));
    expect(page.headers['content-security-policy']).toContain(hashOfImportMap(page.body));
    for (const name of chunks) expect((await send(`/assets/${name}`)).headers['cache-control']).toContain('immutable');
  }
  const [, ofVite, ours] = /by that length, such as\s`(.*?)`[^]*?Match `(.*?)`/.exec(fs.readFileSync(GUIDE, 'utf8'));
  expect('index-D7kP2qZx.js').toMatch(new RegExp(ofVite));
  expect([ofVite, ours].map((rule) => new RegExp(rule).test(chunks[0]))).toEqual([false, true]);
});

/** The job sees none of the machine's own variables, and so none of its credentials. */
async function runJob(script, version, variables) {
  const root = project({
    'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
    'src/main.js': `globalThis.open = () => import('./route.js');`,
    // With room for one earlier release and no grace for maps, three releases show what is removed.
    'vite.config.js': CONFIG.replace('count: 3', 'count: 1'),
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

async function expectReleasesToLast(heading, variables, savedText) {
  const [{ code: script }] = guide.section(heading);
  await runJob(script, 1, variables);
  await runJob(script, 2, variables);
  const { root, stdout, built } = await runJob(script, 3, variables);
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

test('releases and their maps last in object storage', { timeout: 600_000 }, async () => {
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
  await expectReleasesToLast('In object storage', env, async () => {
    await aws('sync', 's3://releases', `${root}/saved`);
    return [...readFolder(`${root}/saved`).values()].join();
  });
});

test('releases and their maps last in a git repository', async () => {
  const repository = `${project()}/releases.git`;
  execFileSync('git', ['init', '--quiet', '--bare', repository]);
  const history = () => String(execFileSync('git', ['-C', repository, 'log', '--all', '--patch']));
  await expectReleasesToLast('In a git repository', { RELEASES_REPOSITORY: repository }, history);
});

test('every section is tested', () => {
  // The suite in http.test.ts starts Cloudflare's runtime with that section's config.
  expect(guide.untested()).toEqual(['With Cloudflare']);
});
