import { chromium } from 'playwright-core';
import { afterAll, onTestFinished } from 'vitest';
import { findChromium } from '../../scripts/chromium.js';
import { listen, serveFile } from './static-server.js';

let browser;
afterAll(async () => (await browser)?.close());

/** A new tab in real Chromium, closed after the test. `page.problems` collects its errors. */
export async function newPage(options = {}) {
  browser ??= chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
  const page = await (await browser).newPage(options);
  onTestFinished(() => page.close());
  page.problems = [];
  page.on('pageerror', (error) => page.problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && page.problems.push(message.text()));
  return page;
}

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
