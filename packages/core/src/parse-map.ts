import { joinMaps, type Section } from './join-maps.ts';
import { LIMITS } from './limits.ts';
import { MapError } from './map-error.ts';
import { isIndex, isObject, type JsonObject, readJson, show } from './read-json.ts';
import type { SourceMap } from './types.ts';

function invalid(field: string, value: unknown, expected: string): MapError {
  return new MapError('INVALID_MAP', `${field} is ${show(value)}, but must be ${expected}`);
}

const stringOrNull = (value: unknown): string | null => (typeof value === 'string' ? value : null);

function readRegular(json: JsonObject): SourceMap {
  const { sources, sourcesContent, sourceRoot, names, mappings } = json;
  if (typeof mappings !== 'string') throw invalid('mappings', mappings, 'a string');
  if (!Array.isArray(sources)) throw invalid('sources', sources, 'a list');
  const ignoreList = json['ignoreList'] ?? json['x_google_ignoreList'];
  return {
    version: 3,
    ...(typeof sourceRoot === 'string' && sourceRoot !== '' && { sourceRoot }),
    sources: sources.map(stringOrNull),
    ...(Array.isArray(sourcesContent) && { sourcesContent: sources.map((_, at) => stringOrNull(sourcesContent[at])) }),
    names: Array.isArray(names) ? names.map((name) => (typeof name === 'string' ? name : '')) : [],
    ...(Array.isArray(ignoreList) && { ignoreList: ignoreList.filter((at) => isIndex(at) && at < sources.length) }),
    mappings,
  };
}

function asMap(json: unknown, label: string): JsonObject {
  if (!isObject(json)) throw invalid(label, json, 'an object');
  const { version = 3 } = json;
  if (version !== 3 && version !== '3') throw invalid('version', version, '3');
  return json;
}

/** Adds the regular maps below an index map to `found`, with offsets from the top of the file. */
function collectSections(json: JsonObject, start: Section, depth: number, found: Section[]): Section[] {
  const { sections } = json;
  if (!Array.isArray(sections)) throw invalid('sections', sections, 'a list');
  if (depth >= LIMITS.indexDepth) {
    throw new MapError('MAP_TOO_DEEP', `index maps are nested more than ${LIMITS.indexDepth} deep`);
  }
  for (const [index, section] of (sections as unknown[]).entries()) {
    const { offset, map: inner } = isObject(section) ? section : ({} as JsonObject);
    const { line, column } = isObject(offset) ? offset : ({} as JsonObject);
    if (!isIndex(line) || !isIndex(column) || column >= 2 ** 30) {
      throw invalid(`sections[${index}].offset`, offset, 'a line and a column');
    }
    const here = { line: start.line + line, column: line === 0 ? start.column + column : column, map: undefined };
    if (here.line > LIMITS.sectionLine) {
      throw new MapError('MAP_TOO_LARGE', `sections[${index}] starts beyond line ${LIMITS.sectionLine}`);
    }
    const map = asMap(inner, `sections[${index}].map`);
    if (map['sections'] === undefined) found.push({ ...here, map: readRegular(map) });
    else {
      found.push(here);
      collectSections(map, here, depth + 1, found);
    }
  }
  return found;
}

/**
 * Reads a map from JSON, bytes or an object, and returns a regular map whose fields have the right types. It
 * forgives what does no harm, flattens index maps, and throws a `MapError` for the rest. It does not decode the
 * mappings of a regular map: `validateMap` and `readMappings` check those.
 */
export function parseMap(input: unknown): SourceMap {
  const json = asMap(readJson(input), 'the map');
  const sections =
    json['sections'] === undefined ? undefined : collectSections(json, { line: 0, column: 0, map: undefined }, 0, []);
  const map = sections ? joinMaps(sections.sort((a, b) => a.line - b.line || a.column - b.column)) : readRegular(json);
  const { file, debugId = json['debug_id'] } = json;
  if (typeof file === 'string') map.file = file;
  if (typeof debugId === 'string') map.debugId = debugId;
  return map;
}
