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

/** The map unchanged, if it is valid as it stands. */
function asItIs(found: string | HostMap, trustsMappings: boolean): MapDraft | undefined {
  try {
    const draft = typeof found === 'string' ? new MapDraft(found) : new MapDraft(found.json ?? found.map, found.map);
    const map = draft.toObject();
    // A draft reports a missing `mappings` field as an empty one, so an empty one needs the full check.
    if (map.mappings === '') return undefined;
    const isTrusted = trustsMappings && typeof map.mappings === 'string';
    return validateMap(isTrusted ? { ...map, mappings: '' } : map).length === 0 ? draft : undefined;
  } catch {
    // The caller tries `parseMap` next, which accepts more, and explains what is wrong if it fails too.
    return undefined;
  }
}

/**
 * Turns a map from the bundle into one that the pass can rely on. A valid map keeps its text and its unknown fields. An
 * index map is flattened, a flawed map is repaired, and one beyond repair makes this throw. `trustsMappings` skips the
 * check of mappings that the host itself wrote.
 */
export function soundMap(found: string | HostMap, trustsMappings: boolean): MapDraft {
  if (typeof found !== 'string' && found.table) return MapDraft.ofTable(found.map, found.table);
  const valid = asItIs(found, trustsMappings);
  if (valid) return valid;
  const map = parseMap(typeof found === 'string' ? found : found.map);
  const table = readMappings(map);
  if (!table.isUsable) throw new Error(table.flaw);
  const repaired = new MapDraft(map);
  if (table.flaw) repaired.setMappings(segmentsOf(table));
  return repaired;
}
