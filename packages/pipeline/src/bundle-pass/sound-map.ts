import {
  MapDraft,
  type MappingTable,
  parseMap,
  readMappings,
  type Segment,
  STRIDE,
  validateMap,
} from '@mapchain/core/internal';
import type { HostMap } from '../hosts/contract/host.ts';

function segmentsOf({ segments, lines }: MappingTable): Segment[][] {
  return lines.slice(1).map((end, line) =>
    Array.from({ length: end - lines[line]! }, (_, index) => {
      const at = (lines[line]! + index) * STRIDE;
      return [...segments.subarray(at, at + STRIDE)].filter((field) => field !== -1) as Segment;
    }),
  );
}

function asItIs(found: string | HostMap, trustsMappings: boolean): MapDraft | undefined {
  try {
    const draft = typeof found === 'string' ? new MapDraft(found) : new MapDraft(found.json ?? found.map, found.map);
    const map = draft.toObject();
    // A draft shows missing mappings as empty ones.
    if (map.mappings === '') return undefined;
    const isTrusted = trustsMappings && typeof map.mappings === 'string';
    return validateMap(isTrusted ? { ...map, mappings: '' } : map).length === 0 ? draft : undefined;
  } catch {
    // `parseMap` forgives more, and says what is wrong with the rest.
    return undefined;
  }
}

/**
 * A valid regular map keeps its text and its unknown fields. Any other is flattened or repaired, or makes this throw.
 * `trustsMappings` saves reading mappings that the host itself wrote.
 */
export function soundMap(found: string | HostMap, trustsMappings: boolean): MapDraft {
  const valid = asItIs(found, trustsMappings);
  if (valid) return valid;
  const map = parseMap(typeof found === 'string' ? found : found.map);
  const table = readMappings(map);
  if (!table.isUsable) throw new Error(table.flaw);
  const repaired = new MapDraft(map);
  if (table.flaw) repaired.setMappings(segmentsOf(table));
  return repaired;
}
