import { type DecodedMappings, Lines } from '@mapchain/core/internal';
import type { Block } from './types.ts';

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const ADDRESS = new RegExp(String.raw`(url\(|@import ?|image-set\(|(?<=image-set\([^;}]*),)${STRING}|${STRING}`, 'g');

/**
 * The width of some CSS as Lightning CSS counts it: in bytes, and with a placeholder of six characters for each URL.
 */
function countedWidth(css: string): number {
  return Buffer.byteLength(css.replace(ADDRESS, (text, opening?: string) => (opening ? `${opening}"______"` : text)));
}

/** Moves the segments of a map from Lightning CSS, which has one for each rule, to where the rules really start. */
export function correctColumns(
  mappings: DecodedMappings,
  css: string,
  blocks: Block[],
  hadBom: boolean,
): DecodedMappings {
  const lines = new Lines(css);
  const byColumn = mappings.map((line) => new Map(line.map((segment) => [segment[0], segment])));
  const result: DecodedMappings = mappings.map(() => []);
  let counted = 0;
  let previous = 0;
  for (const { offset } of blocks) {
    const [line, column] = lines.position(offset);
    const startsLine =
      css.slice(Math.max(previous, offset - column), offset).trim() === '' && result[line]?.length === 0;
    if (previous < offset - column) [previous, counted] = [offset - column, 0];
    counted += countedWidth(css.slice(previous, offset));
    previous = offset;
    // Lightning CSS may have counted the three bytes of a byte order mark, which the text no longer has.
    const behindBom = hadBom && line === 0 ? byColumn[0]?.get(counted + 3) : undefined;
    const segment = byColumn[line]?.get(counted) ?? behindBom ?? (startsLine ? mappings[line]?.[0] : undefined);
    if (segment && segment.length !== 1) result[line]!.push([column, segment[1], segment[2], segment[3]]);
  }
  return result;
}
