import path from 'node:path';
import type {
  HostContext,
  OutputOptions,
  ViteEnvironment,
  ViteResolvedConfig,
  ViteUserConfig,
} from '../hosts/contract/types.ts';
import { detectHost } from '../hosts/detect.ts';
import { MapchainError } from '../messages.ts';
import { joinApp } from './build-plugin.ts';
import type { Job, Plugin } from './job.ts';

/** The hooks by which a job joins Vite's config, its environments and, through `forWorker`, the builds of workers. */
export function configHooks(job: Job, forWorker: () => Plugin): Record<string, unknown> {
  const joinWorkers = { plugins: () => [forWorker()] };
  function handler(this: HostContext | undefined, config: ViteUserConfig, env: { command: string }): ViteUserConfig {
    // This hook has had a context since Vite 7.
    if (!this?.meta)
      throw new MapchainError(job.name, 'UNSUPPORTED_HOST', 'This Vite is too old. Use Vite 7 or later.');
    const own = job.configure?.(config, detectHost(this), env.command === 'build');
    return { ...own, ...(job.inWorkers && { worker: { ...(own?.['worker'] as object), ...joinWorkers } }) };
  }
  return {
    applyToEnvironment(this: Plugin, environment: ViteEnvironment) {
      return forEnvironment(this, environment);
    },
    // What other plugins put into the config counts as the user's choice.
    config: { order: 'post', handler },
    buildApp: { order: 'pre', handler: joinApp },
  };
}

/** The folders that Vite writes to. Version 7.0 empties them before any output hook runs. */
export function outputFoldersOf({ root, build }: ViteResolvedConfig): string[] {
  const { output = {} } = build['rollupOptions'] as { output?: OutputOptions | OutputOptions[] };
  return [output].flat().map(({ dir }) => path.resolve(root, dir ?? (build['outDir'] as string)));
}

/** The config is settled by then, and Vite 8 warns of a hook for it. */
const CONFIG_HOOKS = [
  'config',
  'configEnvironment',
  'configResolved',
  'configureServer',
  'configurePreviewServer',
  'buildApp',
];

/** `plugin` as its `applyToEnvironment` returns it. */
export function forEnvironment(plugin: Plugin, environment: ViteEnvironment): Plugin {
  const all = environment.getTopLevelConfig()['plugins'] as Partial<Plugin>[];
  const dropped = [
    ...CONFIG_HOOKS,
    ...(environment.config['command'] === 'build' ? [] : ['options']),
    // Rolldown copies every chunk's code for each `renderChunk`.
    // `upstream` only looks at chunks, and the pass shows it those that any job renders.
    ...(plugin.api.job === 'upstream' && all.some(({ api }) => api?.job === 'minify') ? ['renderChunk'] : []),
  ];
  return Object.fromEntries(Object.entries(plugin).filter(([key]) => !dropped.includes(key))) as unknown as Plugin;
}

/** A plugin that becomes `plugin` under Vite, which writes pages of its own, and does nothing under other hosts. */
export function wherePagesExist(plugin: Plugin): Plugin {
  const { name, version, api } = plugin;
  const inert = { name, version, api, applyToEnvironment: (each: ViteEnvironment) => forEnvironment(plugin, each) };
  return inert;
}
