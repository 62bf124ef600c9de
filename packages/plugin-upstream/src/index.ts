import { createPlugin, type Plugin } from '@mapchain/pipeline';
import { devWork } from './dev.ts';
import { devServerHooks } from './host/dev-server.ts';
import { digestOptions, resolveOptions, type UpstreamOptions } from './options.ts';
import { type Memory, stagesFor } from './stages.ts';

export type { UpstreamOptions };

/**
 * Loads the source maps that dependencies ship, so that the build's maps lead to the files that their authors wrote.
 */
export function upstream(userOptions: UpstreamOptions = {}): Plugin {
  const options = resolveOptions(userOptions);
  const memory: Memory = { told: new Set(), found: [], matched: new Set() };
  return createPlugin({
    name: 'upstream',
    inWorkers: true,
    rendersChunks: true,
    hostHooks: devServerHooks({
      name: 'upstream',
      cacheKey: () => digestOptions(options),
      start: (root, log) => devWork(options, root, log),
    }),
    setup: (output) => stagesFor(output, options, memory),
  });
}

export default upstream;
