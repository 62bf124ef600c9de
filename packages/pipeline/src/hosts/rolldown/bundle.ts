// Quirk `bundle-copies`, Rolldown 1 (`transformToOutputBundle`, `collectChangedBundle`): each hook gets a copy of the
// bundle, and only fields that are assigned are copied back. A file that is assigned to the bundle is lost.
// See https://github.com/rolldown/rolldown/pull/4792
import type { BundleAccess } from '../contract/host.ts';

export const bundle: BundleAccess = {
  defaultDir: 'dist',
  // Quirk `emit-again`, Rolldown 1 (its native `emitFile`): Rolldown ignores a second file of the same name, even if
  // the first has been removed from the bundle.
  folderToEmitAgain: 'mapchain-restored/',
  // Quirk `input-order`, Rolldown 1 (`bindingifyInput`): plugins get the keys of an object in no fixed order.
  inputNames: (input) => Object.keys(input).sort(),
  describeAsset: ({ names = [], originalFileNames = [] }) => ({ names, originalFileNames }),
  setSource(asset, source) {
    if (asset.source !== source) asset.source = source;
  },
  sourceOfMap: (map) => map.toString(),
  keepOnly(items, kept) {
    for (const [key, item] of Object.entries(items)) if (!kept.has(item)) delete items[key];
  },
};
