import { type MappingTable, STRIDE } from './mapping-table.ts';

/** Puts `segment` in the place of `removed` segments of the table, from the index `at` on. */
export interface Splice {
  line: number;
  at: number;
  removed: number;
  segment: number[];
}

/**
 * Applies sorted splices, overwriting `table`. Allocating memory is the slowest part of this, so the table's own buffer is
 * reused if it has room, as that of a large table does.
 */
export function spliceTable(table: MappingTable, splices: Splice[]): MappingTable {
  const { buffer, length } = table.segments;
  const room = splices.length * STRIDE;
  const hasRoom = buffer.byteLength >= (length + room) * Int32Array.BYTES_PER_ELEMENT;
  const segments = hasRoom ? new Int32Array(buffer, 0, length + room) : new Int32Array(length + room);
  if (hasRoom) segments.copyWithin(room, 0, length);
  else segments.set(table.segments, room);

  const added = table.lines.map(() => 0);
  let read = 0;
  let written = 0;
  for (const { line, at, removed, segment } of splices) {
    segments.copyWithin(written, room + read, room + at);
    segments.set(segment, (written += at - read));
    written += STRIDE;
    read = at + removed * STRIDE;
    added[line + 1]! += 1 - removed;
  }
  segments.copyWithin(written, room + read);
  let shift = 0;
  const lines = table.lines.map((start, line) => start + (shift += added[line]!));
  return { ...table, lines, segments: segments.subarray(0, lines.at(-1)! * STRIDE) };
}
