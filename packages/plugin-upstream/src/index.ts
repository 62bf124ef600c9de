import { createPlugin, devServerHooks, isWatching, type Plugin, watchFile } from '@mapchain/pipeline';
import { chainBundle } from './chain-bundle.ts';
import { devWork } from './dev.ts';
import { Follower } from './follower.ts';
import { digestOptions, resolveOptions, type UpstreamOptions } from './options.ts';
import { keyOf, report } from './problems.ts';
import { Scope } from './scope.ts';

export type { UpstreamOptions };

/** Leads the build's maps on through the maps that its modules ship, to the files that their authors wrote. */
export function upstream(userOptions: UpstreamOptions = {}): Plugin {
  const options = resolveOptions(userOptions);
  // A second output or a rebuild does not repeat what the one before has said.
  let told = new Set<string>();
  return createPlugin({
    name: 'upstream',
    hostHooks: devServerHooks({
      name: 'upstream',
      cacheKey: () => digestOptions(options),
      start: (root, log) => devWork(options, root, log),
    }),
    setup: (output) => ({
      upstream(bundle) {
        const { problems, inputs } = chainBundle(bundle, new Follower(new Scope(options, bundle.root)));
        if (isWatching(output)) for (const file of inputs) watchFile(output, file);
        const news = problems.filter((problem) => options.problems === 'error' || !told.has(keyOf(problem)));
        told = new Set(problems.map(keyOf));
        report(news, options.problems, bundle.root, output.log);
      },
    }),
  });
}

export default upstream;
