// Reads the host's own options for maps, so that a map which the host did not make is written in the same way.
import path from 'node:path';
import { pathToUrl } from '@mapchain/core/internal';
import type { FileMap } from '../model/types.ts';
import type { HostOutput, Output } from './contract/host-output.ts';

type Link = NonNullable<FileMap['url']>;

/** Returns a function that makes a map's link from `folder`, a URL that ends in a slash, and the map's base name. */
export function linkBehind(folder: string): Link {
  return (name) => folder + pathToUrl(path.posix.basename(name));
}

/** Links a map as `sourcemapBaseUrl` does. */
export function baseLink({ options: { sourcemapBaseUrl: base }, adapter }: HostOutput): Link | undefined {
  if (!base) return undefined;
  const folder = base.endsWith('/') ? base : `${base}/`;
  return adapter.maps.linksWithFolder ? (name) => folder + pathToUrl(name) : linkBehind(folder);
}

/** How the host writes a chunk's map, or `undefined` if it writes none. */
export function hostMapSettings({ host }: Output): Pick<FileMap, 'mode' | 'url'> | undefined {
  const { sourcemap } = host.options;
  return sourcemap ? { mode: sourcemap === true ? 'linked' : sourcemap, url: baseLink(host) } : undefined;
}
