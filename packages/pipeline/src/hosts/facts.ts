// Questions that plugins ask about an output, answered alike for every host.
import type { Output } from './contract/host-output.ts';
import type { Host } from './contract/host.ts';
import type { HostPlugin } from './contract/types.ts';
import { isThirdParty } from './vite/core-plugins.ts';

/** Whether the host generates source maps for this output. Final once every plugin's `setup` has run. */
export function makesMaps({ host }: Output): boolean {
  return Boolean(host.options.sourcemap);
}

// Quirk `late-watch`, Rollup before 4.6 (`getPluginContext`): `addWatchFile` throws after the build phase.
// See https://github.com/rollup/rollup/pull/5270
export function watchesOnlyEarly({ name, isBefore }: Host): boolean {
  return name === 'Rollup' && isBefore('4.6');
}

/** The names of the third parties' plugins that have one of these hooks. Call it from `start` or later. */
export function pluginsWith({ host }: Pick<Output, 'host'>, ...hooks: string[]): string[] {
  const plugins = [host.inputPlugins, host.options.plugins].flat(Infinity) as (HostPlugin | undefined)[];
  const found = plugins.filter((plugin) => hooks.some((hook) => plugin?.[hook]) && isThirdParty(plugin!));
  return [...new Set(found.map((plugin) => plugin!.name || 'unnamed'))];
}

/**
 * The folders that are known to be deployed before rendering starts: Vite's output folder, and the public folder that
 * Vite copies into it.
 */
export function deployedFolders({ host }: Output): string[] {
  const config = host.vite?.config;
  if (!config) return [];
  return config.publicDir && config.build['copyPublicDir'] ? [host.outDir, config.publicDir] : [host.outDir];
}

export function isWatching({ host }: Output): boolean {
  return host.context.meta.watchMode;
}

/** A text that an output has in each of a watcher's rebuilds, and that tells it from the others. Call it from `start`. */
export function outputKey({ host, format }: Output): string {
  const { file, entryFileNames } = host.options;
  return JSON.stringify([host.outDir, format, host.input, file, String(entryFileNames)]);
}

/** Whether another plugin has a hook in which it may write to the output folder, or change what the host wrote. */
export function othersMayWrite(output: Output): boolean {
  const isApp = output.host.vite?.getTopLevelConfig()['builder'] !== undefined;
  return isApp || pluginsWith(output, 'generateBundle', 'writeBundle', 'closeBundle', 'buildApp').length > 0;
}

/** Whether the host closes the build by itself. With Rollup's and Rolldown's API, and in a watcher, that is up to the user. */
export function alwaysCloses(output: Output): boolean {
  return output.host.vite !== undefined && !isWatching(output);
}
