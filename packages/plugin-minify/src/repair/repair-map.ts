import { hasRareBreak, type MappingTable, STRIDE } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { findRepairs, type Repair } from './find-repairs.ts';
import { Positions } from './positions.ts';

/** Puts `segment` in the place of `removed` segments of the table, from the index `at` on. */
interface Splice {
  line: number;
  at: number;
  removed: number;
  segment: number[];
}

/** New names are added to `names`. */
function splicesFor(positions: Positions, repairs: Repair[], names: string[]): Splice[] {
  const { code, table } = positions;
  const indexes = new Map<string, number>();
  const wanted = new Set(repairs.map(({ origin }) => origin.name));
  for (let index = 0; index < names.length; index++) if (wanted.has(names[index])) indexes.set(names[index]!, index);

  return repairs.flatMap(({ offset, origin }) => {
    const [line, column] = code.position(offset);
    if (line + 1 >= table.lines.length) return [];
    let at = Math.max(positions.covering(offset), table.lines[line]! * STRIDE);
    while (at < table.lines[line + 1]! * STRIDE && table.segments[at]! < column) at += STRIDE;
    const { source, lines, name } = origin;
    if (name !== undefined && !indexes.has(name)) indexes.set(name, names.push(name) - 1);
    const segment = [column, source, ...lines.position(origin.offset), name === undefined ? -1 : indexes.get(name)!];
    return { line, at, removed: positions.startingAt(offset).length, segment };
  });
}

/**
 * Applies the splices, overwriting `table`. Allocating memory is the slowest part of this, so the table's own buffer is
 * reused if it has room, as that of a large table does.
 */
function spliced(table: MappingTable, splices: Splice[]): MappingTable {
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

/** Gives a minified script's map the mappings that stack frames need and its minifier left out. */
export function repairMap({ kind, content, map }: BundleFile, engine: string): void {
  // Tools disagree on whether a rare line break ends a line, so the offsets behind one are not certain.
  if (kind !== 'js' || !map || typeof content !== 'string' || hasRareBreak(content)) return;
  const positions = new Positions(content, map.data);
  const repairs = positions.table.flaw ? [] : findRepairs(positions, engine);
  if (repairs.length === 0) return;
  const names = [...map.data.fields.names];
  // As a table, so that chaining the dependencies' maps need not decode it again.
  map.data.setMappings(spliced(positions.table, splicesFor(positions, repairs, names)));
  map.data.update({ names });
}
