import playwright from 'playwright-core';
import { afterAll, onTestFinished } from 'vitest';
import { findChromium } from '../../scripts/chromium.js';
import { launchFirefox } from './firefox.ts';
import { listen, serveFile } from './static-server.js';

/** A real browser, which starts when a test file first asks it for a tab. */
function defineBrowser(name, launch) {
  let running;
  afterAll(async () => (await running)?.close());
  return {
    name,
    toString: () => name,
    /** A new tab, closed after the test. `page.problems` collects its errors. */
    async newPage(options = {}) {
      running ??= launch();
      const page = await (await running).newPage(options);
      onTestFinished(() => page.close());
      page.problems = [];
      page.on('pageerror', (error) => page.problems.push(error.message));
      page.on('console', (message) => message.type() === 'error' && page.problems.push(message.text()));
      return page;
    },
  };
}

export const chromium = defineBrowser('Chromium', () =>
  playwright.chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] }),
);
export const firefox = defineBrowser('Firefox', launchFirefox);
export const browsers = [chromium, firefox];

/** A new tab in Chromium, for the tests in which the browser makes no difference. */
export const { newPage } = chromium;

/** Serves `dir` on a free loopback port until the test ends. `middleware` is connect-style and runs first. */
export async function serve(dir, middleware = (_request, _response, next) => next()) {
  const requests = [];
  const { url, close } = await listen((request, response) => {
    requests.push(request.url);
    middleware(request, response, () => serveFile(dir, request, response));
  });
  onTestFinished(close);
  return { url, requests };
}
