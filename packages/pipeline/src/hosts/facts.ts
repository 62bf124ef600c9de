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
