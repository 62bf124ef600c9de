// The pass for an output travels in that output's options, as an output plugin at the end of the list. So the
// plugins find each other without any shared state, even when they come from two installed copies of mapchain.
//
// Rolldown runs the hooks of a plugin that is added this late, after those of all others. Rollup lists it but never
// calls it; `other-plugins.ts` stands in there.
import type { FinalPass } from '../final-pass.ts';
import { VERSION } from '../version.ts';
import type { HostBundle, HostContext, HostPlugin, OutputOptions } from './types.ts';

const NAME = 'mapchain:final-pass';

interface Carrier extends HostPlugin {
  api: { pass: FinalPass };
}

function isCarrier(plugin: unknown): plugin is Carrier {
  return (plugin as HostPlugin | undefined)?.name === NAME;
}

function pluginsOf(options: OutputOptions): unknown[] {
  return [options.plugins ?? []].flat();
}

function createCarrier(pass: FinalPass): Carrier {
  return {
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
}

/** The pass of the output with these options, raw or normalised. */
export function passOf(options: OutputOptions): FinalPass | undefined {
  return pluginsOf(options).find(isCarrier)?.api.pass;
}

/** A copy of the options whose last plugin carries `pass`. The user's own object is reused, so it must not change. */
export function withPass(options: OutputOptions, pass: FinalPass): OutputOptions {
  return { ...options, plugins: [...pluginsOf(options).filter((plugin) => !isCarrier(plugin)), createCarrier(pass)] };
}
