import type { Job, Plugin } from '../../job.ts';
import { MapchainError } from '../../messages.ts';
import { detectHost } from '../detect.ts';
import type { HostContext, ViteEnvironment, ViteUserConfig } from '../types.ts';
import { forEnvironment } from './environment.ts';

/** The hooks by which a job joins Vite's config, its environments and, through `forWorker`, the builds of workers. */
export function configHooks(job: Job, forWorker: () => Plugin): Record<string, unknown> {
  const joinWorkers = { plugins: () => [forWorker()] };
  function handler(this: HostContext | undefined, config: ViteUserConfig, env: { command: string }): ViteUserConfig {
    // This hook has had a context since Vite 7.
    if (!this?.meta)
      throw new MapchainError(job.name, 'UNSUPPORTED_HOST', 'This Vite is too old. Use Vite 7 or later.');
    const own = job.configure?.(config, detectHost(this), env.command === 'build');
    return { ...own, ...(job.inWorkers && { worker: { ...(own?.['worker'] as object), ...joinWorkers } }) };
  }
  return {
    applyToEnvironment(this: Plugin, environment: ViteEnvironment) {
      return forEnvironment(this, environment);
    },
    // What other plugins put into the config counts as the user's choice.
    config: { order: 'post', handler },
  };
}
