// When Rollup chains a minifier's map, it drops each segment that leads to no original: those of virtual modules,
// interop helpers and export lists. On a minified line, that code then counts as part of the token before it, and a
// stack frame in it would name a line of some other file. The minifier's own map shows which segments are gone, so
// each run of them is put back as one segment without a source. Rolldown does this by itself.
import { type DecodedMappings, MapDraft, readMappings, type Segment, STRIDE, toDataUrl } from '@mapchain/core/internal';
import type { RenderResult } from '../job.ts';
import type { HostBundle, HostChunk } from './types.ts';

interface Rendered {
  /** Of the code. Hashes fill their placeholders exactly, so another length means that a later plugin edited it. */
  length: number;
  mappings: string;
}

/** Adds a segment without a source wherever a run of `before`'s segments is missing. False if none is. */
function markGaps(lines: DecodedMappings, before: string): boolean {
  const table = readMappings({ mappings: before, sources: [], names: [] });
  let isChanged = false;
  for (const [index, kept] of lines.entries()) {
    const line: Segment[] = [];
    let next = 0;
    for (let at = table.lines[index] ?? 0; at < (table.lines[index + 1] ?? 0); at++) {
      const column = table.segments[at * STRIDE]!;
      while (next < kept.length && kept[next]![0] <= column) line.push(kept[next++]!);
      const last = line[line.length - 1];
      if (last !== undefined && last.length > 1 && last[0] < column) line.push([column]);
    }
    if (line.length === next) continue;
    lines[index] = line.concat(kept.slice(next));
    isChanged = true;
  }
  return isChanged;
}

/** Puts new mappings wherever the host keeps the chunk's map. */
function replaceMappings(bundle: HostBundle, chunk: HostChunk, mappings: string): void {
  const map = chunk.map!;
  const asset = bundle[chunk.sourcemapFileName ?? ''];
  if (asset?.type === 'asset' && typeof asset.source === 'string') {
    // This spares serialising the sources' text again. Inside that text, a quote has a backslash before it.
    const start = asset.source.lastIndexOf('"mappings":"') + '"mappings":"'.length;
    asset.source = asset.source.slice(0, start) + mappings + asset.source.slice(start + map.mappings.length);
  } else {
    const inline = toDataUrl(JSON.stringify({ ...map, mappings }));
    chunk.code = chunk.code.replace(/(?<=\n\/\/# sourceMappingURL=)data:\S+(?=\s*(?:\/\/# debugId=\S+\s*)?$)/, inline);
  }
  map.mappings = mappings;
}

export class UnmappedCode {
  readonly #rendered = new Map<string, Rendered>();

  /** Notes what a job's `renderChunk` returned for the chunk with this preliminary name. */
  note(name: string, { code, map }: RenderResult): void {
    if (!map) return;
    const { mappings } = new MapDraft(map);
    this.#rendered.set(name, { length: code.trimEnd().length, mappings });
  }

  /** Call it before any plugin's `generateBundle`, while the chunks are as they were rendered. */
  restore(bundle: HostBundle): void {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !chunk.map) continue;
      const rendered = this.#rendered.get(chunk.preliminaryFileName);
      const endsThere = rendered && /^(?:\s+\/\/# \S+)*\s*$/.test(chunk.code.slice(rendered.length));
      if (!endsThere || chunk.code.length < rendered.length) continue;
      const draft = new MapDraft(chunk.map);
      const lines = draft.decoded();
      if (!markGaps(lines, rendered.mappings)) continue;
      draft.setMappings(lines);
      replaceMappings(bundle, chunk, draft.mappings);
    }
    this.#rendered.clear();
  }
}
