import {
  createPlugin,
  isWorkerBuild,
  type Plugin,
  watchStyles,
  requestMaps,
  requestMapsFromVite,
} from '@mapchain/pipeline';
import { Workers } from './inline-workers.ts';
import { resolveOptions, type SourcemapsOptions } from './options.ts';
import { type Memory, stagesFor } from './stages.ts';

export type { SourceDetails, SourceFunction, SourcemapMode, SourcemapsOptions } from './options.ts';
export { serveMaps, type ServeMapsOptions, type ServeMapsRequest, type ServeMapsResponse } from './serve-maps.ts';

/** Turns source maps on and decides how they are written. */
export function sourcemaps(userOptions: SourcemapsOptions = {}): Plugin {
  const options = resolveOptions(userOptions);
  const request = options.mode === undefined ? 'default' : options.mode === 'none' ? 'never' : 'always';
  const { viteConfig, hostHooks } = requestMapsFromVite(request);
  const memory: Memory = { workers: new Workers(), watched: new Map() };
  return createPlugin({
    name: 'sourcemaps',
    inWorkers: true,
    viteConfig,
    hostHooks: { ...hostHooks, ...(options.css && watchStyles()) },
    setup(output) {
      requestMaps(output, request);
      // A worker's maps are shaped in the main build, with all the others.
      if (isWorkerBuild(output)) return { derive: (bundle) => memory.workers.record(bundle) };
      return stagesFor(output, options, memory);
    },
  });
}

export default sourcemaps;
