import {
  ignoredSources,
  type MappingTable,
  parseMap,
  readMappings,
  rootedSources,
  type SourceMap,
  STRIDE,
} from '@mapchain/core';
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

/** Where in `table.segments` the segment that covers a position starts, or -1. Lines and columns start at 0. */
export function segmentAt({ segments, lines }: MappingTable, line: number, column: number): number {
  const first = lines[line] ?? 0;
  let low = first;
  let high = lines[line + 1] ?? first;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (segments[middle * STRIDE]! <= column) low = middle + 1;
    else high = middle;
  }
  if (low === first) return -1;
  // Of several segments at one column, readers take the first.
  while (low - 1 > first && segments[(low - 2) * STRIDE] === segments[(low - 1) * STRIDE]) low--;
  return (low - 1) * STRIDE;
}
