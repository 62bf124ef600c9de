// Turns the host's map generation on or off. Vite must be told in its config, because its own transforms read the
// setting there; told through the output options, it writes broken maps.
import type { Job, Output } from '@mapchain/pipeline';
import type { OutputOptions, ViteUserConfig } from '@mapchain/pipeline/host';

/** `'default'` turns maps on unless the user has set the host's own option. */
export type MapRequest = 'default' | 'always' | 'never';

function decide(request: MapRequest, setting: unknown): OutputOptions['sourcemap'] {
  if (request === 'never') return false;
  const given = setting as OutputOptions['sourcemap'];
  return request === 'always' ? given || true : (given ?? true);
}

/** The part of a job that passes the requests to Vite. */
export function mapRequestHooks(client: MapRequest, server: MapRequest): Pick<Job, 'configure' | 'hostHooks'> {
  const settingsFor = (request: MapRequest, config: ViteUserConfig): ViteUserConfig => ({
    build: { sourcemap: decide(request, config.build?.sourcemap) },
  });
  const configEnvironment = (name: string, config: ViteUserConfig): ViteUserConfig => {
    const consumer = config['consumer'] ?? (name === 'client' ? 'client' : 'server');
    return settingsFor(consumer === 'client' ? client : server, config);
  };
  return { configure: (config) => settingsFor(client, config), hostHooks: { configEnvironment } };
}

/** Passes the request to Rollup or Rolldown. Call it in `setup`. */
export function requestMaps({ host }: Output, request: MapRequest): void {
  if (!host.vite) host.options.sourcemap = decide(request, host.given.sourcemap);
  host.adapter.maps.prepare(host.options);
}
