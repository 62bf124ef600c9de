// Vite's builder has no hook behind all `buildApp` hooks: of those with `order: 'post'`, the last plugin's runs last.
// So the one that does run last is wrapped.
import type { HostPlugin, ViteEnvironment } from '../hosts/contract/types.ts';
import { rowsOf } from '../hosts/frameworks/recognise.ts';
import { isThirdParty } from '../hosts/vite/core-plugins.ts';
import { hookOf, wrapHook, type Wrapper } from './wrap-hook.ts';

export interface Builder {
  config: { builder?: object; plugins: HostPlugin[]; getSortedPlugins(hook: 'buildApp'): HostPlugin[] };
  environments: Record<string, ViteEnvironment>;
}

/**
 * Call it from a `buildApp` hook with `order: 'pre'`. If other code can still build in such a hook, `enter` is called,
 * and its result once that code is done. That is left out under a framework that takes the client's files in such a hook.
 */
export function afterBuildApp({ config }: Builder, enter: () => () => Promise<void>): void {
  if (rowsOf(config.plugins).some(({ takesFilesInBuildApp }) => takesFilesInBuildApp)) return;
  const plugin = config.getSortedPlugins('buildApp').at(-1)!;
  // The config's own `builder.buildApp` runs in front of the first hook with `order: 'post'`.
  const last = hookOf(plugin, 'buildApp')?.order === 'post' ? plugin : ((config.builder as HostPlugin) ?? plugin);
  let leave: (() => Promise<void>) | undefined;
  const wrapper: Wrapper<unknown[]> = async ({ run }) => {
    await run();
    await leave?.();
  };
  if (isThirdParty(last) && wrapHook(last, 'buildApp', 'end', wrapper)) leave = enter();
}
