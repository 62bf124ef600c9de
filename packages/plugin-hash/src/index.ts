import { createPlugin, isWorkerBuild, markHashes, type Plugin } from '@mapchain/pipeline';
import { readGraph } from './graph.ts';
import { nameFiles } from './name-files.ts';
import { type HashOptions, resolveOptions } from './options.ts';

export type { HashOptions };

/** Names files by the hash of their final bytes, and has every reference follow. */
export function hash(options: HashOptions = {}): Plugin {
  const settings = resolveOptions(options);
  return createPlugin({
    name: 'hash',
    inWorkers: true,
    setup(output) {
      const selection = { ...settings, entries: output.jobs.has('html') };
      markHashes(output, selection);
      if (isWorkerBuild(output)) return {};
      return { name: (bundle) => nameFiles(readGraph(bundle.files, selection, []), settings, bundle.root) };
    },
  });
}

export default hash;
