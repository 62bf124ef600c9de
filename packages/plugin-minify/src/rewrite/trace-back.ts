// Applies edits to an engine's input, and afterwards maps the engine's positions back to the text before the edits.
// `define`, `mangleProps` and annotations are such edits, which is why they work the same on every engine.
import { applyEdits, type Edit, lineAt, Lines, lineStarts, MapDraft } from '@mapchain/core/internal';
import type { Mappings, Outcome, Problem } from '../engines/types.ts';

export interface Rewrite extends Edit {
  /** The name for the map at the start of the new text. */
  name?: string;
  /** The new text stands for nothing in the original, and stays unmapped. */
  isGenerated?: boolean;
}

export interface Rewritten {
  code: string;
  traceBack(outcome: Outcome): Outcome;
}

/** Insertions at one place keep their order. An edit that lies within an earlier, longer one is left out. */
export function rewrite(input: string, unsorted: Rewrite[]): Rewritten {
  if (unsorted.length === 0) return { code: input, traceBack: (outcome) => outcome };
  const edits: Rewrite[] = [];
  const starts: number[] = [];
  let shift = 0;
  for (const edit of unsorted.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < (edits.at(-1)?.end ?? 0)) continue;
    edits.push(edit);
    starts.push(edit.start + shift);
    shift += edit.text.length - (edit.end - edit.start);
  }
  const code = applyEdits(input, edits);

  const back = (offset: number): { offset: number; name?: string; isGenerated?: boolean } => {
    if (offset < starts[0]!) return { offset };
    const index = lineAt(starts, offset);
    const edit = edits[index]!;
    const behind = offset - starts[index]! - edit.text.length;
    return behind < 0
      ? { offset: edit.start, name: edit.name ?? '', isGenerated: edit.isGenerated }
      : { offset: edit.end + behind };
  };

  const traceMap = (map: Mappings): Mappings => {
    const draft = new MapDraft({ version: 3, sources: [], ...map });
    const before = new Lines(input);
    const after = lineStarts(code);
    const names = new Map<string, number>();
    const lines = draft.decoded();
    for (const segments of lines) {
      for (const [index, segment] of segments.entries()) {
        if (segment.length === 1) continue;
        const origin = back((after[segment[2]] ?? code.length) + segment[3]);
        if (origin.isGenerated) {
          segments[index] = [segment[0]];
          continue;
        }
        const [line, column] = before.position(origin.offset);
        const name = origin.name ?? map.names[segment[4] ?? -1];
        if (name && !names.has(name)) names.set(name, names.size);
        segments[index] = name ? [segment[0], 0, line, column, names.get(name)!] : [segment[0], 0, line, column];
      }
    }
    draft.setMappings(lines);
    return { mappings: draft.mappings, names: [...names.keys()] };
  };

  const traceProblem = (problem: Problem): Problem =>
    problem.offset === undefined ? problem : { ...problem, offset: back(problem.offset).offset };

  return {
    code,
    traceBack: (outcome) =>
      'error' in outcome
        ? { error: traceProblem(outcome.error) }
        : { ...outcome, map: outcome.map && traceMap(outcome.map), warnings: outcome.warnings.map(traceProblem) },
  };
}
