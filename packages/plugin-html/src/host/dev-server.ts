// Serves the pages that are made from templates in Vite's dev server, which knows only the HTML files in its root.
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { isInside, relativePath, toPosix, urlToPath } from '@mapchain/core/internal';
import type { Log, Output } from '@mapchain/pipeline';
import { detectHost, type HostContext, HostOutput, type ViteEnvironment } from '@mapchain/pipeline/host';

export interface DevRequest {
  /** Stands in for the output of a build. The files that are watched through it reload the page. */
  output: Output;
  /** The names of the pages that can answer the request, with the best match first. */
  names: string[];
  /** The path or virtual ID that an input resolves to. */
  resolve(this: void, id: string): Promise<string>;
  /** The path, without its leading slash, at which the dev server serves a file or a virtual module. */
  nameOf(this: void, id: string): string;
  /** Runs Vite's and other plugins' transforms on a page. They add the base, and the client for hot updates. */
  transform(this: void, name: string, html: string): Promise<string>;
}

/** Returns `undefined` if none of the names is that of a page of ours. */
export type DevRenderer = (request: DevRequest) => Promise<string | Uint8Array | undefined>;

type Request = IncomingMessage & { originalUrl?: string };

interface DevServer {
  environments: {
    client: ViteEnvironment & {
      hot: { send(payload: object): void };
      pluginContainer: { resolveId(id: string): Promise<{ id: string } | null> };
    };
  };
  watcher: { add(file: string): void; on(event: 'all', listener: (event: string, file: string) => void): void };
  middlewares: {
    use(handler: (request: Request, response: ServerResponse, next: (error?: unknown) => void) => void): void;
  };
  transformIndexHtml(url: string, html: string, originalUrl?: string): Promise<string>;
}

function outputFor(server: DevServer, { meta }: HostContext, log: Log, watched: Set<string>): Output {
  const environment = server.environments.client;
  const { root, build } = environment.config;
  const addWatchFile = (file: string): void => {
    // Vite watches its root already.
    if (!watched.has(file) && !isInside(root, file)) server.watcher.add(file);
    watched.add(file);
  };
  const context = { meta, environment, addWatchFile } as unknown as HostContext;
  const host = new HostOutput(detectHost(context), context, { dir: build['outDir'] as string });
  type Input = string | HostOutput['input'] | undefined;
  const input =
    (build['rollupOptions'] as { input: Input }).input ??
    ((build.lib || {}) as { entry: Input }).entry ??
    (environment.config['input'] as Input) ??
    'index.html';
  host.input = typeof input === 'string' ? [input] : input;
  return { root, format: 'es', jobs: new Set(['html']), log, host };
}

/** As Vite does for its own pages, `/a` may mean `a.html`. Vite has set `url` to `/index.html` for an app's routes. */
function pageNamesFor({ url = '', originalUrl = url }: Request, base: string): string[] {
  const pathOf = (each: string): string => urlToPath(each.replace(/[?#].*/s, ''));
  const asked = pathOf(originalUrl).slice(urlToPath(base).length);
  return [asked.replace(/(?:^|\/)$/, '$&index.html'), `${asked}.html`, pathOf(url).slice(1)];
}

function middlewareFor(
  server: DevServer,
  output: Output,
  render: DevRenderer,
): Parameters<DevServer['middlewares']['use']>[0] {
  const { config, pluginContainer } = server.environments.client;
  const { root, base } = config;
  const resolve = async (id: string): Promise<string> =>
    (await pluginContainer.resolveId(path.resolve(root, id)))?.id ??
    (await pluginContainer.resolveId(id))?.id ??
    path.resolve(root, id);
  const nameOf = (id: string): string => {
    if (!path.isAbsolute(id)) return `@id/${id.replace('\0', '__x00__')}`;
    return isInside(root, id) ? relativePath(root, id) : path.posix.join('@fs', toPosix(id));
  };
  return async (request, response, next) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return next();
    const transform: DevRequest['transform'] = (name, html) =>
      server.transformIndexHtml(`/${name}`, html, request.originalUrl);
    const names = pageNamesFor(request, base);
    try {
      const page = await render({ output, names, resolve, nameOf, transform });
      if (page === undefined) return next();
      const { headers } = config['server'] as { headers?: Record<string, string> };
      response.writeHead(200, { 'content-type': 'text/html', 'cache-control': 'no-cache', ...headers }).end(page);
    } catch (error) {
      next(error);
    }
  };
}

/** The work of Vite's `configureServer` hook, given that hook's `this` and its argument. */
export function configureServer(hookContext: unknown, given: unknown, render: DevRenderer): (() => void) | undefined {
  const [context, server] = [hookContext as HostContext, given as DevServer];
  const { config, hot } = server.environments.client;
  // With this setting, the user's own server answers the requests for pages.
  if (config['appType'] === 'custom') return undefined;
  const warn: Log['warn'] = (pluginCode, message) =>
    context.warn({ pluginCode, message: `[mapchain:html] ${message}` });
  const watched = new Set<string>();
  const output = outputFor(server, context, { info: warn, once: warn, warn }, watched);
  server.watcher.on('all', (_event, file) => {
    if (watched.has(path.resolve(file))) hot.send({ type: 'full-reload', path: '*' });
  });
  // Vite calls the returned function after it has added the middlewares for modules and static files.
  return () => server.middlewares.use(middlewareFor(server, output, render));
}
