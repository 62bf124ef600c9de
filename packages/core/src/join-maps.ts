import { encode } from '@jridgewell/sourcemap-codec';
import { readMappings, STRIDE } from './mapping-table.ts';
import { indexIn, SourceList } from './source-list.ts';
import { ignoredSources, rootedSources } from './sources.ts';
import type { DecodedMappings, Segment, SourceMap } from './types.ts';

/** A stretch of generated code that starts at `line` and `column`, both from 0, and reaches to the next section. */
export interface Section {
  line: number;
  column: number;
  map: SourceMap | undefined;
}

/** One regular map for sections that are sorted by their start. */
export function joinMaps(sections: readonly Section[]): SourceMap {
  const sources = new SourceList();
  const names = new Map<string, number>();
  const mappings: DecodedMappings = [];
  const none: Segment[] = [];

  const add = (line: number, segment: Segment): void => {
    while (mappings.length < line) mappings.push(none);
    const segments = (mappings[line] ??= []);
    const last = segments.at(-1);
    if (last?.length === 1 && last[0] === segment[0]) segments.pop();
    segments.push(segment);
  };

  for (const [index, { line: top, column: left, map }] of sections.entries()) {
    // Without an unmapped segment here, the last segment of the previous section would cover the start of this one.
    if ((mappings[top]?.at(-1)?.length ?? 1) > 1) add(top, [left]);
    if (!map) continue;
    const ignored = ignoredSources(map);
    const sourceIndexes = rootedSources(map).map((source, at) =>
      sources.add(source, map.sourcesContent?.[at] ?? null, ignored.has(at)),
    );
    const nameIndexes = map.names.map((name) => indexIn(names, name));
    const { segments, lines } = readMappings(map);
    const next = sections[index + 1] ?? { line: Infinity, column: 0 };
    for (let line = 0; line + 1 < lines.length && top + line <= next.line; line++) {
      for (let at = lines[line]! * STRIDE; at < lines[line + 1]! * STRIDE; at += STRIDE) {
        const column = segments[at]! + (line === 0 ? left : 0);
        if (top + line === next.line && column >= next.column) break;
        const source = sourceIndexes[segments[at + 1]!];
        const name = nameIndexes[segments[at + 4]!];
        if (source === undefined) add(top + line, [column]);
        else if (name === undefined) add(top + line, [column, source, segments[at + 2]!, segments[at + 3]!]);
        else add(top + line, [column, source, segments[at + 2]!, segments[at + 3]!, name]);
      }
    }
  }
  return { version: 3, ...sources.toFields(), names: [...names.keys()], mappings: encode(mappings) };
}
