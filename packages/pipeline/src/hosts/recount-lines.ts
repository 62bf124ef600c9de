import { hasRareBreak, Lines, MapDraft, originalLines, readMappings } from '@mapchain/core/internal';
import type { RenderResult } from '../job.ts';
import type { HostOutput } from './host-output.ts';

/**
 * Rollup 4 ends a line at `\n` alone, and the other hosts also at a lone CR, U+2028 and U+2029. Minifiers differ in
 * the same way. Behind such a character, the host would look up the result's positions on the wrong lines of `input`.
 */
export function recountLines(host: HostOutput, input: string, result: RenderResult): RenderResult {
  if (!result.map || !hasRareBreak(input)) return result;
  const isRollup4 = host.bundler === 'rollup' && host.context.meta.rollupVersion.startsWith('4.');
  const draft = new MapDraft(result.map);
  const counted = originalLines(input, readMappings(draft.toObject()), 0);
  const wanted = new Lines(input, isRollup4 ? 'newline' : 'all');
  if (counted.starts.length === wanted.starts.length) return result;
  const lines = draft.decoded();
  for (const segment of lines.flat()) {
    if (segment.length === 1) continue;
    [segment[2], segment[3]] = wanted.position((counted.starts[segment[2]] ?? input.length) + segment[3]);
  }
  draft.setMappings(lines);
  return { ...result, map: draft.toObject() };
}
