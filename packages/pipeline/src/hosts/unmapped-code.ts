// When Rollup chains a minifier's map, it drops each segment that leads to no original: those of virtual modules,
// interop helpers and export lists. On a minified line, that code then counts as part of the token before it, and a
// stack frame in it would name a line of some other file. The minifier's own map shows which segments are gone, so
// each run of them is put back as one segment without a source. Rolldown does this by itself.
import { MapDraft, MappingsWriter, readMappings, type SourceMap, STRIDE, toDataUrl } from '@mapchain/core/internal';
import type { RenderResult } from '../job.ts';
import type { HostBundle, HostChunk } from './types.ts';

interface Rendered {
  /** Of the code. Hashes fill their placeholders exactly, so another length means that a later plugin edited it. */
  length: number;
  map: SourceMap;
}

/** `map`'s mappings, with a segment without a source wherever a run of `before`'s segments is missing. */
function markGaps(map: SourceMap, before: SourceMap): string {
  const { segments: kept, lines } = readMappings(map);
  const all = readMappings(before);
  const writer = new MappingsWriter(map.mappings.length * 2);
  for (let line = 0; line + 1 < lines.length; line++) {
    writer.startLine(line);
    let other = (all.lines[line] ?? 0) * STRIDE;
    const otherEnd = (all.lines[line + 1] ?? 0) * STRIDE;
    for (let at = lines[line]! * STRIDE, end = lines[line + 1]! * STRIDE; at < end; at += STRIDE) {
      const column = kept[at]!;
      if (kept[at + 1] === -1) writer.addUnmapped(column);
      else writer.add(column, kept[at + 1]!, kept[at + 2]!, kept[at + 3]!, kept[at + 4]!);
      while (other < otherEnd && all.segments[other]! <= column) other += STRIDE;
      const isGap = other < otherEnd && (at + STRIDE === end || all.segments[other]! < kept[at + STRIDE]!);
      if (isGap) writer.addUnmapped(all.segments[other]!);
    }
  }
  return writer.toString();
}

/** Puts new mappings into the chunk's map, and into its comment if the map has no asset. */
function replaceMappings(bundle: HostBundle, chunk: HostChunk, mappings: string): void {
  chunk.map!.mappings = mappings;
  if (bundle[chunk.sourcemapFileName ?? '']?.type === 'asset') return;
  const inline = toDataUrl(JSON.stringify(chunk.map));
  chunk.code = chunk.code.replace(/(?<=\n\/\/# sourceMappingURL=)data:\S+(?=\s*(?:\/\/# debugId=\S+\s*)?$)/, inline);
}

export class UnmappedCode {
  readonly #rendered = new Map<string, Rendered>();

  /** Notes what a job's `renderChunk` returned for the chunk with this preliminary name. */
  note(name: string, { code, map }: RenderResult): void {
    if (!map) return;
    this.#rendered.set(name, { length: code.trimEnd().length, map: new MapDraft(map).toObject() });
  }

  /**
   * Call it before any plugin's `generateBundle`, while the chunks are as they were rendered. Returns the chunks whose
   * map it changed, for `noteHostMaps`.
   */
  restore(bundle: HostBundle): Set<HostChunk> {
    const changed = new Set<HostChunk>();
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !chunk.map) continue;
      const rendered = this.#rendered.get(chunk.preliminaryFileName);
      const endsThere = rendered && /^(?:\s+\/\/# \S+)*\s*$/.test(chunk.code.slice(rendered.length));
      if (!endsThere || chunk.code.length < rendered.length) continue;
      const mappings = markGaps(chunk.map, rendered.map);
      if (mappings === chunk.map.mappings) continue;
      replaceMappings(bundle, chunk, mappings);
      changed.add(chunk);
    }
    this.#rendered.clear();
    return changed;
  }
}
