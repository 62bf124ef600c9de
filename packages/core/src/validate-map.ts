import { LIMITS } from './limits.ts';
import { MapError } from './map-error.ts';
import { type MappingTable, readMappings, STRIDE } from './mapping-table.ts';
import { isIndex, isObject, type JsonObject, readJson, show } from './read-json.ts';

export interface MapProblem {
  /** Where in the map: `sources[2]`, `sections[0].map.version`, or an empty string for the whole. */
  path: string;
  /** A sentence that names the place and the value. */
  message: string;
}

type Position = readonly [line: number, column: number];

interface Check {
  /** Notes a problem unless `holds`, and returns `holds`. */
  expect(holds: boolean, path: string, value: unknown, expected: string): boolean;
  problems: MapProblem[];
}

const isString = (value: unknown): value is string => typeof value === 'string';
const isStringOrNull = (value: unknown): boolean => value === null || isString(value);
const compare = (a: Position, b: Position): number => a[0] - b[0] || a[1] - b[1];

function moved([line, column]: Position, by: Position): Position {
  return [line + by[0], line === 0 ? column + by[1] : column];
}

/** Reports the first wrong member only, since a generator that gets one wrong gets thousands wrong. */
function checkList(check: Check, path: string, list: unknown, fits: (item: unknown) => boolean, what: string): void {
  if (!check.expect(Array.isArray(list), path, list, 'a list')) return;
  const index = (list as unknown[]).findIndex((item) => !fits(item));
  check.expect(index === -1, `${path}[${index}]`, (list as unknown[])[index], what);
}

function lastPosition({ segments, lines }: MappingTable): Position | undefined {
  const count = segments.length / STRIDE;
  return count === 0 ? undefined : [lines.indexOf(count) - 1, segments.at(-STRIDE)!];
}

function checkRegular(check: Check, map: JsonObject, at: string): Position | undefined {
  const { sourceRoot = '', sources, sourcesContent = [], names = [], ignoreList = [], mappings } = map;
  check.expect(isString(sourceRoot), `${at}sourceRoot`, sourceRoot, 'a string');
  checkList(check, `${at}sources`, sources, isStringOrNull, 'a string or null');
  checkList(check, `${at}sourcesContent`, sourcesContent, isStringOrNull, 'a string or null');
  checkList(check, `${at}names`, names, isString, 'a string');
  const count = Array.isArray(sources) ? sources.length : Infinity;
  checkList(check, `${at}ignoreList`, ignoreList, (item) => isIndex(item) && item < count, 'the index of a source');
  check.expect(isString(mappings), `${at}mappings`, mappings, 'a string');
  if (!isString(mappings) || mappings === '' || !Array.isArray(sources) || !Array.isArray(names)) return undefined;
  const table = readMappings({ mappings, sources, names });
  if (table.flaw) check.problems.push({ path: `${at}mappings`, message: `in ${at}mappings, ${table.flaw}` });
  return lastPosition(table);
}

function checkOffset(check: Check, offset: unknown, path: string): Position | undefined {
  if (!check.expect(isObject(offset), path, offset, 'an object')) return undefined;
  const { line, column } = offset as JsonObject;
  check.expect(isIndex(line), `${path}.line`, line, 'a whole number');
  check.expect(isIndex(column), `${path}.column`, column, 'a whole number');
  return isIndex(line) && isIndex(column) ? [line, column] : undefined;
}

function checkIndex(check: Check, map: JsonObject, at: string, depth: number): Position | undefined {
  const { sections, mappings } = map;
  check.expect(mappings === undefined, `${at}mappings`, mappings, 'absent from an index map');
  if (!check.expect(Array.isArray(sections), `${at}sections`, sections, 'a list')) return undefined;
  const allowed = `at most ${LIMITS.indexDepth} index maps deep`;
  if (!check.expect(depth < LIMITS.indexDepth, `${at}sections`, sections, allowed)) return undefined;
  let previous: Position = [0, 0];
  let last: Position | undefined;
  for (const [index, section] of (sections as unknown[]).entries()) {
    const path = `${at}sections[${index}]`;
    if (!check.expect(isObject(section), path, section, 'an object')) continue;
    const start = checkOffset(check, (section as JsonObject)['offset'], `${path}.offset`);
    const end = checkMap(check, (section as JsonObject)['map'], `${path}.map`, depth + 1);
    if (!start) continue;
    if (compare(start, previous) < 0 || (last && compare(start, last) <= 0)) {
      check.problems.push({ path: `${path}.offset`, message: `${path} starts before the previous section ends` });
    }
    previous = start;
    if (end) last = moved(end, start);
  }
  return last;
}

/** Returns the position of the map's last segment. */
function checkMap(check: Check, value: unknown, path: string, depth: number): Position | undefined {
  if (!check.expect(isObject(value), path, value, 'an object')) return undefined;
  const map = value as JsonObject;
  const at = path && `${path}.`;
  const { version, file = '' } = map;
  check.expect(version === 3, `${at}version`, version, 'the number 3');
  check.expect(isString(file), `${at}file`, file, 'a string');
  return map['sections'] === undefined ? checkRegular(check, map, at) : checkIndex(check, map, at, depth);
}

/** What ECMA-426 forbids in a map, given as JSON, bytes or an object. The list is empty for a valid map. */
export function validateMap(input: unknown): MapProblem[] {
  const problems: MapProblem[] = [];
  const expect: Check['expect'] = (holds, path, value, expected) => {
    if (!holds) problems.push({ path, message: `${path || 'the map'} is ${show(value)}, but must be ${expected}` });
    return holds;
  };
  try {
    checkMap({ expect, problems }, readJson(input), '', 0);
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    problems.push({ path: '', message: error.message });
  }
  return problems;
}
