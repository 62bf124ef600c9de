import { createPlugin, type Plugin } from '@mapchain/pipeline';
import { previewHooks } from './host/preview.ts';
import { type DeliverOptions, resolveOptions } from './options.ts';

export type { DeliverOptions };

/** Writes compressed copies, deltas and the table that says how each file of the output is served. */
export function deliver(options: DeliverOptions = {}): Plugin {
  resolveOptions(options);
  return createPlugin({ name: 'deliver', setup: () => ({}), hostHooks: previewHooks });
}

export default deliver;
