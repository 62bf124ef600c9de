import path from 'node:path';
import {
  fromDataUrl,
  LIMITS,
  MapError,
  type MappingTable,
  parseMap,
  readUsableMappings,
  type SourceMap,
} from '@mapchain/core/internal';
import { localPaths } from './locate.ts';
import { type Problem, quote } from './problems.ts';
import type { FileRead, Refusal } from './disk.ts';

export type Fault = Pick<Problem, 'code' | 'detail'>;

export interface LoadedMap {
  map: SourceMap;
  table: MappingTable;
  /** The map's real path, or `undefined` for an inline map. */
  file: string | undefined;
  /** Where its relative sources start. */
  folder: string;
  /** How messages refer to it. */
  label: string;
}

const REFUSALS: Record<Refusal, Fault> = {
  missing: { code: 'MAP_MISSING', detail: 'does not exist or cannot be read' },
  irregular: { code: 'MAP_MISSING', detail: 'is not a regular file' },
  outside: { code: 'PATH_NOT_ALLOWED', detail: 'lies outside the folders that it may be read from; see `allow`' },
  large: { code: 'MAP_TOO_LARGE', detail: `is larger than ${LIMITS.mapBytes / 2 ** 20} MiB` },
};

function parse(text: string, place: Omit<LoadedMap, 'map' | 'table'>): LoadedMap | Fault {
  try {
    const map = parseMap(text);
    return { ...place, map, table: readUsableMappings(map) };
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    if (error.code === 'INVALID_MAP')
      return { code: 'MAP_INVALID', detail: `${place.label} is invalid: ${error.message}` };
    return { code: error.code, detail: `${place.label} exceeds a limit: ${error.message}` };
  }
}

/** Loads the map at the `url` of a comment in a file in `folder`. */
export function loadMap(url: string, folder: string, read: (paths: string[]) => FileRead): LoadedMap | Fault {
  if (/^data:/i.test(url)) return parse(fromDataUrl(url) ?? '', { file: undefined, folder, label: 'its inline map' });
  const label = `its map ${quote(url)}`;
  const paths = localPaths(url, folder);
  if (paths.length === 0) return { code: 'MAP_REMOTE', detail: `${label} is not on this machine, and is not fetched` };
  const found = read(paths);
  if ('text' in found) return parse(found.text, { file: found.file, folder: path.dirname(found.file), label });
  const { code, detail } = REFUSALS[found.refusal];
  return { code, detail: `${label} ${detail}` };
}
