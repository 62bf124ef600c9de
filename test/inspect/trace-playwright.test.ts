// Locations that Playwright really reported. They count lines and columns from 0.
import { inspect } from 'node:util';
import mapchain from 'mapchain';
import { trace } from 'mapchain/inspect';
import { expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const FILES = {
  'index.html': '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/src/main.js"></script>',
  'src/main.js': `function report(cart) {\n  const { length } = cart;\n  console.warn('items', length);\n  return cart.first.price;\n}\nglobalThis.report = report;\nreport([]);\n`,
};

test.each([true, false])("Playwright's locations lead to their lines in any form, with minify: %s", async (minify) => {
  const options = { app: true, plugins: [mapchain({ minify })], vite: { build: { minify } } };
  const { dir } = await vite8.build(project(FILES), options);
  const page = await newPage();
  const events = Promise.all([page.waitForEvent('console'), page.context().waitForEvent('weberror')]);
  await page.goto((await serve(dir)).url);
  const [message, error] = (await events).map((event) => event.location());
  const { url, lineNumber, columnNumber } = message;
  const placeOf = async (log) => {
    const { frames } = await trace(log, { dir });
    return frames.map(({ original, reason }) => reason?.code ?? `${original.line}:${original.column}`).join();
  };

  const forms = [
    JSON.stringify(message),
    inspect(message),
    JSON.stringify({ url, lineNumber, columnNumber }),
    `[warning] items 0 ${url}:${lineNumber}:${columnNumber}`,
    // An `onerror` handler may use the same keys, and counts from 1.
    JSON.stringify({ url, lineNumber: lineNumber + 1, columnNumber: columnNumber + 1 }),
  ];
  for (const log of forms) expect(await placeOf(log), log).toBe('3:11');
  expect(await placeOf(JSON.stringify(error))).toMatch(/^4:/);

  const { text } = await trace(JSON.stringify(message), { dir });
  expect(JSON.parse(text)).toEqual({ url: 'src/main.js', line: 3, column: 11, lineNumber: 3, columnNumber: 11 });
  expect(await placeOf(JSON.stringify({ url, lineNumber, columnNumber: 100_000 }))).toBe('OTHER_RELEASE');
});
