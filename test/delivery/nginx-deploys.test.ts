// What nginx sends between a deploy and its reload, when its config and the files belong to different releases.
import fs from 'node:fs';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { browsers } from '../support/browser.ts';
import { decoded, hashOfImportMap, release } from '../support/delivered-app.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';
import { freePort, nginx, sender, startNginx } from './servers.ts';

const releases = [];
beforeAll(async () => {
  const root = project({ 'public/404.html': `<!doctype html><p>${'Not here. '.repeat(200)}` });
  for (const version of [1, 2]) {
    const built = await release(root, version, { deliver: { servers: ['nginx'] } });
    const saved = project();
    for (const name of ['dist', 'deploy'])
      fs.cpSync(`${root}/${name}`, `${saved}/${name}`, { recursive: true, preserveTimestamps: true });
    releases.push({ ...built, root: saved, dir: `${saved}/dist` });
  }
});

/** nginx with the config of one release, and the files of one. */
async function start(config, { dir } = config, own) {
  const server = await nginx({ root: config.root, dir, own });
  onTestFinished(server.close);
  return server;
}

test('files of one length and one time have another ETag in each release', async () => {
  const [before, after] = [await start(releases[0]), await start(releases[1])];
  for (const url of ['/', '/settings.json']) {
    const { headers, body } = await before.send(url);
    const next = await after.send(url, { headers: { 'if-none-match': headers.etag } });
    expect([next.status, next.body.length]).toEqual([200, body.length]);
    expect(next.body).not.toEqual(body);
  }
  expect(before.log() + after.log()).toBe('');
});

test.each([
  ['a deploy', 0, 1],
  ['a rollback', 1, 0],
])('after %s that replaces the folder, the old config sends the new files', async (_, from, to) => {
  const [before, after] = [await start(releases[from]), await start(releases[from], releases[to])];
  const { files, cart } = releases[to];
  for (const url of ['/', '/a/route', '/settings.json']) {
    const { status, headers } = await after.send(url, {
      headers: { 'if-none-match': (await before.send(url)).headers.etag },
    });
    expect([status, headers.etag, headers['last-modified']]).toEqual([200, undefined, undefined]);
    expect(headers['cache-control']).toBe('no-cache');
  }
  expect((await after.send('/')).headers['content-security-policy']).toBe("frame-ancestors 'none'");
  const script = await after.send(`/${cart}`, { headers: { 'accept-encoding': 'br' } });
  expect([script.headers['content-encoding'], decoded(script)]).toEqual(['br', files.get(cart)]);
  for (const name of [...files.keys()].filter((each) => /^mapchain-|\.(?:map|br|dcb)$/.test(each))) {
    expect([name, (await after.send(`/${name}`)).status]).toEqual([name, 404]);
  }
});

test.each(browsers)('%s runs the new release under the old config, and still obeys the policy', async (browser) => {
  const { url } = await start(releases[0], releases[1]);
  const page = await browser.newPage();
  await page.goto(`${url}a/route`);
  await expect.poll(() => page.evaluate(() => document.title)).toBe('release 2');
  expect(page.problems).toEqual([]);
  const title = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "not allowed"' }));
    return document.title;
  });
  expect(title).toBe('release 2');
});

test('after a deploy that copies over the folder, the old config sends the old page with its own policy', async () => {
  const dir = project();
  for (const each of releases) writeFiles(dir, Object.fromEntries(readFolder(each.dir)));
  for (const each of releases) {
    const response = await (await start(each, { dir })).send('/', { headers: { 'accept-encoding': 'br' } });
    expect(decoded(response)).toEqual(each.files.get('index.html'));
    expect(response.headers['content-security-policy']).toContain(hashOfImportMap(decoded(response)));
  }
});

test("the user's own headers, locations and error page keep working", async () => {
  const own = `add_header X-Own 1; error_page 404 /404.html; location /other/ { alias ${releases[0].dir}/; }`;
  const { send, log } = await start(releases[1], undefined, own);
  const headers = { 'accept-encoding': 'br' };
  expect((await send('/', { headers })).headers).toMatchObject({ 'x-own': '1', 'content-encoding': 'br' });
  const other = (await send('/other/icon.svg')).headers;
  expect(other).toMatchObject({
    'x-own': '1',
    etag: expect.any(String),
    'last-modified': new Date(1000).toUTCString(),
  });
  expect(other['cache-control']).toBeUndefined();
  const missing = await send('/assets/gone.js', { headers });
  expect([missing.status, missing.headers['content-type']]).toEqual([404, 'text/html; charset=utf-8']);
  expect(decoded(missing)).toEqual(releases[1].files.get('404.html'));
  expect(log()).toBe('');
});

test('two sites share one nginx', async () => {
  const port = await freePort();
  const site = ({ root, dir }, address) => `include ${root}/deploy/nginx.http.conf;
    server { listen ${address}; root ${dir}; include ${root}/deploy/nginx.server.conf; }`;
  const server = await startNginx((address) => site(releases[0], address) + site(releases[1], `127.0.0.1:${port}`));
  onTestFinished(server.close);
  for (const [index, send] of [server.send, sender(`http://127.0.0.1:${port}`)].entries()) {
    expect((await send('/')).body).toEqual(releases[index].files.get('index.html'));
  }
  expect(server.log()).toBe('');
});

test('an access rule in the server block applies to every file', async () => {
  const { send } = await start(releases[0], undefined, 'deny all;');
  for (const url of ['/', '/a/route', `/${releases[0].cart}`]) expect((await send(url)).status).toBe(403);
  const { status, headers } = await send('/', { headers: { 'accept-encoding': 'br' } });
  expect([status, headers['content-encoding'], headers.etag]).toEqual([403, undefined, undefined]);
});
