import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { constants, createBrotliCompress, createGzip } from 'node:zlib';
import { isCompressed } from '@mapchain/release';
import { causeOf, InspectError } from '../inspect-error.ts';
import type { BuildFile } from './types.ts';

/** Brotli's best quality takes seconds for each MiB. Larger files get the quality that servers use on the fly. */
const BEST_BROTLI_UP_TO = 16 * 2 ** 20;

/**
 * How many bytes a server sends for a file, with this compression. A format that is compressed already, such as a
 * picture or a video, is sent as it is, and is not read here.
 */
export async function transferSize(file: BuildFile, compression: 'none' | 'gzip' | 'brotli'): Promise<number> {
  try {
    const size = file.size();
    if (compression === 'none' || isCompressed(file.name)) return size;
    const params = { [constants.BROTLI_PARAM_QUALITY]: size > BEST_BROTLI_UP_TO ? 5 : 11 };
    const compressor = compression === 'gzip' ? createGzip() : createBrotliCompress({ params });
    let total = 0;
    compressor.on('data', (chunk: Buffer) => (total += chunk.length));
    await pipeline(Readable.from(file.chunks(), { highWaterMark: 1 }), compressor);
    return total;
  } catch (cause) {
    throw new InspectError('UNREADABLE', `Cannot read ${file.name}: ${causeOf(cause)}.`, { cause });
  }
}
