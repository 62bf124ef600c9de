import { decodeText, Lines } from '@mapchain/core/internal';
import type { Build } from '../build/build.ts';
import { debugIdOfCode, sameId } from '../build/debug-id.ts';
import { findMap, type FoundMap, mapInFile, mapWithId } from '../build/find-map.ts';
import { segmentsOf } from '../build/names.ts';
import { type OpenMap, openMap } from '../build/open-map.ts';
import type { BuildFile } from '../build/types.ts';
import { causeOf } from '../inspect-error.ts';
import type { BoundedCache } from './bounded-cache.ts';
import { locate } from './locate.ts';
import type { OriginalFile } from './original-file.ts';
import type { Reason } from './types.ts';

export interface LoadedMap extends OpenMap {
  /** By source index, for those that a frame has landed in. */
  originals: Map<number, OriginalFile>;
  /** The script's lines as the map counts them, if the script has breaks that an engine may count otherwise. */
  lines?: Lines | null;
}

export interface LoadedScript {
  code: Lines;
}

/** A map that cannot be read is kept as its reason, so that a server does not parse it for each stack. */
export type MapCache = BoundedCache<LoadedMap | LoadedScript | Reason>;

/** `code` is the script that the map belongs to, if it is still there. */
export type Loaded = { map: LoadedMap; code?: Lines } | { reason: Reason };

const keyOf = (kind: string, file: BuildFile): string => `${kind}\0${file.path}\0${file.stamp()}`;

function weigh(value: LoadedMap | LoadedScript | Reason): number {
  if ('message' in value) return 1000;
  if ('code' in value) return value.code.text.length * 2 + value.code.starts.length * 8;
  const { json, table, sources } = value;
  // Two bytes a character, and a third for the line starts and function ranges that are added later.
  const text = sources.reduce((sum, source) => sum + 200 + (source.text?.length ?? 0) * 3, 0);
  return text + json.mappings.length + json.names.length * 32 + table.segments.buffer.byteLength;
}

function readMap(found: FoundMap): LoadedMap | Reason {
  let cause: string;
  try {
    const map = openMap(found.read());
    if (!map.table.flaw) return { ...map, originals: new Map() };
    cause = map.table.flaw;
  } catch (error) {
    cause = causeOf(error);
  }
  return { code: 'BAD_MAP', message: `Cannot use the map in ${found.file.name}: ${cause}.` };
}

function load(cache: MapCache, found: FoundMap, code?: Lines, debugId?: string): Loaded {
  const map = cache.get(keyOf('map', found.file), () => readMap(found), weigh) as LoadedMap | Reason;
  if ('message' in map) return { reason: map };
  const own = map.json.debugId;
  if (debugId === undefined || own === undefined || sameId(own, debugId)) return { map, code };
  const message = `The script has the debug ID ${debugId}, but ${found.file.name} has ${own}: it is of another release.`;
  return { reason: { code: 'OTHER_RELEASE', message } };
}

function loadCode(cache: MapCache, script: BuildFile): Lines {
  const read = (): LoadedScript => ({ code: new Lines(decodeText(script.read()), 'all') });
  return (cache.get(keyOf('script', script), read, weigh) as LoadedScript).code;
}

function loadByScript(build: Build, cache: MapCache, script: BuildFile): Loaded {
  const code = loadCode(cache, script);
  const { map, link, debugId } = findMap(build, script, code.text);
  if (map) return load(cache, map, code, debugId);
  const cause = link ? `links to ${link.slice(0, 200)}, which is not in the given folders` : 'has no map';
  return {
    reason: { code: 'NO_MAP', message: `${script.name} ${cause}. If its map is private, name that folder too.` },
  };
}

function loadById(build: Build, cache: MapCache, url: string, id: string): Loaded {
  const baseName = segmentsOf(url).at(-1) ?? '';
  const script = build
    .filesCalled(baseName)
    .find((each) => sameId(debugIdOfCode(loadCode(cache, each).text) ?? '', id));
  if (script) return loadByScript(build, cache, script);
  const map = mapWithId(build, id, build.filesCalled(`${baseName}.map`));
  if (map) return load(cache, map);
  return { reason: { code: 'OTHER_RELEASE', message: `No map in the given folders has the debug ID ${id}.` } };
}

/** The map for the script at `url`. A debug ID from the client outranks every name. */
export function loadMap(build: Build, cache: MapCache, url: string, debugId: string | undefined): Loaded {
  try {
    if (debugId !== undefined) return loadById(build, cache, url, debugId);
    const located = locate(build, url);
    if ('script' in located) return loadByScript(build, cache, located.script);
    return 'map' in located ? load(cache, mapInFile(located.map, 'name')) : located;
  } catch (error) {
    return { reason: { code: 'BAD_MAP', message: `Cannot read the script or its map: ${causeOf(error)}.` } };
  }
}
