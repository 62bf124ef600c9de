import { copyOfMap } from '../chunk-maps/chunk-map.ts';
import { DroppedSegments } from '../chunk-maps/dropped-segments.ts';
import type { Host, HostMap, MapAccess, RenderResult } from '../contract/host.ts';
import type { HostAsset, HostBundle, OutputOptions } from '../contract/types.ts';
import { setLazyText } from './bundle.ts';

export class RollupMaps implements MapAccess {
  readonly lineBreaks: MapAccess['lineBreaks'];
  readonly needsMapOfEachEdit: boolean = true;
  readonly parsesOnRead: boolean = false;
  readonly hasSourcemapFile: boolean = true;
  readonly linksWithFolder: boolean = false;
  readonly #isRollup4: boolean;
  readonly #dropped = new DroppedSegments();
  /**
   * The map object behind each map asset. Rollup makes the object before its JSON, and keeping it saves parsing
   * megabytes of that text.
   */
  readonly #made = new Map<HostAsset, HostMap & { read(): string }>();

  constructor(isBefore: Host['isBefore']) {
    this.#isRollup4 = isBefore('5');
    // Quirk `line-breaks`, Rollup before 5.0.4 (magic-string's `getLocator`): a lone CR, U+2028 and U+2029 end no line.
    this.lineBreaks = isBefore('5.0.4') ? 'newline' : 'all';
  }

  // Quirk `scopes`, Rollup 5 (`sourcemapScopes`): maps get `scopes` as an array, and Chromium then reads no mapping.
  prepare(options: OutputOptions): void {
    if (!this.#isRollup4) options['sourcemapScopes'] ??= false;
  }

  rendered(name: string, result: RenderResult): void {
    this.#dropped.note(name, result);
  }

  /** Call it before any plugin's `generateBundle`. */
  noteBundle(bundle: HostBundle): void {
    const changed = this.#dropped.restore(bundle);
    this.#made.clear();
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !chunk.map) continue;
      const asset = bundle[chunk.sourcemapFileName ?? ''];
      if (asset?.type !== 'asset' || typeof asset.source !== 'string') continue;
      const map = copyOfMap(chunk.map);
      const json = changed.has(chunk) ? undefined : asset.source;
      let text = json;
      const read = (): string => (text ??= JSON.stringify(map));
      if (json === undefined) setLazyText(asset, read);
      this.#made.set(asset, { map, json, read });
    }
  }

  take(asset: HostAsset): HostMap | undefined {
    const noted = this.#made.get(asset);
    this.#made.delete(asset);
    if (!noted) return undefined;
    const isUnassigned = Object.getOwnPropertyDescriptor(asset, 'source')?.get === noted.read;
    return isUnassigned || asset.source === noted.read() ? noted : undefined;
  }
}
