import { FinalPass } from './final-pass.ts';
import { withBuildHooks } from './hosts/build-hooks.ts';
import { passOf, withPass } from './hosts/carrier.ts';
import { forEnvironment } from './hosts/for-environment.ts';
import { noteHostMaps } from './hosts/host-maps.ts';
import { watchOutputHooks } from './hosts/other-plugins.ts';
import { forEachPlugin } from './hosts/wrap-hook.ts';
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

async function startPass(
  pass: FinalPass,
  context: HostContext,
  options: OutputOptions,
  input: InputOptions,
): Promise<void> {
  const plugins = [...input.plugins, ...(options.plugins as HostPlugin[])].filter((each) => !passOf({ plugins: each }));
  await pass.start(context, input, plugins);
  if (pass.host.bundler !== 'rollup') return;
  for (const plugin of plugins) watchOutputHooks(plugin);
  const { others } = pass;
  others.run('first', 'generateBundle', (bundle) => noteHostMaps(bundle, pass.unmapped.restore(bundle)));
  others.run('last', 'generateBundle', (bundle, isWrite) => pass.run(context, bundle, isWrite));
  others.run('last', 'writeBundle', () => pass.written());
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
        const pass = passOf(options) ?? new FinalPass();
        // Rolldown reads the hooks of output plugins as soon as the options are settled, so this cannot wait.
        void forEachPlugin(options.plugins, watchOutputHooks);
        return withPass(pass.join(job, this, options, told), pass);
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
  const plugin = {
    name: `mapchain:${job.name}`,
    version: VERSION,
    api: { job: job.name },
    ...outputHooks(job),
    ...viteHooks(job),
    ...job.hostHooks,
  };
  return withBuildHooks(plugin, job);
}
