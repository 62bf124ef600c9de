// An attribute's value is read with its character references decoded, but edited as it is written. This file leads
// from a position in the first to the same position in the second.
import type { Attribute, Markup } from './markup.ts';
import { scan } from './scan.ts';

const BEFORE_VALUE = /^[^][^=]*(?:=\s*(["']?))?/;
/** The pieces that may be longer in the page than in the value. */
const ENCODED = /&(?:#x[\da-f]+;?|#\d+;?|[a-z\d]+[;=]?)|\r\n/gi;

function decodedLength(piece: string): number {
  return scan(`<a a="${piece}">`).tags[0]!.attributes.get('a')!.value.length;
}

/** The quote around an attribute's value, or `''` if it has none. */
export function quoteOf({ blanked }: Markup, { start, end }: Attribute): string {
  return BEFORE_VALUE.exec(blanked.slice(start, end))?.[1] ?? '';
}

/** Makes a function that gives the offset in the page for an index in `attribute.value`. */
export function offsetFinder({ blanked }: Markup, { start, end }: Attribute): (index: number) => number {
  const valueStart = start + (BEFORE_VALUE.exec(blanked.slice(start, end))?.[0].length ?? 0);
  const pieces = Array.from(blanked.slice(valueStart, end).matchAll(ENCODED), ({ 0: piece, index }) => ({
    index,
    surplus: piece.length - decodedLength(piece),
  }));
  return (index) => {
    let written = index;
    for (const piece of pieces) if (piece.index < written) written += piece.surplus;
    return valueStart + written;
  };
}
