import { createPlugin, moveMap, type Plugin, requestMaps, requestMapsFromVite } from '@mapchain/pipeline';
import { resolveOptions, type SourcemapsOptions } from './options.ts';

export type { SourcemapsOptions };

/** Turns source maps on and decides how they are written. */
export function sourcemaps(options: SourcemapsOptions = {}): Plugin {
  const { mode } = resolveOptions(options);
  const request = mode === undefined ? 'default' : mode === 'none' ? 'never' : 'always';
  return createPlugin({
    name: 'sourcemaps',
    ...requestMapsFromVite(request),
    setup(output) {
      requestMaps(output, request);
      return {
        shape(bundle) {
          for (const file of bundle.files) {
            if (mode === 'none') file.map = undefined;
            else if (mode) moveMap(bundle, file, { mode });
          }
        },
      };
    },
  });
}

export default sourcemaps;
