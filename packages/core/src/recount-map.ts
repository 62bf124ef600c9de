import { generatedLines, originalLines } from './fit-lines.ts';
import { hasRareBreak, Lines } from './lines.ts';
import type { MapDraft } from './map-draft.ts';

type Recount = (line: number, column: number) => [line: number, column: number];
type Breaks = 'newline' | 'all';

function recounter(
  text: string | null | undefined,
  breaks: Breaks,
  asCounted: (text: string) => Lines,
): Recount | undefined {
  if (!text || !hasRareBreak(text)) return undefined;
  const [counted, wanted] = [asCounted(text), new Lines(text, breaks)];
  if (counted.starts.length === wanted.starts.length) return undefined;
  return (line, column) => wanted.position((counted.starts[line] ?? text.length) + column);
}

/**
 * Makes a map count lines in the given way, however it counts them now. `code` is its file, and `originals` holds the
 * texts of the sources to recount, by index. Returns whether the map has changed.
 */
export function recountMap(
  map: MapDraft,
  code: string,
  originals: readonly (string | null | undefined)[],
  breaks: Breaks,
): boolean {
  const inCode = recounter(code, breaks, (text) => generatedLines(text, map.table()));
  const inSources = originals.map((each, index) =>
    recounter(each, breaks, (text) => originalLines(text, map.table(), index)),
  );
  if (!inCode && !inSources.some(Boolean)) return false;
  const lines: ReturnType<MapDraft['decoded']> = [];
  for (const [line, segments] of map.decoded().entries()) {
    for (const segment of segments) {
      const [row, column] = inCode?.(line, segment[0]) ?? [line, segment[0]];
      segment[0] = column;
      if (segment.length !== 1) {
        [segment[2], segment[3]] = inSources[segment[1]]?.(segment[2], segment[3]) ?? [segment[2], segment[3]];
      }
      while (lines.length <= row) lines.push([]);
      lines[row]!.push(segment);
    }
  }
  map.setMappings(lines);
  return true;
}
