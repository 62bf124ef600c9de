import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { verify } from 'mapchain/inspect';
import { preview } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { newPage } from '../support/browser.ts';
import { Built } from '../support/built.ts';
import { expectExactMaps } from '../support/expect-maps.ts';
import { vite8, vites } from '../support/hosts.ts';
import { buildApp, copyPlayground } from '../support/playground.ts';
import { originAt } from '../support/probes.js';

const MODES = ['linked', 'hidden', 'inline'];
const RXJS = path.join(import.meta.dirname, '../node_modules/rxjs');

let app, library;
beforeAll(() => void ({ app, library } = copyPlayground()));

/**
 * Where each button's error is made: the file, the text at that place, and the function around it. oxc drops the
 * `new` before a built-in error, so the frame points at the class.
 */
const THROWN = {
  app: () => [path.join(app, 'src/faults/in-app.ts'), 'Error(', 'shippingLabel'],
  library: () => [path.join(library, 'src/parse-price.ts'), 'RangeError(', 'parsePrice'],
  dependency: () => [
    path.join(RXJS, 'src/internal/util/throwUnobservableError.ts'),
    'TypeError(',
    'createInvalidObservableTypeError',
  ],
  route: () => [path.join(app, 'src/checkout.ts'), 'Error(', 'pay'],
  worker: () => [path.join(app, 'src/stock-worker.ts'), 'RangeError(', 'reserve'],
};

/** The place of the first `text` in a file, with its line and column starting at 1. */
function placeOf(file, text) {
  const lines = fs.readFileSync(file, 'utf8').split('\n');
  const index = lines.findIndex((line) => line.includes(`new ${text}`));
  return `${path.basename(file)}:${index + 1}:${lines[index].indexOf(text) + 1}`;
}

describe('the library', () => {
  test('keeps its names, and is minified with exact maps', async () => {
    const built = new Built(path.join(library, 'dist'));
    expect(built.scripts).toEqual(['prices.cjs', 'prices.js', 'prices.umd.js']);
    for (const name of built.scripts) expect(built.text(name)).not.toMatch(/const match|let match/);
    await expectExactMaps(built, 1, ['prices.js']);
    expect((await verify({ dir: built.dir })).faults).toEqual([]);
  });

  test.each([
    ['prices.js', (file) => `(await import('${pathToFileURL(file)}'))`],
    ['prices.cjs', (file) => `(await import('${pathToFileURL(file)}')).default`],
    ['prices.umd.js', (file) => `(await import('${pathToFileURL(file)}'), Prices)`],
  ])('shows the TypeScript line for %s under node --enable-source-maps', (name, load) => {
    const program = `try { ${load(path.join(library, 'dist', name))}.total(['a']) } catch (e) { console.log(e.stack) }`;
    const flags = ['--enable-source-maps', '--input-type=module', '--eval'];
    const [message, top] = execFileSync(process.execPath, [...flags, program], { encoding: 'utf8' }).split('\n');
    expect(message).toBe('RangeError: "a" is not a price');
    const [file, text] = THROWN.library();
    expect(top).toContain(path.join(path.dirname(file), placeOf(file, text)));
  });
});

test("the app and its config pass TypeScript's strict check", () => {
  const tsc = path.join(import.meta.dirname, '../../node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc], { cwd: app, encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

describe.each(vites)('the app, built by $name', (host) => {
  const builds = {};
  let server, url;
  beforeAll(async () => {
    for (const mode of MODES) builds[mode] = await buildApp(app, { host, mode });
    server = await preview({ root: app, logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
    url = server.resolvedUrls.local[0];
  });
  afterAll(() => server?.close());

  async function press(page, fault) {
    const before = await page.textContent('#raw');
    await page.click(`[data-fault="${fault}"]`);
    await page.waitForFunction((old) => document.querySelector('#raw').textContent !== old, before);
    return { raw: await page.textContent('#raw'), traced: await page.textContent('#traced') };
  }

  test.each(MODES)('has no warning and no fault with %s maps', async (mode) => {
    expect(builds[mode].logs).toEqual([]);
    const maps = mode === 'hidden' ? [path.join(app, 'dist/maps')] : [];
    expect(await verify({ dir: builds[mode].dir, maps })).toMatchObject({ faults: [], warnings: [] });
    expect(builds[mode].names.some((name) => name.endsWith('.map'))).toBe(mode === 'linked');
  });

  test('works, and switches between its builds', async () => {
    const page = await newPage();
    await page.goto(url);
    for (const mode of ['hidden', 'inline', 'linked']) {
      await page.click(`[data-build="${mode}"]`);
      await page.waitForSelector(`[data-build="${mode}"][aria-current]`);
      await page.waitForSelector('#total:text("€41.70")');
      expect(page.url()).toBe(`${url}${mode}/`);
    }
    const image = await page.evaluate(() => getComputedStyle(document.querySelector('h1')).backgroundImage);
    expect(image).toContain(builds.linked.name(/logo.*svg$/));
    expect(page.problems).toEqual([]);
  });

  test("leads each error's top frame to its TypeScript position, by another's reader", async () => {
    const page = await newPage();
    await page.goto(url);
    for (const [fault, thrown] of Object.entries(THROWN)) {
      const [, name, line, column] = /\/linked\/(\S+):(\d+):(\d+)/.exec((await press(page, fault)).raw);
      const origin = await originAt(builds.linked.map(name), { line: Number(line), column: column - 1 });
      const [file, text] = thrown();
      expect(`${path.basename(origin.source)}:${origin.line}:${origin.column + 1}`).toBe(placeOf(file, text));
      expect(origin.text.startsWith(text)).toBe(true);
    }
  });

  test.each(MODES)('shows the traced stack and the source with %s maps', async (mode) => {
    const page = await newPage();
    await page.goto(`${url}${mode}/`);
    for (const [fault, thrown] of Object.entries(THROWN)) {
      const [file, text, name] = thrown();
      const top = (await press(page, fault)).traced.split('\n')[1];
      expect(top).toMatch(new RegExp(`^ +at (\\w+\\.)?${name} \\(.*/${placeOf(file, text)}\\)$`));
      // The code frame is for the first frame that is not a dependency's.
      expect(await page.textContent('.spot')).toContain(fault === 'dependency' ? 'from(response.items)' : text);
    }
    expect(page.problems).toEqual([]);
  });

  if (host !== vite8) return;
  describe('for a visitor', () => {
    test.each([
      ['route', 'a chunk', /checkout.*\.js$/],
      ['worker', 'a worker', /stock-worker.*\.js$/],
      ['library', 'the tracer', /trace$/],
    ])('shows only the result of the pressed button, when "%s" waits for %s', async (fault, _, slow) => {
      const page = await newPage();
      await page.goto(url);
      await press(page, 'dependency');
      const held = new Promise((resolve) => void page.route(slow, resolve, { times: 1 }));
      await page.click(`[data-fault="${fault}"]`);
      const request = await held;
      expect(await page.innerText('#result')).not.toContain('TypeError');

      const { traced } = await press(page, 'app');
      await request.continue();
      // The late result would be shown within this time. A page that is right gives no sign of it.
      await page.waitForTimeout(500);
      expect(await page.getAttribute('[aria-pressed="true"]', 'data-fault')).toBe('app');
      expect(traced).toContain('shippingLabel');
      expect(await page.textContent('#traced')).toBe(traced);
    });

    test.each([
      [320, 568],
      [390, 664],
      [667, 375],
    ])('shows each result on a screen of %i by %i', async (width, height) => {
      const page = await newPage({ viewport: { width, height }, isMobile: true });
      await page.goto(url);
      for (const fault of ['dependency', 'worker']) {
        await press(page, fault);
        for (const line of ['#raw .message', '#traced .line:nth-child(2)']) {
          const box = await page.locator(line).boundingBox();
          expect(box.y, `${fault} ${line}`).toBeGreaterThanOrEqual(0);
          expect(box.y + box.height, `${fault} ${line}`).toBeLessThanOrEqual(height);
        }
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      }
    });

    test('opens each build with or without a slash or a query', async () => {
      const page = await newPage();
      const addresses = { linked: 'linked/', hidden: 'hidden/', 'inline?a=1': 'inline/?a=1', '?a=1': 'linked/?a=1' };
      for (const [typed, shown] of Object.entries(addresses)) {
        await page.goto(url + typed);
        expect(page.url()).toBe(url + shown);
        expect((await press(page, 'app')).traced).toContain('shippingLabel');
      }
      expect((await fetch(`${url}other`)).status).toBe(404);
    });
  });
});
