import { isAscii } from 'node:buffer';
import { LIMITS } from '@mapchain/core/internal';
import { TooLargeError } from '../build/content.ts';
import type { FoundMap } from '../build/find-map.ts';
import { openMap } from '../build/open-map.ts';
import type { BuildFile } from '../build/types.ts';
import { causeOf } from '../inspect-error.ts';
import { heapSize } from '../heap.ts';
import { TraceMap } from './mapped-script.ts';
import type { Reason } from './types.ts';

const MIB = 2 ** 20;
/** A map that is mostly in another script gains nothing from escapes. */
const MOST_ESCAPED_RUNS = 50_000;

function refuseHuge(file: BuildFile, size: number): void {
  const shown = `${file.name} has ${Math.ceil(size / MIB)} MiB`;
  if (size > LIMITS.mapBytes) throw new TooLargeError(file.name, size);
  if (size * 2 > heapSize()) {
    throw new Error(`${shown}, which is more than half of Node's heap. Raise --max-old-space-size`);
  }
}

/** Throws for a file that is too large. Its size on disk is checked first, so that a huge file is not even read. */
export function readUnlessHuge<Content extends string | Uint8Array>(file: BuildFile, read: () => Content): Content {
  refuseHuge(file, (file.stored?.[0] ?? file).size());
  const content = read();
  refuseHuge(file, content.length);
  return content;
}

/**
 * JSON with escapes for all that is not ASCII. One such character would make V8 hold the whole text in the heap, at two
 * bytes a character. This way it stays outside.
 */
function asAscii(json: string | Uint8Array): string | Uint8Array {
  if (typeof json === 'string' || json[0] !== 0x7b || json[1] === 0) return json;
  const bytes = Buffer.from(json.buffer, json.byteOffset, json.byteLength);
  const text = bytes.toString('latin1');
  const parts: Buffer[] = [];
  let copied = 0;
  for (const { 0: run, index } of isAscii(bytes) ? [] : text.matchAll(/[\x80-\xff]+/g)) {
    if (parts.length > MOST_ESCAPED_RUNS) return json;
    const escaped = Buffer.from(bytes.toString('utf8', index, index + run.length), 'utf16le')
      .swap16()
      .toString('hex');
    parts.push(bytes.subarray(copied, index), Buffer.from(escaped.replace(/.{4}/g, '\\u$&')));
    copied = index + run.length;
  }
  return copied === 0 ? text : Buffer.concat([...parts, bytes.subarray(copied)]).toString('latin1');
}

export function readMap(found: FoundMap): TraceMap | Reason {
  let cause: string;
  try {
    const map = openMap(asAscii(readUnlessHuge(found.file, found.read)));
    if (!map.table.flaw) return new TraceMap(map, found.file);
    cause = map.table.flaw;
  } catch (error) {
    cause = causeOf(error);
  }
  return { code: 'BAD_MAP', message: `Cannot use the map in ${found.file.name}: ${cause}.` };
}
