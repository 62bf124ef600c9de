// The playground's error tracker: the page posts a raw stack to `<build>/trace` and gets the original one back.
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { createTracer, type Tracer } from 'mapchain/inspect';
import type { Plugin } from 'vite';

const MAX_STACK_BYTES = 100_000;

async function answer(tracer: Tracer, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (!(Number(request.headers['content-length']) <= MAX_STACK_BYTES)) {
    response.writeHead(413).end(`Send a stack of at most ${MAX_STACK_BYTES} bytes, with its length.`);
    return;
  }
  const result = await tracer.trace(await buffer(request));
  response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(result));
}

export function traceServer(): Plugin {
  return {
    name: 'playground:trace-server',
    configurePreviewServer({ config, middlewares }) {
      const dist = path.join(config.root, 'dist');
      const tracers = new Map<string, Tracer>([
        ['linked', createTracer({ dir: `${dist}/site/linked` })],
        ['hidden', createTracer({ dir: `${dist}/site/hidden`, maps: `${dist}/maps` })],
        ['inline', createTracer({ dir: `${dist}/site/inline` })],
      ]);
      middlewares.use((request, response, next) => {
        const [, name, rest, query] = /^\/([^/?]*)([^?]*)(.*)/.exec(request.url!) ?? [];
        const build = name || 'linked';
        const tracer = tracers.get(build);
        if (tracer && request.method === 'POST' && rest === '/trace') answer(tracer, request, response).catch(next);
        // A page's URLs are relative, so its own must end in a slash.
        else if (tracer && rest === '') response.writeHead(302, { location: `/${build}/${query}` }).end();
        else next();
      });
    },
  };
}
