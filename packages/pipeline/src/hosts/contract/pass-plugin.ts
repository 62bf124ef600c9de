// The final pass of an output is stored in that output's options, as an output plugin at the end of the list. That lets
// our plugins find the same pass without any global state, even when they come from two installed copies of mapchain.
import type { HostPlugin, OutputOptions } from './types.ts';

export const PASS_PLUGIN = 'mapchain:final-pass';

export const isPassPlugin = (plugin: unknown): boolean => (plugin as HostPlugin | undefined)?.name === PASS_PLUGIN;

/** The pass of the output with these options, raw or normalised. */
export function passIn<Pass>(options: OutputOptions): Pass | undefined {
  return ([options.plugins].flat().find(isPassPlugin) as { api: { pass: Pass } } | undefined)?.api.pass;
}
