import { encode } from '@jridgewell/sourcemap-codec';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readMappings } from '../dist/mapping-table.js';
import { MappingsWriter } from '../dist/mappings-writer.js';

test('writes what the codec library writes, and reads it back', () => {
  const number = fc.oneof(fc.nat(40), fc.nat(2 ** 30 - 1));
  const segment = fc.tuple(number, fc.nat(2), number, number, fc.nat(2));
  const line = fc
    .uniqueArray(segment, { selector: ([column]) => column })
    .map((all) => all.sort((a, b) => a[0] - b[0]));
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const writer = new MappingsWriter();
      for (const [index, segments] of lines.entries()) {
        writer.startLine(index);
        for (const fields of segments) writer.add(...fields);
      }
      expect(writer.toString()).toBe(encode(lines));
      const table = readMappings({ mappings: writer.toString(), sources: ['', '', ''], names: ['', '', ''] });
      expect([table.flaw, ...table.segments]).toEqual([undefined, ...lines.flat(2)]);
    }),
    { seed: 426, numRuns: 300 },
  );
});

test('the quick reader and the careful one agree on any mappings', () => {
  const unit = fc.constantFrom('AAAA', 'CACC', 'EAADC', 'GCAAA', 'DAAA', 'BAAA', 'C', '+///f', 'g', ',', ',', ';');
  const read = (mappings) => readMappings({ mappings, sources: ['', ''], names: ['', ''] });
  fc.assert(
    fc.property(fc.string({ unit }), (mappings) => {
      // A zero that is spelt with seven digits is valid, and too long for the quick reader.
      const [quick, careful] = [read(`A;${mappings}`), read(`ggggggA;${mappings}`)];
      expect(quick).toEqual(careful);
    }),
    { seed: 426, numRuns: 5000 },
  );
});

test.each([1, 52_428, 52_429, 200_000])(
  '%i segments survive the next read, and a foreign last character is a flaw',
  (count) => {
    const read = (mappings) => readMappings({ mappings, sources: [''], names: [] });
    const mappings = Array(count).fill('CAAC').join(',');
    const table = read(mappings);
    read('GAGG');
    expect([table.segments.length, ...table.segments.slice(0, 5), ...table.segments.slice(-5)]).toEqual(
      [count * 5, [1, 0, 0, 1, -1], [count, 0, 0, count, -1]].flat(),
    );
    for (const last of ['é', '€', '😀']) expect(read(mappings + last).flaw).toMatch(/is no base64 digit/);
  },
);
