// Leads every segment of a map down a tree of sources to its leaf. This loop runs once for each token that a build
// ships, so it reuses the segments that it is given, and finds everything else by index.
import { indexIn } from './join-maps.ts';
import type { MapDraft } from './map-draft.ts';
import { findSegment, STRIDE } from './mapping-table.ts';
import type { SourceLink, SourceNode } from './source-node.ts';
import { ignoredSources } from './sources.ts';
import type { Segment } from './types.ts';

/** The longest stretch of text that is compared to place a position between two segments. */
const REACH = 256;

/** A node as one map reaches it, with the indexes that it has in that map once they are known. */
interface Visit {
  node: SourceNode;
  link: SourceLink | undefined;
  isIgnored: boolean;
  source: number;
  names: Int32Array;
  next: (Visit | undefined)[];
}

function visitOf(node: SourceNode, isIgnored: boolean): Visit {
  const { link } = node;
  const names = new Int32Array(link?.names.length ?? 0).fill(-1);
  return { node, link, isIgnored, source: -1, names, next: Array.from(link?.originals ?? [], () => undefined) };
}

/** The segment at which the line's code starts, if only indentation lies between `column` and it. Else -1. */
function segmentAfterIndent(node: SourceNode, { table }: SourceLink, line: number, column: number): number {
  if (line + 1 >= table.lines.length || table.lines[line] === table.lines[line + 1]) return -1;
  const first = table.lines[line]! * STRIDE;
  const from = node.offsetOf(line, column);
  const to = from + table.segments[first]! - column;
  if (from === -1 || to - from > REACH) return -1;
  for (let at = from; at < to; at++) if (!(node.content!.charCodeAt(at) <= 32)) return -1;
  return first;
}

/** Whether both texts agree from these offsets up to and including `distance` further on. */
function agree(a: string, atA: number, b: string, atB: number, distance: number): boolean {
  if (atA === -1 || atB === -1) return false;
  for (let step = 0; step <= distance; step++) if (a.charCodeAt(atA + step) !== b.charCodeAt(atB + step)) return false;
  return true;
}

/**
 * Makes `draft` point at the leaves below `nodes`, which stand for its sources in order. Sources and names that no
 * segment uses any more are dropped. `nameOf` gives the entry in `sources` for a node that is used.
 */
export function composeMap(
  draft: MapDraft,
  nodes: readonly SourceNode[],
  nameOf: (node: SourceNode) => string | null = (node) => node.name,
): void {
  const { fields } = draft;
  const wasIgnored = ignoredSources(fields);
  const tops = nodes.map((node, index) => visitOf(node, wasIgnored.has(index)));
  const ownNames = fields.names;
  const ownNameIndexes = new Int32Array(ownNames.length).fill(-1);
  const names = new Map<string, number>();
  const sources: (string | null)[] = [];
  const contents: (string | null)[] = [];
  const bySource = new Map<string | null, Map<string | null, number>>();
  const ignored = new Set<number>();

  const addSource = (visit: Visit): number => {
    const source = nameOf(visit.node);
    const texts = bySource.get(source) ?? new Map<string | null, number>();
    bySource.set(source, texts);
    const index = indexIn(texts, visit.node.content, sources.length);
    sources[index] = source;
    contents[index] = visit.node.content;
    if (visit.isIgnored) ignored.add(index);
    return (visit.source = index);
  };

  /** The segment for the same generated column that points at the leaf, or `undefined` if there is none. */
  const trace = (segment: Exclude<Segment, [number]>): Segment | undefined => {
    const top = tops[segment[1]];
    if (top === undefined) return undefined;
    let visit: Visit = top;
    let line = segment[2];
    let column = segment[3];
    let namer: Visit | undefined;
    let name = segment.length === 5 && segment[4] < ownNames.length ? segment[4] : -1;
    let isNameStale = false;

    for (let link = visit.link; link !== undefined; link = visit.link) {
      const { segments } = link.table;
      let at = findSegment(link.table, line, column);
      if (at === -1) at = segmentAfterIndent(visit.node, link, line, column);
      const source = at === -1 ? -1 : segments[at + 1]!;
      if (source === -1) {
        if (line < link.keepsFromLine) return undefined;
        break;
      }
      const original = link.originals[source];
      if (original === undefined) break;
      const distance = column - segments[at]!;
      const originalLine = segments[at + 2]!;
      column = segments[at + 3]!;
      if (distance > 0 && distance <= REACH) {
        // The map has no segment here, but where the compiler copied the text, the column is still known.
        const from = visit.node.offsetOf(line, segments[at]!);
        const to = original.offsetOf(originalLine, column);
        if (agree(visit.node.content!, from, original.content!, to, distance)) column += distance;
      }
      line = originalLine;
      isNameStale = distance !== 0 || segments[at + 4] === -1;
      if (!isNameStale) {
        namer = visit;
        name = segments[at + 4]!;
      }
      visit = visit.next[source] ??= visitOf(original, visit.isIgnored || link.ignored.has(source));
    }

    segment[1] = visit.source === -1 ? addSource(visit) : visit.source;
    segment[2] = line;
    segment[3] = column;
    if (name >= 0) {
      const text = (namer ? namer.link!.names : ownNames)[name]!;
      const { node } = visit;
      // A name from a compiled file is the original's only if the original says the same.
      if (!isNameStale || node.content === null || node.content.startsWith(text, node.offsetOf(line, column))) {
        const indexes = namer ? namer.names : ownNameIndexes;
        if (indexes[name] === -1) indexes[name] = indexIn(names, text);
        if (segment.length === 4) return [segment[0], segment[1], line, column, indexes[name]!];
        segment[4] = indexes[name]!;
        return segment;
      }
    }
    return segment.length === 4 ? segment : [segment[0], segment[1], line, column];
  };

  const mappings = draft.decoded();
  for (const segments of mappings) {
    let kept = 0;
    let last: Segment | undefined;
    for (let index = 0; index < segments.length; index++) {
      const segment = segments[index]!;
      const traced = segment.length === 1 ? undefined : trace(segment);
      if (traced === undefined) {
        // Without a segment of its own, unmapped code would count as part of the code before it.
        if (last !== undefined && last.length > 1) segments[kept++] = last = [segment[0]];
      } else if (
        last?.length !== 4 ||
        traced.length !== 4 ||
        last[3] !== traced[3] ||
        last[2] !== traced[2] ||
        last[1] !== traced[1]
      ) {
        segments[kept++] = last = traced;
      }
    }
    if (kept < segments.length) segments.length = kept;
  }

  draft.setMappings(mappings);
  const ignoreList = ignored.size > 0 ? [...ignored].sort((a, b) => a - b) : undefined;
  draft.update({
    sourceRoot: undefined,
    sources,
    sourcesContent: fields.sourcesContent || contents.some((content) => content !== null) ? contents : undefined,
    names: [...names.keys()],
    ignoreList,
    x_google_ignoreList: fields.x_google_ignoreList && ignoreList,
  });
}
