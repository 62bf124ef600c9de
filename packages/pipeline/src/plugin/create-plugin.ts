import { VERSION } from '@mapchain/core/internal';
import type { HostBundle, HostContext, InputOptions, OutputOptions, RenderedChunk } from '../hosts/contract/types.ts';
import { detectHost } from '../hosts/detect.ts';
import { MapchainError } from '../messages.ts';
import { watchOutputHooks } from '../other-plugins/output-hooks.ts';
import { forEachPlugin } from '../other-plugins/wrap-hook.ts';
import { withBuildHooks } from './build-hooks.ts';
import { FinalPass } from './final-pass.ts';
import type { Job, Plugin } from './job.ts';
import { passOf, withPass } from './output-plugin.ts';
import { configHooks } from './vite-hooks.ts';

function passSkipped({ name }: Job, cause: string): MapchainError {
  const message = `mapchain cannot run after the other plugins, so file names, maps and pages would be wrong: ${cause}.`;
  return new MapchainError(name, 'PASS_SKIPPED', message);
}

/** Output hooks only, so that the plugin can stand in `output.plugins` as well. */
function outputHooks(job: Job): Record<string, unknown> {
  // `renderError` is not told which output failed.
  const running = new Set<FinalPass>();
  const told = new Set<string>();
  return {
    outputOptions: {
      order: 'post',
      handler(this: HostContext, options: OutputOptions) {
        const pass = passOf(options) ?? new FinalPass(detectHost(this));
        // A host may read the hooks of output plugins as soon as the options are settled, so this cannot wait.
        void forEachPlugin(options.plugins, watchOutputHooks);
        return withPass(pass.join(job, this, options, told), pass);
      },
    },
    renderStart(this: HostContext, options: OutputOptions, input: InputOptions) {
      const pass = passOf(options);
      if (!pass)
        throw passSkipped(job, "another plugin's outputOptions hook has replaced output.plugins. Have it keep them");
      running.add(pass);
      pass.enter(job, this, () => running.delete(pass));
      return pass.isLedBy(job) ? pass.start(this, input, options) : undefined;
    },
    ...(job.rendersChunks && {
      renderChunk: {
        order: 'post',
        handler: (
          code: string,
          chunk: RenderedChunk,
          options: OutputOptions,
          meta: { chunks: Record<string, RenderedChunk> },
        ) => passOf(options)?.renderChunk(job, code, chunk, meta.chunks),
      },
    }),
    async renderError() {
      const passes = [...running];
      running.clear();
      for (const pass of passes) await pass.hooksOf(job)?.stop?.();
    },
    generateBundle: {
      order: 'post',
      handler: (options: OutputOptions, bundle: HostBundle) => passOf(options)?.rendered(bundle),
    },
    writeBundle: {
      order: 'post',
      handler(options: OutputOptions) {
        if (passOf(options)?.hasRun) return;
        throw passSkipped(
          job,
          'another plugin has replaced a generateBundle hook during the build, or this bundler is not supported',
        );
      },
    },
  };
}

/** Makes a job into a plugin that joins the final pass of every output, on every host. */
export function createPlugin(job: Job): Plugin {
  const plugin = {
    name: `mapchain:${job.name}`,
    version: VERSION,
    api: { job: job.name },
    ...outputHooks(job),
    ...configHooks(job, () => createPlugin({ ...job, inWorkers: false })),
    ...job.hostHooks,
  };
  return withBuildHooks(plugin, job);
}
