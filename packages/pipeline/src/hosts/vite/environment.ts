// What mapchain keeps for one of Vite's environments, and which of its hooks the environment gets.
import type { Plugin } from '../../job.ts';
import type { ViteEnvironment } from '../types.ts';
import type { StyleRecording } from './styles.ts';

export interface EnvironmentState {
  styles?: StyleRecording;
  /** The config from before the minifier was silenced. A failed run may never have put it back. */
  realConfig?: ViteEnvironment['config'];
  isMinifierSilenced?: boolean;
  /** The names of the assets that are in a server's bundle only to be named. */
  unwrittenAssets?: ReadonlySet<string>;
}

const STATE = Symbol.for('mapchain.state');

export function stateOf(environment: ViteEnvironment): EnvironmentState {
  return ((environment as { [STATE]?: EnvironmentState })[STATE] ??= {});
}

/** The config is settled by then, and Vite 8 warns of a hook for it. */
const CONFIG_HOOKS = ['config', 'configEnvironment', 'configResolved', 'configureServer'];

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
