// What `verify` says of deltas, in a folder and on a site. Its other checks of a site are in test/inspect/site.test.ts.
import fs from 'node:fs';
import { verify } from 'mapchain/inspect';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { folderOf } from '../inspect/findings.ts';
import { release } from '../support/delivered-app.ts';
import { kindsOf, siteOf } from '../support/misconfigured-site.ts';
import { project } from '../support/project.ts';
import { nginx, nodeHttp } from './servers.ts';

const root = project();
let built, delta;
beforeAll(async () => {
  for (const version of [1, 2])
    built = await release(root, version, { deliver: { servers: ['nginx'] }, vite: { base: '/shop/' } });
  delta = [...built.files.keys()].find((name) => name.startsWith(built.cart) && name.endsWith('.dcb'));
});

test.each(Object.entries({ nodeHttp, nginx }))('a second release that %s serves has no finding', async (_, start) => {
  const server = await start({ root, dir: built.dir });
  onTestFinished(server.close);
  const result = await verify({ dir: built.dir, url: server.url });
  expect(result).toMatchObject({ faults: [], warnings: [], site: { url: `${server.url}shop/` } });
});

test.each([
  ['its stream', -4],
  ['the hash of its dictionary', 9],
])('a delta with a change in %s is a warning', async (_, offset) => {
  const dir = folderOf(Object.fromEntries(built.files));
  const bytes = Buffer.from(built.files.get(delta));
  bytes[(offset + bytes.length) % bytes.length] ^= 1;
  fs.writeFileSync(`${dir}/${delta}`, bytes);
  expect(await verify({ dir })).toMatchObject({ ok: true, warnings: [{ code: 'STALE_DELTA', file: delta }] });
});

const isDelta = ({ headers }) => headers['content-encoding'] === 'dcb';

/** It keeps an answer by its URL and `Accept-Encoding` alone. */
function carelessCache() {
  const stored = new Map();
  return (answer, { path, request }) => {
    const key = `${path} ${request.headers['accept-encoding']}`;
    stored.set(key, Object.assign(answer, stored.get(key)));
  };
}

test.each([
  ['is damaged', (answer) => isDelta(answer) && (answer.body = answer.body.subarray(0, -1)), 'fault WRONG_BYTES'],
  ['lacks Vary', (answer) => isDelta(answer) && (answer.headers.vary = 'accept-encoding'), 'fault WRONG_ENCODING'],
  ['goes to every browser', carelessCache(), 'fault WRONG_ENCODING'],
  [
    'is never sent',
    async (answer, { path, ask }) => Object.assign(answer, await ask(path, { 'available-dictionary': '' })),
    'warning WRONG_ENCODING',
  ],
])('verify finds a site whose delta %s', async (_, edit, finding) => {
  const { url } = await siteOf(
    built.dir,
    (answer, exchange) => exchange.path.endsWith(built.cart) && edit(answer, exchange),
  );
  expect(kindsOf(await verify({ dir: built.dir, url }))).toEqual([`${finding} assets/cart.js`]);
});
