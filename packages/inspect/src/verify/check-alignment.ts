// Whether a map's mappings start where the code's tokens do. This needs no original, so it also judges maps without
// `sourcesContent`, and it tells an edit of the finished file from a fault earlier in the chain.
import { type Lines, type MappingTable, STRIDE } from '@mapchain/core/internal';

export interface Alignment {
  /** How many segments have an original. */
  mapped: number;
  /** The worst run of segments, if it is bad enough: its size, how many are misplaced, and where it starts, from 1. */
  shift?: { segments: number; misplaced: number; line: number; column: number };
}

/** A sound map has next to no misplaced segments. After a shift, a third and more of them are. */
const MOST_MISPLACED = 0.15;
/** How far a run must exceed that share, in segments, unless it is the whole file. */
const EXCESS = 12;

/** A name belongs to an identifier or a string. Some tools also give one to a `(`, a dot or an indent. */
const STARTS_NAME = new Uint8Array(128).map((_, code) => Number(/[\w$#"'`(.\\\s]/.test(String.fromCharCode(code))));

/** Whether a segment only repeats the one before it on its line, as happens when a fine map is led through a coarse one. */
export function repeats({ segments, lines }: MappingTable, line: number, at: number): boolean {
  const same = (field: number): boolean => segments[at + field] === segments[at + field - STRIDE];
  return at > lines[line]! * STRIDE && same(3) && same(2) && same(1);
}

/**
 * Tells whether a segment is the only one that leads to its place in the original. Closure Compiler leads a sign back to
 * the start of the function or the declaration around it, and gives it that one's name.
 */
function soleSegments({ segments }: MappingTable): (at: number) => boolean {
  const placeOf = (at: number): string => `${segments[at + 1]}:${segments[at + 2]}:${segments[at + 3]}`;
  const isSole = new Map<string, boolean>();
  for (let at = 0; at < segments.length; at += STRIDE) {
    const place = placeOf(at);
    isSole.set(place, !isSole.has(place));
  }
  return (at) => isSole.get(placeOf(at))!;
}

/** `hasOwnName` tells whether a segment's name is meant for the token at which it starts. */
function align(code: Lines, table: MappingTable, hasOwnName: (at: number, line: number) => boolean): Alignment {
  const { segments, lines } = table;
  const none = { segments: 0, misplaced: 0, line: 0, column: 0, excess: 0 };
  let mapped = 0;
  let first: typeof none | undefined;
  let all = 0;
  let run = { ...none };
  let worst = none;
  for (let line = 0; line + 1 < lines.length; line++) {
    let previous = -2;
    for (let at = lines[line]! * STRIDE; at < lines[line + 1]! * STRIDE; at += STRIDE) {
      const column = segments[at]!;
      // Some tools write a segment for each character.
      const continues = column - previous <= 1;
      previous = column;
      if (segments[at + 1] === -1) continue;
      mapped++;
      const offset = code.offset(line, column);
      const isMisplaced =
        offset === undefined ||
        (!continues && code.splitsWord(offset)) ||
        (segments[at + 4] !== -1 && STARTS_NAME[code.text.charCodeAt(offset)] === 0 && hasOwnName(at, line));
      if (isMisplaced && run.excess <= 0) run = { ...none, line: line + 1, column: column + 1 };
      run.segments++;
      run.excess += Number(isMisplaced) - MOST_MISPLACED;
      if (!isMisplaced) continue;
      first ??= run;
      all++;
      run.misplaced++;
      if (run.excess > worst.excess) worst = { ...run };
    }
  }
  if (first && all >= 3 && all > MOST_MISPLACED * mapped) {
    return { mapped, shift: { line: first.line, column: first.column, segments: mapped, misplaced: all } };
  }
  return worst.excess >= EXCESS ? { mapped, shift: worst } : { mapped };
}

export function checkAlignment(code: Lines, table: MappingTable): Alignment {
  // The second test of names is the dearer one, so it runs only where the first has found a shift.
  const alignment = align(code, table, (at, line) => !repeats(table, line, at));
  return alignment.shift ? align(code, table, soleSegments(table)) : alignment;
}
