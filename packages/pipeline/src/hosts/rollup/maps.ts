import { type MappingTable, writeMappings } from '@mapchain/core/internal';
import { copyOfMap, replaceMappings } from '../chunk-maps/chunk-map.ts';
import { DroppedSegments } from '../chunk-maps/dropped-segments.ts';
import type { Host, HostMap, MapAccess, RenderResult } from '../contract/host.ts';
import type { HostAsset, HostBundle, HostChunk, OutputOptions } from '../contract/types.ts';
import { setLazy } from '../chunk-maps/lazy-field.ts';

/** Gives the map behind an asset, unless a plugin has changed the asset's text. */
type Taker = () => HostMap | undefined;

function noteAsMade(chunk: HostChunk, asset: HostAsset, json: string): Taker {
  const map = copyOfMap(chunk.map!);
  return () => (asset.source === json ? { map, json } : undefined);
}

/** Has the map show the mappings that `fill` makes. They are encoded only if a plugin reads them before the pass. */
function noteAsFilled(chunk: HostChunk, asset: HostAsset, fill: () => MappingTable): Taker {
  const own = chunk.map!;
  const map = copyOfMap(own);
  let mappings: string | undefined;
  let json: string | undefined;
  const readMappings = (): string => (mappings ??= writeMappings(fill()));
  const readJson = (): string => (json ??= JSON.stringify({ ...map, mappings: readMappings() }));
  const hasOurMappings = setLazy(own, 'mappings', readMappings);
  const hasOurText = setLazy(asset, 'source', readJson);
  return () => {
    if (!hasOurText() && asset.source !== readJson()) return undefined;
    if (mappings === undefined && chunk.map === own && hasOurMappings()) return { map, table: fill() };
    return { map: { ...map, mappings: readMappings() }, json };
  };
}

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
  readonly #made = new Map<HostAsset, Taker>();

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
    const fillers = this.#dropped.restore(bundle);
    this.#made.clear();
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !chunk.map) continue;
      const asset = bundle[chunk.sourcemapFileName ?? ''];
      const fill = fillers.get(chunk);
      if (asset?.type === 'asset' && typeof asset.source === 'string') {
        this.#made.set(asset, fill ? noteAsFilled(chunk, asset, fill) : noteAsMade(chunk, asset, asset.source));
      } else if (fill) replaceMappings(bundle, chunk, writeMappings(fill()));
    }
  }

  take(asset: HostAsset): HostMap | undefined {
    const take = this.#made.get(asset);
    this.#made.delete(asset);
    return take?.();
  }
}
