// Quirk `dropped-segments`, Rollup 4 and 5 (`Link.traceMappings`) and Rolldown before 1.2.14: when it chains a
// minifier's map, the host drops each segment that leads to no original, such as those of virtual modules and interop
// helpers. On a minified line, a frame in that code would then name a line of some other file. Rollup's search also
// misses some segments that do have an original, and Rolldown before 1.2.11 loses all names. The minifier's own map
// shows what is gone, so it is put back: with the original of its neighbours if they have one, else without a source.
// See https://github.com/rolldown/rolldown/pull/10254
import {
  MapDraft,
  MappingsWriter,
  type MappingTable,
  readMappings,
  type SourceMap,
  STRIDE,
} from '@mapchain/core/internal';
import type { RenderResult } from '../contract/host.ts';
import type { HostBundle, HostChunk } from '../contract/types.ts';
import { replaceMappings } from './chunk-map.ts';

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
function fillGaps(map: SourceMap, before: SourceMap, takesNames: boolean): string {
  const table = readMappings(map);
  const { segments: kept, lines } = table;
  const all = readMappings(before);
  const byLine = keptByInputLine(table, all);
  const writer = new MappingsWriter(map.mappings.length * 2);
  for (let line = 0; line + 1 < lines.length; line++) {
    writer.startLine(line);
    let at = lines[line]! * STRIDE;
    const end = lines[line + 1]! * STRIDE;
    /** The line of the input that the last written segment stands for. */
    let covered = -1;
    for (let other = (all.lines[line] ?? 0) * STRIDE, last = (all.lines[line + 1] ?? 0) * STRIDE; ; other += STRIDE) {
      const column = other < last ? all.segments[other]! : Infinity;
      for (; at < end && kept[at]! <= column; at += STRIDE) {
        // An old Rolldown gives a segment without a source the original of the one before it.
        const isFalse = kept[at] === column && all.segments[other + 1] === -1;
        if (kept[at + 1] === -1 || isFalse) writer.addUnmapped(kept[at]!);
        else {
          const name = takesNames && kept[at] === column ? all.segments[other + 4]! : kept[at + 4]!;
          writer.add(kept[at]!, kept[at + 1]!, kept[at + 2]!, kept[at + 3]!, name);
        }
      }
      if (other >= last) break;
      const inputLine = all.segments[other + 2]!;
      const isKept = at > lines[line]! * STRIDE && kept[at - STRIDE] === column;
      if (!isKept && (inputLine !== covered || inputLine === -1)) {
        const origin = originOfLine(table, byLine, inputLine);
        if (origin) writer.add(column, ...origin, -1);
        else writer.addUnmapped(column);
      }
      covered = inputLine;
    }
  }
  return writer.toString();
}

export class DroppedSegments {
  readonly #rendered = new Map<string, Rendered>();

  /** Notes what a job's `renderChunk` returned for the chunk with this preliminary name. */
  note(name: string, { code, map }: RenderResult): void {
    if (!map) return;
    this.#rendered.set(name, { length: code.trimEnd().length, map: new MapDraft(map).toObject() });
  }

  /**
   * Call it before any plugin's `generateBundle`, while the chunks are as they were rendered. Returns the chunks whose
   * map it changed.
   */
  restore(bundle: HostBundle): Set<HostChunk> {
    const changed = new Set<HostChunk>();
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !chunk.map) continue;
      const rendered = this.#rendered.get(chunk.preliminaryFileName);
      const endsThere = rendered && /^(?:\s+\/\/# \S+)*\s*$/.test(chunk.code.slice(rendered.length));
      if (!endsThere || chunk.code.length < rendered.length) continue;
      const takesNames = chunk.map.names.length === 0;
      const mappings = fillGaps(chunk.map, rendered.map, takesNames);
      if (mappings === chunk.map.mappings) continue;
      if (takesNames) chunk.map.names = rendered.map.names;
      replaceMappings(bundle, chunk, mappings);
      changed.add(chunk);
    }
    this.#rendered.clear();
    return changed;
  }
}
