// Rolldown runs the output plugin that holds the pass, behind all others, so running last takes nothing more.
// Checked: if it does not run, the build fails with PASS_SKIPPED.
import type { Plugin } from '../../job.ts';
import type { OtherPlugins } from '../shared/other-plugins.ts';
import { passOf } from '../shared/output-plugin.ts';
import type { HostBundle, HostPlugin, OutputOptions } from '../types.ts';
import { isThirdParty } from '../vite/core-plugins.ts';
import { withResult, wrapHook } from '../wrap-hook.ts';
import type { RolldownMaps } from './maps.ts';

export function runLast(maps: RolldownMaps, others: OtherPlugins): void {
  others.run('first', 'generateBundle', (bundle) => maps.noteBundle(bundle));
}

/**
 * Rolldown copies the whole bundle for each `generateBundle` and `writeBundle` hook. With thousands of chunks, the copies
 * for ours would cost as much as the pass. Vite gives each build its own copy of a plugin, so there ours can go.
 */
export function dropBundleHooks(plugins: readonly HostPlugin[]): void {
  const ours = plugins.filter(({ name, api }) => name === `mapchain:${(api as Plugin['api'] | undefined)?.job}`);
  // Only a hook of the build's own plugins gets chunks with Vite's metadata, and only once it has been called.
  const isShown = plugins.findLast(
    (plugin) =>
      plugin.name?.startsWith('vite:') &&
      !isThirdParty(plugin) &&
      wrapHook<[OutputOptions, HostBundle]>(plugin, 'generateBundle', 'rendered', ({ run, args: [options, bundle] }) =>
        withResult(run(), () => passOf(options)?.rendered(bundle)),
      ),
  );
  for (const plugin of ours.slice(isShown ? 0 : 1)) delete plugin['generateBundle'];
  // The one that stays checks that the pass has run.
  for (const plugin of ours.slice(1)) delete plugin['writeBundle'];
}
