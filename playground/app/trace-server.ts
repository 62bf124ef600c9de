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
      const tracers = new Map<string | undefined, Tracer>([
        ['/linked/trace', createTracer({ dir: `${dist}/site/linked` })],
        ['/hidden/trace', createTracer({ dir: `${dist}/site/hidden`, maps: `${dist}/maps` })],
        ['/inline/trace', createTracer({ dir: `${dist}/site/inline` })],
      ]);
      middlewares.use((request, response, next) => {
        const tracer = request.method === 'POST' && tracers.get(request.url);
        if (tracer) answer(tracer, request, response).catch(next);
        else if (request.url === '/') response.writeHead(302, { location: '/linked/' }).end();
        else next();
      });
    },
  };
}
