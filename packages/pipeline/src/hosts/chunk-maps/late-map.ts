// By `generateBundle` a chunk has its map twice: as `chunk.map`, and as the asset or comment that gets written. A
// plugin that edits the chunk there may update either one, and the hosts never copy one to the other.
import { isDeepStrictEqual } from 'node:util';
import {
  type DecodedMappings,
  findSegment,
  MapDraft,
  parseMap,
  readMappings,
  type Segment,
  type SourceMap,
  STRIDE,
} from '@mapchain/core/internal';
import type { HostChunk } from '../contract/types.ts';

/** How many segments lead to the very text that they start at. */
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

/** The map of an edit alone, led on through the map of the code that was edited. */
export function chained(edit: SourceMap, before: MapDraft): MapDraft {
  const table = readMappings(before.toObject());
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

/** `written`, or the map that a plugin set on the chunk if that one fits the code better. */
export function newerMap(chunk: HostChunk, written: MapDraft): MapDraft {
  const own = chunk.map;
  if (!own || own.mappings === written.mappings) return written;
  // Whoever changed the mappings has left the host's positions of scopes as they were.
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
