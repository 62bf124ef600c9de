import path from 'node:path';
import { composeMap } from './compose-map.ts';
import { LIMITS } from './limits.ts';
import { MapDraft } from './map-draft.ts';
import { MapError } from './map-error.ts';
import { readUsableMappings } from './mapping-table.ts';
import { parseMap } from './parse-map.ts';
import { hasScheme } from './urls.ts';
import { show } from './read-json.ts';
import { SourceNode } from './source-node.ts';
import { ignoredSources, rootedSources } from './sources.ts';
import type { MapInput, SourceMap } from './types.ts';

export interface LoaderContext {
  /** The source whose map names this one, or an empty string for a source of the first map. */
  readonly importer: string;
  /** 1 for a source of the first map, 2 for a source of its map, and so on. */
  readonly depth: number;
  /** The source's text, as the map that names it has it. The loader may set it. */
  content: string | null;
  /** Whether debuggers should step over the source and all that lies behind it. The loader may set it. */
  ignore: boolean;
}

/** Returns the map of a compiled source, or nothing for an original. */
export type MapLoader = (source: string, context: LoaderContext) => MapInput | null | undefined | void;

function resolveSource(source: string, importer: string): string {
  if (importer === '' || hasScheme(source) || /^(?:\/|[a-z]:[/\\])/i.test(source)) return source;
  const [, origin = '', rest = ''] = /^([a-z][a-z\d+.-]+:\/\/[^/]*)?(.*)$/is.exec(importer)!;
  return origin + path.posix.join(path.posix.dirname(rest.replaceAll('\\', '/') || '/'), source);
}

function naming<Result>(source: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    throw new MapError(error.code, `in the map of ${JSON.stringify(source)}, ${error.message}`);
  }
}

interface Branches {
  nodes: SourceNode[];
  ignored: Set<number>;
}

function loadSources(map: SourceMap, importer: string, depth: number, loader: MapLoader): Branches {
  const ignored = ignoredSources(map);
  const nodes = rootedSources(map).map((written, index) => {
    const content = map.sourcesContent?.[index] ?? null;
    if (written === null) return new SourceNode(null, content);
    const source = resolveSource(written, importer);
    const context: LoaderContext = { importer, depth, content, ignore: ignored.has(index) };
    const loaded = loader(source, context);
    if (context.ignore) ignored.add(index);
    else ignored.delete(index);
    const node = new SourceNode(source, context.content);
    if (loaded == null) return node;
    if (depth > LIMITS.chainDepth) {
      throw new MapError('MAP_TOO_DEEP', `${show(source)} lies behind more than ${LIMITS.chainDepth} maps`);
    }
    const inner = naming(source, () => parseMap(loaded));
    const table = naming(source, () => readUsableMappings(inner));
    const below = loadSources(inner, source, depth + 1, loader);
    node.link = { table, names: inner.names, originals: below.nodes, ignored: below.ignored, keepsFromLine: Infinity };
    return node;
  });
  return { nodes, ignored };
}

/**
 * Chains `map` through the maps of its sources, and theirs, and returns one map to the originals. A relative source of
 * a loaded map is resolved from the folder of its importer. Throws a `MapError` for a bad map or an endless chain.
 */
export function chainMaps(map: MapInput, loader: MapLoader): SourceMap {
  const first = parseMap(map);
  readUsableMappings(first);
  const { nodes, ignored } = loadSources(first, '', 1, loader);
  const draft = new MapDraft({ ...first, ignoreList: [...ignored] });
  composeMap(draft, nodes);
  const fields = Object.entries(draft.toObject()).filter(([, value]) => value !== undefined);
  return Object.fromEntries(fields) as unknown as SourceMap;
}
