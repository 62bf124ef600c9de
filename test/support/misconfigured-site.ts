// A site that `serveBuild` serves, behind a proxy with one wrong setting.
import { serveBuild } from 'mapchain/serve';
import { onTestFinished } from 'vitest';
import { listen } from './static-server.js';

/**
 * `edit(answer, exchange)` may change the answer's `status`, `headers` and `body`. If it returns `'handled'`, it has
 * used `exchange.response` itself. `exchange.ask(path, headers)` gives the right answer to another request.
 */
export async function siteOf(dir, edit = () => {}) {
  const handler = serveBuild({ dir });
  const requests = [];
  const { url, close } = await listen(async (request, response) => {
    requests.push(request);
    async function ask(path, headers = {}) {
      const result = await handler.fetch(
        new Request(url + path.slice(1), { headers: { ...request.headers, ...headers } }),
      );
      const { 'content-length': _, ...rest } = Object.fromEntries(result.headers);
      return { status: result.status, headers: rest, body: Buffer.from(await result.arrayBuffer()) };
    }
    const answer = await ask(request.url);
    if ((await edit(answer, { path: request.url, request, response, ask })) === 'handled') return;
    const headers = Object.entries(answer.headers).filter(([, value]) => value !== undefined);
    response.writeHead(answer.status, Object.fromEntries(headers)).end(answer.body);
  });
  onTestFinished(close);
  return { url, requests };
}

/** Each kind of finding once, as its level, its code and its file without the hash. */
export function kindsOf({ faults, warnings }) {
  const named = (level) => (each) => `${level} ${each.code} ${each.file.replace(/-[\da-f]{12}\b/, '')}`;
  return [...new Set([...faults.map(named('fault')), ...warnings.map(named('warning'))])];
}
