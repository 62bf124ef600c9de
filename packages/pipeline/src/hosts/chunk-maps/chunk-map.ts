import { isDeepStrictEqual } from 'node:util';
import { type MapDraft, type SourceMap, toDataUrl } from '@mapchain/core/internal';
import type { HostBundle, HostChunk } from '../contract/types.ts';

/** A copy whose lists are its own, for a plugin may change those of a chunk's map in place. */
export function copyOfMap(map: SourceMap): SourceMap {
  const fields = Object.entries(map).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]);
  return Object.fromEntries(fields) as SourceMap;
}

/** The object that plugins expect as `chunk.map`. Until they change it, its text is the asset's: a host may compare them. */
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
