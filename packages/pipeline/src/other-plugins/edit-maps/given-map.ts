// Judges the map that another plugin's hook returned, to decide whether we can make a better one.
import { type DecodedMappings, MapDraft, type SourceMap } from '@mapchain/core/internal';

export interface GivenMap {
  /** Whether it has far fewer segments than the code has tokens. */
  isCoarse: boolean;
  /** Whether the map has at most one source and no names, so that replacing it loses no information. */
  isPlain: boolean;
  decoded(): DecodedMappings;
}

/** A map with more characters of code per segment than this is coarse. Code has a token about every four characters. */
const CHARACTERS_PER_SEGMENT = 20;

/**
 * Whether the mappings have `enough` segments. The first segment of a line says nothing about columns, and does not
 * count.
 */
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
