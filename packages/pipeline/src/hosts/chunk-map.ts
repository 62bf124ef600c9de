// Vite 7 takes a worker's map both from its asset and from `chunk.map.toString()`, and warns if the two texts differ.
import { isDeepStrictEqual } from 'node:util';
import { type MapDraft, type SourceMap, toDataUrl } from '@mapchain/core/internal';

/** A copy whose lists are its own, for a plugin may change those of a chunk's map in place. */
export function copyOfMap(map: SourceMap): SourceMap {
  const fields = Object.entries(map).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]);
  return Object.fromEntries(fields) as SourceMap;
}

/** The object that Rollup's users expect as `chunk.map`. Until they change it, its text is that of the asset. */
export function chunkMap(data: MapDraft): SourceMap {
  const map = copyOfMap(data.toObject());
  const toString = (): string => (isDeepStrictEqual(map, data.toObject()) ? data.toString() : JSON.stringify(map));
  return Object.defineProperties(map, { toString: { value: toString }, toUrl: { value: () => toDataUrl(toString()) } });
}
