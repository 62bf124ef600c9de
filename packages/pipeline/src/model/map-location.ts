// Where a file's map is written. A map's relative `sources` start at its folder, so they change when it moves.
import path from 'node:path';
import { hasScheme, type MapDraft, relativePath } from '@mapchain/core/internal';
import type { Bundle, BundleFile } from './types.ts';

/** The name of the file's map, from the top of the output (or of the map's `dir`). */
export function mapName(file: BundleFile): string {
  return file.map?.name ?? `${file.name}.map`;
}

/** The absolute path of the file's map. An inline map counts as lying beside its file. */
export function mapPath(bundle: Bundle, file: BundleFile): string {
  if (file.map?.mode === 'inline') return path.join(bundle.outDir, `${file.name}.map`);
  return path.join(file.map?.dir ?? bundle.outDir, mapName(file));
}

/** The absolute folder at which the relative `sources` of the file's map start. */
export function mapFolder(bundle: Bundle, file: BundleFile): string {
  return path.dirname(mapPath(bundle, file));
}

/** Rewrites the relative `sources` of a map that moves from one folder to another. */
export function rebaseSources(map: MapDraft, from: string, to: string): void {
  if (from === to || map.fields.sourceRoot) return;
  const sources = map.fields.sources.map((source) =>
    source === null || hasScheme(source) || path.isAbsolute(source)
      ? source
      : relativePath(to, path.resolve(from, source)),
  );
  map.update({ sources });
}

/** Whether the map is written to the output folder, as a file of its own. */
export function hasMapFile({ map }: BundleFile): boolean {
  return map !== undefined && map.mode !== 'inline' && map.dir === undefined && !map.withheld;
}
