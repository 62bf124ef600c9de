import {
  createPlugin,
  frameworkWith,
  isWorkerBuild,
  markHashes,
  type Plugin,
  PRESET_DEFAULTS,
  trackDroppedAssets,
} from '@mapchain/pipeline';
import { hashOutput, type Shared } from './hash-output.ts';
import { leaveNames } from './leave-names.ts';
import { type HashOptions, resolveOptions } from './options.ts';

export type { Manifest, ManifestEntry, ManifestFile } from './manifest.ts';
export type { HashOptions };

/** Names files by the hash of their final bytes, and has every reference follow. */
export function hash(options: HashOptions = {}): Plugin {
  const settings = resolveOptions(options);
  const shared: Shared = { dropped: trackDroppedAssets(), earlier: new Map() };
  return createPlugin({
    name: 'hash',
    inWorkers: true,
    hostHooks: shared.dropped.hostHooks,
    setup(output) {
      const left = leaveNames(output, options, options !== PRESET_DEFAULTS);
      if (left) return left;
      // A map that is rewritten later cannot be named by its bytes.
      const maps = options.maps ?? (frameworkWith(output, 'rewritesMaps') ? 'sibling' : settings.maps);
      const request = { ...settings, maps, entries: output.jobs.has('html') };
      markHashes(output, request);
      // A worker's files are named in the main build, where other plugins can still edit them.
      return isWorkerBuild(output) ? { derive: shared.dropped.addWorker } : hashOutput(output, request, shared);
    },
  });
}

export default hash;
