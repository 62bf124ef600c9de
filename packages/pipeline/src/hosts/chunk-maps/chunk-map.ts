// Helpers for the map that a host keeps on a chunk as `chunk.map`.
import { isDeepStrictEqual } from 'node:util';
import { type MapDraft, type SourceMap, toDataUrl } from '@mapchain/core/internal';
import type { HostBundle, HostChunk } from '../contract/types.ts';

/** Copies a map together with its arrays, because a plugin may change the arrays of a chunk's map in place. */
export function copyOfMap(map: SourceMap): SourceMap {
  const fields = Object.entries(map).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]);
  return Object.fromEntries(fields) as SourceMap;
}

/**
 * Makes the object that plugins expect as `chunk.map`. Until a plugin changes it, its `toString` gives exactly the text
 * of the map's asset, because a host may compare the two.
 */
export function chunkMap(data: MapDraft): SourceMap {
  const map = copyOfMap(data.toObject());
  const toString = (): string => (isDeepStrictEqual(map, data.toObject()) ? data.toString() : JSON.stringify(map));
  return Object.defineProperties(map, { toString: { value: toString }, toUrl: { value: () => toDataUrl(toString()) } });
}

/** Puts new mappings into the chunk's map, and into its comment if the map has no asset. */
export function replaceMappings(bundle: HostBundle, chunk: HostChunk, mappings: string): void {
  chunk.map!.mappings = mappings;
  if (bundle[chunk.sourcemapFileName ?? '']?.type === 'asset') return;
  const inline = toDataUrl(JSON.stringify(chunk.map));
  chunk.code = chunk.code.replace(/(?<=\n\/\/# sourceMappingURL=)data:\S+(?=\s*(?:\/\/# debugId=\S+\s*)?$)/, inline);
}
