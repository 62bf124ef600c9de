// Rolldown runs the output plugin that holds the pass after all other plugins, so nothing needs to be wrapped for the
// pass to come last. If the pass does not run after all, the build fails with PASS_SKIPPED.
import type { HookOrder } from '../contract/host.ts';
import type { RolldownMaps } from './maps.ts';

export function runLast(maps: RolldownMaps, others: HookOrder): void {
  others.run('first', 'generateBundle', (bundle) => maps.noteBundle(bundle));
}
