import path from 'node:path';
import { findMapComment, type MapComment, MapDraft, parseMap } from '@mapchain/core/internal';
import { type Bundle, type BundleFile, editFile } from '@mapchain/pipeline';
import { linkedName } from '@mapchain/release';
import type { SourcemapMode } from './options.ts';
import type { SourceFilter } from './privacy/source-filter.ts';

export interface Policy {
  dir: string | undefined;
  filter: SourceFilter;
  modeOf(fileName: string): SourcemapMode;
}

/** Reads a map, or returns `undefined` if it is beyond repair. */
export function draftOf(json: string | Uint8Array): MapDraft | undefined {
  try {
    return new MapDraft(parseMap(json));
  } catch {
    return undefined;
  }
}

export function isMap({ name, content, asset }: BundleFile): boolean {
  // A map that the code imports is data, and one for type declarations is for editors.
  if (!name.endsWith('.map') || /\.d\.[cm]?ts\.map$/.test(name) || asset?.originalFileNames.length) return false;
  try {
    return Boolean(parseMap(content));
  } catch {
    // It may be cut short and still hold the sources' text.
    return /\.(?:[cm]?js|css)\.map$/.test(name);
  }
}

/** The link of a file whose map was not found or not understood. `target` is the name that a relative link leads to. */
function linkOf({ name, kind, content, map }: BundleFile): (MapComment & { target?: string }) | undefined {
  if (map || typeof content !== 'string' || (kind !== 'js' && kind !== 'css')) return undefined;
  const comment = findMapComment(content, kind);
  return comment && { ...comment, target: linkedName(comment.url, name) };
}

/** Takes what is private out of a map. Returns false if that is needed, and the map cannot be read. */
function restrict({ outDir }: Bundle, file: BundleFile, filter: SourceFilter): boolean {
  if (!filter.isRestrictive) return true;
  const folder = path.dirname(path.join(outDir, file.name));
  const map = draftOf(file.content);
  if (map && filter.restrict(map, folder)) file.content = map.toString();
  return map !== undefined;
}

/**
 * Applies the policy to maps that belong to no script or style sheet, or that could not be read. A map whose file is
 * gone is an orphan; one for another kind of file (WebAssembly) is not.
 */
export function settleStrayMaps(bundle: Bundle, { dir, filter, modeOf }: Policy): void {
  const names = new Set(bundle.files.map((file) => file.name));
  const strays = new Set(bundle.files.filter(isMap));
  const linked = new Set(strays.size > 0 ? bundle.files.map((file) => linkOf(file)?.target) : []);
  bundle.files = bundle.files.filter((file) => {
    if (!strays.has(file)) return true;
    const owner = file.name.slice(0, -'.map'.length);
    const isOrphan = /\.(?:[cm]?js|css)$/.test(owner) && !names.has(owner) && !linked.has(file.name);
    if (isOrphan || modeOf(owner) === 'none') return false;
    const mayShip = restrict(bundle, file, filter);
    if (dir !== undefined)
      bundle.outside.push({ path: path.resolve(bundle.root, dir, file.name), content: file.content });
    return dir === undefined && mayShip;
  });
}

/** Removes the link from each file that came with one to a map that is not there, or that may not ship. */
export function removeDeadLinks(bundle: Bundle, { dir, modeOf }: Policy): void {
  const names = new Set(bundle.files.map((file) => file.name));
  for (const file of bundle.files) {
    const link = linkOf(file);
    if (!link) continue;
    const { start, end, url, target } = link;
    const mayNotShip = ['none', 'hidden'].includes(modeOf(file.name)) || (dir !== undefined && url.startsWith('data:'));
    if (mayNotShip || (target !== undefined && !names.has(target))) editFile(file, [{ start, end, text: '' }]);
  }
}
