import {
  ignoredSources,
  type Lines,
  type MappingTable,
  originalLines,
  parseMap,
  readMappings,
  rootedSources,
  type SourceMap,
} from '@mapchain/core/internal';
import { packageOf, sourceLabel } from './names.ts';

export interface Source {
  label: string;
  text: string | undefined;
  package: string | undefined;
  isDependency: boolean;
}

/** A map that is ready for look-ups. */
export interface OpenMap {
  json: SourceMap;
  table: MappingTable;
  sources: Source[];
}

/** Throws a `MapError` for what is no map at all. Other flaws are in `table.flaw`. */
export function openMap(input: unknown): OpenMap {
  const json = parseMap(input);
  const ignored = ignoredSources(json);
  const sources = rootedSources(json).map((source, index): Source => {
    const name = packageOf(source ?? '');
    return {
      label: source === null ? '<unnamed>' : sourceLabel(source),
      text: json.sourcesContent?.[index] ?? undefined,
      package: name,
      isDependency: name !== undefined || ignored.has(index),
    };
  });
  return { json, table: readMappings(json), sources };
}

/** The lines of an original whose text is in the map, as the map counts them. */
export function linesOfSource({ sources, table }: OpenMap, source: number): Lines {
  return originalLines(sources[source]!.text!.replace(/^\uFEFF/, ''), table, source);
}
