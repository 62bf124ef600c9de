// A part that is compressed alone comes out far larger than it is in its file. So the file is compressed once, and
// the stream is unpacked again in small steps to see how much of it each stretch of the file took.
import { promisify } from 'node:util';
import { createGunzip, gzip } from 'node:zlib';

export const compress: (input: Uint8Array | string) => Promise<Buffer> = promisify(gzip);

/** The size of a step, in compressed bytes. Within a step, each byte of the file is taken to cost the same. */
const LONGEST_STEP = 128;
const FEWEST_STEPS = 32;

/** Returns how many bytes of `packed` the file's first `offset` bytes take. Offsets must be asked in rising order. */
export async function gzipCurve(packed: Uint8Array): Promise<(offset: number) => number> {
  const step = Math.min(LONGEST_STEP, Math.ceil(packed.length / FEWEST_STEPS));
  const [offsets, costs] = [[0], [0]];
  const stream = createGunzip();
  let unpacked = 0;
  stream.on('data', (piece: Buffer) => (unpacked += piece.length));
  for (let at = 0; at < packed.length; at += step) {
    await new Promise((resolve) => stream.write(packed.subarray(at, at + step), resolve));
    const offset = unpacked + stream.readableLength;
    if (offset === offsets.at(-1)) continue;
    offsets.push(offset);
    costs.push(at + step);
  }
  stream.destroy();
  costs[costs.length - 1] = packed.length;

  let index = 1;
  return (offset) => {
    while (index < offsets.length - 1 && offsets[index]! < offset) index++;
    const share = (offset - offsets[index - 1]!) / (offsets[index]! - offsets[index - 1]!);
    return Math.round(costs[index - 1]! + share * (costs[index]! - costs[index - 1]!));
  };
}
