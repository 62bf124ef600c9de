// Repairs the source name in a map that another plugin's `load` hook returns. A compiler names its source relative to
// where it would write its output, but the hosts read that name relative to the module. With TypeScript's `outDir`,
// `sourceRoot` or `mapRoot`, the name then leads to no file. We put the module's own path in its place, once it is
// clear that the map is about that file and not about an original behind it.
//
// The hook is wrapped, because only the first `load` hook that returns a result is used, and no public hook sees it.
import path from 'node:path';
import { findMapComment, MapDraft, parseMap, rootedSources, type SourceMap } from '@mapchain/core/internal';
import { fit } from '../hosts/chunk-maps/late-map.ts';
import type { HostPlugin } from '../hosts/contract/types.ts';
import { readModule } from './read-module.ts';
import { withResult, wrapHook } from './wrap-hook.ts';

/**
 * In a compiler's map, at least this share of the segments has the same text on both sides. Against the wrong file, few
 * do.
 */
const LEAST_FIT = 0.3;

const plain = (text: string): string => text.replace(/^\uFEFF|\r/g, '').trim();

/** Whether the source at `index`, which the host takes for the file `named`, stands for `file`, whose text is `own`. */
function standsFor(file: string, own: string, named: string, map: SourceMap, index: number, code: string): boolean {
  const given = map.sourcesContent?.[index];
  if (typeof given === 'string') return plain(given) === plain(own);
  // In these cases the file on disk is already compiled, and the plugin has only loaded the map that came with it.
  if (plain(own) === plain(code) || findMapComment(own)) return false;
  const other = readModule(named);
  if (other === undefined && path.basename(named) === path.basename(file)) return true;
  const draft = new MapDraft(map);
  const fitOf = (text: string): number => {
    draft.update({ sourcesContent: map.sources.map((_, at) => (at === index ? text : null)) });
    return fit(draft, code);
  };
  return fitOf(own) > Math.max(fitOf(other ?? ''), draft.decoded().flat().length * LEAST_FIT);
}

function withOwnSource(file: string, code: string, map: SourceMap): SourceMap | undefined {
  const sources = rootedSources(map);
  const paths = sources.map((source) => path.resolve(path.dirname(file), source?.replace(/\?.*/s, '') ?? ''));
  if (paths.includes(path.resolve(file))) return undefined;
  const index = paths.length === 1 ? 0 : paths.findIndex((each) => path.basename(each) === path.basename(file));
  const own = index === -1 ? undefined : readModule(file);
  if (own === undefined || !standsFor(file, own, paths[index]!, map, index, code)) return undefined;
  const { sourceRoot: _, ...rest } = map;
  // Rolldown 1.0 does not fill in a text that is missing.
  const sourcesContent = sources.map((_source, at) => map.sourcesContent?.[at] ?? ((at === index && own) || null));
  return { ...rest, sources: sources.with(index, file), sourcesContent };
}

/** Call it before the build starts. Only `load` matters: the hosts ignore the names in the map of a `transform`. */
export function nameOwnSources(plugin: HostPlugin): void {
  wrapHook<[string]>(plugin, 'load', 'own source', ({ run, args: [id] }) =>
    withResult(run(), (result) => {
      const { code, map } = (result ?? {}) as { code?: unknown; map?: SourceMap | string | null };
      if (!map || typeof code !== 'string' || !path.isAbsolute(id)) return result;
      try {
        const parsed = typeof map === 'string' ? parseMap(map) : map;
        const renamed = parsed.mappings && withOwnSource(id.replace(/\?.*/s, ''), code, parsed);
        return renamed ? { ...(result as object), map: renamed } : result;
      } catch {
        // What becomes of a broken map is for the host to say.
        return result;
      }
    }),
  );
}
