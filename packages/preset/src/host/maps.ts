import type { Output } from '@mapchain/pipeline';

/** Whether the host drops a chunk's positions when `renderChunk` gives no map. */
export function losesMapInRenderChunk({ host }: Output): boolean {
  return host.adapter.maps.needsMapOfEachEdit;
}
