import { hasRareBreak, type MappingTable, STRIDE } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { findRepairs, type Repair } from './find-repairs.ts';
import { Positions } from './positions.ts';

/** The table with each repair in the place of the segments at its offset. New names are added to `names`. */
function withRepairs(positions: Positions, repairs: Repair[], names: string[]): MappingTable {
  const { code, table } = positions;
  const indexes = new Map<string, number>();
  const wanted = new Set(repairs.map(({ origin }) => origin.name));
  for (let index = 0; index < names.length; index++) if (wanted.has(names[index])) indexes.set(names[index]!, index);

  const segments = new Int32Array(table.segments.length + repairs.length * STRIDE);
  const added = table.lines.map(() => 0);
  let read = 0;
  let written = 0;
  for (const { offset, origin } of repairs) {
    const [line, column] = code.position(offset);
    if (line + 1 >= table.lines.length) break;
    const replaced = positions.startingAt(offset);
    let at = Math.max(positions.covering(offset), table.lines[line]! * STRIDE);
    while (at < table.lines[line + 1]! * STRIDE && table.segments[at]! < column) at += STRIDE;
    segments.set(table.segments.subarray(read, at), written);
    written += at - read;
    read = at + replaced.length * STRIDE;

    const { source, lines, name } = origin;
    if (name !== undefined && !indexes.has(name)) indexes.set(name, names.push(name) - 1);
    segments.set(
      [column, source, ...lines.position(origin.offset), name === undefined ? -1 : indexes.get(name)!],
      written,
    );
    written += STRIDE;
    added[line + 1]! += 1 - replaced.length;
  }
  segments.set(table.segments.subarray(read), written);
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
  map.data.setMappings(withRepairs(positions, repairs, names));
  map.data.update({ names });
}
