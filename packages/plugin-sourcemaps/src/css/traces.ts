// Ways to lead a position in one text to its origin, other than by a source map.
import { Lines } from '@mapchain/core/internal';
import { firstAbove } from './first-above.ts';
import type { Block, Declaration, Head, Trace } from './outline.ts';

export const placesOf = (blocks: Block[]): (Head | Declaration)[] =>
  blocks.flatMap((block) => [...block.heads, ...block.declarations]);

/** Leads each position in `css` to the origin of the selector or declaration that it belongs to. */
export function traceByBlocks(css: string, blocks: Block[]): Trace {
  const { starts } = new Lines(css);
  const places = placesOf(blocks)
    .sort((a, b) => a.offset - b.offset)
    .filter(({ offset }, at, all) => offset !== all[at - 1]?.offset);
  const offsets = places.map(({ offset }) => offset);
  return (line, column) => places[firstAbove(offsets, starts[line]! + column) - 1]?.origin;
}

/** Adapts `trace` to the same text with `prefix` in front. Positions inside the prefix have no origin. */
export function behind(prefix: string, trace: Trace): Trace {
  if (prefix === '') return trace;
  const [lines, columns] = new Lines(prefix).position(prefix.length);
  return (line, column) => {
    if (line < lines || (line === lines && column < columns)) return undefined;
    return trace(line - lines, line === lines ? column - columns : column);
  };
}
