// Quirk `dropped-assets`, Vite 7 and 8 (`assetPlugin`): two kinds of Vite output refer to assets that they do not
// write: a server build, and the output of plugin-legacy. Vite can drop them because it names a file before anyone
// edits it. Our names need the final bytes, so the assets are put back into the bundle, where other plugins and the
// final pass treat them as they do in the client build.
// See https://github.com/vitejs/vite/pull/11430
import { type Bundle, finalContent, type Job, mapName, type Output, type Plugin } from '@mapchain/pipeline';
import {
  detectHost,
  forEnvironment,
  type HostBundle,
  type HostContext,
  type HostPlugin,
  type OutputOptions,
  showFinalNames,
  stateOf,
  type ViteEnvironment,
} from '@mapchain/pipeline/host';
import { searchableText, slotsIn } from '@mapchain/release';

type Sources = Map<string, string | Uint8Array>;

interface ServerState {
  /** The names of the assets that are in a server's bundle only to be named. */
  unwrittenAssets: ReadonlySet<string>;
}

export interface DroppedAssets extends Pick<Job, 'hostHooks'> {
  /** Call it with the finished bundle of each worker's build, whose files such an output never gets to see. */
  addWorker(bundle: Bundle): void;
  /** The names of the workers' files. Those of an inline worker are in no bundle. */
  workerNames(): string[];
  /** The host's names of the files that are in the bundle only to be named, and must not be written. */
  unwrittenIn(output: Output): ReadonlySet<string>;
}

function standInsOf(name: string, content: string | Uint8Array): string[] {
  return slotsIn(searchableText(name, content) ?? '').map(({ standIn }) => standIn);
}

/**
 * Emits the assets in `known` that the chunks refer to, directly or not, and that the bundle lacks. Returns their
 * names.
 */
function restore(context: HostContext, bundle: HostBundle, known: Sources): string[] {
  const items = Object.values(bundle);
  const present = new Set(items.map(({ fileName }) => fileName));
  const missing = new Map<string, string[]>();
  for (const name of known.keys()) {
    const standIn = slotsIn(name)[0]?.standIn;
    if (standIn && !present.has(name)) missing.set(standIn, [...(missing.get(standIn) ?? []), name]);
  }
  if (missing.size === 0) return [];
  const restored: string[] = [];
  const folder = detectHost(context).bundle.folderToEmitAgain;
  const wanted = new Set(items.flatMap((item) => (item.type === 'chunk' ? standInsOf(item.fileName, item.code) : [])));
  for (const standIn of wanted) {
    for (const fileName of missing.get(standIn) ?? []) {
      const source = known.get(fileName)!;
      context.emitFile({ type: 'asset', fileName: folder + fileName, source });
      restored.push(fileName);
      for (const next of standInsOf(fileName, source)) wanted.add(next);
    }
  }
  return restored;
}

function moveBack(this: HostContext, _options: OutputOptions, bundle: HostBundle): void {
  const folder = detectHost(this).bundle.folderToEmitAgain;
  for (const name of Object.keys(bundle))
    if (folder && name.startsWith(folder)) bundle[name]!.fileName = name.slice(folder.length);
}

function isLegacyOutput({ config }: ViteEnvironment, options: OutputOptions): boolean {
  return (config['isOutputOptionsForLegacyChunks'] as ((options: unknown) => boolean) | undefined)?.(options) ?? false;
}

export function trackDroppedAssets(): DroppedAssets {
  /**
   * Each worker's files, by its entry. They outlive a build, since Vite does not rebuild an unchanged worker in watch
   * mode.
   */
  const workers = new Map<string | undefined, Sources>();

  function helpersFor(environment: ViteEnvironment): HostPlugin[] {
    const isServer = !environment.config.build['emitAssets'];
    let known: Sources = new Map();
    const remember = (options: OutputOptions, bundle: HostBundle): void => {
      if (!isServer && !isLegacyOutput(environment, options)) return;
      known = new Map([...workers.values()].flatMap((files) => [...files]));
      for (const item of Object.values(bundle)) if (item.type === 'asset') known.set(item.fileName, item.source);
    };
    function putBack(this: HostContext, _options: OutputOptions, bundle: HostBundle): void {
      const restored = restore(this, bundle, known);
      known = new Map();
      // The legacy output does write the restored assets, because it shares its folder with the modern output, which is
      // not made yet.
      if (isServer) stateOf<ServerState>(this.environment!).unwrittenAssets = new Set(restored);
    }
    // Vite drops assets before the hooks of users' plugins, and plugin-legacy after them.
    const order = isServer ? null : 'post';
    return [
      { name: 'mapchain:remember-assets', generateBundle: { order: 'pre', handler: remember } },
      { name: 'mapchain:restore-assets', generateBundle: { order, handler: putBack } },
      { name: 'mapchain:place-assets', generateBundle: { order, handler: moveBack } },
    ];
  }

  return {
    hostHooks: {
      // The helpers are separate plugins, because a plugin can have only one `generateBundle` hook and ours is in use.
      // Vite puts the plugins that this hook returns in the place of ours.
      applyToEnvironment(this: Plugin, environment: ViteEnvironment) {
        const { config } = environment;
        const dropsAssets = !config.build['emitAssets'] || config['isOutputOptionsForLegacyChunks'] !== undefined;
        const needsHelpers = config['command'] === 'build' && !config.isWorker && dropsAssets;
        const helpers = needsHelpers ? helpersFor(environment) : [];
        return [...helpers, ...showFinalNames(environment), forEnvironment(this, environment)];
      },
    },
    addWorker({ files }) {
      const sources: Sources = new Map();
      for (const file of files) {
        sources.set(file.name, finalContent(file));
        if (file.map && file.map.mode !== 'inline') sources.set(mapName(file), file.map.data.toString());
      }
      workers.set(files.find(({ chunk }) => chunk?.isEntry)?.chunk?.facadeModuleId, sources);
    },
    workerNames: () => [...workers.values()].flatMap((files) => [...files.keys()]),
    unwrittenIn: ({ host }) => (host.vite && stateOf<ServerState>(host.vite).unwrittenAssets) ?? new Set(),
  };
}
