import { urlToPath } from '@mapchain/core/internal';
import { isRelativeUrl, resolveUrl } from '../../build/find-map.ts';
import { looksHashed, segmentsOf } from '../../build/names.ts';
import type { FileReference, PageScan } from '../scan/scan-shipped.ts';
import type { FileLink, FileNode } from '../model/types.ts';

export type Reference = FileReference & Pick<FileLink, 'origin'>;

const FIRMEST_FIRST: FileLink['kind'][] = ['tag', 'static', 'worker', 'dynamic', 'url'];

/** The folder does not say under which URL it is served, so any end of a URL's path may be a file's name. */
function endsOf(url: string): string[] {
  return segmentsOf(urlToPath(url.replace(/[?#].*/s, ''))).map((_, at, segments) => segments.slice(at).join('/'));
}

function namesFor(from: FileNode, url: string): string[] {
  if (!isRelativeUrl(url)) return endsOf(url);
  return url.startsWith('.') ? [resolveUrl(from.name, url)] : [resolveUrl(from.name, url), ...endsOf(url)];
}

/** Turns the URLs in each file into links. `importMaps` has the entries of each page's import maps. */
export function linkFiles(
  references: ReadonlyMap<FileNode, readonly Reference[]>,
  importMaps: ReadonlyMap<FileNode, PageScan['imports']>,
): void {
  const byName = new Map([...references.keys()].map((file) => [file.name, file]));
  const find = (from: FileNode, url: string): FileNode | undefined => {
    const file = byName.get(namesFor(from, url).find((name) => byName.has(name)) ?? '');
    // Another site may well have an `index.js` of its own.
    return file && /^(?:https?:)?\/\//.test(url) && !looksHashed(file.name) && !file.name.includes('/')
      ? undefined
      : file;
  };
  for (const [page, imports] of importMaps) {
    for (const [specifier, url] of imports) {
      const file = find(page, url);
      if (file) for (const name of namesFor(page, specifier)) if (!byName.has(name)) byName.set(name, file);
    }
  }
  for (const [from, list] of references) {
    for (const { url, kind, isLegacy, place, origin } of list) {
      const to = find(from, url);
      if (!to || to === from) continue;
      const known = from.links.get(to);
      if (!known || FIRMEST_FIRST.indexOf(kind) < FIRMEST_FIRST.indexOf(known.kind)) {
        from.links.set(to, { to, kind, isLegacy, place, origin });
      }
    }
  }
}
