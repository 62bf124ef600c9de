// Starts each kind of server on loopback. Each takes `{ root, dir, base }`, the project and the folder to serve, and
// gives `send(path, { method, headers })`, which neither tidies the path nor decodes the body.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import express from 'express';
import { serveBuild } from 'mapchain/serve';
import { vi } from 'vitest';
import { project, writeFiles } from '../support/project.ts';
import { listen } from '../support/static-server.js';

export const sender =
  (url) =>
  async (target, { method, headers } = {}) => {
    const [response] = await once(http.request(url, { path: target, method, headers, agent: false }).end(), 'response');
    return { status: response.statusCode, headers: response.headers, body: Buffer.concat(await response.toArray()) };
  };

export async function freePort() {
  const { url, close } = await listen();
  close();
  return new URL(url).port;
}

async function inProcess(handle) {
  const { url, close } = await listen(handle);
  return { url, close, send: sender(url) };
}

async function asProgram(command, args, options, port) {
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(child, 'exit');
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
  const url = `http://127.0.0.1:${port}/`;
  const close = () => (child.kill(), exited);
  const send = sender(url);
  await vi.waitFor(() => child.exitCode ?? send('/'), { timeout: 120_000, interval: 100 }).catch(close);
  if (child.exitCode !== null || child.killed) throw new Error(`${command} did not start:\n${log}`);
  return { url, close, send, log: () => log };
}

export const nodeHttp = ({ dir }) => inProcess(serveBuild({ dir }));

export const inExpress = ({ dir, base }) => inProcess(express().use(base, serveBuild({ dir })));

export function withFetch({ dir }) {
  const { fetch } = serveBuild({ dir });
  async function send(target, init) {
    const response = await fetch(new Request(`http://localhost${target}`, init));
    const body = Buffer.from(await response.arrayBuffer());
    return { status: response.status, headers: Object.fromEntries(response.headers), body };
  }
  return { send, close() {} };
}

/** `siteAt` gives the inside of the http block for an address. nginx keeps all its files in a scratch folder. */
export async function startNginx(siteAt) {
  const port = await freePort();
  const config = `daemon off; master_process off; pid nginx.pid; error_log stderr warn; events {}
    http {
      access_log off;
      gzip on;
      ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((each) => `${each}_temp_path temp;`).join(' ')}
      ${siteAt(`127.0.0.1:${port}`)}
    }`;
  const args = ['-e', 'stderr', '-p', project({ 'nginx.conf': config }), '-c', 'nginx.conf'];
  return asProgram(process.env.NGINX_PATH, args, {}, port);
}

/** `own` is the user's part of the server block. */
export function nginx({ root, dir, own = '' }) {
  return startNginx(
    (address) => `include ${root}/deploy/nginx.http.conf;
      server { listen ${address}; root ${dir}; ${own} include ${root}/deploy/nginx.server.conf; }`,
  );
}

export const GUIDE = path.join(import.meta.dirname, '../../docs/guides/deploying.md');
const WRANGLER = path.join(import.meta.dirname, 'wrangler/node_modules/wrangler/wrangler-dist/cli.js');

/** With these, wrangler contacts nothing but its own runtime. Its banner is what checks for updates. */
const OFFLINE = {
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  X_LOCAL_EXPLORER: 'false',
  CI: 'true',
};

/** It runs with the config that the guide shows. */
export async function cloudflare({ root, base }) {
  const guide = fs.readFileSync(GUIDE, 'utf8');
  const config = JSON.parse(/\/\/ wrangler\.jsonc\n([^`]*)/.exec(guide)[1]);
  if (base !== '/') config.assets.base_path = decodeURI(base);
  writeFiles(root, { 'wrangler.jsonc': JSON.stringify(config) });
  const port = await freePort();
  const args = ['dev', '--local', '--ip', '127.0.0.1', '--port', port, '--inspector-port', await freePort()];
  const env = { PATH: process.env.PATH, HOME: project(), NO_COLOR: '1', ...OFFLINE };
  return asProgram(process.execPath, [WRANGLER, ...args], { cwd: root, env }, port);
}
