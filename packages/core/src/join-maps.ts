import { encode } from '@jridgewell/sourcemap-codec';
import { readMappings, STRIDE } from './mapping-table.ts';
import { ignoredSources, rootedSources } from './sources.ts';
import type { DecodedMappings, Segment, SourceMap } from './types.ts';

/** A stretch of generated code that starts at `line` and `column`, both from 0, and reaches to the next section. */
export interface Section {
  line: number;
  column: number;
  map: SourceMap | undefined;
}

/** Gives each distinct value the next index. */
export function indexIn<Key>(indexes: Map<Key, number>, key: Key, next: number = indexes.size): number {
  const index = indexes.get(key);
  if (index === undefined) indexes.set(key, next);
  return index ?? next;
}

/** One regular map for sections that are sorted by their start. */
export function joinMaps(sections: readonly Section[]): SourceMap {
  const sources: (string | null)[] = [];
  const sourcesContent: (string | null)[] = [];
  const bySource = new Map<string | null, Map<string | null, number>>();
  const names = new Map<string, number>();
  const ignored = new Set<number>();
  const mappings: DecodedMappings = [];
  const none: Segment[] = [];

  const add = (line: number, segment: Segment): void => {
    while (mappings.length < line) mappings.push(none);
    const segments = (mappings[line] ??= []);
    const last = segments.at(-1);
    if (last?.length === 1 && last[0] === segment[0]) segments.pop();
    segments.push(segment);
  };
  const addSource = (source: string | null, content: string | null): number => {
    const texts = bySource.get(source) ?? new Map<string | null, number>();
    bySource.set(source, texts);
    const index = indexIn(texts, content, sources.length);
    sources[index] = source;
    sourcesContent[index] = content;
    return index;
  };

  for (const [index, { line: top, column: left, map }] of sections.entries()) {
    // Or the section before would claim this one's unmapped start.
    if ((mappings[top]?.at(-1)?.length ?? 1) > 1) add(top, [left]);
    if (!map) continue;
    const sourceIndexes = rootedSources(map).map((source, at) => addSource(source, map.sourcesContent?.[at] ?? null));
    const nameIndexes = map.names.map((name) => indexIn(names, name));
    for (const at of ignoredSources(map)) ignored.add(sourceIndexes[at]!);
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
  return {
    version: 3,
    sources,
    ...(sourcesContent.some((content) => content !== null) && { sourcesContent }),
    names: [...names.keys()],
    ...(ignored.size > 0 && { ignoreList: [...ignored] }),
    mappings: encode(mappings),
  };
}
