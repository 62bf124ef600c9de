import {
  createPlugin,
  isServerBuild,
  isWorkerBuild,
  type Plugin,
  PRESET_DEFAULTS,
  withPreloadHelper,
} from '@mapchain/pipeline';
import { trackDroppedAssets } from './host/dropped-assets.ts';
import { markHashes } from './host/name-patterns.ts';
import { keepFor, type KeptByFolder } from './keep/keep-stages.ts';
import { mapNamingFor, reportMapNaming } from './naming/map-naming.ts';
import { type HashOptions, resolveOptions } from './options.ts';
import { hashOutput, type Shared } from './stages/hash-output.ts';
import { leaveNames } from './stages/leave-names.ts';

export type { Manifest, ManifestEntry, ManifestFile } from './stages/manifest.ts';
export type { HashOptions };

/** Names each file by the hash of its final bytes, and updates every reference to it. */
export function hash(options: HashOptions = {}): Plugin {
  const settings = resolveOptions(options);
  const shared: Shared = { dropped: trackDroppedAssets(), earlier: new Map() };
  const kept: KeptByFolder = new Map();
  return createPlugin({
    name: 'hash',
    inWorkers: true,
    // The tags that a server renders from the manifest have lazy style sheets checked, which takes the extended helper.
    hostHooks: settings.manifest ? withPreloadHelper(shared.dropped.hostHooks) : shared.dropped.hostHooks,
    setup(output) {
      const left = leaveNames(output, options, options !== PRESET_DEFAULTS);
      if (left) return left;
      const request = { ...settings, maps: mapNamingFor(output, settings), entries: output.jobs.has('html') };
      markHashes(output, request);
      // A worker's files are named in the main build, where other plugins can still edit them.
      if (isWorkerBuild(output)) return { derive: shared.dropped.addWorker };
      const hooks = hashOutput(output, request, shared, keepFor(output, settings, kept));
      return {
        ...hooks,
        start() {
          if (!isServerBuild(output)) reportMapNaming(output, settings.maps);
          return hooks.start?.();
        },
      };
    },
  });
}

export default hash;
