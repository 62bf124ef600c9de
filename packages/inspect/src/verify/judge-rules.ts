// A style sheet of the project's own may have few rules, and none is inlined or lowered. So fewer misses are a sign
// than in a script: one rule that stops at an `@import`, or two that go wrong where none goes right.
import type { Lines } from '@mapchain/core/internal';
import type { OpenMap } from '../build/open-map.ts';
import { groupBy } from '../group-by.ts';
import type { Followed } from './follow-probes.ts';
import { example, type Verdict } from './judge-map.ts';

export function judgeRules(code: Lines, map: OpenMap, followed: readonly Followed[]): Verdict[] {
  const judged = followed.filter(({ outcome }) => ['exact', 'near', 'miss', 'at-import'].includes(outcome));
  return [...groupBy(judged, ({ source }) => source)].flatMap(([source, own]): Verdict | [] => {
    const { label, isDependency } = map.sources[source]!;
    const atImport = own.filter(({ outcome }) => outcome === 'at-import');
    const wrong = own.some(({ outcome }) => outcome === 'exact') ? atImport : own;
    if (isDependency || wrong.length < (atImport.length > 0 ? 1 : 2)) return [];
    return {
      level: atImport.length > 0 ? 'fault-in-folder' : 'warning',
      code: 'WRONG_SOURCE',
      target: label,
      cause: `Of the rules that lead to ${label}, ${wrong.length} of ${own.length} miss their line: ${example(wrong.at(-1)!, code, map)}.`,
      remedy: 'Have the plugin that compiles this file, or that inlines its imports, return a correct map.',
    };
  });
}
