import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, onTestFinished } from 'vitest';
import { findChromium } from '../../scripts/chromium.js';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
  '.map': 'application/json',
  '.wasm': 'application/wasm',
};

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
  const server = http.createServer((request, response) => {
    requests.push(request.url);
    middleware(request, response, () => {
      const name = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
      const file = path.join(dir, name.endsWith('/') ? `${name}index.html` : name);
      if (name === '/favicon.ico') return response.writeHead(204).end();
      if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return response.writeHead(404).end();
      response.setHeader('content-type', TYPES[path.extname(file)] ?? 'application/octet-stream');
      response.setHeader('access-control-allow-origin', '*');
      return response.end(fs.readFileSync(file));
    });
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${server.address().port}/`, requests };
}
