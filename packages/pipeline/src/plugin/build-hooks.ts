// What only a plugin of the whole build can do: wrap the other plugins' hooks, and add a plugin behind them all.
// Quirk `early-binding`, Rolldown 1 (`bindingifyPlugin`): a hook that is wrapped after `options` is not called.
import path from 'node:path';
import type { HostOutput } from '../hosts/contract/host-output.ts';
import type { HostContext, HostPlugin, InputSettings } from '../hosts/contract/types.ts';
import { detectHost } from '../hosts/detect.ts';
import { watchesOnlyEarly } from '../hosts/facts.ts';
import { isThirdParty } from '../hosts/vite/core-plugins.ts';
import { dropBundleHooks } from '../other-plugins/bundle-copies.ts';
import { watchModuleEdits } from '../other-plugins/edited-modules.ts';
import { watchTransform } from '../other-plugins/edits.ts';
import { keepModulesExact } from '../other-plugins/exact-edits.ts';
import { dropMapWarning } from '../other-plugins/map-warning.ts';
import { supplyMissingMaps } from '../other-plugins/missing-maps.ts';
import { watchOutputHooks } from '../other-plugins/output-hooks.ts';
import { nameOwnSources } from '../other-plugins/own-source.ts';
import { forEachPlugin } from '../other-plugins/wrap-hook.ts';
import { createBuildPlugin, diskPassOf } from './build-plugin.ts';
import type { Job, Plugin } from './job.ts';
import { passOf } from './output-plugin.ts';
import { outputFoldersOf } from './vite-hooks.ts';

/** A plugin that watches a job's files, for a host that refuses to do so later. */
function watchEarly(context: HostContext, files: readonly string[] = []): HostPlugin[] {
  function buildStart(this: HostContext): void {
    for (const file of files) this.addWatchFile(path.resolve(file));
  }
  return files.length > 0 && watchesOnlyEarly(detectHost(context)) ? [{ name: 'mapchain:watch', buildStart }] : [];
}

/** Watches a job's files when rendering starts, which is when the root is known. */
export function watchLate({ adapter, context, root }: HostOutput, files: readonly string[]): void {
  if (!watchesOnlyEarly(adapter)) for (const file of files) context.addWatchFile(path.resolve(root, file));
}

interface BuildOptions extends InputSettings {
  plugins?: unknown;
  cache?: unknown;
}

function optionsHook(job: Job): object {
  async function handler(this: HostContext, options: BuildOptions): Promise<object | null> {
    const config = this.environment?.config;
    if (config && !config.isWorker)
      job.checkFolders?.(config.root, outputFoldersOf(config), config.consumer === 'server');
    const plugins: HostPlugin[] = [];
    await forEachPlugin(options.plugins, (plugin) => plugins.push(plugin));
    const isFirst = diskPassOf(plugins) === undefined;
    // Before the other wrappers, which are then outside it and see the maps that it supplies.
    if (isFirst && this.environment) supplyMissingMaps(this.environment, plugins);
    if (isFirst && this.environment && detectHost(this).copiesBundle) {
      dropBundleHooks(plugins, (output, bundle) => passOf(output)?.rendered(bundle));
    }
    if (job.keepsSourcesPrivate && this.environment) dropMapWarning(this.environment, plugins);
    for (const plugin of plugins) {
      watchOutputHooks(plugin);
      if (isThirdParty(plugin)) {
        nameOwnSources(plugin);
        keepModulesExact(plugin);
      }
      if (job.seeTransform) watchTransform(plugin, job.name, job.seeTransform);
      if (job.readsModuleEdits) watchModuleEdits(plugin, options.cache);
    }
    const added = [...watchEarly(this, job.watchedFiles), ...(isFirst ? [createBuildPlugin(this, options)] : [])];
    return added.length > 0 ? { ...options, plugins: [...[options.plugins].flat(), ...added] } : null;
  }
  return { order: 'post', handler };
}

/**
 * `plugin` with an `options` hook. Quirk `input-hooks`, all hosts (`inputHookNames`, `checkOutputPluginOption`): in
 * `output.plugins` they warn of that hook if `in` finds it. The plugin works there without it, so `in` does not find it.
 */
export function withBuildHooks(plugin: Plugin, job: Job): Plugin {
  const whole = { ...plugin, options: optionsHook(job) };
  return new Proxy(whole, { has: (target, key) => key !== 'options' && key in target });
}
