// Chains maps: follows every segment of a map through a tree of compiled sources down to an original, which is a leaf
// of that tree. The loop runs once for each token that a build ships, so it allocates nothing, and finds everything by
// index.
import type { MapDraft } from './map-draft.ts';
import { findSegment, STRIDE } from './mapping-table.ts';
import { MappingsWriter } from './mappings-writer.ts';
import { indexIn, SourceList } from './source-list.ts';
import { REACH, type SourceLink, type SourceNode } from './source-node.ts';
import { ignoredSources } from './sources.ts';

type NameOf = (node: SourceNode) => string | null;

/** A node of the tree as one map reaches it. It caches the indexes that its source and its names get in the new map. */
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

/** The state of one composition. A class, so that the engine optimises its loop once for all of a build's maps. */
class Composer {
  readonly sources = new SourceList();
  /** The first node to be found for each of `sources`. */
  readonly leaves: SourceNode[] = [];
  readonly names = new Map<string, number>();
  readonly writer: MappingsWriter;
  readonly #nameOf: NameOf;
  readonly #ownNames: readonly string[];
  readonly #ownIndexes: Int32Array;

  constructor(ownNames: readonly string[], nameOf: NameOf, expectedLength: number) {
    this.writer = new MappingsWriter(expectedLength);
    this.#nameOf = nameOf;
    this.#ownNames = ownNames;
    this.#ownIndexes = new Int32Array(ownNames.length).fill(-1);
  }

  traceAll(segments: Int32Array, lines: readonly number[], tops: readonly Visit[]): void {
    for (let line = 0, at = 0; line + 1 < lines.length; line++) {
      this.writer.startLine(line);
      for (const end = lines[line + 1]! * STRIDE; at < end; at += STRIDE) {
        const source = segments[at + 1]!;
        if (source === -1) this.writer.addUnmapped(segments[at]!);
        else this.#trace(segments[at]!, tops[source]!, segments[at + 2]!, segments[at + 3]!, segments[at + 4]!);
      }
    }
  }

  /** Writes the segment for a generated column that leads to this line and column of `top`. */
  #trace(generated: number, top: Visit, topLine: number, topColumn: number, topName: number): void {
    let visit = top;
    let line = topLine;
    let column = topColumn;
    let name = topName;
    let names = this.#ownNames;
    let indexes = this.#ownIndexes;
    let isNameStale = false;

    for (let link = visit.link; link !== undefined; link = visit.link) {
      const { segments } = link.table;
      let at = findSegment(link.table, line, column);
      if (at === -1) at = segmentAfterIndent(visit.node, link, line, column);
      const source = at === -1 ? -1 : segments[at + 1]!;
      if (source === -1) {
        if (line < link.keepsFromLine) return this.writer.addUnmapped(generated);
        break;
      }
      const original = link.originals[source];
      if (original === undefined) break;
      const distance = column - segments[at]!;
      const originalLine = segments[at + 2]!;
      column = segments[at + 3]!;
      // The map has no segment here, but where the compiler copied the text, the column is still known.
      if (distance > 0 && visit.node.isCopied(line, segments[at]!, distance, original, originalLine, column)) {
        column += distance;
      }
      line = originalLine;
      isNameStale = distance !== 0 || segments[at + 4] === -1;
      if (!isNameStale) {
        name = segments[at + 4]!;
        names = link.names;
        indexes = visit.names;
      }
      visit = visit.next[source] ??= visitOf(original, visit.isIgnored || link.ignored.has(source));
    }

    const { node } = visit;
    if (visit.source === -1) {
      visit.source = this.sources.add(this.#nameOf(node), node.content, visit.isIgnored);
      this.leaves[visit.source] ??= node;
    }
    // If the last map had no name here, the name comes from a compiled file. It is kept only if the original has the
    // same word at this position.
    if (name !== -1 && isNameStale && node.content !== null && !node.hasAt(line, column, names[name]!)) name = -1;
    if (name !== -1 && indexes[name] === -1) indexes[name] = indexIn(this.names, names[name]!);
    this.writer.add(generated, visit.source, line, column, name === -1 ? -1 : indexes[name]!);
  }
}

/**
 * Makes `draft` point at the leaves below `nodes`, which stand for its sources in order. Sources and names that no
 * segment uses any more are dropped. `nameOf` gives the entry in `sources` for a node that is used. Returns
 * the node of each entry.
 */
export function composeMap(
  draft: MapDraft,
  nodes: readonly SourceNode[],
  nameOf: NameOf = (node) => node.name,
): SourceNode[] {
  const { fields } = draft;
  const wasIgnored = ignoredSources(fields);
  const tops = nodes.map((node, index) => visitOf(node, wasIgnored.has(index)));
  const { segments, lines } = draft.table();
  const composer = new Composer(fields.names, nameOf, segments.length);

  composer.traceAll(segments, lines, tops);

  const { sources, sourcesContent, ignoreList } = composer.sources.toFields();
  draft.setMappings(composer.writer.toString());
  draft.update({
    sourceRoot: undefined,
    sources,
    sourcesContent: fields.sourcesContent ? composer.sources.contents : sourcesContent,
    names: [...composer.names.keys()],
    ignoreList,
    x_google_ignoreList: fields.x_google_ignoreList && ignoreList,
  });
  return composer.leaves;
}
