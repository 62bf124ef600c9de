// Quirk `dropped-segments`, Rollup 4 and 5 (`Link.traceMappings`) and Rolldown before 1.2.14: when it chains a
// minifier's map, the host drops each segment that leads to no original, such as those of virtual modules and interop
// helpers. On a minified line, a frame in that code would then name a line of some other file. Rollup's search also
// misses some segments that do have an original, and Rolldown before 1.2.11 loses all names. The minifier's own map
// shows what is gone, so it is put back: with the original of its neighbours if they have one, else without a source.
// See https://github.com/rolldown/rolldown/pull/10254
import {
  MapDraft,
  type MappingTable,
  readMappings,
  type SourceMap,
  type Splice,
  spliceTable,
  STRIDE,
} from '@mapchain/core/internal';
import type { RenderResult } from '../contract/host.ts';
import type { HostBundle, HostChunk } from '../contract/types.ts';
import { copyOfMap } from './chunk-map.ts';

interface Rendered {
  /**
   * The length of the code. A hash is as long as its placeholder, so a chunk of another length was edited by a later
   * plugin.
   */
  length: number;
  map: SourceMap;
}

/**
 * For each line of the minifier's input, finds the index in `kept` of a segment that came from that line, or -1. `all`
 * is the minifier's map, and `kept` is what the host's chained map still has. Rollup never puts two modules on one
 * line, so one kept segment tells the original of the whole line.
 */
function keptByInputLine(kept: MappingTable, all: MappingTable): number[] {
  const found: number[] = [];
  for (let line = 0; line + 1 < Math.min(kept.lines.length, all.lines.length); line++) {
    let at = kept.lines[line]! * STRIDE;
    const end = kept.lines[line + 1]! * STRIDE;
    for (let other = all.lines[line]! * STRIDE; other < all.lines[line + 1]! * STRIDE; other += STRIDE) {
      while (at < end && kept.segments[at]! < all.segments[other]!) at += STRIDE;
      // If several segments have the same column, we cannot tell which of them the host kept.
      const isAlone =
        all.segments[other + STRIDE] !== all.segments[other] && all.segments[other - STRIDE] !== all.segments[other];
      const inputLine = all.segments[other + 2]!;
      if (at === end || kept.segments[at] !== all.segments[other] || !isAlone || inputLine === -1) continue;
      while (found.length <= inputLine) found.push(-1);
      if (found[inputLine] === -1 && kept.segments[at + 1] !== -1) found[inputLine] = at;
    }
  }
  return found;
}

/** How many lines without a segment, such as `})` or a comment, may lie between two that have one. */
const REACH = 8;

type Origin = [source: number, line: number, column: number];

/**
 * Finds the original position of a line of the minifier's input. That is possible if the line has kept a segment, or if
 * it lies between two such lines that are just as far apart in the original.
 */
function originOfLine({ segments }: MappingTable, byLine: number[], line: number): Origin | undefined {
  let [above, below] = [line, line];
  while (byLine[above] === -1 && line - above < REACH) above--;
  while (byLine[below] === -1 && below - line < REACH) below++;
  const [first = -1, second = -1] = [byLine[above], byLine[below]];
  if (first === -1 || second === -1 || segments[first + 1] !== segments[second + 1]) return undefined;
  if (segments[second + 2]! - segments[first + 2]! !== below - above) return undefined;
  return [segments[first + 1]!, segments[first + 2]! + line - above, above === line ? segments[first + 3]! : 0];
}

/**
 * Returns the mappings of the host's `map` with the dropped segments of the minifier's map (`before`) put back. A
 * segment is not put back if the one to its left already stands for the same line of the minifier's input.
 */
function fillGaps(map: SourceMap, before: SourceMap, takesNames: boolean): MappingTable {
  const table = readMappings(map);
  const { segments: kept, lines } = table;
  const all = readMappings(before);
  const byLine = keptByInputLine(table, all);
  const splices: Splice[] = [];
  for (let line = 0; line + 1 < Math.min(lines.length, all.lines.length); line++) {
    let at = lines[line]! * STRIDE;
    const end = lines[line + 1]! * STRIDE;
    /** The line of the input that the last segment stands for. */
    let covered = -1;
    for (let other = all.lines[line]! * STRIDE; other < all.lines[line + 1]! * STRIDE; other += STRIDE) {
      const column = all.segments[other]!;
      for (; at < end && kept[at]! <= column; at += STRIDE) {
        if (kept[at] !== column) continue;
        // An old Rolldown gives a segment without a source the original of the one before it.
        if (all.segments[other + 1] === -1) kept.fill(-1, at + 1, at + STRIDE);
        else if (takesNames && kept[at + 1] !== -1) kept[at + 4] = all.segments[other + 4]!;
      }
      const inputLine = all.segments[other + 2]!;
      const isKept = at > lines[line]! * STRIDE && kept[at - STRIDE] === column;
      if (!isKept && (inputLine !== covered || inputLine === -1)) {
        const origin = originOfLine(table, byLine, inputLine) ?? [-1, -1, -1];
        splices.push({ line, at, removed: 0, segment: [column, ...origin, -1] });
      }
      covered = inputLine;
    }
  }
  return splices.length > 0 ? spliceTable(table, splices) : table;
}

export class DroppedSegments {
  readonly #rendered = new Map<string, Rendered>();

  /** Notes what a job's `renderChunk` returned for the chunk with this preliminary name. */
  note(name: string, { code, map }: RenderResult): void {
    if (!map) return;
    this.#rendered.set(name, { length: code.trimEnd().length, map: new MapDraft(map).toObject() });
  }

  /**
   * Call it before any plugin's `generateBundle`, while the chunks are as they were rendered. It gives their maps the
   * names that the host lost, and returns for each chunk a function that makes its whole mappings.
   */
  restore(bundle: HostBundle): Map<HostChunk, () => MappingTable> {
    const fillers = new Map<HostChunk, () => MappingTable>();
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !chunk.map) continue;
      const rendered = this.#rendered.get(chunk.preliminaryFileName);
      const endsThere = rendered && /^(?:\s+\/\/# \S+)*\s*$/.test(chunk.code.slice(rendered.length));
      if (!endsThere || chunk.code.length < rendered.length) continue;
      const chained = copyOfMap(chunk.map);
      const takesNames = chained.names.length === 0;
      if (takesNames) chunk.map.names = rendered.map.names;
      fillers.set(chunk, () => fillGaps(chained, rendered.map, takesNames));
    }
    this.#rendered.clear();
    return fillers;
  }
}
