// Adds the plugin that extends Vite's preload helper. `hosts/vite/preload-helper.ts` says what the extension does.
import type { ViteEnvironment } from '../hosts/contract/types.ts';
import type { Bundle } from '../model/types.ts';
import type { Plugin } from './job.ts';
import { forEnvironment } from './vite-hooks.ts';

type Hooks = Record<string, unknown>;

function helperPlugin(environment: ViteEnvironment): object {
  const handler = async (code: string): Promise<object | null> =>
    (await import('../hosts/vite/preload-helper.ts')).extendHelper(code, environment);
  return { name: 'mapchain:preload-helper', transform: { filter: { id: /vite\/preload-helper/ }, handler } };
}

/** A job's `hostHooks`, with the extension of the helper added. Only Vite calls the hook that adds it. */
export function withPreloadHelper(hooks: Hooks = {}): Hooks {
  const own = hooks['applyToEnvironment'] as ((this: Plugin, environment: ViteEnvironment) => unknown) | undefined;
  return {
    ...hooks,
    applyToEnvironment(this: Plugin, environment: ViteEnvironment) {
      return [own ? own.call(this, environment) : forEnvironment(this, environment), helperPlugin(environment)].flat();
    },
  };
}

/** Whether the helper in this bundle has been extended. */
export function hasExtendedHelper({ files }: Bundle): boolean {
  return files.some(({ chunk, content }) => chunk && (content as string).includes('script[type=importmap]'));
}
