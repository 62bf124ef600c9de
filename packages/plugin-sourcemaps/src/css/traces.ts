// Ways to lead a position in one text to its origin, other than by a source map.
import { Lines } from '@mapchain/core/internal';
import { firstAbove } from './first-above.ts';
import type { Block, Declaration, Head, Trace } from './types.ts';

export function placesOf(blocks: Block[]): (Head | Declaration)[] {
  const places: (Head | Declaration)[] = [];
  for (const { heads, declarations } of blocks) {
    for (const each of heads) places.push(each);
    for (const each of declarations) places.push(each);
  }
  return places;
}

/** The selectors and declarations in the order of the text. An implied rule repeats selectors, which are left out. */
export function placesInOrder(blocks: Block[]): (Head | Declaration)[] {
  return placesOf(blocks)
    .sort((a, b) => a.offset - b.offset)
    .filter(({ offset }, at, all) => offset !== all[at - 1]?.offset);
}

/** Leads each position in `css` to the origin that its selector or declaration has now. */
export function traceByBlocks(css: string, blocks: Block[]): Trace {
  const { starts } = new Lines(css);
  const places = placesInOrder(blocks);
  const offsets = places.map(({ offset }) => offset);
  const origins = places.map(({ origin }) => origin);
  return (line, column) => origins[firstAbove(offsets, starts[line]! + column) - 1];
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
