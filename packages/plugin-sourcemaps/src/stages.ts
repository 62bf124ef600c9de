import path from 'node:path';
import {
  type Bundle,
  deployedFolders,
  hostMapSettings,
  isWatching,
  movesStylesAlone,
  type Output,
  type OutputHooks,
} from '@mapchain/pipeline';
import { addStyleMaps } from './css/add-style-maps.ts';
import { relinkInlineWorkers, type Workers } from './inline-workers.ts';
import type { ResolvedOptions } from './options.ts';
import { modeOf } from './place-map.ts';
import { keepOlderMaps, refuseDeployed, reportDeployedMaps } from './private-dir.ts';
import { shapeMaps } from './shape-maps.ts';
import { removeDeadLinks, settleStrayMaps } from './stray-maps.ts';

/** What one use of the plugin remembers across its outputs and rebuilds. */
export interface Memory {
  workers: Workers;
  /** The digests of the private maps that a watcher has written, by path. */
  watched: Map<string, string>;
}

function shape(output: Output, bundle: Bundle, options: ResolvedOptions, workers: Workers): void {
  if (options.dir && bundle.isWrite) refuseDeployed(path.resolve(bundle.root, options.dir), [bundle.outDir]);
  const fallback = hostMapSettings(output)?.mode ?? 'none';
  const policy = { dir: options.dir, modeOf: (name: string) => modeOf(name, options, fallback) };
  settleStrayMaps(bundle, policy);
  removeDeadLinks(bundle, policy);
  const inline = workers.inlineIn(bundle);
  shapeMaps(output, bundle, [...bundle.files, ...inline.map((worker) => worker.file)], options);
  relinkInlineWorkers(bundle, inline);
}

/** The plugin's stages for an output of the main build. */
export function stagesFor(output: Output, options: ResolvedOptions, { workers, watched }: Memory): OutputHooks {
  const { dir } = options;
  // This cannot wait for the pass: by then Vite has emptied its output folder, and older maps with it.
  if (dir) refuseDeployed(path.resolve(output.root, dir), deployedFolders(output));
  return {
    css: (bundle) => (options.css && !movesStylesAlone(output) ? addStyleMaps(output, bundle) : undefined),
    shape: (bundle) => shape(output, bundle, options, workers),
    async writingOutside(bundle) {
      if (!dir) return;
      await keepOlderMaps(bundle, path.resolve(bundle.root, dir), output.log, isWatching(output) ? watched : undefined);
    },
    written: dir ? (bundle) => reportDeployedMaps(bundle, output.log) : undefined,
  };
}
