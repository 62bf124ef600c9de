import type { Size } from '@mapchain/report';
import { gzipCurve } from './gzip-curve.ts';
import type { Spans } from './spans.ts';

export interface Weight extends Size {
  /** The bytes by line of the original. */
  byLine: Map<number, number>;
}

function utf8Length(code: string, start: number, end: number): number {
  let length = end - start;
  for (let at = start; at < end; at++) {
    const unit = code.charCodeAt(at);
    // Each half of a surrogate pair stands for two of its four bytes.
    if (unit >= 0x80) length += unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 1 : 2;
  }
  return length;
}

/** Shares out a file's bytes, and those of its gzip stream, among the owners of its spans. */
export async function weighSpans(
  code: string,
  { starts, owners, lines }: Spans,
  fileBytes: number,
  packed: Uint8Array,
): Promise<Map<number, Weight>> {
  const gzipUpTo = await gzipCurve(packed);
  // This is 1, unless the file has a byte-order mark or is not in UTF-8.
  const scale = fileBytes / Buffer.byteLength(code);
  const weights = new Map<number, Weight>();
  const done = { text: 0, bytes: 0, gzip: 0 };
  let line = -1;
  for (let first = 0, next = 1; first < starts.length; first = next++) {
    const owner = owners[first]!;
    if (lines[first]! >= 0 || owner !== owners[first - 1]) line = lines[first]!;
    while (owners[next] === owner && lines[next] === line) next++;
    done.text += utf8Length(code, starts[first]!, starts[next] ?? code.length);
    const bytes = Math.round(done.text * scale) - done.bytes;
    const gzip = gzipUpTo(done.bytes + bytes) - done.gzip;
    done.bytes += bytes;
    done.gzip += gzip;

    if (!weights.has(owner)) weights.set(owner, { bytes: 0, gzip: 0, byLine: new Map() });
    const weight = weights.get(owner)!;
    weight.bytes += bytes;
    weight.gzip += gzip;
    weight.byLine.set(line, (weight.byLine.get(line) ?? 0) + bytes);
  }
  return weights;
}
