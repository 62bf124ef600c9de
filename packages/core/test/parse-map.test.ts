import {
  chainMaps,
  MapError,
  mapFromComment,
  mapFromDataUrl,
  mapToComment,
  mapToDataUrl,
  parseMap,
  validateMap,
} from '@mapchain/core';
import fc from 'fast-check';
import { SourceMapConsumer } from 'source-map';
import { describe, expect, test } from 'vitest';

const SEED = { seed: 426, numRuns: 1500 };
const MAP = { version: 3, sources: ['café.ts'], sourcesContent: ['"😀" */'], names: ['a'], mappings: 'AAAAA,EAAE' };
const text = JSON.stringify(MAP, null, 2);
const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');
const section = (line, column, map) => ({ offset: { line, column }, map });

function codeOf(read) {
  try {
    read();
    return 'none';
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    return error.code;
  }
}

describe('parseMap', () => {
  test.each([
    ['an object', MAP],
    ['bytes', Buffer.from(text)],
    ['a BOM', `\uFEFF${text}`],
    ['UTF-16', utf16],
    ['UTF-16 without a BOM', utf16.subarray(2)],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['a guard against running as a script', Buffer.from(`\uFEFF)]}'\r\n${text}`)],
  ])('reads the same map from %s', (_, input) => {
    expect(parseMap(input)).toEqual(MAP);
    expect(validateMap(input)).toEqual([]);
  });

  test('forgives harmless flaws that the validator reports', () => {
    const flawed = { ...MAP, version: '3', file: 7, ignoreList: [0, 5] };
    expect(parseMap(flawed)).toEqual({ ...MAP, ignoreList: [0] });
    expect(validateMap(flawed).map(({ path }) => path)).toEqual(['version', 'file', 'ignoreList[1]']);
  });

  test.each([
    ['', 'the map is empty'],
    ['SECRET=1', /^the map is not JSON( \(at position 0\))?$/],
    ['[]', 'the map is a list, but must be an object'],
    [{ ...MAP, version: 2 }, 'version is 2, but must be 3'],
    [{ version: 3, sources: [] }, 'mappings is missing, but must be a string'],
    [{ version: 3, sections: [{ map: MAP }] }, 'sections[0].offset is missing'],
  ])('names what is wrong with %j', (input, message) => {
    expect(() => parseMap(input)).toThrow(message);
  });

  test('flattens an index map, and keeps two texts under one name apart', async () => {
    const other = { ...MAP, sourcesContent: ['other'], ignoreList: [0] };
    const map = parseMap({ sections: [section(0, 0, MAP), section(2, 4, { sections: [section(0, 6, other)] })] });
    expect(map).toMatchObject({ sourcesContent: [MAP.sourcesContent[0], 'other'], ignoreList: [1] });
    const origin = await SourceMapConsumer.with({ ...map, sources: ['a', 'b'] }, null, (consumer) =>
      consumer.originalPositionFor({ line: 3, column: 12 }),
    );
    expect(origin).toMatchObject({ source: 'b', line: 1, column: 2 });
  });

  test('stops at its limits', () => {
    const endless = { sections: [] };
    endless.sections.push(section(0, 0, endless));
    expect(codeOf(() => parseMap(endless))).toBe('MAP_TOO_DEEP');
    expect(validateMap(endless)).not.toEqual([]);
    expect(codeOf(() => parseMap(new Uint8Array(256 * 2 ** 20 + 1)))).toBe('MAP_TOO_LARGE');
    expect(codeOf(() => parseMap({ sections: [section(2 ** 30, 0, MAP)] }))).toBe('MAP_TOO_LARGE');
  });

  test('throws nothing but a MapError, and reads whatever the validator accepts', () => {
    const mappings = fc.string({ unit: fc.constantFrom('AAAA', 'CACA', 'DADD', 'A', 'g', '/', '+', ',', ';', '!') });
    const often = (usual) => fc.oneof({ weight: 8, arbitrary: usual }, fc.jsonValue({ maxDepth: 2 }));
    const list = often(fc.array(often(fc.string()), { maxLength: 3 }));
    const { map } = fc.letrec((tie) => ({
      regular: fc.record(
        {
          version: often(fc.constant(3)),
          sources: list,
          mappings: often(mappings),
          names: list,
          sourcesContent: list,
          sourceRoot: often(fc.string()),
          ignoreList: often(fc.array(fc.nat(3))),
        },
        { requiredKeys: ['version', 'sources', 'mappings'] },
      ),
      section: fc.record({
        offset: often(fc.record({ line: often(fc.nat(9)), column: often(fc.nat()) })),
        map: tie('map'),
      }),
      map: fc.oneof(
        { maxDepth: 3 },
        tie('regular'),
        fc.record({ version: fc.constant(3), sections: often(fc.array(often(tie('section')), { maxLength: 3 })) }),
      ),
    }));
    const outcomes = new Set();
    fc.assert(
      fc.property(fc.oneof(map, map.map(JSON.stringify), fc.uint8Array(), fc.string(), fc.anything()), (input) => {
        const code = codeOf(() => expect(validateMap(chainMaps(parseMap(input), () => null))).toEqual([]));
        if (validateMap(input).length === 0) expect(code).toBe('none');
        outcomes.add(code);
      }),
      SEED,
    );
    expect([...outcomes]).toEqual(expect.arrayContaining(['none', 'INVALID_MAP']));
  });

  // At this size, work that grows faster than the text would take hours.
  test.each([
    ['CAAC,', 0],
    ['g', 1],
    [',', 1],
  ])('gets through a 20 MB line of %j', (piece, problems) => {
    const json = JSON.stringify({ ...MAP, mappings: `${piece.repeat(20e6 / piece.length)}${problems ? '' : 'A'}` });
    expect(validateMap(json)).toHaveLength(problems);
    expect(parseMap(json).mappings.length).toBeGreaterThanOrEqual(20e6);
  });
});

describe('conversions', () => {
  test.each(['js', 'css'])('a map survives the way through a comment in %s', (language) => {
    expect(mapFromComment(`a\n${mapToComment(MAP, language)}\n`, language)).toEqual(MAP);
  });

  test('a data URL is one that fetch reads', async () => {
    expect(await (await fetch(mapToDataUrl(MAP))).json()).toEqual(MAP);
    expect(mapFromDataUrl(mapToDataUrl(text))).toEqual(MAP);
    expect(mapFromDataUrl(`data:application/json,${encodeURIComponent(text)}`)).toEqual(MAP);
  });

  test('a link is not an inline map', () => {
    expect(mapFromComment('//# sourceMappingURL=a.map')).toBeUndefined();
    expect(() => mapFromDataUrl('a.map')).toThrow('"a.map" is not a data URL');
    expect(codeOf(() => mapFromComment('//# sourceMappingURL=data:,%'))).toBe('INVALID_MAP');
  });
});
