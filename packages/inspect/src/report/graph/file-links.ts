import { isOnOtherSite, namesFor } from '@mapchain/release';
import { looksHashed } from '../../build/names.ts';
import type { FileReference, PageScan } from '../scan/scan-shipped.ts';
import type { FileLink, FileNode } from '../model/types.ts';

export type Reference = FileReference & Pick<FileLink, 'origin'>;

const FIRMEST_FIRST: FileLink['kind'][] = ['tag', 'static', 'worker', 'dynamic', 'url'];

/** A path such as `assets/a.js` in a list to preload starts at the site's base, and not at the file that holds it. */
export function namesIn(from: string, url: string): string[] {
  return [...namesFor(url, from), ...(url.startsWith('.') ? [] : namesFor(url))];
}

/** Gives the file that a URL in the file `from` leads to, perhaps through an import map. */
export type Resolve = (from: FileNode, url: string) => FileNode | undefined;

/** Turns the URLs in each file into links. `importMaps` has the entries of each page's import maps. */
export function linkFiles(
  references: ReadonlyMap<FileNode, readonly Reference[]>,
  importMaps: ReadonlyMap<FileNode, PageScan['imports']>,
): Resolve {
  const byName = new Map([...references.keys()].map((file) => [file.name, file]));
  const find = (from: FileNode, url: string): FileNode | undefined => {
    const file = byName.get(namesIn(from.name, url).find((name) => byName.has(name)) ?? '');
    // Another site may well have an `index.js` of its own.
    return file && isOnOtherSite(url) && !looksHashed(file.name) && !file.name.includes('/') ? undefined : file;
  };
  for (const [page, imports] of importMaps) {
    for (const [specifier, url] of imports) {
      const file = find(page, url);
      if (file) for (const name of namesIn(page.name, specifier)) if (!byName.has(name)) byName.set(name, file);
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
  return find;
}
