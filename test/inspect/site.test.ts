// `verify --url`, against servers that these tests start on the loopback address.
import { execFile, execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import https from 'node:https';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { serveBuild } from 'mapchain/serve';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { vite8 } from '../support/hosts.ts';
import { kindsOf, siteOf } from '../support/misconfigured-site.ts';
import { project, readFolder } from '../support/project.ts';
import { listen } from '../support/static-server.js';
import { folderOf } from './findings.ts';
import { BIN } from './shop.ts';

const WORDS = Array.from({ length: 400 }, (_, index) => `word${index}`).join(' ');
const APP = {
  'index.html': '<!doctype html><style>b{color:red}</style><script type="module" src="/src/main.js"></script>',
  'src/main.js': `import './style.css';\ndocument.title = '${WORDS}';\nimport('./lazy.js');`,
  'src/lazy.js': "document.body.append('lazy');",
  'src/style.css': 'body { margin: 0 }',
  'public/docs/index.html': '<!doctype html><p>Docs',
  'public/a b#ü%.txt': 'odd',
};
const POLICY = "default-src 'self'";
const SCRIPT = /\/index-\w+\.js$/;

let dir, maps, withoutTable;
beforeAll(async () => {
  const root = project(APP);
  [dir, maps] = [`${root}/dist`, `${root}/maps`];
  const headers = { '**/*.html': { 'Content-Security-Policy': POLICY, 'X-Frame-Options': 'DENY' } };
  const plugins = mapchain({
    sourcemaps: { mode: 'hidden', dir: maps },
    hash: { importMap: true, manifest: true },
    html: { csp: true },
    deliver: { fallback: 'index.html', headers },
  });
  await vite8.build(root, { app: true, plugins: [plugins] });
  withoutTable = copyOfBuild();
  fs.rmSync(`${withoutTable}/mapchain-delivery.json`);
});

const copyOfBuild = () => folderOf(Object.fromEntries(readFolder(dir)));
const nameOf = (pattern) => [...readFolder(dir).keys()].find((name) => pattern.test(name));

async function start(handler) {
  const { url, close } = await listen(handler);
  onTestFinished(close);
  return url;
}

function run(args, env = {}) {
  return new Promise((resolve) => {
    const options = { env: { ...process.env, NO_COLOR: '1', ...env } };
    execFile(process.execPath, [BIN, 'verify', ...args], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

describe('a folder that deliver wrote', () => {
  test('has no finding', async () => {
    expect(kindsOf(await verify({ dir, maps }))).toEqual([]);
  });

  test.each([
    ['changed', 'a b#ü%.txt', (file) => fs.writeFileSync(file, 'new')],
    ['added', 'robots.txt', (file) => fs.writeFileSync(file, 'new')],
    ['removed', 'docs/index.html', (file) => fs.rmSync(file)],
  ])('gets a warning for a file that was %s since', async (_, name, change) => {
    const copy = copyOfBuild();
    change(`${copy}/${name}`);
    expect(await verify({ dir: copy })).toMatchObject({ ok: true, warnings: [{ code: 'STALE_TABLE', target: name }] });
  });

  test('gets a fault for a damaged table', async () => {
    const copy = copyOfBuild();
    fs.truncateSync(`${copy}/mapchain-delivery.json`, 99);
    expect(kindsOf(await verify({ dir: copy }))).toEqual(['fault INVALID_MANIFEST mapchain-delivery.json']);
  });
});

test('a site that serveBuild serves has no finding, with or without the table', async () => {
  const url = await start(serveBuild({ dir }));
  for (const folder of [dir, withoutTable]) {
    expect(await verify({ dir: folder, maps, url })).toMatchObject({
      faults: [],
      warnings: [],
      site: { url, files: 6 },
    });
  }
});

const on = (pattern, edit) => (answer, exchange) => (pattern.test(exchange.path) ? edit(answer, exchange) : undefined);
const withHeaders = (headers) => (answer) => void Object.assign(answer.headers, headers);
const sending = (body, headers) => (answer) =>
  void Object.assign(answer, {
    status: 200,
    body: body(),
    headers: { ...answer.headers, 'content-encoding': undefined, ...headers },
  });
const instead = (path, headers) => async (answer, exchange) =>
  void Object.assign(answer, await exchange.ask(path ?? exchange.path, headers));
const script = () => fs.readFileSync(`${dir}/${nameOf(SCRIPT)}`);

describe.each([
  ['with', () => dir],
  ['without', () => withoutTable],
])('%s a table, verify finds', (_, folder) => {
  test.each([
    ['a missing file', on(SCRIPT, instead('/assets/gone.js')), 'fault MISSING_ON_SITE assets/index.js'],
    ['the page in the place of a file', on(SCRIPT, instead('/')), 'fault MISSING_ON_SITE assets/index.js'],
    [
      'other bytes',
      on(
        SCRIPT,
        sending(() => `${script()};`),
      ),
      'fault WRONG_BYTES assets/index.js',
    ],
    [
      'an old page',
      on(
        /^\/docs\/$/,
        sending(() => '<!doctype html>'),
      ),
      'fault WRONG_BYTES docs/index.html',
    ],
    [
      'one stale encoding',
      on(SCRIPT, (answer) => answer.headers['content-encoding'] === 'gzip' && (answer.body = gzipSync('old()'))),
      'fault WRONG_BYTES assets/index.js',
    ],
    ['a script as text', on(SCRIPT, withHeaders({ 'content-type': 'text/plain' })), 'fault WRONG_TYPE assets/index.js'],
    [
      'a style sheet without a type',
      on(/\.css$/, withHeaders({ 'content-type': undefined })),
      'fault WRONG_TYPE assets/index.css',
    ],
    [
      'an immutable page',
      on(/^\/docs\/$/, withHeaders({ 'cache-control': 'max-age=31536000, immutable' })),
      'fault WRONG_CACHING docs/index.html',
    ],
    [
      'a page without Cache-Control',
      on(/^\/docs\/$/, withHeaders({ 'cache-control': undefined })),
      'warning WRONG_CACHING docs/index.html',
    ],
    [
      'a validator from a fixed file time',
      on(/^\/docs\/$/, withHeaders({ etag: '"1-16"', 'last-modified': new Date(1000).toUTCString() })),
      'warning WRONG_CACHING docs/index.html',
    ],
    [
      'a hashed file that is revalidated',
      on(SCRIPT, withHeaders({ 'cache-control': 'no-cache' })),
      'warning WRONG_CACHING assets/index.js',
    ],
    [
      'a 404 that is cached',
      (answer) => answer.status === 404 && (answer.headers['cache-control'] = 'max-age=31536000'),
      'warning WRONG_CACHING assets/mapchain-verify.js',
    ],
    [
      'no compression',
      on(SCRIPT, instead(undefined, { 'accept-encoding': 'identity' })),
      'warning WRONG_ENCODING assets/index.js',
    ],
    [
      'Brotli for every client',
      on(SCRIPT, instead(undefined, { 'accept-encoding': 'br' })),
      'fault WRONG_ENCODING assets/index.js',
    ],
    [
      'a body in another encoding',
      on(SCRIPT, withHeaders({ 'content-encoding': 'gzip' })),
      'fault WRONG_ENCODING assets/index.js',
    ],
    [
      'gzip without its header',
      on(
        SCRIPT,
        sending(() => gzipSync(script())),
      ),
      'fault WRONG_ENCODING assets/index.js',
    ],
    ['no Vary', on(SCRIPT, withHeaders({ vary: undefined })), 'warning WRONG_ENCODING assets/index.js'],
    [
      'a private map',
      on(
        /\/index-\w+\.js\.map$/,
        sending(() => fs.readFileSync(`${maps}/${nameOf(SCRIPT)}.map`)),
      ),
      'fault LEAKED_MAP assets/index.js.map',
    ],
    [
      'a record of the build',
      on(
        /csp\.json$/,
        sending(() => fs.readFileSync(`${dir}/mapchain-csp.json`)),
      ),
      'warning PUBLIC_RECORD mapchain-csp.json',
    ],
    [
      'the page for every URL, which is no leak',
      (answer, exchange) => answer.status === 404 && instead('/')(answer, exchange),
      'warning WRONG_FALLBACK assets/mapchain-verify.js',
    ],
    [
      'a connection that breaks',
      on(SCRIPT, (_answer, { response }) => (response.write('a', () => response.destroy()), 'handled')),
      'fault MISSING_ON_SITE assets/index.js',
    ],
  ])('%s', async (_name, edit, finding) => {
    const { url } = await siteOf(dir, edit);
    expect(kindsOf(await verify({ dir: folder(), url }))).toEqual([finding]);
  });

  test('a policy that is one release behind', async () => {
    const stale = `${POLICY} 'sha256-${'A'.repeat(43)}='`;
    const { url } = await siteOf(dir, on(/^\/$/, withHeaders({ 'content-security-policy': stale })));
    const { faults } = await verify({ dir: folder(), url });
    expect(faults).toMatchObject([
      { code: 'BLOCKED_SCRIPT', file: 'index.html', cause: expect.stringContaining('its import map') },
      { code: 'BLOCKED_STYLE', file: 'index.html' },
    ]);
  });
});

test.each([
  [
    'a header of the user',
    on(/^\/$/, withHeaders({ 'x-frame-options': undefined })),
    'warning WRONG_HEADER index.html',
  ],
  ['the type of any file', on(/\.txt$/, withHeaders({ 'content-type': 'image/png' })), 'warning WRONG_TYPE a b#ü%.txt'],
  ['the fallback page', on(/route$/, instead('/assets/gone.js')), 'fault WRONG_FALLBACK index.html'],
])('the table lets verify check %s', async (_, edit, finding) => {
  const { url } = await siteOf(dir, edit);
  expect(kindsOf(await verify({ dir, url }))).toEqual([finding]);
});

describe('on a plain file server', () => {
  const MAP = JSON.stringify({ version: 3, sources: ['a.ts'], sourcesContent: ['a()'], names: [], mappings: 'AAAA' });
  const noCache = (_request, response, next) => (response.setHeader('cache-control', 'no-cache'), next());

  test('a linked map may be public, a hidden one is a warning, and a secret is a fault', async () => {
    const folder = folderOf({
      'app/linked.js': 'a()\n//# sourceMappingURL=linked.js.map',
      'app/linked.js.map': MAP,
      'app/hidden.js': 'a()',
      'app/hidden.js.map': MAP,
      'app/.env': 'TOKEN=secret',
    });
    const { url } = await serve(folder, noCache);
    expect(kindsOf(await verify({ dir: `${folder}/app`, url: `${url}app` }))).toEqual([
      'fault PRIVATE_FILE .env',
      'warning PRIVATE_FILE .env',
      'warning LEAKED_MAP hidden.js.map',
    ]);
  });

  test('a page may get a new nonce in each answer', async () => {
    const page = (nonce) => `<!doctype html><script nonce="${nonce}">run()</script>`;
    const url = await start((_request, response) => {
      const headers = { 'content-type': 'text/html', 'cache-control': 'no-store' };
      response.writeHead(200, { ...headers, 'content-security-policy': "script-src 'nonce-abc'" }).end(page('abc'));
    });
    expect(kindsOf(await verify({ dir: folderOf({ 'index.html': page('NONCE') }), url }))).toEqual([]);
  });

  test('verify and Chromium agree on what each policy blocks', async () => {
    const folder = folderOf({
      'index.html':
        '<!doctype html><link rel="stylesheet" href="/js/a.css"><style nonce="abc">b{}</style><script src="js/a.js"></script><script nonce="abc">1</script>',
      'js/a.js': '1',
      'js/a.css': 'a{}',
    });
    let policy;
    const { url } = await serve(folder, (_request, response, next) => {
      response.setHeader('content-security-policy', policy);
      next();
    });
    const { host, hostname } = new URL(url);
    const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
    const sources = [
      "'self'",
      '*',
      'http:',
      'https:',
      "'none'",
      host,
      hostname,
      `${hostname}:*`,
      `https://${host}`,
      `${url}js/`,
      `${url}js`,
      `${url}js/a.js`,
      "'self' 'strict-dynamic'",
    ];
    const policies = [
      ...sources.map((source) => `default-src ${source} 'nonce-abc'`),
      "default-src 'self'",
      "default-src 'self' 'unsafe-inline'",
      `default-src 'self' 'unsafe-inline' ${hashOf('1')}`,
      `script-src 'none'; script-src-elem 'self' 'unsafe-inline'; style-src 'self' ${hashOf('b{}')}`,
      ["default-src * 'unsafe-inline'", "style-src 'self'"],
    ];
    const page = await newPage();
    await page.addInitScript(() => {
      globalThis.blocked = new Set();
      document.addEventListener('securitypolicyviolation', (event) => globalThis.blocked.add(event.effectiveDirective));
    });
    for (policy of policies) {
      await page.goto(url);
      const { faults } = await verify({ dir: folder, url });
      const blocked = await page.evaluate(() =>
        [...globalThis.blocked].filter((each) => each.endsWith('-elem')).sort(),
      );
      const found = faults.map(({ code }) => `${code.replace('BLOCKED_', '').toLowerCase()}-src-elem`);
      expect(found, String(policy)).toEqual(blocked);
    }
  });
});

describe('the requests', () => {
  const redirect = (location) => (answer) =>
    void Object.assign(answer, { status: 302, headers: { location }, body: '' });

  test('follow a redirect within the site, and none to another server or in a circle', async () => {
    const other = await siteOf(dir);
    const edits = [
      on(/^\/docs\/$/, redirect('/moved')),
      on(/^\/moved$/, instead('/docs/')),
      on(SCRIPT, redirect(other.url + nameOf(SCRIPT))),
      on(/\.txt$/, redirect(other.url.replace('http:', ''))),
      on(/\.css$/, redirect('?again')),
      on(/again$/, redirect('?again')),
    ];
    const { url } = await siteOf(dir, (answer, exchange) => Promise.all(edits.map((edit) => edit(answer, exchange))));
    expect(kindsOf(await verify({ dir, url }))).toEqual(
      ['a b#ü%.txt', 'assets/index.css', 'assets/index.js'].map((name) => `fault MISSING_ON_SITE ${name}`),
    );
    expect(other.requests).toEqual([]);
  });

  test.each([
    [undefined, 6],
    [2, 2],
  ])('with a concurrency of %s are at most %i at a time', async (concurrency, limit) => {
    const folder = folderOf(Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`${index}.txt`, 'a'])));
    let [open, most] = [0, 0];
    const url = await start(async (_request, response) => {
      most = Math.max(most, ++open);
      await setTimeout(30);
      open--;
      response.end('a');
    });
    expect(await verify({ dir: folder, url, concurrency })).toMatchObject({ ok: true, site: { requests: 20 } });
    expect(most).toBe(limit);
  });

  test('end when an answer never starts, never ends, or only drips', async () => {
    const folder = folderOf({ 'a.txt': 'a', 'drips.txt': 'a', 'endless.txt': 'a', 'silent.txt': 'a' });
    const url = await start(async ({ url: path }, response) => {
      if (path === '/a.txt') response.end('a');
      while (/drips|endless/.test(path) && !response.destroyed) {
        response.write(path === '/drips.txt' ? 'a' : Buffer.alloc(2 ** 20));
        await setTimeout(20);
      }
    });
    expect(kindsOf(await verify({ dir: folder, url, timeout: 1.5 }))).toEqual([
      'fault MISSING_ON_SITE drips.txt',
      'fault WRONG_BYTES endless.txt',
      'fault MISSING_ON_SITE silent.txt',
    ]);
  });

  test('stop at the first if the site does not answer it', async () => {
    let requests = 0;
    const url = await start((request) => (requests++, request.socket.destroy()));
    await expect(verify({ dir, url })).rejects.toMatchObject({ code: 'SITE_UNREACHABLE' });
    expect(requests).toBe(1);
  });

  test('are not sent for a wrong option', async () => {
    const { url, requests } = await siteOf(dir);
    const wrong = [
      { url: '' },
      { url: url.replace('http', 'ftp') },
      { url: `${url}?a` },
      { url, concurrency: 0 },
      { url, timeout: NaN },
      { timeout: 1 },
    ];
    for (const options of wrong)
      await expect(verify({ dir, ...options })).rejects.toMatchObject({ code: 'INVALID_OPTION' });
    expect(requests).toEqual([]);
  });
});

test('the command groups equal findings, exits with 1, and keeps the password to itself', async () => {
  const { url, requests } = await siteOf(dir, on(/\.js$/, withHeaders({ 'content-type': 'text/plain' })));
  const { status, stdout } = await run([
    dir,
    '--url',
    url.replace('//', '//me:s3cret@'),
    '--concurrency',
    '2',
    '--timeout',
    '20',
  ]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^fault assets\/index-\w+\.js(?:,| and) assets\/lazy-\w+\.js \[WRONG_TYPE\]$/m);
  expect(stdout).toContain(`Compared 6 files with ${url}, in ${requests.length} requests.`);
  expect(stdout).not.toContain('s3cret');
  expect(requests[0].headers.authorization).toBe(`Basic ${btoa('me:s3cret')}`);
});

test.skipIf(process.platform === 'win32')('a site over HTTPS needs a certificate that Node trusts', async () => {
  const cwd = project();
  const request =
    'req -x509 -newkey ed25519 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', request.split(' '), { cwd, stdio: 'ignore' });
  const [key, cert] = ['key', 'cert'].map((name) => fs.readFileSync(`${cwd}/${name}`));
  const server = https.createServer({ key, cert }, serveBuild({ dir })).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const args = [dir, '--url', `https://127.0.0.1:${server.address().port}`];
  expect(await run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('certificate') });
  expect(await run(args, { NODE_EXTRA_CA_CERTS: `${cwd}/cert` })).toMatchObject({ status: 0 });
});
