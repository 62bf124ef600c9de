import { createPlugin, isServerBuild, type Plugin, type WrittenFolder } from '@mapchain/pipeline';
import { previewHooks } from './host/preview.ts';
import { type DeliverOptions, resolveOptions } from './options.ts';
import { outputHooks } from './output-hooks.ts';

export type { DeliverOptions };

/** Writes compressed copies, deltas and the table that says how each file of the output is served. */
export function deliver(options: DeliverOptions = {}): Plugin {
  const resolved = resolveOptions(options);
  const due = new WeakSet<WrittenFolder>();
  return createPlugin({
    name: 'deliver',
    hostHooks: previewHooks,
    // No browser loads a server's files.
    setup: (output) => (isServerBuild(output) ? {} : outputHooks(output, resolved, due)),
  });
}

export default deliver;
