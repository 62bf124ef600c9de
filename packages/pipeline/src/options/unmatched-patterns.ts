import { listOf } from '@mapchain/core/internal';
import type { Output } from '../hosts/contract/host-output.ts';
import { isServerBuild } from '../hosts/vite/outputs.ts';
import { splitId } from '../sources/module-id.ts';
import { type FilterPattern, sourceMatcher } from './filters.ts';

/**
 * Tells the user about the patterns in `exclude` that match nothing, since a typing error there publishes a file.
 * `matched` holds the patterns that matched a source. A pattern is also fine if it matches a module that left no code
 * in the output.
 */
export function reportUnmatched(output: Output, exclude: FilterPattern | undefined, matched: Set<string>): void {
  const { context } = output.host;
  // A server's build shares the client's options, and has only some of its modules.
  if (isServerBuild(output)) return;
  const unmatched = (): (string | RegExp)[] => [exclude ?? []].flat().filter((each) => !matched.has(String(each)));
  const matches = sourceMatcher(unmatched(), output.root, matched);
  if (matches) for (const id of context.getModuleIds()) matches(splitId(id).file);
  const names = unmatched().map((each) => (typeof each === 'string' ? `'${each}'` : String(each)));
  if (names.length === 0) return;
  const advice = "Globs are relative to the project root, and a folder's files need a glob such as 'src/private/**'.";
  output.log.once(
    'EXCLUDE_UNMATCHED',
    `In option "exclude", nothing in this build matches ${listOf(names)}. ${advice}`,
  );
}
