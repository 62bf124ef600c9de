import { hasRareBreak, type Splice, spliceTable, STRIDE } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { findRepairs, type Repair } from './find-repairs.ts';
import { Positions } from './positions.ts';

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

/** Gives a minified script's map the mappings that stack frames need and its minifier left out. */
export function repairMap({ kind, content, map }: BundleFile, engine: string): void {
  // Tools disagree on whether a rare line break ends a line, so the offsets behind one are not certain.
  if (kind !== 'js' || !map || typeof content !== 'string' || hasRareBreak(content)) return;
  const positions = new Positions(content, map.data);
  const repairs = positions.table.flaw ? [] : findRepairs(positions, engine);
  if (repairs.length === 0) return;
  const names = [...map.data.fields.names];
  map.data.setMappings(spliceTable(positions.table, splicesFor(positions, repairs, names)));
  map.data.update({ names });
}
