// Splits a text into lines in the way that its map counts them. JavaScript engines, and the tools that follow ECMA-426,
// also end a line at a lone CR, U+2028 and U+2029. Rollup 4 does not, and a map does not say who made it. So for a text
// with one of these characters, both ways are tried, and the one that fits the map's positions wins.
import { hasRareBreak, Lines } from './lines.ts';
import { type MappingTable, STRIDE } from './mapping-table.ts';

type Position = [line: number, column: number];

function fit(text: string, positions: () => Iterable<Position>): Lines {
  if (!hasRareBreak(text)) return new Lines(text);
  const misfits = (lines: Lines): number => {
    let count = 0;
    for (const position of positions()) {
      const offset = lines.offset(...position);
      if (offset === undefined || lines.splitsWord(offset)) count++;
    }
    return count;
  };
  const [plain, strict] = [new Lines(text), new Lines(text, 'all')];
  return misfits(plain) < misfits(strict) ? plain : strict;
}

/** The lines of a file, as its map counts them. */
export function generatedLines(code: string, { segments, lines }: MappingTable): Lines {
  return fit(code, function* () {
    for (let line = 0; line + 1 < lines.length; line++) {
      for (let index = lines[line]!; index < lines[line + 1]!; index++) yield [line, segments[index * STRIDE]!];
    }
  });
}

/** The lines of the original with this index in `sources`, as the map counts them. */
export function originalLines(text: string, { segments }: MappingTable, source: number): Lines {
  return fit(text, function* () {
    for (let at = 0; at < segments.length; at += STRIDE) {
      if (segments[at + 1] === source) yield [segments[at + 2]!, segments[at + 3]!];
    }
  });
}
