// Some input options bind an output too: `treeshake` says which code has effects, and `transform` which syntax may be
// used and which names are replaced. No host shows them to `outputOptions`, so they are carried there from `options`.
import { HostOutput } from './contract/host-output.ts';
import type { InputSettings, OutputOptions } from './contract/types.ts';

/** The key in an output's options. It is a symbol because Rollup warns of any name that it does not know. */
const INPUT = Symbol.for('mapchain.inputSettings');

/** An `outputOptions` hook that makes `inputSettings` work for the outputs of one build. */
export function carryInputSettings({ treeshake, transform }: InputSettings): (options: OutputOptions) => OutputOptions {
  return (options) => ({ ...options, [INPUT]: { treeshake, transform } });
}

/** The input options of an output's build. Those of Vite's workers are known from its config alone. */
export function inputSettings({ given, vite }: HostOutput): InputSettings {
  const section = (vite?.config.isWorker ? vite.config['worker'] : vite?.config.build) as
    | Partial<Record<string, InputSettings>>
    | undefined;
  return (
    (given as { [INPUT]?: InputSettings })[INPUT] ?? section?.['rolldownOptions'] ?? section?.['rollupOptions'] ?? {}
  );
}
