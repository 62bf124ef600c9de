import path from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { findChromium } from '../../scripts/chromium.js';
import { newPage, serve } from '../support/browser.ts';
import { rollup4, vite8 } from '../support/hosts.ts';
import { buildMinified } from '../support/minified.ts';
import { project, writeFiles } from '../support/project.ts';

test("Chromium takes scripts with a noncharacter as content scripts, from our oxc and from the host's", async () => {
  const scripts = {};
  for (const host of [rollup4, vite8]) {
    const code = `document.body.append('${host.bundler} ', encodeURIComponent('\\uffff' + location.hash), ' ');`;
    scripts[`${host.bundler}.js`] = (await buildMinified(host, code)).text('main.js');
  }
  const content = [{ matches: ['http://127.0.0.1/*'], js: Object.keys(scripts) }];
  const manifest = { manifest_version: 3, name: 'Test', version: '1', content_scripts: content };
  const root = project({ 'site/index.html': '<body></body>' });
  const extension = path.join(root, 'extension');
  writeFiles(extension, { ...scripts, 'manifest.json': JSON.stringify(manifest) });

  const browser = await chromium.launchPersistentContext(path.join(root, 'profile'), {
    executablePath: findChromium(),
    args: [`--disable-extensions-except=${extension}`, `--load-extension=${extension}`, '--disable-quic'],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const { url } = await serve(path.join(root, 'site'));
  // The extension may not be loaded yet when the browser is.
  const shown = () => page.goto(url).then(() => page.textContent('body'));
  await expect.poll(shown, { timeout: 20_000 }).toBe('rollup %EF%BF%BF rolldown %EF%BF%BF ');
});

test('a script with markup in its strings can be inlined into a page', async () => {
  const code = String.raw`document.title = ['\x3C!--', '\x3Cscript>', '<\/script>', location.hash].join('');`;
  const script = (await buildMinified(vite8, code)).text('main.js');
  const page = await newPage();
  await page.setContent(`<script>${script}</script><p>Behind it</p>`);
  expect([await page.title(), await page.textContent('p')]).toEqual(['<!--<script></script>', 'Behind it']);
});
