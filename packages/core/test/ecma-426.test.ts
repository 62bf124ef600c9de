import fs from 'node:fs';
import path from 'node:path';
import { parseMap, readMappings, rootedSources, validateMap } from '@mapchain/core/internal';
import { describe, expect, test } from 'vitest';

const folder = process.env.SOURCE_MAP_TESTS;
const read = (name) => fs.readFileSync(path.join(folder, 'resources', name));
const cases = folder ? JSON.parse(fs.readFileSync(path.join(folder, 'source-map-spec-tests.json'), 'utf8')).tests : [];

function originAt(map, line, column) {
  const { segments, lines } = readMappings(map);
  const rows = Array.from({ length: lines[line + 1] - lines[line] }, (_, index) => (lines[line] + index) * 5);
  const at = rows.findLast((row) => segments[row] <= column);
  const [, source, originalLine, originalColumn, name] = segments.subarray(at, at + 5);
  return {
    originalSource: rootedSources(map)[source] ?? null,
    originalLine: source === -1 ? null : originalLine,
    originalColumn: source === -1 ? null : originalColumn,
    mappedName: map.names[name] ?? null,
  };
}

describe('the ECMA-426 test suite', () => {
  test('is at hand', ({ skip }) => {
    const advice = 'Clone https://github.com/tc39/source-map-tests and set SOURCE_MAP_TESTS to its folder.';
    if (!folder) console.warn(`The ECMA-426 cases did not run. ${advice}`);
    skip(!folder, advice);
    expect(cases.length).toBeGreaterThanOrEqual(99);
  });

  test.each(cases)('$name gets the right verdict and positions', ({ sourceMapFile, sourceMapIsValid, testActions }) => {
    const problems = validateMap(read(sourceMapFile));
    expect(problems.length === 0, JSON.stringify(problems)).toBe(sourceMapIsValid);
    for (const action of testActions ?? []) {
      const map = parseMap(read(sourceMapFile));
      if (action.actionType === 'checkIgnoreList') {
        expect(map.ignoreList.map((index) => map.sources[index])).toEqual(action.present);
        continue;
      }
      let origin = originAt(map, action.generatedLine, action.generatedColumn);
      for (const name of action.intermediateMaps ?? []) {
        origin = originAt(parseMap(read(name)), origin.originalLine, origin.originalColumn);
      }
      expect(action).toMatchObject(origin);
    }
  });
});
