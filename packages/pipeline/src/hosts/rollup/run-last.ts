// Quirk `late-plugin`, Rollup 4 and 5 (`getOutputOptionsAndPluginDriver`): a plugin that `outputOptions` adds is listed
// but never called. So the pass runs in wrappers around whichever hooks of the other plugins come first and last. If
// the pass does not run after all, the build fails with PASS_SKIPPED.
// See https://github.com/rollup/rollup/issues/4330
import type { HookOrder, PassSteps } from '../contract/host.ts';
import type { HostContext } from '../contract/types.ts';
import type { RollupBundle } from './bundle.ts';
import type { RollupMaps } from './maps.ts';

export function runLast(
  access: RollupBundle,
  maps: RollupMaps,
  others: HookOrder,
  steps: PassSteps,
  context: HostContext,
): void {
  others.run('first', 'generateBundle', (bundle) => maps.noteBundle(bundle));
  others.run('last', 'generateBundle', (bundle, isWrite) => steps.run(context, bundle, isWrite));
  others.run('first', 'writeBundle', (bundle) => access.showMapsAsText(bundle));
  others.run('last', 'writeBundle', () => steps.written());
}
