import type { HostBundle, HostPlugin, OutputOptions } from '../hosts/contract/types.ts';
import { isThirdParty } from '../hosts/vite/core-plugins.ts';
import { withResult, wrapHook } from './wrap-hook.ts';

/**
 * Removes our own plugins' `generateBundle` and `writeBundle` hooks. Rolldown copies the whole bundle for each such
 * hook, and with thousands of chunks those copies would cost as much as the pass. Removing them is safe under Vite,
 * which gives each build its own copy of a plugin.
 */
export function dropBundleHooks(
  plugins: readonly HostPlugin[],
  onRendered: (options: OutputOptions, bundle: HostBundle) => void,
): void {
  const ours = plugins.filter(({ name, api }) => name === `mapchain:${(api as { job?: string } | undefined)?.job}`);
  // We still need Vite's metadata, which only the hooks of the build's own plugins get to see. A public hook of ours
  // would cost one more copy of the bundle, so we read it from the last of Vite's hooks, after that hook has run.
  const isShown = plugins.findLast(
    (plugin) =>
      plugin.name?.startsWith('vite:') &&
      !isThirdParty(plugin) &&
      wrapHook<[OutputOptions, HostBundle]>(plugin, 'generateBundle', 'rendered', ({ run, args: [options, bundle] }) =>
        withResult(run(), () => onRendered(options, bundle)),
      ),
  );
  for (const plugin of ours.slice(isShown ? 0 : 1)) delete plugin['generateBundle'];
  // One `writeBundle` hook stays, to check that the pass has run.
  for (const plugin of ours.slice(1)) delete plugin['writeBundle'];
}

// Quirk `listed-deletions`, Rolldown before 1.2.9 (`transformToOutputBundle`): a hook's copy of the bundle still lists
// the files that the hook has deleted. The view that this function returns does not.
export function withoutDeleted(bundle: HostBundle): HostBundle {
  const deleted = new Set<string | symbol>();
  return new Proxy(bundle, {
    deleteProperty: (_, key) => (deleted.add(key), Reflect.deleteProperty(bundle, key)),
    ownKeys: () => Reflect.ownKeys(bundle).filter((key) => !deleted.has(key)),
  });
}
