// What kind of app a Vite config builds. Every answer comes from the whole config, so that it is the same in the
// builds of the client, the server and the workers.
import { isDeepStrictEqual } from 'node:util';
import type { HostPlugin, ViteEnvironment, ViteResolvedConfig } from '../contract/types.ts';
import { type Framework, FRAMEWORKS } from './table.ts';

interface EnvironmentConfig {
  consumer: ViteResolvedConfig['consumer'];
  build: ViteResolvedConfig['build'];
  input?: unknown;
  plugins: HostPlugin[];
}

export interface AppConfig extends ViteResolvedConfig {
  plugins: HostPlugin[];
  environments: Record<string, EnvironmentConfig>;
}

/** The config of the app that an environment belongs to. A worker's own config has other plugins. */
export function appConfigOf(environment: ViteEnvironment): AppConfig {
  const config = environment.getTopLevelConfig();
  return (config['mainConfig'] ?? config) as AppConfig;
}

/** The rows of the table that these plugins belong to. */
export function rowsOf(plugins: readonly HostPlugin[]): Framework[] {
  return FRAMEWORKS.filter(({ recognisedBy }) => plugins.some(({ name }) => recognisedBy.test(name)));
}

/** The known frameworks of a build. One may build on another. `others` are the plugins of a build without Vite. */
export function frameworksOf(
  environment: ViteEnvironment | undefined,
  others: readonly HostPlugin[] = [],
): Framework[] {
  const plugins = environment ? appConfigOf(environment).plugins : others;
  return rowsOf(plugins).filter(({ carriesOthers }) => !carriesOthers);
}

/** The entry modules that the config gives an environment. If the list is empty, Vite builds `index.html`. */
export function inputsOf({ build, input }: EnvironmentConfig): string[] {
  const given = (build['rollupOptions'] as { input?: unknown } | undefined)?.input ?? input ?? [];
  const entries = typeof build['ssr'] === 'string' ? build['ssr'] : given;
  return typeof entries === 'string' ? [entries] : Object.values(entries as Record<string, string>);
}

/**
 * The environments that build a server. Many plugins make Vite create an `ssr` environment that is never built, and
 * that one does not count.
 */
export function serversOf(config: AppConfig): [name: string, EnvironmentConfig][] {
  const { client } = config.environments;
  const isBuilt = (each: EnvironmentConfig): boolean =>
    Boolean(config['builder'] || config.build['ssr']) || !isDeepStrictEqual(inputsOf(each), client && inputsOf(client));
  return Object.entries(config.environments).filter(([, each]) => each.consumer === 'server' && isBuilt(each));
}

/** Whether the config shows that a server renders the app. */
export function hasServer(config: AppConfig): boolean {
  return config['appType'] === 'custom' || serversOf(config).length > 0;
}
