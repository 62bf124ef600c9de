import { writeMappings } from '@mapchain/core/internal';
import { replaceMappings } from '../chunk-maps/chunk-map.ts';
import { DroppedSegments } from '../chunk-maps/dropped-segments.ts';
import type { MapAccess, RenderResult } from '../contract/host.ts';
import type { HostBundle } from '../contract/types.ts';

export class RolldownMaps implements MapAccess {
  readonly lineBreaks: MapAccess['lineBreaks'] = 'all';
  readonly needsMapOfEachEdit: boolean = false;
  readonly parsesOnRead: boolean = true;
  readonly hasSourcemapFile: boolean = false;
  readonly linksWithFolder: boolean = true;
  readonly #dropped: DroppedSegments | undefined;

  constructor(dropsSegments: boolean) {
    this.#dropped = dropsSegments ? new DroppedSegments() : undefined;
  }

  prepare(): void {}

  rendered(name: string, result: RenderResult): void {
    this.#dropped?.note(name, result);
  }

  /** Call it before any plugin's `generateBundle`. */
  noteBundle(bundle: HostBundle): void {
    for (const [chunk, fill] of this.#dropped?.restore(bundle) ?? []) {
      replaceMappings(bundle, chunk, writeMappings(fill()));
      const { map } = chunk;
      const asset = bundle[chunk.sourcemapFileName ?? ''];
      // Rolldown is only sure to copy a field back if it was assigned, so the changed map is assigned again.
      chunk.map = map;
      if (asset?.type === 'asset') asset.source = JSON.stringify(map);
    }
  }

  take(): undefined {}
}
