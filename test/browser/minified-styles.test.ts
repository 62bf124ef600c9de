// Chromium must read a minified style sheet as it reads the original: the same rules, and the same computed styles.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { minifyCss } from '../../packages/plugin-minify/src/assets/minify-css.ts';
import { newPage } from '../support/browser.ts';
import { generatedSheets, SHEET_BODY } from '../support/generated-sheets.ts';
import { rollup4 } from '../support/hosts.ts';
import { buildMinified, emitting } from '../support/minified.ts';

/** Runs in the page. */
function readSheets(sheets) {
  const properties = `color top inset margin width order content font-family font-size transform scale backdrop-filter
    background grid-area grid-template-columns display padding border --x --y --★ --p`.split(/\s+/);
  // Chromium repeats the comments and spaces between the parts of a `@supports` condition.
  const bare = (head) => head.replace(/\/\*.*?\*\/|\s/g, '');
  return sheets.map((text) => {
    const style = document.head.appendChild(Object.assign(document.createElement('style'), { textContent: text }));
    const rules = Array.from(style.sheet.cssRules, ({ cssText }) => cssText.replace(/@supports.* \{$/gm, bare));
    const computed = Array.from(document.querySelectorAll('body, body *'), (element) =>
      [null, '::before'].map((pseudo) => {
        const values = getComputedStyle(element, pseudo);
        return properties.map((name) => values.getPropertyValue(name)).join('|');
      }),
    );
    style.remove();
    return { rules, computed };
  });
}

/** Returns how many rules Chromium found. */
async function expectSameReading(originals, minified) {
  const page = await newPage();
  await page.setContent(`<!doctype html><body>${SHEET_BODY}`);
  const [before, after] = [await page.evaluate(readSheets, originals), await page.evaluate(readSheets, minified)];
  for (const [index, text] of originals.entries()) {
    expect(after[index], `${text.slice(0, 2000)}\nbecame\n${minified[index].slice(0, 2000)}`).toEqual(before[index]);
  }
  expect(minified.join('').length).toBeLessThan(originals.join('').length * 0.9);
  return before.flatMap(({ rules }) => rules).length;
}

async function throughBuild(sheets) {
  const plugins = [emitting(Object.fromEntries(sheets.map((text, index) => [`${index}.css`, text])))];
  const built = await buildMinified(rollup4, 'export const a = 1;', { include: '*.css' }, { plugins });
  return sheets.map((_, index) => built.text(`${index}.css`));
}

test('sheets that a rewriting minifier gets wrong render as before', async () => {
  const sheets = [
    'p { backdrop-filter: blur(2px); -webkit-backdrop-filter: blur(2px); }',
    'p { transform: translate(10px); scale: 2; }',
    'p { top: 0; right: 0; bottom: 0; left: 0; }',
    'p { font-size: clamp(1rem, 2vw + 1px, 3rem); }',
  ];
  expect(await expectSameReading(sheets, await throughBuild(sheets))).toBe(4);
});

test('installed sheets are read as before', async () => {
  const names = ['bootstrap/dist/css/bootstrap.css', 'tailwindcss/preflight.css', 'tailwindcss/index.css'];
  const sheets = names.map((name) => fs.readFileSync(createRequire(import.meta.url).resolve(name), 'utf8'));
  expect(await expectSameReading(sheets, await throughBuild(sheets))).toBeGreaterThan(1000);
});

test('generated sheets are read as before', async () => {
  const [originals, minified] = [[], []];
  const sheets = generatedSheets(22, 250);
  for (const sheet of sheets) {
    const outcome = await minifyCss(sheet, false);
    // A gap in `url()` can make a sheet one that is refused.
    if ('error' in outcome) continue;
    originals.push(sheet);
    minified.push(outcome.code);
  }
  expect(originals.length).toBeGreaterThan(sheets.length * 0.7);
  expect(await expectSameReading(originals, minified)).toBeGreaterThan(originals.length);
});
