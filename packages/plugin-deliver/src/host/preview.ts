// Has `vite preview` serve the build through the same handler as production.
import fs from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { DELIVERY_TABLE } from '@mapchain/release';

interface PreviewServer {
  config: {
    root: string;
    base: string;
    appType: string;
    environments: { client: { build: { outDir: string } } };
    preview: { headers?: Record<string, string>; proxy?: Record<string, unknown> };
    logger: { warn(message: string): void };
  };
  middlewares: { use(handle: (request: IncomingMessage, response: ServerResponse, next: () => void) => void): void };
}

async function handler({ config, middlewares }: PreviewServer): Promise<void> {
  const dir = path.resolve(config.root, config.environments.client.build.outDir);
  if (!fs.existsSync(path.join(dir, DELIVERY_TABLE))) {
    config.logger.warn(
      `[mapchain:deliver] ${dir} has no ${DELIVERY_TABLE}, so Vite serves it. Run "vite build" first.`,
    );
    return;
  }
  const serve = (await import('@mapchain/serve')).serveBuild({ dir });
  const { headers = {}, proxy = {} } = config.preview;
  const isProxied = (url: string): boolean =>
    Object.keys(proxy).some((key) => (key.startsWith('^') ? new RegExp(key).test(url) : url.startsWith(key)));
  middlewares.use((request, response, next) => {
    // Vite's proxy runs after this, and so does its redirect from `/` to the base.
    if (isProxied(request.url!) || (request.url === '/' && config.base !== '/')) return next();
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    // Only a framework has more to serve. Vite itself would answer a missing file with the page.
    serve(request, response, config.appType === 'custom' ? next : undefined);
  });
}

/** It comes last, so that the routes of other plugins are not taken for the app's. */
export const previewHooks: Record<string, unknown> = { configurePreviewServer: { order: 'post', handler } };
