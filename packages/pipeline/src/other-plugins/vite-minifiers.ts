// Keeps Vite's own esbuild and terser from minifying one output. Vite has no hook or option that can do so.
import type { HostPlugin, ViteEnvironment, ViteResolvedConfig } from '../hosts/contract/types.ts';
import { stateOf } from '../hosts/vite/environment.ts';
import { wrapHook } from './wrap-hook.ts';

interface Silence {
  isMinifierSilenced: boolean;
  /** The environment's real config. It is kept for good, because a failed run may never have put it back. */
  realConfig: ViteResolvedConfig;
}

// Quirk `terser-config`, Vite before 8.3 (`terserPlugin`): the plugin reads the top-level config, so we cannot show it
// another config for one output, as `silenceMinifiers` does for esbuild. Its hook is wrapped and skipped instead.
export function guardTerser({ plugins }: { plugins: HostPlugin[] }): void {
  for (const plugin of plugins.filter(({ name }) => name === 'vite:terser')) {
    wrapHook(plugin, 'renderChunk', 'silence', ({ context, run }) =>
      context?.environment && stateOf<Silence>(context.environment).isMinifierSilenced ? null : run(),
    );
  }
}

/** The environment's config as the user gave it, even while `silenceMinifiers` shows another. */
export function realConfigOf(environment: ViteEnvironment): ViteResolvedConfig {
  return (stateOf<Silence>(environment).realConfig ??= environment.config);
}

/**
 * Makes terser skip the environment's chunks, and shows esbuild a config in which the fields of `shown` are replaced.
 * Returns a function that undoes both. The public `config` hook cannot do this, because it decides for all outputs at
 * once, before we know which of them we minify.
 */
export function silenceMinifiers(environment: ViteEnvironment, shown: Record<string, unknown> | undefined): () => void {
  const state = stateOf<Silence>(environment);
  const real = realConfigOf(environment);
  state.isMinifierSilenced = true;
  const get = (config: ViteResolvedConfig, key: string): unknown => (Object.hasOwn(shown!, key) ? shown! : config)[key];
  environment.config = shown ? new Proxy(real, { get }) : real;
  return () => {
    environment.config = real;
    state.isMinifierSilenced = false;
  };
}
