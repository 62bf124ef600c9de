// Rollup has no way to add a plugin before or behind all others, and hooks of one `order` run in the order of the
// list. So our work rides on whichever hook comes first or last: that hook gets a wrapper which calls it and us. The
// wrapper does nothing for outputs that did not choose it, so it can stay on the plugin for good.
import type { HostPlugin, OutputOptions } from './types.ts';

type HookName = 'generateBundle' | 'writeBundle';
type Handler = (this: unknown, options: OutputOptions, ...rest: unknown[]) => unknown;
/** Gets the hook's arguments after the first. */
type Rider = (...args: unknown[]) => void | Promise<void>;
type Riders = Record<'before' | 'after', WeakMap<OutputOptions, Rider>>;

const RIDERS = Symbol.for('mapchain.riders');

interface Hook {
  order?: 'pre' | 'post' | null;
  sequential?: boolean;
  handler: Handler;
  [RIDERS]?: Riders;
}

function hookOf(plugin: HostPlugin, name: HookName): Hook | undefined {
  const hook = plugin[name] as Hook | Handler | null | undefined;
  return typeof hook === 'function' ? { handler: hook } : (hook ?? undefined);
}

function wrap(hook: Hook, name: HookName): Hook {
  const riders: Riders = { before: new WeakMap(), after: new WeakMap() };
  return {
    ...hook,
    // `writeBundle` hooks run side by side unless one asks to wait for those before it.
    ...(name === 'writeBundle' && { sequential: true }),
    [RIDERS]: riders,
    async handler(options, ...rest) {
      await riders.before.get(options)?.(...rest);
      await hook.handler.call(this, options, ...rest);
      await riders.after.get(options)?.(...rest);
    },
  };
}

function inRunningOrder(plugins: HostPlugin[], name: HookName): HostPlugin[] {
  const owners = plugins.filter((plugin) => plugin[name]);
  return ['pre', null, 'post'].flatMap((order) =>
    owners.filter((each) => (hookOf(each, name)?.order ?? null) === order),
  );
}

/** The riders of the first of these plugins that can take any. A frozen plugin cannot. */
function ridersOf(plugins: HostPlugin[], name: HookName): Riders | undefined {
  for (const plugin of plugins) {
    const hook = hookOf(plugin, name)!;
    if (hook[RIDERS] || Reflect.set(plugin, name, wrap(hook, name))) return hookOf(plugin, name)?.[RIDERS];
  }
  return undefined;
}

/** Has `rider` run before the first `name` hook of `plugins`, for the output with these options. */
export function runFirst(plugins: HostPlugin[], name: HookName, options: OutputOptions, rider: Rider): void {
  ridersOf(inRunningOrder(plugins, name), name)?.before.set(options, rider);
}

/** Has `rider` run after the last `name` hook of `plugins`, for the output with these options. */
export function runLast(plugins: HostPlugin[], name: HookName, options: OutputOptions, rider: Rider): void {
  ridersOf(inRunningOrder(plugins, name).reverse(), name)?.after.set(options, rider);
}
