// A loopback server that takes uploads as Sentry and BugSnag do, and the variables that confine their real tools to it.
import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { inflateRawSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { project } from '../support/project.ts';
import { listen } from '../support/static-server.js';

/** The files of one of Sentry's artifact bundles: a zip file behind a header of eight bytes. */
function unzip(bytes) {
  const files = new Map();
  for (let at = 8; bytes.readUInt32LE(at) === 0x04034b50;) {
    const nameEnd = at + 30 + bytes.readUInt16LE(at + 26);
    const start = nameEnd + bytes.readUInt16LE(at + 28);
    const data = bytes.subarray(start, start + bytes.readUInt32LE(at + 18));
    const isDeflated = bytes.readUInt16LE(at + 8) === 8;
    files.set(bytes.toString('utf8', at + 30, nameEnd), String(isDeflated ? inflateRawSync(data) : data));
    at = start + data.length;
  }
  return files;
}

/** Each script in an artifact bundle with its map, by their debug ID. */
function scriptsIn(bundle) {
  const files = unzip(bundle);
  const entries = Object.entries(JSON.parse(files.get('manifest.json')).files);
  const find = (id, kind) => entries.find(([, { type, headers }]) => type === kind && headers['debug-id'] === id)[0];
  return [...new Set(entries.map(([, { headers }]) => headers['debug-id']))].map((id) => [
    id,
    { code: files.get(find(id, 'minified_source')), map: JSON.parse(files.get(find(id, 'source_map'))) },
  ]);
}

/**
 * Starts the server until the test ends. Its `received` holds each script's `code` and `map`, under the key by which the
 * tracker finds them: the debug ID for Sentry, and the script's URL for BugSnag.
 */
export async function startTracker() {
  const received = new Map();
  const chunks = new Map();

  async function answer({ method, url: route, headers }, body) {
    const form = () => new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();
    if (route === '/sourcemap') {
      const { minifiedUrl, minifiedFile, sourceMap } = Object.fromEntries(await form());
      received.set(minifiedUrl, { code: await minifiedFile?.text(), map: JSON.parse(await sourceMap.text()) });
    } else if (route.endsWith('/chunk-upload/') && method === 'GET') {
      const limits = { chunkSize: 2 ** 23, chunksPerRequest: 64, maxRequestSize: 2 ** 25, concurrency: 1 };
      return { url: new URL(route, url), hashAlgorithm: 'sha1', compression: [], ...limits };
    } else if (route.endsWith('/chunk-upload/')) {
      for (const file of (await form()).getAll('file')) chunks.set(file.name, Buffer.from(await file.arrayBuffer()));
    } else if (route.endsWith('/artifactbundle/assemble/')) {
      const wanted = JSON.parse(body).chunks;
      const missingChunks = wanted.filter((sum) => !chunks.has(sum));
      if (missingChunks.length > 0) return { state: 'not_found', missingChunks };
      for (const [id, script] of scriptsIn(Buffer.concat(wanted.map((sum) => chunks.get(sum)))))
        received.set(id, script);
      return { state: 'ok', missingChunks };
    }
    // The other requests are about the organisation and the release.
    return { id: '1', slug: 'shop', name: 'shop', version: 'v1', links: { regionUrl: url, organizationUrl: url } };
  }

  const { url, close } = await listen(async (request, response) => {
    const result = await answer(request, await buffer(request));
    response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
  });
  onTestFinished(close);

  const home = project({ refused: '' });
  // Nothing else is inherited, so that no proxy, token or config of this machine reaches a tool.
  const env = {
    HOME: home,
    TMPDIR: home,
    GIT_CEILING_DIRECTORIES: path.dirname(path.dirname(home)),
    NODE_OPTIONS: `--require ${JSON.stringify(path.join(import.meta.dirname, 'only-tracker.cjs'))}`,
    TRACKER_HOST: new URL(url).host,
    REFUSED_LOG: path.join(home, 'refused'),
    SENTRY_URL: url,
    SENTRY_ORG: 'shop',
    SENTRY_PROJECT: 'shop',
    SENTRY_AUTH_TOKEN: 'test',
    SENTRY_RELEASE: 'v1',
    SENTRY_CLI_NO_TELEMETRY: '1',
    SENTRY_CLI_NO_UPDATE_CHECK: '1',
    BUGSNAG_API_KEY: 'test',
  };

  /** Whatever the tools that ran with `env` have tried to contact besides this server. */
  const refused = () => fs.readFileSync(env.REFUSED_LOG, 'utf8').split('\n').filter(Boolean);

  return { url, received, env, refused };
}
