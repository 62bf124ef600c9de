// Rollup makes each map as an object, and then its JSON for the asset. Where no plugin has touched that asset since,
// the object saves parsing megabytes of text that is in memory already.
import type { SourceMap } from '@mapchain/core/internal';
import type { HostAsset, HostBundle } from './types.ts';

const made = new WeakMap<HostAsset, { json: HostAsset['source']; map: SourceMap }>();

/** Call it before any plugin's `generateBundle`. */
export function noteHostMaps(bundle: HostBundle): void {
  for (const chunk of Object.values(bundle)) {
    if (chunk.type !== 'chunk' || !chunk.map) continue;
    const asset = bundle[chunk.sourcemapFileName ?? ''];
    if (asset?.type !== 'asset') continue;
    // A plugin may change the chunk's lists in place.
    const fields = Object.entries(chunk.map).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]);
    made.set(asset, { json: asset.source, map: Object.fromEntries(fields) as SourceMap });
  }
}

/** The map in `asset`, if it is still the one that the host made. */
export function takeHostMap(asset: HostBundle[string] | undefined): SourceMap | undefined {
  if (asset?.type !== 'asset') return undefined;
  const noted = made.get(asset);
  made.delete(asset);
  return noted?.json === asset.source ? noted.map : undefined;
}
