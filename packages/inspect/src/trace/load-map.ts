import { decodeText, Lines } from '@mapchain/core/internal';
import { segmentsOf } from '@mapchain/core/stacks';
import type { Build } from '../build/build.ts';
import { debugIdOfCode, sameId } from '../build/debug-id.ts';
import { findMap, type FoundMap, mapInFile, mapWithId } from '../build/find-map.ts';
import type { BuildFile } from '../build/types.ts';
import { causeOf } from '../inspect-error.ts';
import type { BoundedCache } from './bounded-cache.ts';
import { locate } from './locate.ts';
import { MappedScript, TraceMap } from './mapped-script.ts';
import { readMap, readUnlessHuge } from './read-map.ts';
import type { Reason } from './types.ts';

export interface LoadedMap {
  map: TraceMap;
  /** The script that the map belongs to, if it is still there. */
  script?: MappedScript;
}

/** A map that cannot be read is kept as its reason, so that a server does not parse it for each stack. */
type Cached = TraceMap | Lines | Reason;

export type MapCache = BoundedCache<Cached>;

/** A pair lives as long as its map is kept. */
const scripts = new WeakMap<TraceMap, MappedScript>();

const keyOf = (kind: string, file: BuildFile): string => `${kind}\0${file.path}\0${file.stamp()}`;

function weigh(value: Cached): number {
  if ('message' in value) return 1000;
  // Two bytes a character, and as much again for the brackets that may be found later.
  if (value instanceof Lines) return value.text.length * 4 + value.starts.length * 8;
  const { json, table, sources } = value.open;
  // Two bytes a character, and a third for the line starts and function ranges that are added later.
  const text = sources.reduce((sum, source) => sum + 200 + (source.text?.length ?? 0) * 3, 0);
  return text + json.mappings.length + json.names.length * 32 + table.segments.buffer.byteLength;
}

function load(cache: MapCache, found: FoundMap, code?: Lines, debugId?: string): LoadedMap | Reason {
  const map = cache.get(keyOf('map', found.file), () => readMap(found), weigh) as TraceMap | Reason;
  if ('message' in map) return map;
  const own = map.open.json.debugId;
  if (debugId !== undefined && own !== undefined && !sameId(own, debugId)) {
    const message = `The script has the debug ID ${debugId}, but ${found.file.name} has ${own}: it is of another release.`;
    return { code: 'OTHER_RELEASE', message };
  }
  if (code && scripts.get(map)?.code !== code) scripts.set(map, new MappedScript(map, code));
  return { map, script: code && scripts.get(map) };
}

function loadCode(cache: MapCache, script: BuildFile): Lines {
  const read = (): Lines => new Lines(decodeText(readUnlessHuge(script, script.read)), 'all');
  return cache.get(keyOf('script', script), read, weigh) as Lines;
}

function loadByScript(build: Build, cache: MapCache, script: BuildFile): LoadedMap | Reason {
  const code = loadCode(cache, script);
  const { map, link, debugId } = findMap(build, script, code.text);
  if (map) return load(cache, map, code, debugId);
  const cause = link ? `links to ${link.slice(0, 200)}, which is not in the given folders` : 'has no map';
  return { code: 'NO_MAP', message: `${script.name} ${cause}. If its map is private, name that folder too.` };
}

function loadById(build: Build, cache: MapCache, url: string, id: string): LoadedMap | Reason {
  const baseName = segmentsOf(url).at(-1) ?? '';
  const script = build
    .filesCalled(baseName)
    .find((each) => sameId(debugIdOfCode(loadCode(cache, each).text) ?? '', id));
  if (script) return loadByScript(build, cache, script);
  const map = mapWithId(build, id, build.filesCalled(`${baseName}.map`));
  if (map) return load(cache, map);
  return { code: 'OTHER_RELEASE', message: `No map in the given folders has the debug ID ${id}.` };
}

/** The map for the script at `url`. A debug ID from the client outranks every name. */
export function loadMap(build: Build, cache: MapCache, url: string, debugId: string | undefined): LoadedMap | Reason {
  try {
    if (debugId !== undefined) return loadById(build, cache, url, debugId);
    const located = locate(build, url);
    if ('script' in located) return loadByScript(build, cache, located.script);
    return 'map' in located ? load(cache, mapInFile(located.map, 'name')) : located.reason;
  } catch (error) {
    return { code: 'BAD_MAP', message: `Cannot read the script or its map: ${causeOf(error)}.` };
  }
}
