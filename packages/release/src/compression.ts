import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { LIMITS } from '@mapchain/core/internal';

export type Compression = 'gzip' | 'zstd' | 'deflate' | 'brotli' | 'deflate-raw';

export interface Unpacked {
  content: Buffer;
  format: Compression;
}

type Unpack = (bytes: Uint8Array, options: object) => { buffer: Buffer; engine: { bytesWritten: number } };
type Pack = (content: string | Uint8Array, options: object, done: (error: Error | null, bytes: Buffer) => void) => void;

/** Node has Zstandard from version 22.15 on, so its functions are looked up by name. */
const functions = zlib as unknown as Record<string, unknown>;
const ZSTD_MAGIC = Buffer.from([0x28, 0xb5, 0x2f, 0xfd]);
const ZSTD_LEVEL = (zlib.constants as Record<string, number>)['ZSTD_c_compressionLevel'] ?? 0;

/**
 * Node's names for each format's two directions, and the strongest setting that browsers can read. The formats without
 * a header come last, since they are the ones that could take other bytes for their own.
 */
export const CODECS: Record<Compression, { unpack: string; pack: string; options: object }> = {
  gzip: { unpack: 'gunzipSync', pack: 'gzip', options: { level: 9 } },
  zstd: { unpack: 'zstdDecompressSync', pack: 'zstdCompress', options: { params: { [ZSTD_LEVEL]: 19 } } },
  deflate: { unpack: 'inflateSync', pack: 'deflate', options: { level: 9 } },
  brotli: { unpack: 'brotliDecompressSync', pack: 'brotliCompress', options: {} },
  'deflate-raw': { unpack: 'inflateRawSync', pack: 'deflateRaw', options: { level: 9 } },
};

/** Whether this version of Node can unpack and pack a format. */
export function hasCodec(format: Compression): boolean {
  return CODECS[format].unpack in functions;
}

/** Whether the bytes are in Zstandard's format, and this version of Node is too old to unpack them. */
export function lacksCodecFor(bytes: Uint8Array): boolean {
  return !hasCodec('zstd') && ZSTD_MAGIC.equals(bytes.subarray(0, ZSTD_MAGIC.length));
}

/**
 * The content of compressed bytes, or `undefined` if they are in no format that this version of Node can read. Each
 * format is tried, because a file's suffix does not tell which one it has: some plugins call every format `.gz`.
 * Node does not notice that a Zstandard stream is cut short, and gives the part that it could read.
 */
export function unpack(bytes: Uint8Array): Unpacked | undefined {
  for (const format of (Object.keys(CODECS) as Compression[]).filter(hasCodec)) {
    try {
      const run = functions[CODECS[format].unpack] as Unpack;
      // The limit keeps a small file that unpacks to gigabytes from ending the process.
      const { buffer, engine } = run(bytes, { info: true, maxOutputLength: LIMITS.mapBytes });
      // Node ignores what follows a stream's end. A semicolon is a whole Brotli stream, and scripts can start with one.
      if (format === 'gzip' || (bytes.length > 0 && engine.bytesWritten === bytes.length)) {
        return { content: buffer, format };
      }
    } catch {
      // The bytes are in another format.
    }
  }
  return undefined;
}

/** Compresses content in a format that `unpack` has named, or for which `hasCodec` is true. */
export function pack(content: string | Uint8Array, format: Compression): Promise<Buffer> {
  const codec = CODECS[format];
  return promisify(functions[codec.pack] as Pack)(content, codec.options);
}

/** Like `pack`, for a caller that cannot wait. */
export function packSync(content: string | Uint8Array, format: Compression): Buffer {
  const codec = CODECS[format];
  return (functions[`${codec.pack}Sync`] as (content: string | Uint8Array, options: object) => Buffer)(
    content,
    codec.options,
  );
}
