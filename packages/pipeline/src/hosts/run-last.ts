// Rollup has no way to add a plugin behind all others, and `order: 'post'` hooks run in the order of the list. So
// the pass rides on whichever hook comes last: that hook gets a wrapper which calls it and then runs the pass. The
// wrapper does nothing for outputs that did not choose it, so it can stay on the plugin for good.
import type { HostPlugin, OutputOptions } from './types.ts';

type HookName = 'generateBundle' | 'writeBundle';
type Handler = (this: unknown, options: OutputOptions, ...rest: unknown[]) => unknown;
type Follower = (...args: unknown[]) => Promise<void>;

const FOLLOWERS = Symbol.for('mapchain.followers');

interface PostHook {
  order: 'post';
  sequential?: boolean;
  handler: Handler;
  [FOLLOWERS]?: WeakMap<OutputOptions, Follower>;
}

function postHookOf(plugin: HostPlugin, name: HookName): PostHook | undefined {
  const hook = plugin[name] as Partial<PostHook> | undefined;
  return hook?.order === 'post' ? (hook as PostHook) : undefined;
}

function wrap(hook: PostHook, name: HookName): PostHook {
  const followers = new WeakMap<OutputOptions, Follower>();
  return {
    ...hook,
    // `writeBundle` hooks run side by side unless one asks to wait for those before it.
    ...(name === 'writeBundle' && { sequential: true }),
    [FOLLOWERS]: followers,
    async handler(options, ...rest) {
      await hook.handler.call(this, options, ...rest);
      await followers.get(options)?.(...rest);
    },
  };
}

/**
 * Has `follower` run after the last `name` hook of `plugins`, for the output with these options. It gets the hook's
 * arguments after the first. A frozen plugin cannot be followed, so the one before it is.
 */
export function runLast(plugins: HostPlugin[], name: HookName, options: OutputOptions, follower: Follower): void {
  for (const plugin of plugins.toReversed()) {
    const hook = postHookOf(plugin, name);
    if (!hook || !(hook[FOLLOWERS] || Reflect.set(plugin, name, wrap(hook, name)))) continue;
    postHookOf(plugin, name)?.[FOLLOWERS]?.set(options, follower);
    return;
  }
}
