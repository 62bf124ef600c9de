// Where Sentry's plugin is to keep maps out of the output, it *stages* them in `generateBundle`: it copies each script
// and its map to a temporary folder, and deletes the map from the bundle. In `writeBundle` it uploads the copies, but
// only if the scripts still have the same names. The final pass runs in between, and changes both names and maps.
//
// So the staging hook runs twice. The first run gets a copy of the bundle, and shows which maps Sentry removes. Those go
// through the pass and are not written to the output. The second run gets the finished files, and Sentry replaces what
// it staged before.
import path from 'node:path';
import { MapDraft } from '@mapchain/core/internal';
import type { BundleHistory, Output } from '../hosts/contract/host-output.ts';
import type { HostBundle, HostPlugin, OutputOptions } from '../hosts/contract/types.ts';
import { finalContent } from '../model/final-content.ts';
import { mapFolder, rebaseSources } from '../model/map-location.ts';
import { SENTRY_MARK } from '../model/register-debug-id.ts';
import type { Bundle } from '../model/types.ts';
import { type HookCall, wrapHook } from './wrap-hook.ts';

const STAGER = 'sentry-vite-upload-staging';
const UPLOADER = 'sentry-vite-plugin';

type BundleCall = HookCall<[OutputOptions, HostBundle]>;

async function runWith({ args, run }: BundleCall, bundle: object): Promise<void> {
  const real = args[1];
  args[1] = bundle as HostBundle;
  try {
    await run();
  } finally {
    args[1] = real;
  }
}

async function stageFirst(call: BundleCall, history: BundleHistory): Promise<void> {
  const copy = { ...call.args[1] };
  const names = Object.keys(copy);
  await runWith(call, copy);
  const removed = new Set(names.filter((name) => !(name in copy)));
  if (removed.size === 0) return;
  const withMaps = Object.values(copy).filter(
    (item) => ((item.type === 'chunk' && item.sourcemapFileName) || `${item.fileName}.map`) in copy,
  );
  history.staged = {
    stageAgain: (bundle) => runWith(call, bundle),
    removed,
    withMaps: new Set(withMaps.map(({ fileName }) => fileName)),
  };
}

/** The finished scripts that Sentry can identify, each with its map beside it, in the form of a host's bundle. */
function finishedScripts(bundle: Bundle): object {
  const items = bundle.files.flatMap((file) => {
    const { name, kind, map } = file;
    const code = finalContent(file);
    if (kind !== 'js' || !map || typeof code !== 'string' || !code.includes(SENTRY_MARK)) return [];
    const beside = new MapDraft(map.data.toObject());
    rebaseSources(beside, mapFolder(bundle, file), path.dirname(path.join(bundle.outDir, name)));
    return [
      { type: 'chunk', fileName: name, code },
      { type: 'asset', fileName: `${name}.map`, source: beside.toString() },
    ];
  });
  return Object.fromEntries(items.map((item) => [item.fileName, item]));
}

async function uploadFinished(call: BundleCall, history: BundleHistory): Promise<unknown> {
  const { staged } = history;
  history.staged = undefined;
  if (!staged?.bundle) return call.run();
  const scripts = finishedScripts(staged.bundle);
  // Vite 8 defines properties on the chunks that a hook gets, and can do so only once for each object.
  await staged.stageAgain(structuredClone(scripts));
  return runWith(call, scripts);
}

/** Wraps the hook if `plugin` is one of Sentry's. `historyOf` finds the run that a hook's output options belong to. */
export function watchStagedUpload(
  plugin: HostPlugin,
  historyOf: (options: OutputOptions) => BundleHistory | undefined,
): void {
  if (plugin.name !== STAGER && plugin.name !== UPLOADER) return;
  const [hook, step] = plugin.name === STAGER ? ['generateBundle', stageFirst] : ['writeBundle', uploadFinished];
  wrapHook(plugin, hook, 'upload', (call: BundleCall) => {
    const history = historyOf(call.args[0]);
    return history ? step(call, history) : call.run();
  });
}

/**
 * If Sentry has removed maps, keeps every map out of the output but for those that it left there. That covers the maps
 * of style sheets, which it has not seen. `isAskedFor` tells whether the user's options ask for maps in the output.
 * Only the first call of a run counts.
 */
export function withholdStagedMaps({ host }: Pick<Output, 'host'>, bundle: Bundle, isAskedFor: boolean): void {
  const { staged } = host.history;
  if (!staged || staged.bundle) return;
  const { removed, withMaps } = staged;
  staged.bundle = bundle;
  // A map that cannot be read, or that belongs to no file, is a file of its own in the model.
  bundle.files = bundle.files.filter(({ hostName = '' }) => !removed.has(hostName));
  for (const { hostName = '', map } of bundle.files) {
    if (!map || map.dir !== undefined || map.mode === 'inline' || withMaps.has(hostName)) continue;
    map.mode = map.mode === 'both' ? 'inline' : 'hidden';
    map.withheld = { by: UPLOADER, isAskedFor };
  }
}
