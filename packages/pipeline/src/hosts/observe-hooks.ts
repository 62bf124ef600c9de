import type { HostPlugin } from './types.ts';

const HOOKS = ['transform', 'renderChunk', 'generateBundle'] as const;

export type HookName = (typeof HOOKS)[number];

/** Is called before a plugin's hook, and returns what to call with its result. */
export type Observer = (plugin: string, hook: HookName, args: unknown[]) => (result: unknown) => void;

type Handler = (this: unknown, ...args: unknown[]) => unknown;

/** The host's own plugins keep their maps, and some of them are native code. */
const TRUSTED = /^(?:mapchain:|builtin:|native:|vite:(?!react|vue|legacy))/;

/** A plugin object may serve many builds. Its hooks are wrapped once, and report to the latest observer. */
const observers = new WeakMap<HostPlugin, Observer>();

function wrap(plugin: HostPlugin, name: HookName, handler: Handler): Handler {
  return function (...args) {
    const done = observers.get(plugin)!(plugin.name || 'unnamed', name, args);
    const result = handler.apply(this, args);
    if (result instanceof Promise) return result.then((value: unknown) => (done(value), value));
    done(result);
    return result;
  };
}

function observe(plugin: HostPlugin, observer: Observer): void {
  if (TRUSTED.test(plugin.name)) return;
  const isWrapped = observers.has(plugin);
  observers.set(plugin, observer);
  for (const name of isWrapped ? [] : HOOKS) {
    const hook = plugin[name] as Handler | { handler?: Handler } | undefined;
    // A frozen plugin refuses the wrapper, and goes unobserved.
    if (typeof hook === 'function') Reflect.set(plugin, name, Object.assign(wrap(plugin, name, hook), hook));
    else if (hook?.handler) Reflect.set(plugin, name, { ...hook, handler: wrap(plugin, name, hook.handler) });
  }
}

/** `plugins` is what a config may hold: lists, promises and gaps. Those that are no promise are wrapped at once. */
export async function observeHooks(plugins: unknown, observer: Observer): Promise<void> {
  if (plugins instanceof Promise) await observeHooks(await plugins.catch(() => undefined), observer);
  else if (Array.isArray(plugins)) await Promise.all(plugins.map((each) => observeHooks(each, observer)));
  else if (typeof plugins === 'object' && plugins !== null) observe(plugins as HostPlugin, observer);
}
