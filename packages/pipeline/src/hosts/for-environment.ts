// Rolldown converts the whole bundle for each `generateBundle` and `writeBundle` hook, and every chunk's code for each
// `renderChunk`. With thousands of chunks, that costs as much as the pass. Vite lets a plugin put another in its place
// for an environment, so there all but one of ours go without the hooks that the pass needs only once.
import type { Plugin } from '../job.ts';
import type { ViteEnvironment } from './types.ts';

/** The config is settled by then, and Vite 8 warns of a hook for it. */
const CONFIG_HOOKS = ['config', 'configEnvironment', 'configResolved', 'configureServer'];
const BUNDLE_HOOKS = ['generateBundle', 'writeBundle'];

/** The `api` of the plugin that keeps the bundle's hooks. Copies of a plugin share it. */
const keepers = new WeakMap<ViteEnvironment, Plugin['api']>();

function hasMinify(environment: ViteEnvironment): boolean {
  const plugins = environment.getTopLevelConfig()['plugins'] as Partial<Plugin>[];
  return plugins.some(({ api }) => api?.job === 'minify');
}

/** `plugin` as its `applyToEnvironment` returns it. */
export function forEnvironment(plugin: Plugin, environment: ViteEnvironment): Plugin {
  if (!keepers.has(environment)) keepers.set(environment, plugin.api);
  const dropped = [
    ...CONFIG_HOOKS,
    ...(environment.config['command'] === 'build' ? [] : ['options']),
    ...(keepers.get(environment) === plugin.api ? [] : BUNDLE_HOOKS),
    // `upstream` only looks at chunks, and the pass shows it those that any job renders.
    ...(plugin.api.job === 'upstream' && hasMinify(environment) ? ['renderChunk'] : []),
  ];
  return Object.fromEntries(Object.entries(plugin).filter(([key]) => !dropped.includes(key))) as unknown as Plugin;
}
