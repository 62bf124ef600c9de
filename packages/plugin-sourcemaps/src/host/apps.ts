// What the config says about an app's server, and about code that the host replaces.
import path from 'node:path';
import { frameworkWith, type Output } from '@mapchain/pipeline';
import { appConfigOf, hasServer, inputSettings, serversOf } from '@mapchain/pipeline/host';

/** The names that the host replaces because of its `define` option. Call it from `start` or later. */
export function definedNames({ host }: Output): string[] {
  return Object.keys({ ...(host.vite?.config['define'] as object), ...inputSettings(host).transform?.define });
}

/** Says why the client's sources may hold code that only the server is meant to see. The result starts a message. */
export function signOfServerCode(output: Output): string | undefined {
  const { vite } = output.host;
  const framework = frameworkWith(output, 'hasServerCode');
  if (framework) return `${framework.name} keeps server code in the client's source files`;
  const config = vite && appConfigOf(vite);
  const isRendered = config && (hasServer(config) || config.environments['client']?.build['ssrManifest']);
  return isRendered ? "This app has a server, whose code may be in the client's source files" : undefined;
}

/** Whether the config builds a client, and a server that writes its assets. A framework then deploys those too. */
export function deploysServerAssets({ host: { vite } }: Output): boolean {
  const config = vite && appConfigOf(vite);
  return Boolean(config?.['builder'] && serversOf(config).some(([, { build }]) => build['emitAssets']));
}

/**
 * A name that tells this output from the other servers of the app, whose files may have the same names. The `ssr`
 * environment and an app's only server need none.
 */
export function furtherServerName({ host: { vite, outDir } }: Output): string | undefined {
  const isFurther =
    vite?.config.consumer === 'server' && vite.name !== 'ssr' && serversOf(appConfigOf(vite)).length > 1;
  return isFurther ? path.basename(outDir) : undefined;
}
