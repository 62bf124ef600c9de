import type { MapDraft } from '@mapchain/core/internal';
import type { AssetInfo } from '../../model/types.ts';
import type { BundleAccess } from '../contract/host.ts';
import type { HostAsset, HostBundle, HostChunk, InputOptions } from '../contract/types.ts';
import { setLazy } from '../chunk-maps/lazy-field.ts';

export class RollupBundle implements BundleAccess {
  readonly defaultDir: string = '.';
  readonly folderToEmitAgain: string = '';
  /** The maps that we gave to Rollup as bytes. That is safe, because no plugin runs between the pass and the write. */
  readonly #maps = new Map<HostAsset['source'], MapDraft>();

  inputNames(input: InputOptions['input']): string[] {
    return Object.keys(input);
  }

  // Quirk `asset-names`, Rollup before 4.23 (`FileEmitter`): an asset has a single `name` in place of `names`. Before
  // 4.20 it does not record its original file at all.
  // See https://github.com/rollup/rollup/pull/5686 and https://github.com/rollup/rollup/pull/5596
  describeAsset(asset: HostAsset): AssetInfo {
    // Rollup 5 warns if the older fields are read.
    const { names = [asset.name ?? []].flat(), originalFileNames = [asset.originalFileName ?? []].flat() } = asset;
    return { names, originalFileNames };
  }

  setSource(asset: HostAsset, source: HostAsset['source']): void {
    asset.source = source;
  }

  sourceOfMap(map: MapDraft, isWrite: boolean): HostAsset['source'] {
    if (!isWrite) return map.toString();
    this.#maps.set(map.toBytes(), map);
    return map.toBytes();
  }

  /** Call it before any `writeBundle` hook, since plugins expect a map's asset to hold text. */
  showMapsAsText(bundle: HostBundle): void {
    for (const item of Object.values(bundle)) {
      const map = item.type === 'asset' && this.#maps.get(item.source);
      if (map) setLazy(item, 'source', () => map.toString());
    }
    this.#maps.clear();
  }

  // Quirk `old-key`, Rollup 4 and 5 (`writeOutputFile`): a file whose `fileName` is assigned keeps its old key.
  keepOnly(bundle: HostBundle, kept: ReadonlySet<HostChunk | HostAsset>): void {
    for (const [key, item] of Object.entries(bundle)) if (!kept.has(item) || key !== item.fileName) delete bundle[key];
    for (const item of kept) bundle[item.fileName] = item;
  }
}
