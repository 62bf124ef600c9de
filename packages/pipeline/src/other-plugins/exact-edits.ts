// Plugins that add a banner, a footer or a wrapper mostly give a map of lines only, or none. The hosts then lose every
// column, and since a minified chunk is one line, all its positions. Here the result of such a hook gets an exact map.
// That takes a wrapper: the host chains a hook's map as soon as it is returned, and no public hook can replace it.
import {
  generatedLines,
  Lines,
  MapDraft,
  mapFromComment,
  parseMap,
  type SourceMap,
  STRIDE,
} from '@mapchain/core/internal';
import { chunkMap } from '../hosts/chunk-maps/chunk-map.ts';
import { chained, fit } from '../hosts/chunk-maps/late-map.ts';
import type { MapAccess, RenderResult } from '../hosts/contract/host.ts';
import type { HostBundle, HostChunk, HostPlugin } from '../hosts/contract/types.ts';
import { detectHost } from '../hosts/detect.ts';
import { isScriptModule } from '../model/files.ts';
import { findAdditions } from './edit-maps/find-additions.ts';
import { type EditedCode, mapOfEdits } from './edit-maps/map-of-edits.ts';
import { recoverAdditions, recoverEdits } from './edit-maps/recover-edits.ts';
import { type Change, changeOf } from './edits.ts';
import { withResult, wrapHook } from './wrap-hook.ts';

/**
 * Corrects a map whose `sourcesContent` holds the hook's output in place of its input. UnoCSS's transformers return
 * such maps, and Rolldown would use that text as the original.
 */
function withTrueText(before: string, change: Change): Change | undefined {
  const map = change.map as Partial<SourceMap> | null | undefined;
  if (map?.sourcesContent?.length !== 1 || map.sourcesContent[0] !== change.code) return undefined;
  return { ...change, map: { ...map, sourcesContent: [before] } };
}

/** Call it before the build starts, and before other wrappers, which then see the exact map. */
export function keepModulesExact(plugin: HostPlugin): void {
  wrapHook<[string, string]>(plugin, 'transform', 'exact edits', ({ context, run, args: [code, id] }) =>
    withResult(run(), (result) => {
      const change = context?.meta && isScriptModule(id) ? changeOf(code, result) : undefined;
      const edits = change && recoverAdditions(code, change.code, change.map);
      if (!edits) return (change && withTrueText(code, change)) ?? result;
      const breaks = detectHost(context!).maps.lineBreaks;
      return { ...change, map: mapOfEdits({ name: id, before: new Lines(code, breaks), breaks }, edits) };
    }),
  );
}

/** The lines of the minifier's output, and the offsets at which its map has segments. */
function asMinified(code: string, map: MapDraft): Pick<EditedCode, 'before' | 'known'> {
  const table = map.table();
  const before = generatedLines(code, table);
  const known: number[] = [];
  for (let line = 0, at = 0; line + 1 < table.lines.length; line++) {
    for (; at < table.lines[line + 1]!; at++) known.push(before.starts[line]! + table.segments[at * STRIDE]!);
  }
  return { before, known };
}

/** Gives exact maps to the results of other plugins' `renderChunk` hooks, during one run of one output. */
export class ExactChunks {
  readonly #maps: MapAccess;
  /** By the chunk's preliminary name: its latest code, and the map from there to what the minifier got. */
  readonly #minified = new Map<string, RenderResult>();

  constructor(maps: MapAccess) {
    this.#maps = maps;
  }

  noteMinified(name: string, result: RenderResult): void {
    this.#minified.set(name, result);
  }

  clear(): void {
    this.#minified.clear();
  }

  /** A third party's `result` for `code`, with an exact map if its own is not. */
  async refine(name: string, code: string, result: unknown): Promise<unknown> {
    const change = changeOf(code, result);
    const earlier = this.#minified.get(name);
    const minified = earlier?.code === code && earlier.map ? new MapDraft(earlier.map) : undefined;
    const edits = change && (await recoverEdits(code, change.code, change.map, minified !== undefined));
    if (!edits) return result;
    const breaks = this.#maps.lineBreaks;
    const old = minified ? asMinified(code, minified) : { before: new Lines(code, breaks) };
    const map = mapOfEdits({ name, breaks, ...old }, edits);
    if (minified) {
      const whole = { code: change.code, map: chained(map, minified).toObject() };
      this.#minified.set(name, whole);
      this.#maps.rendered(name, whole);
    }
    return { ...change, map };
  }
}

function followAdditions(bundle: HostBundle, chunk: HostChunk, before: string): void {
  const edits = chunk.code.startsWith(before.trimEnd()) ? undefined : findAdditions(before, chunk.code);
  if (!edits) return;
  const item = bundle[chunk.sourcemapFileName ?? ''];
  const asset = item?.type === 'asset' ? item : undefined;
  let written;
  try {
    written = asset ? parseMap(asset.source) : mapFromComment(before);
  } catch {
    // The pass reports it.
  }
  if (!written) return;
  const moved = new MapDraft(written);
  moved.followEdits(before, edits);
  // The plugin may have moved the map itself.
  if (fit(moved, chunk.code) <= fit(new MapDraft(written), chunk.code)) return;
  chunk.map = chunkMap(moved);
  if (asset) asset.source = moved.toString();
}

/** Runs a `generateBundle` hook, and moves the map of each chunk that it has put text in front of. */
export async function keepBundleExact(bundle: HostBundle, run: () => unknown): Promise<void> {
  const earlier = Object.values(bundle).flatMap((item) =>
    item.type === 'chunk' ? { chunk: item, code: item.code } : [],
  );
  await run();
  for (const { chunk, code } of earlier) if (chunk.code !== code) followAdditions(bundle, chunk, code);
}
