// The two encodings of Compression Dictionary Transport (RFC 9842): a fixed header, the dictionary's SHA-256 digest,
// and a stream that was compressed against the dictionary.
import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { LIMITS } from '@mapchain/core/internal';
import type { DeltaEncoding } from './table.ts';

type Run = (bytes: Uint8Array, options: object, done: (error: Error | null, result: Buffer) => void) => void;

/** Older versions of Node lack Zstandard, so its functions and constants are looked up by name. */
const functions = zlib as unknown as Record<string, Run | undefined>;
const constants = zlib.constants as Record<string, number>;

const CODECS: Record<DeltaEncoding, { magic: string; name: string; params: Record<string, number> }> = {
  // Brotli ignores a dictionary below quality 5. The highest quality takes ten times as long to save a tenth.
  dcb: { magic: 'ff444342', name: 'brotli', params: { BROTLI_PARAM_QUALITY: 5, BROTLI_PARAM_LGWIN: 24 } },
  // Browsers allow a window of 8 MiB.
  dcz: { magic: '5e2a4d1820000000', name: 'zstd', params: { ZSTD_c_compressionLevel: 19, ZSTD_c_windowLog: 23 } },
};

function headerOf(encoding: DeltaEncoding, dictionary: Uint8Array): Buffer {
  return Buffer.concat([Buffer.from(CODECS[encoding].magic, 'hex'), createHash('sha256').update(dictionary).digest()]);
}

export async function encodeDelta(
  content: Uint8Array,
  dictionary: Uint8Array,
  encoding: DeltaEncoding,
): Promise<Buffer> {
  const codec = CODECS[encoding];
  const params = Object.fromEntries(Object.entries(codec.params).map(([key, value]) => [constants[key], value]));
  const stream = await promisify(functions[`${codec.name}Compress`]!)(content, { dictionary, params });
  return Buffer.concat([headerOf(encoding, dictionary), stream]);
}

/** The result is `undefined` if the delta is damaged or for another dictionary. Ask `takesDictionary` first. */
export async function decodeDelta(
  delta: Uint8Array,
  dictionary: Uint8Array,
  encoding: DeltaEncoding,
): Promise<Buffer | undefined> {
  const header = headerOf(encoding, dictionary);
  if (!header.equals(delta.subarray(0, header.length))) return undefined;
  const decompress = promisify(functions[`${CODECS[encoding].name}Decompress`]!);
  const options = { dictionary, maxOutputLength: LIMITS.mapBytes };
  return decompress(delta.subarray(header.length), options).catch(() => undefined);
}

/**
 * Whether this version of Node can make and read such deltas. An older one ignores the dictionary in silence, so this
 * tries it out: random bytes get smaller only if they are found in the dictionary.
 */
export async function takesDictionary(encoding: DeltaEncoding): Promise<boolean> {
  if (!functions[`${CODECS[encoding].name}Compress`]) return false;
  const noise = createHash('shake256', { outputLength: 512 }).update('noise').digest();
  const delta = await encodeDelta(noise, noise, encoding);
  return delta.length < noise.length / 2 && (await decodeDelta(delta, noise, encoding))?.equals(noise) === true;
}
