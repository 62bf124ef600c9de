// One suite for every server. A case that a server cannot pass names that server, and docs/reference/serve.md says why.
import fs from 'node:fs';
import zlib from 'node:zlib';
import { verify } from 'mapchain/inspect';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { decoded, filler, hashOfImportMap, POLICY, release } from '../support/delivered-app.ts';
import { sha256 } from '../support/delivered.ts';
import { project } from '../support/project.ts';
import { cloudflare, inExpress, nginx, nodeHttp, withFetch } from './servers.ts';

const ODD_NAMES = [
  'a b.txt',
  'Case.txt',
  'case.txt',
  'größe 日本.txt',
  '$uri${host}.txt',
  `q"; return 500; '.txt`,
  '#1?x=%41&+.txt',
  ':name.txt',
  'star*.txt',
  '[a](b){c}^|~@=.txt',
];
const ODD_VALUE = String.raw`a"; add_header X-Injected 1; # $uri ${'$'}{host} \" \n :splat 'b' \ `.trim();
/** With its escapes, it is longer than what nginx reads at once. */
const LONG_VALUE = 'x$'.repeat(900);
const VIDEO = Buffer.alloc(1_100_000, filler(50));
const PAGE = `<!doctype html><title>Page</title><script>document.title = 'inline';</script>`;
const NAVIGATE = { accept: 'text/html,*/*;q=0.8', 'sec-fetch-mode': 'navigate' };

const FILES = {
  ...Object.fromEntries(ODD_NAMES.map((name) => [`public/odd/${name}`, name])),
  'public/about.html': PAGE,
  'public/help/index.html': `${PAGE}<p>Help`,
  'public/film.mp4': VIDEO,
  'public/empty.txt': '',
  'public/.env': 'SECRET=1',
  'public/.well-known/security.txt': 'Contact: mailto:security@example.com',
};
const deliver = {
  servers: ['nginx', 'cloudflare'],
  headers: {
    '**': { 'X-Content-Type-Options': 'nosniff' },
    '**/*.html': { 'Content-Security-Policy': POLICY },
    '*.svg': { 'X-Frame-Options': 'DENY' },
    'odd/*': { 'X-Odd': ODD_VALUE },
    'empty.txt': { 'X-Long': LONG_VALUE, 'Cache-Control': 'max-age=60' },
  },
};

/** More hashed files than Cloudflare has rules. */
const manyAssets = {
  name: 'many-assets',
  buildStart() {
    for (let index = 0; index < 120; index++)
      this.emitFile({ type: 'asset', name: `${index}.png`, source: `${index}` });
  },
};

describe.each([
  ['a small site', '/', []],
  ['a large site below a base', '/my%20shop/', [manyAssets]],
])('%s', (_, base, plugins) => {
  const root = project({
    ...FILES,
    'public/_headers': `${base}icon.svg\n  X-Own: kept\n  X-Frame-Options: SAMEORIGIN\n`,
  });
  let old, built;
  beforeAll(async () => {
    old = await release(root, 1, { deliver, plugins, vite: { base } });
    built = await release(root, 2, { deliver, plugins, vite: { base } });
  });

  describe.each(Object.entries({ nodeHttp, inExpress, withFetch, nginx, cloudflare }))('served by %s', (_, start) => {
    let server;
    beforeAll(async () => void (server = await start({ root, dir: built.dir, base })));
    afterAll(() => server?.close());
    const get = (name, headers, method) => server.send(base + name, { headers, method });
    const testExcept = (...servers) => (servers.includes(start) ? () => {} : test);
    const testOnly = (...servers) => (servers.includes(start) ? test : () => {});

    test('a hashed file is immutable, and so is one of the release before', async () => {
      const image = [...built.files.keys()].findLast((name) => name.endsWith('.png')) ?? [];
      for (const name of [built.cart, old.cart, image].flat()) {
        const { status, headers, body } = await get(`${name}?v=1`);
        expect([status, body]).toEqual([200, built.files.get(name)]);
        expect(headers['cache-control']).toBe('public, max-age=31536000, immutable');
        expect(headers['content-type']).toMatch(name === image ? /^image\/png$/ : /^text\/javascript/);
        expect(headers['x-content-type-options']).toBe('nosniff');
        expect(headers['content-security-policy']).toBeUndefined();
      }
    });

    test.each(['', 'settings.json', 'some/route'])('"%s" is revalidated by its content alone', async (name) => {
      const { headers } = await get(name, NAVIGATE);
      expect(headers['cache-control']).toMatch(/^no-cache$|max-age=0, must-revalidate/);
      expect(headers['last-modified']).toBeUndefined();
      for (const etag of [headers.etag, `W/${headers.etag}`]) {
        const again = await get(name, { ...NAVIGATE, 'if-none-match': etag });
        expect([again.status, again.body.length, again.headers.etag]).toEqual([304, 0, headers.etag]);
        expect(again.headers['content-security-policy']).toBe(headers['content-security-policy']);
      }
      const stale = { 'if-none-match': '"other"' };
      for (const condition of [stale, { 'if-modified-since': new Date(1000).toUTCString() }]) {
        expect((await get(name, { ...NAVIGATE, ...condition })).status).toBe(200);
      }
    });

    testExcept(cloudflare)('If-None-Match takes a list and a star', async () => {
      const { etag } = (await get(built.cart)).headers;
      for (const list of [`"a", W/${etag}, "b"`, '*']) {
        const { status, headers } = await get(built.cart, { 'if-none-match': list });
        expect([status, headers['cache-control']]).toEqual([304, 'public, max-age=31536000, immutable']);
      }
    });

    testExcept(cloudflare, nginx)('If-Match is honoured', async () => {
      const { etag } = (await get('film.mp4', {}, 'HEAD')).headers;
      expect((await get('film.mp4', { 'if-match': etag }, 'HEAD')).status).toBe(200);
      expect((await get('film.mp4', { 'if-match': `W/${etag}` })).status).toBe(412);
    });

    test('each page has the policy that allows its own scripts', async () => {
      const policyOf = async (name) => (await get(name, NAVIGATE)).headers['content-security-policy'];
      const own = hashOfImportMap(built.files.get('index.html'));
      const inline = `'sha256-${sha256("document.title = 'inline';", 'base64')}'`;
      for (const name of ['', 'some/route']) expect((await policyOf(name)).match(/'sha.*?'/g)).toEqual([own]);
      for (const name of ['about', 'help/']) expect((await policyOf(name)).match(/'sha.*?'/g)).toContain(inline);
      expect(await policyOf('about')).toContain("frame-ancestors 'none'");
    });

    test('a page is found without its extension, and a folder gets its slash', async () => {
      expect((await get('about')).body).toEqual(built.files.get('about.html'));
      expect((await get('help/')).body).toEqual(built.files.get('help/index.html'));
      for (const folder of [`${base}help`, base.slice(0, -1)].filter(Boolean)) {
        const { status, headers } = await server.send(`${folder}?a=%20b`);
        expect([307, 308]).toContain(status);
        expect(headers.location).toBe(`${folder}/?a=%20b`);
      }
    });

    test.each([
      ['orders/7', NAVIGATE],
      ['orders/7', { accept: '*/*' }],
      ['users/jane.doe', NAVIGATE],
      ['files/a%2Fb/', {}],
    ])('the route %s gets the fallback page, with %j', async (name, headers) => {
      const response = await get(name, headers);
      expect([response.status, response.body]).toEqual([200, built.files.get('index.html')]);
      expect(response.headers['content-type']).toMatch(/^text\/html/);
    });

    test.each([
      ['assets/cart-000000000000.js', NAVIGATE],
      ['assets/gone', NAVIGATE],
      ['logo.PNG', NAVIGATE],
      ['model.xyz', { accept: '*/*' }],
      ['api/orders', { accept: 'application/json' }],
      ['.well-known/assetlinks', NAVIGATE],
    ])('the missing file %s is a 404 that is not cached for long, with %j', async (name, headers) => {
      const response = await get(name, headers);
      expect(response.status).toBe(404);
      expect(response.headers['cache-control'] ?? '').not.toContain('max-age');
    });

    test('records, hidden maps, dotfiles, copies and deltas have no URL', async () => {
      const isPrivate = /^mapchain-|^_|^\.env|^\.assets|\.(?:map|br|gz|dcb)$/;
      const names = [...built.files.keys()].filter((name) => isPrivate.test(name));
      expect(names.join()).toMatch(/\.dcb.*\.map.*delivery\.json.*nginx/);
      for (const name of names) expect([name, (await get(name, NAVIGATE)).status]).toEqual([name, 404]);
      expect((await get('.well-known/security.txt')).status).toBe(200);
    });

    test('names and headers stay text', async () => {
      for (const name of ODD_NAMES) {
        const { status, headers, body } = await get(`odd/${encodeURIComponent(name)}`);
        expect([status, String(body), headers['x-injected']]).toEqual([200, name, undefined]);
        // Cloudflare would replace `:splat` under this name. The build warns of that.
        if (start !== cloudflare || !name.includes('*')) expect([name, headers['x-odd']]).toEqual([name, ODD_VALUE]);
      }
      const { status, headers, body } = await get('empty.txt');
      expect([status, body.length, headers['x-long'], headers['cache-control']]).toEqual([
        200,
        0,
        LONG_VALUE,
        'max-age=60',
      ]);
    });

    testOnly(cloudflare)("the user's own rules win, and wrangler finds no fault in the file", async () => {
      expect((await get('icon.svg')).headers).toMatchObject({ 'x-own': 'kept', 'x-frame-options': 'SAMEORIGIN' });
      expect(server.log()).toContain('valid header rules');
      expect(server.log()).not.toContain('invalid');
      const warnings = built.logs.filter(({ pluginCode }) => pluginCode === 'HEADERS_LEFT_OUT');
      expect(warnings).toMatchObject([{ message: expect.stringContaining(`send x-odd for ${base}odd/star*.txt. `) }]);
    });

    test('HEAD has the headers of GET, and no body', async () => {
      for (const name of [built.cart, 'film.mp4', '']) {
        const [head, full] = [await get(name, {}, 'HEAD'), await get(name)];
        expect([head.status, head.body.length, head.headers.etag]).toEqual([200, 0, full.headers.etag]);
        if (start !== cloudflare) expect(head.headers['content-length']).toBe(String(full.body.length));
        expect(full.body.equals(built.files.get(name || 'index.html'))).toBe(true);
      }
    });

    test.each(['br', 'gzip'])('a file travels as %s', async (encoding) => {
      for (const name of [built.cart, '', 'settings.json']) {
        const response = await get(name, { 'accept-encoding': encoding });
        expect(response.headers['content-encoding']).toBe(encoding);
        expect(decoded(response)).toEqual(built.files.get(name || 'index.html'));
      }
    });

    testExcept(cloudflare)('Accept-Encoding decides the encoding, and each has its own ETag', async () => {
      const cases = {
        'gzip, deflate, br, zstd': 'br',
        'gzip, br;q=0': 'gzip',
        'GZIP;q=0.5, br ; q=0.000': 'gzip',
        'gzip;q=0.5, br;q=0.8': 'br',
        'br;q=0, gzip;q=0': undefined,
        '*': 'br',
        '*, br;q=0': 'gzip',
        'identity, *;q=0': undefined,
        'x-br, brotli': undefined,
        ...(start !== nginx && { 'gzip, br;q=0.5': 'gzip', 'identity, br;q=0.5': undefined }),
      };
      const etags = new Set();
      for (const [accepted, encoding] of Object.entries(cases)) {
        const { headers } = await get(built.cart, { 'accept-encoding': accepted });
        expect([accepted, headers['content-encoding']]).toEqual([accepted, encoding]);
        expect(headers.vary).toBe('accept-encoding, available-dictionary');
        etags.add(headers.etag);
      }
      expect(etags.size).toBe(3);
    });

    const offer = (dictionary, accepted = 'gzip, br, dcb, dcz') => ({
      'accept-encoding': accepted,
      'available-dictionary': `:${sha256(dictionary, 'base64')}:`,
    });

    testExcept(cloudflare)('a browser that has the last version gets a delta', async () => {
      const dictionary = old.files.get(old.cart);
      expect((await get(old.cart)).headers['use-as-dictionary']).toContain(`match="${base}assets/cart-`);
      const { headers, body } = await get(built.cart, offer(dictionary));
      expect(headers).toMatchObject({ 'content-encoding': 'dcb', vary: 'accept-encoding, available-dictionary' });
      expect(headers['content-type']).toMatch(/^text\/javascript/);
      expect(body.length).toBeLessThan(200);
      expect(zlib.brotliDecompressSync(body.subarray(36), { dictionary })).toEqual(built.files.get(built.cart));
      expect(headers.etag).not.toBe((await get(built.cart, { 'accept-encoding': 'br' })).headers.etag);
    });

    test('any other browser gets the ordinary file', async () => {
      const known = old.files.get(old.cart);
      const malformed = { ...offer(known), 'available-dictionary': ':../../x:' };
      for (const headers of [
        offer('unknown'),
        offer(known, 'br'),
        offer(known, 'br, dcb;q=0'),
        offer(known, '*'),
        malformed,
      ]) {
        expect(decoded(await get(built.cart, headers))).toEqual(built.files.get(built.cart));
      }
    });

    testExcept(cloudflare)('a range is a part of the file as it is', async () => {
      for (const name of ['film.mp4', built.cart]) {
        const bytes = built.files.get(name);
        const { length } = bytes;
        const ask = (range, more) => get(name, { range, ...offer(old.files.get(old.cart)), ...more });
        const ranges = { '2-9': [2, 9], '-5': [length - 5], '100-': [100], '7-99999999': [7], '-99999999': [0] };
        for (const [range, [first, last = length - 1]] of Object.entries(ranges)) {
          const { status, headers, body } = await ask(`bytes=${range}`);
          expect([status, headers['content-range']]).toEqual([206, `bytes ${first}-${last}/${length}`]);
          expect(body.equals(bytes.subarray(first, last + 1))).toBe(true);
        }
        const { etag } = (await get(name, {}, 'HEAD')).headers;
        expect((await ask('bytes=0-1', { 'if-range': etag })).status).toBe(206);
        for (const whole of [
          await ask('bytes=0-1', { 'if-range': '"old"' }),
          await ask('bytes=0-1,5-6'),
          await ask('lines=1-2'),
        ]) {
          expect([whole.status, whole.body.length]).toEqual([200, length]);
        }
        const beyond = await ask(`bytes=${length}-`);
        expect([beyond.status, beyond.headers['content-range']]).toEqual([416, `bytes */${length}`]);
      }
    });

    testExcept(withFetch, inExpress)('verify --url finds nothing that the folder alone does not show', async () => {
      const [alone, live] = [await verify({ dir: built.dir }), await verify({ dir: built.dir, url: server.url })];
      expect(live.site.files).toBeGreaterThan(ODD_NAMES.length);
      // Cloudflare has no deltas, and the user's own rule and the name with a star are tested above.
      const isKnown = ({ file, cause }) => /delta|dictionary/.test(cause) || /^icon|star/.test(file);
      const warnings = live.warnings.filter((each) => start !== cloudflare || !isKnown(each));
      expect([live.faults, warnings]).toEqual([alone.faults, alone.warnings]);
    });

    test('a bad request gets a 4xx, and no file outside the folder', async () => {
      expect(fs.existsSync(`${built.dir}/../package.json`)).toBe(true);
      const outside = ['../package.json', '%2e%2e/package.json', '..%2fpackage.json', '..%5cpackage.json'];
      for (const name of [...outside, 'icon.svg%00.js', '%E0%A4%A.js', '%.js', `${'a'.repeat(300)}.js`]) {
        expect([name, String((await get(name)).status)]).toEqual([name, expect.stringMatching(/^4/)]);
      }
      expect([404, 405]).toContain((await get(built.cart, { 'accept-encoding': 'br' }, 'DELETE')).status);
      for (const name of base === '/' ? [] : ['', built.cart, 'mapchain-delivery.json']) {
        expect((await server.send(`/${name}`)).status).toBe(404);
      }
    });
  });
});
