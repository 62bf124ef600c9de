// What the host's own options say about maps, for those that the host did not make itself.
import path from 'node:path';
import { pathToUrl } from '@mapchain/core';
import type { Output } from '../job.ts';
import type { FileMap } from '../model/types.ts';

/** Links a map as `sourcemapBaseUrl` does: by its bare name, behind the base. */
export function linkBehind(base: string): NonNullable<FileMap['url']> {
  return (name) => `${base}${base.endsWith('/') ? '' : '/'}${pathToUrl(path.posix.basename(name))}`;
}

/** How the host writes a chunk's map, or `undefined` if it writes none. */
export function hostMapSettings({ host }: Output): Pick<FileMap, 'mode' | 'url'> | undefined {
  const { sourcemap, sourcemapBaseUrl: base } = host.options;
  if (!sourcemap) return undefined;
  return { mode: sourcemap === true ? 'linked' : sourcemap, url: base ? linkBehind(base) : undefined };
}

/** Whether the user's `sourcemapIgnoreList` decides which sources debuggers step over. */
export function hostIgnoresSources({ host }: Output): boolean {
  return host.given.sourcemapIgnoreList !== undefined;
}

/** The folders that are known to be deployed before rendering starts: Vite's output, and the one it copies there. */
export function deployedFolders({ host }: Output): string[] {
  const config = host.vite?.config;
  if (!config) return [];
  return config.publicDir && config.build['copyPublicDir'] ? [host.outDir, config.publicDir] : [host.outDir];
}

export function isWatching({ host }: Output): boolean {
  return host.context.meta.watchMode;
}
