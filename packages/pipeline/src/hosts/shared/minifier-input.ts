// Some input options bind a minifier too: `treeshake` says which code has effects, and `transform.target` which syntax
// may be used. No host shows input options to `outputOptions`, so they are carried there from the `options` hook.
import type { Plugin } from '../../job.ts';
import { isPlainObject } from '@mapchain/core/internal';
import { logNotice } from '../frameworks/notices.ts';
import type { HostOutput } from '../host-output.ts';
import type { HostPlugin, OutputOptions } from '../types.ts';
import { wrapHook } from '../wrap-hook.ts';

export interface InputSettings {
  treeshake?: unknown;
  transform?: { target?: unknown };
  plugins?: unknown;
}

/** The key in an output's options. It is a symbol because Rollup warns of any name that it does not know. */
const INPUT = Symbol.for('mapchain.inputSettings');

const carriedIn = (options: object): InputSettings | undefined => (options as { [INPUT]?: InputSettings })[INPUT];

/** One plugin of ours may serve many builds at once, so each build gets a carrier of its own. */
function withCarrier(input: InputSettings): InputSettings {
  const outputOptions = (options: OutputOptions): OutputOptions => ({ ...options, [INPUT]: input });
  return { ...input, plugins: [...[input.plugins].flat(), { name: 'mapchain:input-settings', outputOptions }] };
}

/** The setting, if any, by which the user has told the host to keep code that a minifier would remove. */
function cautiousSetting({ treeshake }: InputSettings): string | undefined {
  if (!isPlainObject(treeshake)) return treeshake === false ? 'treeshake: false' : undefined;
  if (treeshake['annotations'] === false) return 'treeshake.annotations: false';
  return treeshake['propertyReadSideEffects'] === 'always' ? "treeshake.propertyReadSideEffects: 'always'" : undefined;
}

/** Makes `inputSettings` work for the outputs of `plugin`, which is changed in place. */
export function readingInputSettings(plugin: Plugin): Plugin {
  const hooks = plugin as unknown as HostPlugin;
  wrapHook<[InputSettings]>(hooks, 'options', 'input', async ({ context, run, args: [given] }) => {
    const changed = (await run()) as InputSettings | null;
    const input = changed ?? given;
    // Vite 8 always sets a target, which its config shows as well.
    const isNeeded = input.treeshake !== undefined || (!context?.environment && input.transform?.target);
    return isNeeded ? withCarrier(input) : changed;
  });
  // In `output.plugins` there is no `options` hook. Rollup still tells `treeshake` here, when the plan is made already.
  wrapHook<[unknown, InputSettings]>(hooks, 'renderStart', 'input', ({ context, run, args: [, input] }) => {
    const setting = cautiousSetting(input);
    if (setting && !context?.environment && !(input.plugins as HostPlugin[]).some(({ name }) => name === plugin.name)) {
      const message = `In output.plugins, minify() cannot follow ${setting}. Move it to the build's own plugins.`;
      logNotice(context!, 'minify', { pluginCode: 'SETTING_IGNORED', message });
    }
    return run();
  });
  return plugin;
}

/** The input options of an output's build. Those of Vite's workers are known from its config alone. */
export function inputSettings({ given, vite }: HostOutput): InputSettings {
  const section = (vite?.config.isWorker ? vite.config['worker'] : vite?.config.build) as
    | Partial<Record<string, InputSettings>>
    | undefined;
  return carriedIn(given) ?? section?.['rolldownOptions'] ?? section?.['rollupOptions'] ?? {};
}
