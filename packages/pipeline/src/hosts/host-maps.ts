// Rollup makes each map as an object, and then its JSON for the asset. Where no plugin has touched that asset since,
// the object saves parsing megabytes of text that is in memory already.
import type { SourceMap } from '@mapchain/core/internal';
import { copyOfMap } from './chunk-map.ts';
import { setLazySource } from './lazy-source.ts';
import type { HostAsset, HostBundle, HostChunk } from './types.ts';

export interface HostMap {
  map: SourceMap;
  /** Absent if the map has changed since Rollup made its JSON. */
  json: string | undefined;
}

const made = new WeakMap<HostAsset, HostMap & { read(): HostAsset['source'] }>();

/** Call it before any plugin's `generateBundle`. The assets of the `changed` chunks are brought up to date. */
export function noteHostMaps(bundle: HostBundle, changed: ReadonlySet<HostChunk>): void {
  for (const chunk of Object.values(bundle)) {
    if (chunk.type !== 'chunk' || !chunk.map) continue;
    const asset = bundle[chunk.sourcemapFileName ?? ''];
    if (asset?.type !== 'asset' || typeof asset.source !== 'string') continue;
    const map = copyOfMap(chunk.map);
    const json = changed.has(chunk) ? undefined : asset.source;
    let text = json;
    const read = (): string => (text ??= JSON.stringify(map));
    if (json === undefined) setLazySource(asset, read);
    made.set(asset, { map, json, read });
  }
}

/** The map in `asset`, if it is still the one that the host made. */
export function takeHostMap(asset: HostBundle[string] | undefined): HostMap | undefined {
  if (asset?.type !== 'asset') return undefined;
  const noted = made.get(asset);
  made.delete(asset);
  if (!noted) return undefined;
  const isUnassigned = Object.getOwnPropertyDescriptor(asset, 'source')?.get === noted.read;
  return isUnassigned || asset.source === noted.read() ? noted : undefined;
}
