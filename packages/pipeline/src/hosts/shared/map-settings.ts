// What the host's own options say about maps, for those that the host did not make itself.
import path from 'node:path';
import { pathToUrl } from '@mapchain/core/internal';
import type { Output } from '../../job.ts';
import type { Bundle, BundleFile, FileMap } from '../../model/types.ts';
import { statedMapPath } from './deferred-map-options.ts';
import { pluginsWith } from './facts.ts';
import type { HostOutput } from '../host-output.ts';

type Link = NonNullable<FileMap['url']>;

/** Links a map by its bare name, behind a URL that ends in a slash. */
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

/** What the host's options say about the sources of maps. */
export interface SourceSettings {
  /** Whether the user's `sourcemapIgnoreList` decides which sources debuggers step over. */
  hasIgnoreList: boolean;
  /** Whether the sources' text will be taken out. */
  dropsText: boolean;
  /** Whether the user's `sourcemapPathTransform` will rename the sources. */
  renamesSources: boolean;
  /** The folder at which the relative sources of the file's map must start. */
  folderOf(file: BundleFile): string;
}

export function hostSourceSettings({ host }: Output, bundle: Bundle): SourceSettings {
  return {
    hasIgnoreList: host.given.sourcemapIgnoreList !== undefined,
    dropsText: Boolean(host.given.sourcemapExcludeSources),
    renamesSources: host.given.sourcemapPathTransform !== undefined,
    folderOf: (file) => path.dirname(statedMapPath(bundle, file, host)),
  };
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

/** Whether a plugin, or Vite, may have set `chunk.map` and left the map's asset as it was. */
export function mayHaveSetMaps(host: HostOutput): boolean {
  // Quirk `named-maps`, Vite 7 and 8 (`buildImportAnalysisPlugin`): when it rewrites a chunk's preloads, it does not
  // find a map that `sourcemapFileNames` has named.
  if (!host.adapter.maps.parsesOnRead || (host.vite && host.options['sourcemapFileNames'])) return true;
  return pluginsWith({ host }, 'generateBundle').length > 0;
}

// Quirk `worker-maps`, Vite 8 (`bundleWorkerEntry`): it would put its own print of a worker's `chunk.map` over the
// asset of this name, and warn that the two differ.
export function writesChunkMapAgain({ vite, isRollup }: HostOutput, file: BundleFile, asset: string | null): boolean {
  return !isRollup && vite?.config.isWorker === true && asset === `${file.name}.map`;
}
