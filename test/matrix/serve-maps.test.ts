import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { serveMaps } from 'mapchain';
import { expect, test } from 'vitest';
import { serve } from '../support/browser.ts';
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

test('base says where the output is served', async () => {
  const get = await start({ base: '/shop' });
  expect((await get('/shop/assets/app.js.map', STAFF)).status).toBe(200);
  expect((await get('/assets/app.js.map', STAFF)).status).toBe(404);
});

test('cannot be made without dir or authorize', () => {
  expect(() => serveMaps({ dir: 'maps' })).toThrow('serveMaps needs "authorize"');
  expect(() => serveMaps({ authorize: isStaff })).toThrow('serveMaps needs "dir"');
});
