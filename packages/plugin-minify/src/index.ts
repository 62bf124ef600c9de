import { createPlugin, type Plugin, switchOffHostOxc, takeOverViteMinifier, useHostOxc } from '@mapchain/pipeline';
import { MemoryCache } from './cache/memory-cache.ts';
import { checkMinifyOptions } from './check-options.ts';
import { oxcOptions } from './engines/oxc.ts';
import type { MinifyOptions } from './options.ts';
import { OutputRun, type Shared } from './output-run.ts';
import { planOutput } from './plan.ts';
import { resolveDefinitions } from './rewrite/define.ts';
import { Namer } from './rewrite/namer.ts';
import { Scheduler } from './run/scheduler.ts';

export type {
  LicenceOptions,
  MinifyEngineName,
  MinifyFunction,
  MinifyInput,
  MinifyOptions,
  MinifyResult,
  MinifyWarning,
} from './options.ts';

/** Minifies chunks, and the emitted assets that `include` selects, with their maps chained. */
export function minify(options: MinifyOptions = {}): Plugin {
  checkMinifyOptions(options);
  const { silence, ...viteParts } = takeOverViteMinifier();
  const shared: Shared = {
    options,
    scheduler: new Scheduler(options),
    recent: new MemoryCache(),
    namer: new Namer(options.nameCache),
    workerFiles: new Map(),
  };
  return createPlugin({
    name: 'minify',
    rendersChunks: true,
    inWorkers: true,
    ...viteParts,
    setup(output) {
      const plan = planOutput(output, options);
      if (!plan) return {};
      const licences = plan.licences !== undefined;
      if (plan.isForHost) useHostOxc(output, oxcOptions(plan.settings, licences ? 'eof' : 'none'), licences);
      else switchOffHostOxc(output);

      let run: OutputRun | undefined;
      let restore: (() => void) | undefined;
      return {
        async start() {
          run = new OutputRun(output, plan, shared, await resolveDefinitions(options.define ?? {}));
          restore = silence(output);
        },
        renderChunk: plan.isForHost ? undefined : async (...args) => (await run?.renderChunk(...args)) ?? null,
        assets: (bundle) => run?.assets(bundle),
        diagnose: (bundle) => run?.diagnose(bundle),
        // This also comes when another output has failed, so the run must stay able to go on.
        async stop() {
          restore?.();
          restore = undefined;
          await run?.close();
        },
      };
    },
  });
}

export default minify;
