// The pass for an output travels in that output's options, as an output plugin at the end of the list. So the
// plugins find each other without any shared state, even when they come from two installed copies of mapchain.
import { VERSION } from '@mapchain/core/internal';
import type { FinalPass } from '../../final-pass.ts';
import type { HostBundle, HostContext, HostPlugin, OutputOptions } from '../types.ts';

const NAME = 'mapchain:final-pass';

interface PassPlugin extends HostPlugin {
  api: { pass: FinalPass };
}

const isPassPlugin = (plugin: unknown): plugin is PassPlugin => (plugin as HostPlugin | undefined)?.name === NAME;

/** The output plugins of these options, but for the pass's. */
export function otherOutputPlugins(options: OutputOptions): HostPlugin[] {
  return [options.plugins ?? []].flat().filter((plugin) => !isPassPlugin(plugin)) as HostPlugin[];
}

/** The pass of the output with these options, raw or normalised. */
export function passOf(options: OutputOptions): FinalPass | undefined {
  return [options.plugins].flat().find(isPassPlugin)?.api.pass;
}

/** A copy of the options whose last plugin holds `pass`. The user's own object is reused, so it must not change. */
export function withPass(options: OutputOptions, pass: FinalPass): OutputOptions {
  const plugin: PassPlugin = {
    name: NAME,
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
