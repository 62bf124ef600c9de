// What the host's config says about the release that an output belongs to.
import { VERSION } from '@mapchain/core/internal';
import { DEFAULT_MODE } from '@mapchain/release';
import type { Bundle } from '../model/types.ts';
import type { Output } from './contract/host-output.ts';
import type { HostPlugin } from './contract/types.ts';
import { isServerBuild, isSideOutput } from './vite/outputs.ts';

const LABEL_PLUGIN = 'mapchain:release';

export function buildMode({ host }: Output): string {
  return (host.vite?.config['mode'] as string | undefined) ?? DEFAULT_MODE;
}

/** Tells the outputs of one build apart. Stored records hold this text, so it must not change. */
export function seriesOf(output: Output, bundle: Bundle): string {
  if (isServerBuild(output)) return `${bundle.format} server ${output.host.vite!.name}`;
  return isSideOutput(output, bundle) ? `${bundle.format} legacy` : bundle.format;
}

/** A plugin without hooks, which carries the preset's `release.label` to the plugins that record the release. */
export function labelPlugin(label: string): { name: string; version: string; api: { job: 'release'; label: string } } {
  return { name: LABEL_PLUGIN, version: VERSION, api: { job: 'release', label } };
}

/** The label that the user gave. Call it from `start` or later. */
export function givenLabel({ host }: Output): string | undefined {
  const plugins = [host.options.plugins, host.inputPlugins].flat(Infinity) as (HostPlugin | undefined)[];
  const api = plugins.find((plugin) => plugin?.name === LABEL_PLUGIN)?.['api'];
  return (api as { label: string } | undefined)?.label;
}
