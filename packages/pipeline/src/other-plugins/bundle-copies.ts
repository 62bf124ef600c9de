import type { HostBundle, HostPlugin, OutputOptions } from '../hosts/contract/types.ts';
import { isThirdParty } from '../hosts/vite/core-plugins.ts';
import { withResult, wrapHook } from './wrap-hook.ts';

/**
 * Rolldown copies the whole bundle for each `generateBundle` and `writeBundle` hook. With thousands of chunks, the copies
 * for ours would cost as much as the pass. Vite gives each build its own copy of a plugin, so there ours can go.
 */
export function dropBundleHooks(
  plugins: readonly HostPlugin[],
  onRendered: (options: OutputOptions, bundle: HostBundle) => void,
): void {
  const ours = plugins.filter(({ name, api }) => name === `mapchain:${(api as { job?: string } | undefined)?.job}`);
  // Only a hook of the build's own plugins gets chunks with Vite's metadata, and only once it has been called.
  const isShown = plugins.findLast(
    (plugin) =>
      plugin.name?.startsWith('vite:') &&
      !isThirdParty(plugin) &&
      wrapHook<[OutputOptions, HostBundle]>(plugin, 'generateBundle', 'rendered', ({ run, args: [options, bundle] }) =>
        withResult(run(), () => onRendered(options, bundle)),
      ),
  );
  for (const plugin of ours.slice(isShown ? 0 : 1)) delete plugin['generateBundle'];
  // The one that stays checks that the pass has run.
  for (const plugin of ours.slice(1)) delete plugin['writeBundle'];
}
