// Questions that plugins ask about an output, answered alike for every host.
import { toPosix } from '@mapchain/core/internal';
import type { Output } from '../../job.ts';
import type { Host } from '../host.ts';
import { BUNDLE_READERS, isThirdParty } from '../vite/core-plugins.ts';
import type { HostPlugin } from '../types.ts';

/** Whether the host generates source maps for this output. Final once every plugin's `setup` has run. */
export function makesMaps({ host }: Output): boolean {
  return Boolean(host.options.sourcemap);
}

/** Whether the host writes HTML pages of its own, as Vite does. */
export function hostWritesPages({ host }: Output): boolean {
  return host.vite !== undefined;
}

/** Whether this is a build of a web worker, whose files will reach the main build as assets. */
export function isWorkerBuild({ host }: Output): boolean {
  return host.vite?.config.isWorker ?? false;
}

/** Has a change of `file` trigger a rebuild in watch mode. Call it from `start` or later. */
export function watchFile({ host, log }: Output, file: string): void {
  if (!watchesOnlyEarly(host.adapter)) return host.context.addWatchFile(file);
  if (!host.context.meta.watchMode) return;
  log.once('UNSUPPORTED_HOST', `A change of ${file} and its like starts no rebuild. That needs Rollup 4.6 or later.`);
}

// Quirk `late-watch`, Rollup before 4.6 (`getPluginContext`): `addWatchFile` throws after the build phase.
export function watchesOnlyEarly({ name, isBefore }: Host): boolean {
  return name === 'Rollup' && isBefore('4.6');
}

/** Whether the host loaded a module under this ID. Call it from `start` or later. */
export function isModule({ host }: Output, id: string): boolean {
  // Vite writes IDs with forward slashes on Windows too.
  return [id, toPosix(id)].some((each) => host.context.getModuleInfo(each) != null);
}

/** A text that an output has in each of a watcher's rebuilds, and that tells it from the others. Call it from `start`. */
export function outputKey({ host, format }: Output): string {
  const { file, entryFileNames } = host.options;
  return JSON.stringify([host.outDir, format, host.input, file, String(entryFileNames)]);
}

/** Whether the host drops a chunk's positions when `renderChunk` gives no map. */
export function losesMapInRenderChunk({ host }: Output): boolean {
  return host.adapter.maps.needsMapOfEachEdit;
}

/** The names of the third parties' plugins that have one of these hooks. Call it from `start` or later. */
export function pluginsWith({ host }: Pick<Output, 'host'>, ...hooks: string[]): string[] {
  const plugins = [host.inputPlugins, host.options.plugins].flat(Infinity) as (HostPlugin | undefined)[];
  const found = plugins.filter((plugin) => hooks.some((hook) => plugin?.[hook]) && isThirdParty(plugin!));
  return [...new Set(found.map((plugin) => plugin!.name || 'unnamed'))];
}

/** The names of the third parties' plugins that see the bundle before the pass. */
export function bundleReaders(output: Pick<Output, 'host'>): string[] {
  return pluginsWith(output, ...BUNDLE_READERS);
}
