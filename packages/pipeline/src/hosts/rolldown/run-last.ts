// Rolldown runs the output plugin that holds the pass, behind all others, so running last takes nothing more.
// Checked: if it does not run, the build fails with PASS_SKIPPED.
import type { HookOrder } from '../contract/host.ts';
import type { RolldownMaps } from './maps.ts';

export function runLast(maps: RolldownMaps, others: HookOrder): void {
  others.run('first', 'generateBundle', (bundle) => maps.noteBundle(bundle));
}
