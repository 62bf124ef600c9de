// Recovers exact edits from a coarse map. By default, magic-string maps only the starts of lines and of edits, so a
// whole minified line leads to its first column. Such a map still says where each unchanged stretch starts, and
// comparing the two texts shows where the stretch ends.
import { type DecodedMappings, type Edit, Lines } from '@mapchain/core/internal';
import { type Copy, editsBetween } from './find-additions.ts';

/** The edits that `mappings` describe, unless they move code or do not fit the texts. */
export function editsOfMap(before: string, after: string, mappings: DecodedMappings): Edit[] | undefined {
  const [oldLines, newLines] = [new Lines(before), new Lines(after)];
  const copies: Copy[] = [];
  for (const [line, segments] of mappings.entries()) {
    for (const segment of segments) {
      if (segment.length === 1) continue;
      const from = oldLines.offset(segment[2], segment[3]);
      const to = newLines.offset(line, segment[0]);
      const last = copies.at(-1);
      if (from === undefined || to === undefined || (last && (from < last.from || to < last.to))) return undefined;
      // Every line of a replacement maps to the same old position, so only the first one starts a stretch.
      if (from !== last?.from) copies.push({ from, to, length: 0 });
    }
  }
  for (const [at, copy] of copies.entries()) {
    const next = copies[at + 1] ?? { from: before.length, to: after.length };
    const most = Math.min(next.from - copy.from, next.to - copy.to);
    while (copy.length < most && before[copy.from + copy.length] === after[copy.to + copy.length]) copy.length++;
  }
  return copies.length > 0 ? editsBetween(copies, before, after) : undefined;
}
