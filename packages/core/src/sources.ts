import { hasScheme } from './urls.ts';
import type { MapFields } from './types.ts';

/** The map's `sources` with its `sourceRoot` in front. A source with a scheme or a drive needs no root and gets none. */
export function rootedSources({ sources, sourceRoot }: Pick<MapFields, 'sources' | 'sourceRoot'>): (string | null)[] {
  if (!sourceRoot) return sources;
  const root = /[/\\]$/.test(sourceRoot) ? sourceRoot : `${sourceRoot}/`;
  return sources.map((source) =>
    source === null || hasScheme(source) || /^[a-z]:[/\\]/i.test(source) ? source : root + source,
  );
}

/** The indexes of the sources that debuggers should step over, under either name of the field. */
export function ignoredSources(map: Pick<MapFields, 'ignoreList' | 'x_google_ignoreList'>): Set<number> {
  return new Set(map.ignoreList ?? map.x_google_ignoreList);
}
