import type { HostPlugin, ViteEnvironment } from '../hosts/contract/types.ts';
import { frameworksOf } from '../hosts/frameworks/recognise.ts';
import { wrapHook } from './wrap-hook.ts';

/**
 * Keeps a framework from warning that maps publish server code. Call it only if the maps do not. The framework prints
 * that warning itself and not through the host, so `onLog` cannot filter it, and its hook is skipped instead.
 */
export function dropMapWarning(environment: ViteEnvironment, plugins: readonly HostPlugin[]): void {
  const names = frameworksOf(environment).map(({ warnsOfMaps }) => warnsOfMaps);
  for (const plugin of plugins)
    if (plugin.name && names.includes(plugin.name)) wrapHook(plugin, 'buildStart', 'warning', () => undefined);
}
