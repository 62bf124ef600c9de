// Some input options also affect how an output is minified: `treeshake` says which code has effects, and `transform`
// says which syntax may be used and which names are replaced. No host shows them to the `outputOptions` hook, so we
// carry them there from the `options` hook.
import { HostOutput } from './contract/host-output.ts';
import type { InputSettings, OutputOptions } from './contract/types.ts';

/** The key in an output's options. It is a symbol because Rollup warns of any name that it does not know. */
const INPUT = Symbol.for('mapchain.inputSettings');

/** An `outputOptions` hook that makes `inputSettings` work for the outputs of one build. */
export function carryInputSettings({ treeshake, transform }: InputSettings): (options: OutputOptions) => OutputOptions {
  return (options) => ({ ...options, [INPUT]: { treeshake, transform } });
}

/** The input options of an output's build. For one of Vite's workers, they can only be read from Vite's config. */
export function inputSettings({ given, vite }: HostOutput): InputSettings {
  const section = (vite?.config.isWorker ? vite.config['worker'] : vite?.config.build) as
    | Partial<Record<string, InputSettings>>
    | undefined;
  return (
    (given as { [INPUT]?: InputSettings })[INPUT] ?? section?.['rolldownOptions'] ?? section?.['rollupOptions'] ?? {}
  );
}
