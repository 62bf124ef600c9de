import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import mapchain from 'mapchain';
import { serveBuild } from 'mapchain/serve';
import { describe, expect, test } from 'vitest';
import { chromium, firefox, serve } from '../support/browser.ts';
import { expectTrueTable, prose, route, routes, sha256 } from '../support/delivered.ts';
import { expectSound } from '../support/expect-sound.ts';
import { rollup4, vite7, vite8 } from '../support/hosts.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';
import { codesOf, releases } from '../support/releases.ts';

const deltasIn = ({ dir }) => [...readFolder(dir).keys()].filter((name) => /\.dc[bz]$/.test(name));

describe('in a browser', () => {
  const headers = { '*.html': { 'Content-Security-Policy': "default-src 'self'; img-src data:" } };

  /** Serves an app with three routes of one name. `visit` gives the encodings in which the scripts and styles came. */
  async function site(base) {
    const root = project(routes([0, 1, 2]));
    const options = {
      hash: { importMap: true, keep: { dir: 'store' } },
      html: { integrity: true },
      deliver: { headers },
    };
    const release = (files) => {
      writeFiles(root, files);
      return vite8.build(root, { app: true, plugins: [mapchain(options)], vite: { base } });
    };
    const handler = serveBuild({ dir: (await release({})).dir });
    const sent = [];
    const { url } = await serve(root, (request, response) => {
      // Headers that are passed to `writeHead` can be read back only if one was set before.
      response.setHeader('x-test', '1');
      response.on(
        'finish',
        () => /\.(?:js|css)$/.test(request.url) && sent.push(response.getHeader('content-encoding')),
      );
      handler(request, response);
    });
    const visit = async (page, ids) => {
      await page.goto(new URL(base, url).href);
      expect(await page.evaluate(() => window.routes)).toEqual(
        ids.map((version, index) => `route ${index} v${version}`),
      );
      expect(await page.evaluate(() => getComputedStyle(document.body).order)).toBe('7');
      expect(await page.locator('link[rel=stylesheet][integrity]').count()).toBe(3);
      expect(
        await page.evaluate(
          () => Object.keys(JSON.parse(document.querySelector('[type=importmap]').text).integrity).length,
        ),
      ).toBeGreaterThan(2);
      expect(page.problems).toEqual([]);
      // A browser notes a dictionary a moment after its response has ended, and a visit takes longer than that.
      await page.waitForTimeout(300);
      await page.goto('about:blank');
      return sent.splice(0);
    };
    return { release, visit };
  }

  test('Chromium gets each change as a delta, under a policy and with integrity, across three releases', async () => {
    const { release, visit } = await site('/my (shop)/');
    const [daily, seldom, stranger] = [await chromium.newPage(), await chromium.newPage(), await chromium.newPage()];
    for (const page of [daily, seldom]) expect(await visit(page, [1, 1, 1])).toEqual(Array(7).fill('br'));
    await release({ ...route(0, 2), ...route(1, 2) });
    expect(await visit(daily, [2, 2, 1])).toEqual(Array(4).fill('dcb'));
    await expectSound(await release({ ...route(1, 3), ...route(2, 3) }));
    expect(await visit(daily, [2, 3, 3])).toEqual(Array(4).fill('dcb'));
    expect(await visit(seldom, [2, 3, 3])).toEqual(Array(6).fill('dcb'));
    expect(await visit(stranger, [2, 3, 3])).toEqual(Array(7).fill('br'));
  });

  test('Firefox runs each release', async () => {
    const { release, visit } = await site('/');
    const page = await firefox.newPage();
    await visit(page, [1, 1, 1]);
    await release(route(0, 2));
    expect(await visit(page, [2, 1, 1])).toHaveLength(2);
  });
});

test('forty files called index each have a delta against their own predecessor, which decodes to the file', async () => {
  const indexes = Array.from({ length: 40 }, (_, index) => index + 1);
  const root = project(routes(indexes));
  const plugins = () => [
    mapchain({ hash: { keep: { dir: 'store' } }, sourcemaps: false, deliver: { compress: ['gzip'] } }),
  ];
  const old = await vite7.build(root, { app: true, plugins: plugins() });
  writeFiles(root, routes([0, ...indexes.toReversed()], 2));
  const built = await vite7.build(root, { app: true, plugins: plugins() });
  const files = expectTrueTable(built);
  for (const mark of indexes.flatMap((index) => [`route ${index} v`, `.route-${index}:`])) {
    const isIt = (name) => /^assets\/index-.*\.(?:js|css)$/.test(name) && built.files.get(name).includes(mark);
    const [before, after] = [old.names.find(isIt), built.names.find((name) => !old.files.has(name) && isIt(name))];
    const dictionary = old.files.get(before);
    expect(files[after]).toMatchObject({
      match: files[before].match,
      deltas: [{ encoding: 'dcb', dictionary: sha256(dictionary) }],
    });
    const delta = built.files.get(files[after].deltas[0].file);
    expect(delta.subarray(0, 36).toString('hex')).toBe(`ff444342${sha256(dictionary)}`);
    expect(zlib.brotliDecompressSync(delta.subarray(36), { dictionary })).toEqual(built.files.get(after));
    expect(delta.length).toBeLessThan(100);
  }
});

describe('in a folder that is never emptied', () => {
  const head = `export const text = '${prose(1)}';`;

  test('there is a delta for each kept release, and it goes with its release', async () => {
    const { release, run } = releases(rollup4, undefined, { deliver: true });
    const counts = [];
    for (const version of [1, 2, 3, 4])
      counts.push(deltasIn(await release(version, { head })).filter((name) => name.startsWith('route')).length);
    expect(counts).toEqual([0, 1, 2, 2]);
    run('releases drop store v3');
    const built = await release(4, { head });
    expectTrueTable(built);
    expect(deltasIn(built).filter((name) => name.startsWith('route'))).toHaveLength(1);
  });

  test('releases restore gives an older build deltas from the later releases', async () => {
    const { root, release, run } = releases(rollup4, undefined, { deliver: true });
    const old = await release(1, { head, outDir: 'old' });
    const later = await release(2, { head });
    expect(run('releases restore store old').status).toBe(0);
    const [own, newer] = later.scripts
      .filter((name) => name.startsWith('route'))
      .sort((a) => (old.files.has(a) ? -1 : 1));
    expect(expectTrueTable({ dir: path.join(root, 'old') })[own].deltas).toMatchObject([
      { dictionary: sha256(later.files.get(newer)) },
    ]);
  });

  test('a delta that does not decode to its file is left out', async () => {
    const { root, release } = releases(rollup4, undefined, { deliver: { compress: [], cache: 'cache' } });
    await release(1, { head });
    expect(deltasIn(await release(2, { head }))).not.toEqual([]);
    for (const [name, entry] of readFolder(path.join(root, 'cache'))) {
      if (!name.startsWith('deliver/')) continue;
      const cut = entry.subarray(entry.indexOf('\n') + 1, -1);
      fs.writeFileSync(
        path.join(root, 'cache', name),
        Buffer.concat([Buffer.from(`mapchain-deliver 1 ${sha256(cut)}\n`), cut]),
      );
    }
    const built = await release(2, { head });
    expect(codesOf(built)).toContain('warn DELTA_WRONG');
    expect(deltasIn(built)).toEqual([]);
  });
});

test('Zstandard copies and deltas, which Node 22 makes in place of those in Brotli, decode to their file', async () => {
  const { encodeDelta } = await import('@mapchain/release/delivery');
  const [dictionary, content] = [Buffer.from(prose(1)), Buffer.from(`${prose(1)} more`)];
  const delta = await encodeDelta(content, dictionary, 'dcz');
  expect(delta.subarray(0, 40).toString('hex')).toBe(`5e2a4d1820000000${sha256(dictionary)}`);
  expect([zlib.zstdDecompressSync(delta.subarray(40), { dictionary }), delta.length < 80]).toEqual([content, true]);
  const built = await releases(rollup4, undefined, { deliver: { compress: ['zstd'] } }).release(1, {
    head: `export const text = '${content}';`,
  });
  expect(expectTrueTable(built)[built.name(/^route.*\.js$/)].copies).toMatchObject([{ encoding: 'zstd' }]);
});
