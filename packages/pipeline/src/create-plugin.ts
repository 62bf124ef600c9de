import { FinalPass } from './final-pass.ts';
import { passOf, withPass } from './hosts/carrier.ts';
import { forEnvironment } from './hosts/for-environment.ts';
import { noteHostMaps } from './hosts/host-maps.ts';
import { runFirst, runLast } from './hosts/run-around.ts';
import type {
  HostBundle,
  HostContext,
  HostPlugin,
  InputOptions,
  OutputOptions,
  RenderedChunk,
  ViteEnvironment,
  ViteUserConfig,
} from './hosts/types.ts';
import type { Job, Plugin } from './job.ts';
import { MapchainError } from './messages.ts';
import { VERSION } from './version.ts';

function startPass(pass: FinalPass, context: HostContext, options: OutputOptions, input: InputOptions): Promise<void> {
  if (pass.host.bundler === 'rollup') {
    const plugins = [...input.plugins, ...(options.plugins as HostPlugin[])].filter(
      (plugin) => !passOf({ plugins: plugin }),
    );
    runFirst(plugins, 'generateBundle', options, (bundle) => {
      noteHostMaps(bundle as HostBundle, pass.unmapped.restore(bundle as HostBundle));
    });
    runLast(plugins, 'generateBundle', options, (bundle, isWrite) =>
      pass.run(context, bundle as HostBundle, isWrite as boolean),
    );
    runLast(plugins, 'writeBundle', options, () => pass.written());
  }
  return pass.start(context, input);
}

/** Output hooks only, so that the plugin can stand in `output.plugins` as well. */
function outputHooks(job: Job): Record<string, unknown> {
  // `renderError` is not told which output failed.
  const running = new Set<FinalPass>();
  return {
    outputOptions: {
      order: 'post',
      handler(this: HostContext, options: OutputOptions) {
        const pass = passOf(options) ?? new FinalPass();
        return withPass(pass.join(job, this, options), pass);
      },
    },
    renderStart(this: HostContext, options: OutputOptions, input: InputOptions) {
      const pass = passOf(options);
      if (!pass) return undefined;
      running.add(pass);
      pass.enter(job, this, () => running.delete(pass));
      return pass.isLedBy(job) ? startPass(pass, this, options, input) : undefined;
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
    // On Rollup, the last hook of this kind is where the pass learns that the files are written.
    writeBundle: { order: 'post', handler() {} },
  };
}

function viteHooks(job: Job): Record<string, unknown> {
  const joinWorkers = { plugins: () => [createPlugin({ ...job, inWorkers: false })] };
  return {
    applyToEnvironment(this: Plugin, environment: ViteEnvironment) {
      return forEnvironment(this, environment);
    },
    config: {
      // What other plugins put into the config counts as the user's choice.
      order: 'post',
      handler(
        this: Pick<HostContext, 'meta'> | undefined,
        config: ViteUserConfig,
        env: { command: string },
      ): ViteUserConfig {
        // This hook has had a context since Vite 7.
        if (!this?.meta) {
          throw new MapchainError(job.name, 'UNSUPPORTED_HOST', 'This Vite is too old. Use Vite 7 or later.');
        }
        const own = job.viteConfig?.(
          config,
          this.meta.rolldownVersion ? 'rolldown' : 'rollup',
          env.command === 'build',
        );
        return { ...own, ...(job.inWorkers && { worker: { ...(own?.['worker'] as object), ...joinWorkers } }) };
      },
    },
  };
}

/** Makes a job into a plugin that joins the final pass of every output, on every host. */
export function createPlugin(job: Job): Plugin {
  return {
    name: `mapchain:${job.name}`,
    version: VERSION,
    api: { job: job.name },
    ...outputHooks(job),
    ...viteHooks(job),
    ...job.hostHooks,
  };
}
