import { STRIDE } from '@mapchain/core';
import { Lines } from '../build/lines.ts';
import { type OpenMap, segmentAt } from '../build/open-map.ts';
import type { Probe } from './scan-code.ts';

/**
 * `'line'`: the segment stands for a whole line, and the text is on it. `'made'`: the text is in no original at
 * all, so a compiler or a mangler made it, and missing it says nothing against the map.
 */
export type Outcome = 'exact' | 'line' | 'made' | 'miss' | 'unmapped' | 'without-text';

export interface Followed extends Probe {
  outcome: Outcome;
  /** The index of the source, and the line in it from 0. Both are -1 when there is no original. */
  source: number;
  line: number;
}

function hasText(text: string, at: number | undefined, probe: string): boolean {
  if (at === undefined) return false;
  // A minifier turns `a["b"]` into `a.b` and back, and some compilers map a property from its dot.
  return text.startsWith(probe, at) || (`"'\`.`.includes(text.charAt(at)) && text.startsWith(probe, at + 1));
}

/** Tells whether a text is in any original. Searching is cheaper for the few misses of a sound map, a set for many. */
function searcher(map: OpenMap): (text: string, source: string) => boolean {
  const known = new Map<string, boolean>();
  let words: Set<string> | undefined;
  const anywhere = (text: string): boolean => {
    if (known.size < 100) return map.sources.some((source) => source.text?.includes(text));
    words ??= new Set(map.sources.flatMap((source) => source.text?.match(/[\w$]{2,}/g) ?? []));
    return (text.match(/[\w$]{2,}/g) ?? []).every((word) => words!.has(word));
  };
  return (text, source) => {
    if (!known.has(text)) known.set(text, source.includes(text) || anywhere(text));
    return known.get(text)!;
  };
}

/** Follows each probe through the map, and looks at what the original has there. */
export function followProbes(code: Lines, probes: readonly Probe[], map: OpenMap, isCss: boolean): Followed[] {
  const { table, sources } = map;
  const originals: (Lines | undefined)[] = [];
  const isInOriginals = searcher(map);
  let generatedLine = 0;

  return probes.map(({ offset, text }): Followed => {
    while ((code.starts[generatedLine + 1] ?? Infinity) <= offset) generatedLine++;
    const generatedColumn = offset - code.starts[generatedLine]!;
    const at = segmentAt(table, generatedLine, generatedColumn);
    const source = at === -1 ? -1 : table.segments[at + 1]!;
    if (source === -1) return { offset, text, outcome: 'unmapped', source, line: -1 };
    const line = table.segments[at + 2]!;
    const result = (outcome: Outcome): Followed => ({ offset, text, outcome, source, line });
    const content = sources[source]!.text;
    if (content === undefined) return result('without-text');

    const original = (originals[source] ??= new Lines(content.replace(/^\uFEFF/, '')));
    const column = table.segments[at + 3]!;
    // Where code was copied as it stood, one segment may cover many tokens.
    const along = column + generatedColumn - table.segments[at]!;
    if (hasText(original.text, original.offset(line, column), text)) return result('exact');
    if (hasText(original.text, original.offset(line, along), text)) return result('exact');
    const whole = original.line(line) ?? '';
    if ((isCss || column <= whole.search(/\S/)) && whole.includes(text)) return result(isCss ? 'exact' : 'line');
    // Preprocessors put class names together, so in a style sheet only the source itself can speak against the map.
    return result((isCss ? content.includes(text) : isInOriginals(text, content)) ? 'miss' : 'made');
  });
}

/** How many mapped segments there are, and how many of them start where no token does. Needs no original. */
export function misplacedSegments(
  code: Lines,
  { table: { segments, lines } }: OpenMap,
): [all: number, misplaced: number] {
  let all = 0;
  let misplaced = 0;
  for (let line = 0; line + 1 < lines.length; line++) {
    let previous = -2;
    for (let at = lines[line]! * STRIDE; at < lines[line + 1]! * STRIDE; at += STRIDE) {
      const column = segments[at]!;
      // Some tools write a segment for each character.
      const continues = column - previous <= 1;
      previous = column;
      if (segments[at + 1] === -1) continue;
      const offset = code.offset(line, column);
      all++;
      if (offset === undefined || (!continues && code.splitsWord(offset))) misplaced++;
    }
  }
  return [all, misplaced];
}
