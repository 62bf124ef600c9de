import { VERSION } from '@mapchain/core/internal';
import { isPassPlugin, PASS_PLUGIN, passIn } from '../hosts/contract/pass-plugin.ts';
import type { HostBundle, HostContext, HostPlugin, OutputOptions } from '../hosts/contract/types.ts';
import type { FinalPass } from './final-pass.ts';

/** The output plugins of these options, but for the pass's. */
export function otherOutputPlugins(options: OutputOptions): HostPlugin[] {
  return [options.plugins ?? []].flat().filter((plugin) => !isPassPlugin(plugin)) as HostPlugin[];
}

export const passOf: (options: OutputOptions) => FinalPass | undefined = passIn;

/** A copy of the options whose last plugin holds `pass`. The user's own object is reused, so it must not change. */
export function withPass(options: OutputOptions, pass: FinalPass): OutputOptions {
  const plugin: HostPlugin = {
    name: PASS_PLUGIN,
    version: VERSION,
    api: { pass },
    generateBundle: {
      order: 'post',
      handler(this: HostContext, _options: OutputOptions, bundle: HostBundle, isWrite: boolean) {
        return pass.run(this, bundle, isWrite);
      },
    },
    writeBundle: { order: 'post', sequential: true, handler: () => pass.written() },
  };
  return { ...options, plugins: [...otherOutputPlugins(options), plugin] };
}
