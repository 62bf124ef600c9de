import path from 'node:path';
import {
  createPlugin,
  frameworkWith,
  isServerBuild,
  isWorkerBuild,
  type Output,
  type Plugin,
  watchStyles,
} from '@mapchain/pipeline';
import { furtherServerName } from './host/apps.ts';
import { type MapRequest, mapRequestHooks, requestMaps } from './host/request-maps.ts';
import { Workers } from './inline-scripts.ts';
import { NestedBuilds } from './nested-builds.ts';
import { type ResolvedOptions, resolveOptions, type SourcemapsOptions } from './options.ts';
import { leavesTextOpen } from './privacy/privacy-run.ts';
import { refuseDeployed } from './private-dir.ts';
import { type Memory, stagesFor } from './stages.ts';

export type { ServerSourcemapsOptions, SourcemapMode, SourcemapsOptions } from './options.ts';
export type { SourceDetails, SourceFunction } from './sources/source.ts';
export { serveMaps, type ServeMapsOptions, type ServeMapsRequest, type ServeMapsResponse } from './serve-maps.ts';

function requestOf({ mode }: ResolvedOptions): MapRequest {
  return mode === undefined ? 'default' : mode === 'none' ? 'never' : 'always';
}

function forServer(output: Output, options: ResolvedOptions): ResolvedOptions {
  const folder = furtherServerName(output);
  return {
    ...options,
    dir: options.dir && folder ? path.join(options.dir, folder) : options.dir,
    // A framework that bundles the server again makes new maps, and the old debug ID in the code would match none of
    // them.
    debugIds: options.debugIds && !frameworkWith(output, 'rebundlesServer'),
  };
}

/** Turns source maps on and decides how they are written. */
export function sourcemaps(userOptions: SourcemapsOptions = {}): Plugin {
  const { client, server } = resolveOptions(userOptions);
  const { configure, hostHooks } = mapRequestHooks(requestOf(client), requestOf(server));
  const memory: Memory = { workers: new Workers(), nested: new NestedBuilds(), watched: new Map(), matched: new Set() };
  return createPlugin({
    name: 'sourcemaps',
    inWorkers: true,
    checkFolders(root, deployed, isServer) {
      const { dir } = isServer ? server : client;
      if (dir) refuseDeployed(path.resolve(root, dir), deployed);
    },
    keepsSourcesPrivate: client.dir !== undefined || !client.sourcesContent,
    readsModuleEdits: leavesTextOpen(client),
    configure,
    hostHooks: { ...hostHooks, ...((client.css || server.css) && watchStyles()) },
    setup(output) {
      requestMaps(output, requestOf(client));
      // A worker's maps are shaped in the main build, with all the others.
      if (isWorkerBuild(output)) return memory.workers.stagesFor(output, client, memory.matched);
      if (!isServerBuild(output)) return stagesFor(output, client, memory);
      return stagesFor(output, forServer(output, server), memory, server.dir);
    },
  });
}

export default sourcemaps;
