// What only the handler does. The suite that it shares with other servers is test/delivery/http.test.ts.
import fs from 'node:fs';
import express from 'express';
import mapchain from 'mapchain';
import { serveBuild } from 'mapchain/serve';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { sender } from '../delivery/servers.ts';
import { decoded, hashOfImportMap, release } from '../support/delivered-app.ts';
import { vites } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';
import { listen } from '../support/static-server.js';

const TABLE = 'mapchain-delivery.json';
const BROTLI = { headers: { 'accept-encoding': 'br' } };
const root = project({ 'public/film.mp4': Buffer.alloc(20_000_000) });
let first, second;
beforeAll(async () => {
  first = await release(root, 1, { vite: { base: './' } });
  second = await release(root, 2, { vite: { base: './' } });
  for (const each of [first, second]) each.files.delete('film.mp4');
});

const deployed = ({ files }) => project(Object.fromEntries(files));

async function start(handle) {
  const { url, close } = await listen(handle);
  onTestFinished(close);
  return Object.assign(sender(url), { url });
}

function watchWarnings() {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([, { code }]) => code);
}

test('a swapped symlink is followed at the next request, back to an older release too', async () => {
  const current = `${project()}/current`;
  fs.symlinkSync(deployed(first), current);
  const send = await start(serveBuild({ dir: current }));
  for (const next of [second, first]) {
    const { etag } = (await send('/')).headers;
    fs.symlinkSync(deployed(next), `${current}.next`);
    fs.renameSync(`${current}.next`, current);
    const { status, headers, body } = await send('/', { headers: { 'if-none-match': etag } });
    expect([status, body]).toEqual([200, next.files.get('index.html')]);
    expect(headers['content-security-policy']).toContain(hashOfImportMap(body));
    expect((await send(`/${second.cart}`)).status).toBe(next === second ? 200 : 404);
  }
});

test.each([
  ['the table last', (names) => [...names, TABLE]],
  ['the table first', (names) => [TABLE, ...names]],
  ['the copies before their files', (names) => [...names.toReversed(), TABLE]],
])('during a deploy in place that writes %s, a page always fits its policy and its ETag', async (_, order) => {
  watchWarnings();
  const dir = deployed(first);
  const send = await start(serveBuild({ dir }));
  const bodies = new Map();
  for (const name of order([...second.files.keys()].filter((each) => each !== TABLE))) {
    const bytes = second.files.get(name);
    for (const written of [bytes.subarray(0, 10), bytes]) {
      writeFiles(dir, { [name]: written });
      const [page, settings] = [await send('/', BROTLI), await send('/settings.json', BROTLI)];
      expect(page.headers['content-security-policy']).toContain(hashOfImportMap(decoded(page)));
      for (const each of [page, settings]) {
        expect(decoded(each)).toEqual(bodies.get(each.headers.etag) ?? decoded(each));
        bodies.set(each.headers.etag, decoded(each));
      }
    }
  }
  for (const name of ['index.html', 'settings.json', second.cart]) {
    const response = await send(`/${name}`, BROTLI);
    expect([response.headers['content-encoding'], decoded(response)]).toEqual(['br', second.files.get(name)]);
  }
});

test('a file that was edited after the build is sent as it is, and never as immutable', async () => {
  const warnings = watchWarnings();
  const dir = deployed(first);
  const send = await start(serveBuild({ dir }));
  for (const name of ['settings.json', first.cart]) {
    const before = await send(`/${name}`);
    const edited = Buffer.from(before.body).reverse();
    writeFiles(dir, { [name]: edited });
    const { status, headers, body } = await send(`/${name}`, {
      headers: { ...BROTLI.headers, 'if-none-match': before.headers.etag },
    });
    expect([status, headers['cache-control'], body]).toEqual([200, 'no-cache', edited]);
    fs.rmSync(`${dir}/${name}`);
    expect((await send(`/${name}`)).status).toBe(404);
  }
  expect(warnings()).toEqual(['NOT_AS_BUILT', 'NOT_AS_BUILT']);
});

test('an edited page with hashes in its policy is sent once no deploy can explain it', async () => {
  watchWarnings();
  const dir = deployed(first);
  const send = await start(serveBuild({ dir }));
  fs.appendFileSync(`${dir}/index.html`, 'edited');
  expect(String((await send('/')).body)).not.toContain('edited');
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 301_000 });
  onTestFinished(() => vi.useRealTimers());
  expect(String((await send('/')).body)).toContain('edited');
});

test('after the disk has failed, the next request tries again', async () => {
  const warnings = watchWarnings();
  const dir = deployed(first);
  const send = await start(serveBuild({ dir }));
  writeFiles(dir, Object.fromEntries(second.files));
  const failing = vi.spyOn(fs, 'readFileSync').mockImplementation(() => {
    throw Object.assign(new Error('too many open files'), { code: 'EMFILE' });
  });
  const { status } = await send('/icon.svg').finally(() => failing.mockRestore());
  expect([status, warnings()]).toEqual([500, ['INVALID_TABLE', 'READ_FAILED']]);
  expect((await send(`/${second.cart}`)).status).toBe(200);
});

test('a symlink is followed inside the folder only', async () => {
  const [dir, outside] = [deployed(first), deployed(first)];
  const send = await start(serveBuild({ dir }));
  expect((await send(`/${first.cart}`)).status).toBe(200);
  fs.renameSync(`${dir}/settings.json`, `${dir}/moved`);
  fs.symlinkSync('moved', `${dir}/settings.json`);
  for (const name of ['assets', 'icon.svg', 'settings.json.br']) {
    fs.rmSync(`${dir}/${name}`, { recursive: true });
    fs.symlinkSync(`${outside}/${name}`, `${dir}/${name}`);
  }
  for (const name of [first.cart, 'icon.svg', 'package.json']) expect((await send(`/${name}`)).status).toBe(404);
  const { headers, body } = await send('/settings.json', BROTLI);
  expect([headers['content-encoding'], body]).toEqual([undefined, first.files.get('settings.json')]);
});

test.runIf(process.platform === 'linux')('a large file is streamed, and closed if the client leaves', async () => {
  const handler = serveBuild({ dir: second.dir });
  const isOpen = () =>
    fs.readdirSync('/proc/self/fd').some((fd) => {
      const link = `/proc/self/fd/${fd}`;
      return fs.existsSync(link) && fs.readlinkSync(link) === `${second.dir}/film.mp4`;
    });
  const url = `${(await start(handler)).url}film.mp4`;
  for (const ask of [fetch, handler.fetch]) {
    const reader = (await ask(new Request(url))).body.getReader();
    await reader.read();
    expect(isOpen()).toBe(true);
    await reader.cancel();
    await expect.poll(isOpen, { timeout: 10_000 }).toBe(false);
  }
});

test('under Express, the mount path is the base, and what is not the build goes to the next handler', async () => {
  const app = express()
    .use((_request, response, next) => (response.vary('Origin'), next()))
    .use('/shop', serveBuild({ dir: second.dir }))
    .use((_request, response) => response.send('next'));
  const send = await start(app);
  expect((await send('/shop?a')).headers.location).toBe('/shop/?a');
  expect((await send(`/shop/${second.cart}`)).headers.vary).toMatch(/^Origin, accept-encoding/);
  for (const request of [['/shop/feed.xml'], ['/shop/orders', { method: 'POST' }], ['/other']]) {
    expect(String((await send(...request)).body)).toBe('next');
  }
  for (const name of ['assets/gone.js', TABLE]) expect((await send(`/shop/${name}`)).status).toBe(404);
});

test('the option "base" replaces that of the build', async () => {
  const send = await start(serveBuild({ dir: second.dir, base: 'https://example.com/größe' }));
  expect((await send(`/gr%c3%b6%c3%9fe/${second.cart}`)).status).toBe(200);
  expect((await send('http://example.com/gr%C3%B6%C3%9Fe/icon.svg')).status).toBe(200);
  expect((await send(`/${second.cart}`)).status).toBe(404);
});

test('a request that cannot be met gets its own status', async () => {
  const send = await start(serveBuild({ dir: second.dir }));
  expect(await send('/', { method: 'PUT' })).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD' } });
  expect((await send('/', { headers: { 'accept-encoding': 'identity;q=0' } })).status).toBe(406);
  for (const url of ['/%', '/a/../b', '/a%00', '*']) expect((await send(url)).status).toBe(400);
});

test.each([
  ['INVALID_OPTION', () => undefined, 'as an object'],
  ['INVALID_OPTION', () => ({}), '"dir"'],
  ['INVALID_OPTION', () => ({ dir: 'dist', base: 'http://' }), '"base"'],
  ['UNKNOWN_OPTION', () => ({ root: 'dist' }), '"root"'],
  ['NO_TABLE', () => ({ dir: project() }), TABLE],
  ['INVALID_TABLE', () => ({ dir: project({ [TABLE]: '{"version":2}' }) }), 'Update mapchain'],
])('serveBuild throws %s at once', (code, options, text) => {
  const error = expect.objectContaining({ code, message: expect.stringContaining(text) });
  expect(() => serveBuild(options())).toThrow(error);
});

test.each(vites)('%s previews through the handler, beside its proxy and other plugins', async (host) => {
  const backend = await start((_request, response) => response.end('backend'));
  const mock = {
    name: 'mock',
    configurePreviewServer: ({ middlewares }) =>
      void middlewares.use('/shop/mock', (_, response) => response.end('mock')),
  };
  const app = project();
  const { cart } = await release(app, 1, { host, vite: { base: '/shop/' } });
  const preview = { host: '127.0.0.1', port: 0, proxy: { '/api': backend.url }, headers: { 'x-preview': '1' } };
  const config = { root: app, base: '/shop/', configFile: false, logLevel: 'silent', preview };
  const server = await (await host.load()).preview({ ...config, plugins: [mapchain({ deliver: true }), mock] });
  onTestFinished(() => server.close());
  const send = sender(server.resolvedUrls.local[0]);
  const { headers } = await send(`/shop/${cart}`, BROTLI);
  expect(headers).toMatchObject({ 'content-encoding': 'br', 'x-preview': '1' });
  expect(headers['cache-control']).toContain('immutable');
  expect((await send('/shop/orders/7')).headers['content-security-policy']).toContain('sha256-');
  for (const name of ['gone.js', `${cart}.map`, TABLE]) expect((await send(`/shop/${name}`)).status).toBe(404);
  expect([String((await send('/api/a')).body), String((await send('/shop/mock')).body)]).toEqual(['backend', 'mock']);
  expect((await send('/')).headers.location).toBe('/shop/');
});
