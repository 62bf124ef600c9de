// By `generateBundle` a chunk has its map twice: as `chunk.map`, and as the asset or comment that gets written. A
// plugin that edits the chunk there may update either one, and the hosts never copy one to the other.
import { isDeepStrictEqual } from 'node:util';
import {
  type DecodedMappings,
  findSegment,
  MapDraft,
  parseMap,
  type Segment,
  type SourceMap,
  STRIDE,
} from '@mapchain/core/internal';
import type { HostChunk } from '../contract/types.ts';

/**
 * Scores how well a map fits `code`: counts the segments at which the code and the original start with the same three
 * characters.
 */
export function fit(map: MapDraft, code: string): number {
  const lines = code.split('\n');
  const originals = map.fields.sourcesContent?.map((text) => text?.split('\n'));
  let count = 0;
  for (const [index, line] of map.decoded().entries()) {
    for (const segment of line) {
      const text = lines[index]?.slice(segment[0], segment[0] + 3);
      if (text && segment.length !== 1 && originals?.[segment[1]]?.[segment[2]]?.startsWith(text, segment[3])) count++;
    }
  }
  return count;
}

/**
 * Chains two maps. `edit` leads from the edited code to the code before the edit, and `before` from there to the
 * originals.
 */
export function chained(edit: SourceMap, before: MapDraft): MapDraft {
  const table = before.table();
  const mappings: DecodedMappings = new MapDraft(edit).decoded().map((line) =>
    line.map((segment): Segment => {
      const at = segment.length === 1 ? -1 : findSegment(table, segment[2], segment[3]);
      const [, source = -1, row = 0, column = 0, name = -1] = at === -1 ? [] : table.segments.subarray(at, at + STRIDE);
      if (source === -1) return [segment[0]];
      return name === -1 ? [segment[0], source, row, column] : [segment[0], source, row, column, name];
    }),
  );
  const result = new MapDraft(before.toObject());
  result.setMappings(mappings);
  return result;
}

/**
 * Chooses between the map that would be `written` and the one that a plugin set as `chunk.map`, by which fits the code
 * better.
 */
export function newerMap(chunk: HostChunk, written: MapDraft): MapDraft {
  const own = chunk.map;
  if (!own || own.mappings === written.mappings) return written;
  // A plugin changed the mappings but not the host's scope ranges, so those are stale. Setting the mappings drops them.
  if (own.ranges !== undefined && isDeepStrictEqual(own.ranges, written.fields.ranges))
    written.setMappings(written.mappings);
  let map: SourceMap;
  try {
    map = parseMap(own);
  } catch {
    return written;
  }
  const isEditAlone = map.sources.length <= 1 && !written.fields.sources.includes(map.sources[0] ?? '');
  const set = isEditAlone ? chained(map, written) : new MapDraft({ debugId: written.fields.debugId, ...map });
  return fit(set, chunk.code) > fit(written, chunk.code) ? set : written;
}
