// The host applies its `sourcemap*` options to the sources that it knows, and the final pass then adds others. So
// these options are taken from the host and applied in the pass, to all sources alike.
import { mapPath } from '../model/map-location.ts';
import type { Bundle } from '../model/types.ts';
import type { OutputOptions } from './types.ts';

export function withholdMapOptions(options: OutputOptions): void {
  delete options.sourcemapPathTransform;
  delete options.sourcemapExcludeSources;
}

export function applyMapOptions(bundle: Bundle, given: Readonly<OutputOptions>): void {
  const { sourcemapPathTransform: transform, sourcemapExcludeSources: excludeSources } = given;
  for (const file of bundle.files) {
    const data = file.map?.data;
    if (!data) continue;
    if (excludeSources) data.update({ sourcesContent: undefined });
    if (transform) {
      const location = mapPath(bundle, file);
      data.update({ sources: data.fields.sources.map((source) => source && transform(source, location)) });
    }
  }
}
