import {
  createPlugin,
  devServerHooks,
  isModule,
  isWatching,
  isWorkerBuild,
  type Plugin,
  watchFile,
} from '@mapchain/pipeline';
import { chainBundle, type Findings } from './chain-bundle.ts';
import { devWork } from './dev.ts';
import { digestOptions, resolveOptions, type UpstreamOptions } from './options.ts';
import { keyOf, report } from './problems.ts';
import { Scope } from './scope.ts';

export type { UpstreamOptions };

/** Leads the build's maps on through the maps that its modules ship, to the files that their authors wrote. */
export function upstream(userOptions: UpstreamOptions = {}): Plugin {
  const options = resolveOptions(userOptions);
  // A second output or a rebuild does not repeat what the one before has said.
  let told = new Set<string>();
  const waiting: Findings[] = [];
  return createPlugin({
    name: 'upstream',
    inWorkers: true,
    hostHooks: devServerHooks({
      name: 'upstream',
      cacheKey: () => digestOptions(options),
      start: (root, log) => devWork(options, root, log),
    }),
    setup: (output) => ({
      upstream(bundle) {
        waiting.push(chainBundle(bundle, new Scope(options, bundle.root), (id) => isModule(output, id)));
        // The main build speaks and watches for its workers.
        if (isWorkerBuild(output)) return;
        const found = waiting.splice(0);
        if (isWatching(output)) for (const file of found.flatMap(({ inputs }) => [...inputs])) watchFile(output, file);
        const problems = new Map(found.flatMap((each) => each.problems).map((problem) => [keyOf(problem), problem]));
        const news = [...problems.values()].filter(
          (problem) => options.problems === 'error' || !told.has(keyOf(problem)),
        );
        told = new Set(problems.keys());
        report(news, options.problems, bundle.root, output.log);
      },
    }),
  });
}

export default upstream;
