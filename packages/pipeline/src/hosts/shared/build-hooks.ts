// What only a plugin of the whole build can do: wrap the other plugins' hooks, and stand behind them all when the build
// closes. Quirk `early-binding`, Rolldown 1 (`bindingifyPlugin`): a hook that is wrapped after `options` is not called.
import path from 'node:path';
import { detectHost } from '../detect.ts';
import type { HostOutput } from '../host-output.ts';
import { watchModuleEdits } from './edited-modules.ts';
import { keepModulesExact } from './exact-edits.ts';
import { watchesOnlyEarly } from './facts.ts';
import type { FinalPass } from '../../final-pass.ts';
import type { Job, Output, Plugin } from '../../job.ts';
import { supplyMissingMaps } from '../frameworks/missing-maps.ts';
import { dropMapWarning } from '../frameworks/notices.ts';
import { editOf, watchOutputHooks } from './other-plugins.ts';
import { nameOwnSources } from './own-source.ts';
import { outputFoldersOf } from '../vite/config.ts';
import { isThirdParty } from '../vite/core-plugins.ts';
import type { HostContext, HostPlugin } from '../types.ts';
import { forEachPlugin, withResult, wrapHook } from '../wrap-hook.ts';

const CLOSER = 'mapchain:close';

interface Closer extends HostPlugin {
  api: {
    /** The passes whose files are written, until the build closes. */
    passes: Set<FinalPass>;
    /** Rolldown's `transform.define`, which it shows to no output hook. */
    define: object | undefined;
  };
}

interface BuildOptions {
  plugins?: unknown;
  cache?: unknown;
  transform?: { define?: object };
}

const isCloser = (plugin: HostPlugin): plugin is Closer => plugin.name === CLOSER;

function createCloser({ transform }: BuildOptions): Closer {
  const passes = new Set<FinalPass>();
  const logged = new Set<string>();
  return {
    name: CLOSER,
    api: { passes, define: transform?.define },
    // A host repeats this warning, word for word, for each module. It comes only because maps are on.
    onLog(_level: string, { code, message }: { code?: string; message: string }) {
      return code !== 'SOURCEMAP_BROKEN' || logged.size < logged.add(message).size;
    },
    closeBundle: {
      order: 'post',
      sequential: true,
      async handler() {
        for (const pass of passes) {
          passes.delete(pass);
          await pass.closed();
        }
      },
    },
  };
}

/** Has the pass told when the build closes. Returns false if all of our plugins stand in `output.plugins`. */
export function callOnClose(plugins: readonly HostPlugin[], pass: FinalPass): boolean {
  return plugins.find(isCloser)?.api.passes.add(pass) !== undefined;
}

/** The names that the host replaces because of its `define` option. Call it from `start` or later. */
export function definedNames({ host: { vite, inputPlugins } }: Output): string[] {
  return Object.keys({ ...(vite?.config['define'] as object), ...inputPlugins.find(isCloser)?.api.define });
}

function watchTransform(plugin: HostPlugin, { name, seeTransform }: Job): void {
  if (!seeTransform || !isThirdParty(plugin)) return;
  wrapHook<[string, string]>(plugin, 'transform', name, ({ run, args: [code, id] }) =>
    withResult(run(), (result) => {
      seeTransform(id, plugin.name || 'unnamed', editOf(code, result));
      return result;
    }),
  );
}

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

function optionsHook(job: Job): object {
  async function handler(this: HostContext, options: BuildOptions): Promise<object | null> {
    const config = this.environment?.config;
    if (config && !config.isWorker)
      job.checkFolders?.(config.root, outputFoldersOf(config), config.consumer === 'server');
    const plugins: HostPlugin[] = [];
    await forEachPlugin(options.plugins, (plugin) => plugins.push(plugin));
    const isFirst = !plugins.some(isCloser);
    // Before the other wrappers, which are then outside it and see the maps that it supplies.
    if (isFirst && this.environment) supplyMissingMaps(this.environment, plugins);
    if (isFirst && this.environment) detectHost(this).dropBundleHooks?.(plugins);
    if (job.keepsSourcesPrivate && this.environment) dropMapWarning(this.environment, plugins);
    for (const plugin of plugins) {
      watchOutputHooks(plugin);
      if (isThirdParty(plugin)) {
        nameOwnSources(plugin);
        keepModulesExact(plugin);
      }
      watchTransform(plugin, job);
      if (job.readsModuleEdits) watchModuleEdits(plugin, options.cache);
    }
    const added = [...watchEarly(this, job.watchedFiles), ...(isFirst ? [createCloser(options)] : [])];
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
