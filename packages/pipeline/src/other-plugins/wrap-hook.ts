// The one way to run code before or after another plugin's hook. The plugin object is changed in place, since plugins
// find each other by identity. One plugin object may serve many builds, so a hook is replaced only once, and then holds
// at most one wrapper for each purpose.
import type { HostContext, HostPlugin } from '../hosts/contract/types.ts';

type Handler = (this: unknown, ...args: unknown[]) => unknown;

export interface Hook {
  order?: 'pre' | 'post' | null;
  sequential?: boolean;
  /** Whether the host may use a saved result in place of a call. */
  cache?: boolean;
  handler: Handler;
}

export interface HookCall<Args extends unknown[]> {
  /** Some plugins call another's hook themselves, without a context. */
  context: HostContext | undefined;
  args: Args;
  /** Calls the hook, inside the wrappers that were added before this one. */
  run(): unknown;
}

export type Wrapper<Args extends unknown[]> = (call: HookCall<Args>) => unknown;

/** The symbol is in the global registry, so that two installed copies of mapchain share the list of wrappers. */
const WRAPPERS = Symbol.for('mapchain.wrappers');

type Wrappers = Map<string, Wrapper<unknown[]>>;

export function hookOf(plugin: HostPlugin, name: string): Hook | undefined {
  const hook = plugin[name] as Hook | Handler | null | undefined;
  return typeof hook === 'function' ? { handler: hook } : hook?.handler ? hook : undefined;
}

function wrapped(original: Handler): Handler {
  const wrappers: Wrappers = new Map();
  function handler(this: unknown, ...args: unknown[]): unknown {
    const context = this as HostContext | undefined;
    const innermost = (): unknown => original.apply(this, args);
    return [...wrappers.values()].reduce<() => unknown>(
      (run, wrapper) => () => wrapper({ context, args, run }),
      innermost,
    )();
  }
  // Rollup reads `order` and `filter` from a hook that is a function too.
  return Object.assign(handler, original, { [WRAPPERS]: wrappers });
}

/** Returns false if the plugin has no such hook, or is frozen. A second wrapper for a purpose replaces the first. */
export function wrapHook<Args extends unknown[]>(
  plugin: HostPlugin,
  name: string,
  purpose: string,
  wrapper: Wrapper<Args>,
): boolean {
  const hook = hookOf(plugin, name);
  if (!hook) return false;
  const handler = WRAPPERS in hook.handler ? hook.handler : wrapped(hook.handler);
  const replacement = typeof plugin[name] === 'function' ? handler : { ...hook, handler };
  if (handler !== hook.handler && !Reflect.set(plugin, name, replacement)) return false;
  (handler as unknown as Record<symbol, Wrappers>)[WRAPPERS]!.set(purpose, wrapper as Wrapper<unknown[]>);
  return true;
}

/** A host awaits anything that has a `then` method, and not only a native promise. */
function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

/** Hands a hook's result to `next`, at once unless it is a promise. Some callers of a hook need it to stay synchronous. */
export function withResult(result: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(result) ? Promise.resolve(result).then(next) : next(result);
}

/**
 * Visits each plugin in a config's `plugins`, which may hold nested lists, promises and falsy values. Plugins that are
 * not behind a promise are visited synchronously.
 */
export async function forEachPlugin(plugins: unknown, visit: (plugin: HostPlugin) => void): Promise<void> {
  if (isThenable(plugins)) await forEachPlugin(await Promise.resolve(plugins).catch(() => undefined), visit);
  else if (Array.isArray(plugins)) await Promise.all(plugins.map((each) => forEachPlugin(each, visit)));
  else if (typeof plugins === 'object' && plugins !== null) visit(plugins as HostPlugin);
}
