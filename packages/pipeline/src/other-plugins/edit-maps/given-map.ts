// What the map in a hook's result is worth.
import { type DecodedMappings, MapDraft, type SourceMap } from '@mapchain/core/internal';

export interface GivenMap {
  /** Whether it has far fewer segments than the code has tokens. */
  isCoarse: boolean;
  /** Whether it says no more than which positions of one text went where. */
  isPlain: boolean;
  decoded(): DecodedMappings;
}

/** Code has a token in about every four characters. */
const CHARACTERS_PER_SEGMENT = 20;

/** Counts only until there are `enough`. The first segment of a line says nothing of columns, and does not count. */
function hasSegments(mappings: string | DecodedMappings, enough: number): boolean {
  if (typeof mappings !== 'string') return mappings.flatMap((line) => line.slice(1)).length >= enough;
  let count = 0;
  for (let at = mappings.indexOf(','); at !== -1 && count < enough; at = mappings.indexOf(',', at + 1)) count++;
  return count >= enough;
}

/** `undefined` if there is no map, or one that maps nothing. Throws if it is broken JSON. */
export function readGivenMap(map: unknown, code: string): GivenMap | undefined {
  const { mappings, sources, names } = ((typeof map === 'string' && map ? JSON.parse(map) : map) || {}) as Partial<
    Omit<SourceMap, 'mappings'> & { mappings: string | DecodedMappings }
  >;
  if (!mappings) return undefined;
  return {
    isCoarse: !hasSegments(mappings, code.length / CHARACTERS_PER_SEGMENT),
    isPlain: (sources?.length ?? 0) <= 1 && !names?.length,
    decoded: () =>
      typeof mappings === 'string'
        ? new MapDraft({ version: 3, sources: [], names: [], mappings }).decoded()
        : mappings,
  };
}
