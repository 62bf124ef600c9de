import zlib from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasCodec, pack, unpack } from '../src/compression.ts';

const FORMATS = ['gzip', 'zstd', 'deflate', 'brotli', 'deflate-raw'].filter(hasCodec);

test.each(FORMATS)('%s: unpacking gives back the content and the format', (format) =>
  fc.assert(
    fc.asyncProperty(fc.oneof(fc.json(), fc.lorem({ maxCount: 200 }), fc.constant('')), async (text) => {
      expect(unpack(await pack(text, format))).toEqual({ content: Buffer.from(text), format });
    }),
    { seed: 1, numRuns: format === 'zstd' ? 3 : 50 },
  ),
);

test('Zstandard is there exactly where Node has it', () => {
  expect(hasCodec('zstd')).toBe('zstdCompress' in zlib);
});

test.each(['', ';(function () {})()', '<!doctype html>', '{"version":3}'])('the text %j is not compressed', (text) => {
  expect(unpack(Buffer.from(text))).toBeUndefined();
});

test.each(FORMATS.filter((format) => format !== 'zstd'))(
  '%s: a stream that is cut short has no content',
  async (format) => {
    const bytes = await pack('export const greeting = "Hello";\n'.repeat(20), format);
    expect(unpack(bytes.subarray(0, -3))).toBeUndefined();
  },
);
