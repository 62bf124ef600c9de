// Some frameworks note names, or the whole bundle, in `generateBundle`, and use them when the build is over. Their
// hooks only take notes, so they run once more on the final bundle, before any `writeBundle`.
import type { HostBundle, HostContext, HostPlugin, OutputOptions, ViteEnvironment } from '../hosts/contract/types.ts';
import { frameworksOf } from '../hosts/frameworks/recognise.ts';
import { hookOf } from './wrap-hook.ts';

/** The plugins that do this for an environment: one, or none. */
export function showFinalNames(environment: ViteEnvironment): HostPlugin[] {
  const names = frameworksOf(environment).flatMap(({ notesNames = [] }) => notesNames);
  async function handler(this: HostContext, options: OutputOptions, bundle: HostBundle): Promise<void> {
    // Their first run has emitted its files.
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
