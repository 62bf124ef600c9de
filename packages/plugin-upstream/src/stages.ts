import {
  type Bundle,
  isWatching,
  isWorkerBuild,
  makesMaps,
  type Output,
  type OutputHooks,
  reportUnmatched,
} from '@mapchain/pipeline';
import { chainBundle, type Findings } from './chain-bundle.ts';
import { Follower } from './follower.ts';
import { HeadStart } from './head-start.ts';
import { isModule, watchFile } from './host/modules.ts';
import type { ResolvedOptions } from './options.ts';
import { keyOf, report } from './problems.ts';
import { Scope } from './scope.ts';

/** What one use of the plugin remembers across its outputs and rebuilds. */
export interface Memory {
  /** The keys of the last output's problems, which the next one does not repeat. */
  told: Set<string>;
  /**
   * What was found since the last output of the main build. That output also reports and watches what its workers'
   * builds found.
   */
  found: Findings[];
  /** The patterns of `exclude` that have matched a module, in any output or worker. */
  matched: Set<string>;
}

function settle(output: Output, bundle: Bundle, { problems: mode, exclude }: ResolvedOptions, memory: Memory): void {
  const found = memory.found.splice(0);
  if (isWatching(output)) for (const file of new Set(found.flatMap(({ inputs }) => inputs))) watchFile(output, file);
  const problems = new Map(found.flatMap((each) => each.problems).map((problem) => [keyOf(problem), problem]));
  const news = [...problems.values()].filter((problem) => mode === 'error' || !memory.told.has(keyOf(problem)));
  memory.told = new Set(problems.keys());
  report(news, mode, bundle.root, output.log);
  if (makesMaps(output)) reportUnmatched(output, exclude, memory.matched);
}

export function stagesFor(output: Output, options: ResolvedOptions, memory: Memory): OutputHooks {
  let run: { follower: Follower; headStart: HeadStart } | undefined;
  const createFollower = (): Follower =>
    new Follower(new Scope(options, output.root, memory.matched), (id) => isModule(output, id));
  const stop = (): void => {
    run?.headStart.stop();
    run = undefined;
  };
  return {
    start() {
      const follower = createFollower();
      run = { follower, headStart: new HeadStart(follower) };
    },
    seeChunk(chunk) {
      if (makesMaps(output)) run?.headStart.add(chunk.moduleIds);
    },
    upstream(bundle) {
      // There is no run if another output has failed, since that stops the runs of all outputs.
      const follower = run?.follower ?? createFollower();
      // The decoded maps are large, and no later stage needs them.
      stop();
      memory.found.push(chainBundle(bundle, follower));
      if (!isWorkerBuild(output)) settle(output, bundle, options, memory);
    },
    stop,
  };
}
