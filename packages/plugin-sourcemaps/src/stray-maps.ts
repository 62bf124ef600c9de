import path from 'node:path';
import { findMapComment, hasScheme, parseMap, urlToPath } from '@mapchain/core';
import { type Bundle, type BundleFile, editFile, mapName } from '@mapchain/pipeline';
import type { ResolvedOptions } from './options.ts';

const COMPRESSED = /\.(?:gz|br|zst)$/;

function isMap({ name, content, asset }: BundleFile): boolean {
  // A map that the code imports is data, and one for type declarations is for editors.
  if (!name.endsWith('.map') || /\.d\.[cm]?ts\.map$/.test(name) || asset?.originalFileNames.length) return false;
  try {
    return Boolean(parseMap(content));
  } catch {
    // It may be cut short and still hold the sources' text.
    return /\.(?:[cm]?js|css)\.map$/.test(name);
  }
}

/**
 * Applies the policy to maps that belong to no script or style sheet, and to compressed copies of maps. Call it
 * before the maps are shaped. A map whose file is gone is an orphan; one for another kind of file (WebAssembly) is not.
 */
export function settleStrayMaps(bundle: Bundle, { mode, dir }: ResolvedOptions): void {
  const names = new Set(bundle.files.map((file) => file.name));
  const strays = new Set(bundle.files.filter(isMap));
  const maps = new Set([...strays].map((file) => file.name));
  for (const file of bundle.files) if (file.map) maps.add(mapName(file));
  const isClosed = mode === 'none' || dir !== undefined;
  bundle.files = bundle.files.filter((file) => {
    if (!strays.has(file)) return !(isClosed && maps.has(file.name.replace(COMPRESSED, '')));
    const isOrphan = /\.(?:[cm]?js|css)\.map$/.test(file.name) && !names.has(file.name.slice(0, -'.map'.length));
    if (dir !== undefined && mode !== 'none' && !isOrphan) {
      bundle.outside.push({ path: path.resolve(bundle.root, dir, file.name), content: file.content });
    }
    return !isClosed && !isOrphan;
  });
}

/** Removes the link from each file that came with one to a map that is not there, or that may not ship. */
export function removeDeadLinks(bundle: Bundle, { mode, dir }: ResolvedOptions): void {
  const names = new Set(bundle.files.map((file) => file.name));
  const isDead = (file: BundleFile, url: string): boolean => {
    if (mode === 'none' || mode === 'hidden') return true;
    if (url.startsWith('data:')) return dir !== undefined;
    if (hasScheme(url) || url.startsWith('/')) return false;
    return !names.has(path.posix.join(path.posix.dirname(file.name), urlToPath(url.replace(/[?#].*/, ''))));
  };
  for (const file of bundle.files) {
    const { content, kind } = file;
    if (file.map || typeof content !== 'string' || (kind !== 'js' && kind !== 'css')) continue;
    const comment = findMapComment(content, kind);
    if (comment && isDead(file, comment.url)) editFile(file, [{ start: comment.start, end: comment.end, text: '' }]);
  }
}
