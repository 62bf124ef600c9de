import path from 'node:path';
import type { Job, Plugin } from '../../job.ts';
import { MapchainError } from '../../messages.ts';
import { detectHost } from '../detect.ts';
import type { HostContext, OutputOptions, ViteEnvironment, ViteResolvedConfig, ViteUserConfig } from '../types.ts';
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

/** The folders that Vite writes to. Version 7.0 empties them before any output hook runs. */
export function outputFoldersOf({ root, build }: ViteResolvedConfig): string[] {
  const { output = {} } = build['rollupOptions'] as { output?: OutputOptions | OutputOptions[] };
  return [output].flat().map(({ dir }) => path.resolve(root, dir ?? (build['outDir'] as string)));
}
