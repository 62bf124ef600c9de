// Plugins expect a map's asset to hold text, but few read it, and making that text is the slowest thing that happens
// to a large map. Rollup's assets are plain objects, so their `source` can wait until someone asks.
import type { MapDraft } from '@mapchain/core/internal';
import type { HostAsset } from './types.ts';

/** Has each read of `asset.source` call `read`, until something is assigned to it. */
export function setLazySource(asset: HostAsset, read: () => HostAsset['source']): void {
  Object.defineProperty(asset, 'source', {
    configurable: true,
    enumerable: true,
    get: read,
    set(value: HostAsset['source']) {
      Object.defineProperty(this, 'source', { value, writable: true });
    },
  });
}

/** For the end of the last `generateBundle`. The next reader is Rollup's writer, and all later ones get text. */
export function setBytesToWrite(asset: HostAsset, map: MapDraft): void {
  let isWritten = false;
  setLazySource(asset, () => {
    if (isWritten) return map.toString();
    isWritten = true;
    return map.toBytes();
  });
}
