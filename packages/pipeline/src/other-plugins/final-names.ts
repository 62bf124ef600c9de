// Some frameworks note file names, or the whole bundle, in `generateBundle`, and use them when the build is over. No
// public hook can correct what they have noted. But their hooks only take notes, so we run them once more on the final
// bundle, before any `writeBundle`.
import type { HostBundle, HostContext, HostPlugin, OutputOptions, ViteEnvironment } from '../hosts/contract/types.ts';
import { frameworksOf } from '../hosts/frameworks/recognise.ts';
import { hookOf } from './wrap-hook.ts';

/**
 * Returns a list with the plugin that runs those hooks again, or an empty list if the environment's frameworks need
 * none.
 */
export function showFinalNames(environment: ViteEnvironment): HostPlugin[] {
  const names = frameworksOf(environment).flatMap(({ notesNames = [] }) => notesNames);
  async function handler(this: HostContext, options: OutputOptions, bundle: HostBundle): Promise<void> {
    // The hooks have emitted their files in their first run, so this context ignores `emitFile`. The host offers no
    // context that does.
    const context = new Proxy(this, {
      get: (target, key) => (key === 'emitFile' ? () => '' : Reflect.get(target, key)),
    });
    for (const plugin of this.environment!.plugins) {
      if (names.includes(plugin.name))
        await hookOf(plugin, 'generateBundle')?.handler.call(context, options, bundle, true);
    }
  }
  return names.length > 0
    ? [{ name: 'mapchain:final-names', writeBundle: { order: 'pre', sequential: true, handler } }]
    : [];
}
