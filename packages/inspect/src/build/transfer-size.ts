import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { constants, createBrotliCompress, createGzip } from 'node:zlib';
import { isCompressed } from '@mapchain/release';
import { unreadable } from '../inspect-error.ts';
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
    await pipeline(Readable.from(file.chunks(), { highWaterMark: 1 }), compressor, async (output) => {
      for await (const chunk of output) total += (chunk as Buffer).length;
    });
    return total;
  } catch (cause) {
    throw unreadable(file.name, cause);
  }
}

/** The same for many files, by name. One of Node's four threads is left free for other work. */
export async function transferSizes(
  files: readonly BuildFile[],
  compression: 'gzip' | 'brotli',
): Promise<Map<string, number>> {
  const sizes = new Map<string, number>();
  const queue = files.values();
  const work = async (): Promise<void> => {
    for (const file of queue) sizes.set(file.name, await transferSize(file, compression));
  };
  await Promise.all([work(), work(), work()]);
  return sizes;
}
