// The ways to run a built app. Each takes `{ root, site, onTestFinished }` and returns `{ url, context }`: where the
// app starts, and a Chromium in which to open it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { expect, vi } from 'vitest';
import { findChromium } from '../../scripts/chromium.js';
import { listen, serveFile } from '../support/static-server.js';
import { usersEnv } from '../support/users-env.js';

async function newContext({ onTestFinished }, args = []) {
  const options = { executablePath: findChromium(), args: ['--disable-quic', ...args] };
  const context = await chromium.launchPersistentContext('', {
    ...options,
    ignoreDefaultArgs: ['--disable-extensions'],
  });
  onTestFinished(() => context.close());
  return context;
}

async function startServer(build, handle) {
  const { url, close } = await listen(handle);
  build.onTestFinished(close);
  return url;
}

const sendPage = (response, html) => response.writeHead(200, { 'content-type': 'text/html' }).end(html);

/** Serves the site as it is. A `library` gets a page that calls its `mount`. */
export const staticFiles = (start = '', library) =>
  async function serve(build) {
    const url = await startServer(build, (request, response) => {
      if (!library || request.url !== '/') return serveFile(build.site, request, response);
      return sendPage(
        response,
        `<body><script type="module">(await import('/${library}')).mount(document.body)</script>`,
      );
    });
    return { url: url + start, context: await newContext(build) };
  };

/** Renders the tags from Vite's manifest, as Laravel's `@vite` directive does. */
export async function laravelLayout(build) {
  const manifest = JSON.parse(fs.readFileSync(path.join(build.site, 'manifest.json'), 'utf8'));
  const [css, js] = ['css/app.css', 'js/app.js'].map((name) => `/build/${manifest[`resources/${name}`].file}`);
  const page = `<link rel="stylesheet" href="${css}"><body><script type="module" src="${js}"></script>`;
  const url = await startServer(build, (request, response) =>
    request.url === '/' ? sendPage(response, page) : serveFile(path.dirname(build.site), request, response),
  );
  return { url, context: await newContext(build) };
}

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts the framework's own server. */
export const nodeServer = (...args) =>
  async function serve(build) {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}/`;
    const env = { ...usersEnv, NODE_ENV: 'production', HOST: '127.0.0.1', PORT: port, SITE: build.site };
    const child = spawn(process.execPath, ['--enable-source-maps', ...args], { cwd: build.root, env });
    build.onTestFinished(() => void child.kill('SIGKILL'));
    let printed = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
    const answer = () =>
      fetch(url).then(
        ({ status }) => (status === 200 ? 'ok' : `${status} ${printed}`),
        () => printed,
      );
    // The global `expect.poll` loses its test when a concurrent one ends.
    await vi.waitFor(async () => expect(await answer()).toBe('ok'), 30_000);
    return { url, context: await newContext(build) };
  };

/** For a framework whose build exports a function from a request to a response, and leaves serving it to the user. */
export const fetchHandler = (file) => nodeServer(path.join(import.meta.dirname, 'fetch-server.js'), file);

/** Installs the site as an extension. `otherSite` is a page for its content script to work on. */
export const extension = (popup) =>
  async function serve(build) {
    const context = await newContext(build, [`--load-extension=${build.site}`]);
    const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'));
    await build.expect.poll(() => worker.evaluate(() => globalThis.isRunning)).toBe(true);
    const otherSite = await startServer(build, (_request, response) => sendPage(response, '<body></body>'));
    return { url: new URL(`/${popup}`, worker.url()).href, context, otherSite };
  };
