// How shipped files name each other. Besides a script's imports, any string that ends like the name of a script or a
// style sheet counts, and the code in front of it tells how that file is loaded.
import { readImports } from '@mapchain/release';
import { contentOf, hasRel, keyword, lineFinder, scan } from '@mapchain/release/page';
import { parseImportMap } from '../../verify/import-map.ts';
import { abridged, type Place } from './places.ts';

export interface FileReference {
  url: string;
  /** `'tag'` is a page's script or style sheet, and `'url'` any other mention, such as one in a list to preload. */
  kind: 'tag' | 'static' | 'dynamic' | 'worker' | 'url';
  /** Of the URL, in the file's text. */
  offset: number;
  /** Whether only a browser without modules loads it. */
  isLegacy?: boolean;
  /** Known for a page. */
  place?: Place;
}

const FILE_STRING =
  /["'`(]([^"'`()\n]{1,400}\.(?:[cm]?js|css))(?:[?#][^"'`\s)]{0,200})?(?=["'`)])|\bdefine\(\[["'](\.\/[\w-]+)(?=["'])/g;
const LOOK_BACK = 120;
const KINDS: [before: RegExp, kind: FileReference['kind']][] = [
  [/(?:@import\s*(?:url\(?)?|\b(?:require|importScripts)\s*\(|\bdefine\(\[)\s*$/, 'static'],
  // SystemJS loads a chunk through a method of this name.
  [/\.import\s*\(\s*(?:\/\*[^*]*\*\/\s*)?$/, 'dynamic'],
  [
    /(?:Worker|serviceWorker\.register|\.addModule)\s*\(\s*(?:\/\*[^*]*\*\/\s*)?(?:(?:""|''|``)\s*\+\s*)?(?:new URL\s*\(\s*(?:\/\*[^*]*\*\/\s*)?(?:(?:""|''|``)\s*\+\s*)?){0,2}$/,
    'worker',
  ],
];

/** The files that a style sheet names, or that a script names in any way. */
export function scanFileStrings(code: string): FileReference[] {
  const list = /\bSystem\.register\(\s*\[[^\]]*/.exec(code);
  return Array.from(code.matchAll(FILE_STRING), ({ 1: url, 2: amdName, index }) => {
    const before = code.slice(Math.max(index - LOOK_BACK, 0), index);
    const isListed = amdName || (list && index > list.index && index < list.index + list[0].length);
    const kind = isListed ? 'static' : (KINDS.find(([pattern]) => pattern.test(before))?.[1] ?? 'url');
    return { url: url ?? `${amdName}.js`, kind, offset: index };
  });
}

export function scanShippedScript(code: string): FileReference[] {
  const imports = readImports(code).imports.map(({ specifier, kind, start }) => ({
    url: specifier,
    kind,
    offset: start,
  }));
  const offsets = new Set(imports.map(({ offset }) => offset));
  const others = scanFileStrings(code).filter(({ offset }) => !offsets.has(offset));
  return [...imports, ...others].sort((a, b) => a.offset - b.offset);
}

export interface PageScan {
  references: FileReference[];
  /** The entries of its import maps. */
  imports: [specifier: string, url: string][];
}

export function importsOfMap(json: string): PageScan['imports'] {
  return parseImportMap(json)?.imports ?? [];
}

export function scanShippedPage(html: string): PageScan {
  const page: PageScan = { references: [], imports: [] };
  const lineOf = lineFinder(html);
  for (const tag of scan(html).tags) {
    if ((tag.name !== 'script' && tag.name !== 'link') || tag.isInTemplate || tag.isInNoscript) continue;
    const { attributes, start: offset } = tag;
    const body = html.slice(tag.end, contentOf(tag).end);
    const statement = abridged(html.slice(offset, tag.end).replace(/\sintegrity=(?:"[^"]*"|\S+)/, ''));
    const common = { offset, isLegacy: attributes.has('nomodule'), place: { line: lineOf(offset), statement } };
    const url = (attributes.get('src') ?? attributes.get('data-src') ?? attributes.get('href'))?.value.trim();
    const isLoaded = tag.name === 'script' || hasRel(tag, 'stylesheet');
    if (url) page.references.push({ ...common, url, kind: isLoaded ? 'tag' : 'url' });
    if (keyword(tag, 'type') === 'importmap') page.imports = page.imports.concat(importsOfMap(body));
    else {
      for (const { url: inner, kind } of scanShippedScript(body)) {
        page.references.push({ ...common, url: inner, kind: kind === 'static' || kind === 'dynamic' ? 'tag' : kind });
      }
    }
  }
  return page;
}
