import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { serveMaps } from 'mapchain';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../support/browser.ts';
import { vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const STAFF = { cookie: 'staff=1' };
const isStaff = (request) => request.headers.cookie === STAFF.cookie;

async function start(options = {}) {
  const root = project({
    'dist/assets/app.js': 'app',
    'dist/assets/é #1.css': 'sheet',
    'dist/plain.js': 'plain',
    'maps/assets/app.js.map': '{"of":"app é"}',
    'maps/assets/é #1.css.map': '{"of":"sheet"}',
    'maps/notes.txt': 'secret',
    'maps/folder.map/file': '',
    'outside.map': 'secret',
    'maps-old/app.js.map': 'secret',
  });
  fs.symlinkSync(path.join(root, 'outside.map'), path.join(root, 'maps/link.map'));
  const middleware = serveMaps({ dir: path.join(root, 'maps'), authorize: isStaff, ...options });
  const { url } = await serve(path.join(root, 'dist'), (request, response, next) =>
    middleware(request, response, (error) => {
      if (error) response.writeHead(500).end(error.message);
      // So whatever else is served comes from the middleware.
      else if (!/\.(?:js|css)$/.test(request.url)) response.writeHead(404).end();
      else next();
    }),
  );
  // Unlike `fetch`, this sends a path as it is written.
  return (target, headers = {}, method = 'GET') =>
    new Promise((resolve, reject) => {
      const read = async (response) => {
        const body = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, body });
      };
      http.request(url, { path: target, headers, method }, read).on('error', reject).end();
    });
}

test('serves a map to an authorised request, and keeps it out of shared caches', async () => {
  const get = await start();
  const headers = { 'cache-control': 'private, no-store', 'content-length': '15' };
  expect(await get('/assets/app.js.map?v=1', STAFF)).toMatchObject({ status: 200, body: '{"of":"app é"}', headers });
  expect(await get('/assets/app.js.map', STAFF, 'HEAD')).toMatchObject({ status: 200, body: '', headers });
  expect((await get('/assets/app.js.map', STAFF, 'POST')).status).toBe(404);
});

test('announces the map of a script or style sheet that has one', async () => {
  const get = await start();
  expect(await get('/assets/app.js', STAFF)).toMatchObject({ body: 'app', headers: { sourcemap: 'app.js.map' } });
  const { headers } = await get('/assets/%C3%A9%20%231.css', STAFF);
  expect((await get(`/assets/${headers.sourcemap}`, STAFF)).body).toBe('{"of":"sheet"}');
  expect((await get('/plain.js', STAFF)).headers).not.toHaveProperty('sourcemap');
});

test.each([
  ['false', isStaff],
  ['a promise of false', async () => false],
  ['a value that is merely truthy', () => 'denied'],
])('shows no sign of a map when authorize gives %s', async (_, authorize) => {
  const get = await start({ authorize });
  expect(await get('/assets/app.js.map')).toMatchObject({ status: 404, body: '' });
  expect((await get('/assets/app.js')).headers).not.toHaveProperty('sourcemap');
});

test('passes an error of authorize on, and serves nothing', async () => {
  const get = await start({ authorize: () => Promise.reject(new Error('no session store')) });
  expect(await get('/assets/app.js.map')).toMatchObject({ status: 500, body: 'no session store' });
});

test('serves nothing outside dir, and nothing but maps', async () => {
  const get = await start();
  for (const target of [
    '/../outside.map',
    '/assets/%2e%2e/%2e%2e/outside.map',
    '/..%2foutside.map',
    '/..%5coutside.map',
    '/../maps-old/app.js.map',
    '/link.map',
    '/notes.txt',
    '/notes.txt%00.map',
    '/%zz.map',
    '/folder.map',
  ]) {
    expect(await get(target, STAFF), target).toMatchObject({ status: 404, body: '' });
  }
});

test.each([
  ['/shop', '/shop/'],
  ['shop/', '/shop/'],
  ['/a/b/', '/a/b/'],
  ['https://cdn.example/app/', '/app/'],
  ['https://cdn.example:8443/my%20app', '/my%20app/'],
  ['//cdn.example/app/', '/app/'],
  ['/my%20app/', '/my%20app/'],
  ['/my app/', '/my%20app/'],
  ['/café/', '/caf%C3%A9/'],
  ['/caf%c3%a9', '/caf%C3%A9/'],
  ['/a%26b/', '/a%26b/'],
  ['/100%25/', '/100%25/'],
  ['/é 100%/', '/%C3%A9%20100%25/'],
])('with the base %j, serves maps at %s and nowhere else', async (base, place) => {
  const get = await start({ base });
  expect((await get(`${place}assets/app.js.map`, STAFF)).status).toBe(200);
  expect((await get(`${place}assets/app.js`, STAFF)).headers.sourcemap).toBe('app.js.map');
  expect((await get('/assets/app.js.map', STAFF)).status).toBe(404);
  expect((await get(`${place.slice(0, -1)}assets/app.js.map`, STAFF)).status).toBe(404);
});

test.each(['', './', '/', 'https://cdn.example'])('with the base %j, serves maps at the top', async (base) => {
  const get = await start({ base });
  expect((await get('/assets/app.js.map', STAFF)).status).toBe(200);
});

test.each(['/my%20app/', './'])("serves maps in Vite's preview, mounted at a path, with the base %j", async (base) => {
  const root = project({ 'dist/app.js': 'app', 'maps/app.js.map': '{}' });
  const middleware = serveMaps({ dir: path.join(root, 'maps'), authorize: () => true, base });
  const configurePreviewServer = ({ middlewares }) => void middlewares.use('/my%20app', middleware);
  const { preview } = await vite8.load();
  const plugins = [{ name: 'maps', configurePreviewServer }];
  const config = { root, base, plugins, configFile: false, preview: { host: '127.0.0.1', port: 0 } };
  const server = await preview(config);
  onTestFinished(() => server.close());
  const response = await fetch(`http://127.0.0.1:${server.httpServer.address().port}/my%20app/app.js.map`);
  expect(await response.text()).toBe('{}');
});

test('refuses a base that is no URL', () => {
  expect(() => serveMaps({ dir: 'maps', authorize: isStaff, base: 'https://' })).toThrow('is not a URL or a path');
});

test('cannot be made without dir or authorize', () => {
  expect(() => serveMaps({ dir: 'maps' })).toThrow('serveMaps needs "authorize"');
  expect(() => serveMaps({ authorize: isStaff })).toThrow('serveMaps needs "dir"');
});
