import { createPlugin, nameFilter, type Output, type OutputHooks, type Plugin } from '@mapchain/pipeline';
import { cacheFolderOf, mayBeScript } from '@mapchain/release';
import { MemoryCache } from './cache/memory-cache.ts';
import { checkMinifyOptions } from './check-options.ts';
import { oxcOptions } from './engines/oxc.ts';
import { takeAddons } from './host/banner.ts';
import { reportUnseenTreeshake } from './host/ignored.ts';
import { keepNamesInHost, surroundHostOxc, switchOffHostOxc, useHostOxc } from './host/oxc.ts';
import { minifyFacts } from './host/settings.ts';
import { minifierHooks, silenceHostMinifier } from './host/vite.ts';
import type { MinifyOptions } from './options.ts';
import { hostCorrections } from './output/corrections.ts';
import { OutputRun, type Shared } from './output/output-run.ts';
import { planOutput } from './plan/plan.ts';
import { resolveDefinitions } from './rewrite/define.ts';
import { mask, type Masks } from './rewrite/masks.ts';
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

/** Says once, and only for an output with scripts, that a setting of the host keeps it from being minified. */
function sayingWhyNot({ log }: Output, setting: string): OutputHooks {
  return {
    assets({ files }) {
      if (!files.some(({ chunk, name }) => chunk && mayBeScript(name))) return;
      log.info('NOT_MINIFIED', `Nothing is minified, because of ${setting}. Remove that setting to have minify() run.`);
    },
  };
}

/** Minifies chunks, and the emitted assets that `include` selects, and keeps their source maps correct. */
export function minify(options: MinifyOptions = {}): Plugin {
  checkMinifyOptions(options);
  const isSelected = nameFilter(options);
  const shared: Shared = {
    options,
    isSelected,
    scheduler: new Scheduler(options),
    recent: new MemoryCache(),
    namer: new Namer(options.nameCache),
    workerFiles: new Map(),
  };
  return createPlugin({
    name: 'minify',
    rendersChunks: true,
    inWorkers: true,
    ...minifierHooks(options.keepNames ?? false),
    setup(output) {
      const facts = minifyFacts(output);
      if (!facts.isWanted) return facts.switchedOffBy ? sayingWhyNot(output, facts.switchedOffBy) : {};
      const plan = planOutput(output, facts, options);
      const licences = plan.licences !== undefined;
      if (plan.isForHost) useHostOxc(output, oxcOptions(plan.settings, licences ? 'eof' : 'none'), licences);
      else switchOffHostOxc(output);
      const masks: Masks = new Map();
      const corrections = hostCorrections(plan, masks);
      surroundHostOxc(
        output,
        plan.isForHost ? { mask: (code) => mask(code, plan.settings.scope, masks), corrections } : undefined,
      );
      if (plan.keepNames) keepNamesInHost(output);
      const addonsOf = takeAddons(output, (name) => mayBeScript(name) && isSelected(name));

      let run: OutputRun | undefined;
      let restore: (() => void) | undefined;
      return {
        start() {
          if (plan.overruled) output.log.info('ENGINE_OVERRULED', plan.overruled);
          if (facts.ignored.length > 0) output.log.once('SETTING_IGNORED', facts.ignored.join(' '));
          reportUnseenTreeshake(output);
          run = new OutputRun(output, plan, shared, addonsOf, resolveDefinitions(options.define ?? {}));
          restore = silenceHostMinifier(output, plan.keepNames);
        },
        renderChunk: plan.isForHost ? undefined : async (...args) => (await run?.renderChunk(...args)) ?? null,
        assets: (bundle) => run?.assets(bundle, corrections),
        onDisk: () => ({ ownFolders: [cacheFolderOf(output.root, options.cache, 'minify')] }),
        diagnose: (bundle) => run?.diagnose(bundle),
        // `stop` is also called when another output has failed, so this run must stay usable afterwards.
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
