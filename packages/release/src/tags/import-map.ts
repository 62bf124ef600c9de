// Works out what a page's import map must hold: the stable names of `hash({ importMap: true })`, and integrity values.
// The import map is the only way to have a browser check a lazy chunk without loading it early.
import { urlToPath } from '@mapchain/core/internal';
import { withoutQuery } from '../urls.ts';
import type { LinkedFile } from './file-graph.ts';

export interface ImportMapContent {
  imports?: Record<string, string>;
  integrity?: Record<string, string>;
}

export interface ImportMapSource<File> {
  /** Whether the map is for SystemJS, and not for the browser. */
  isSystem: boolean;
  /** The files that get an integrity value. */
  checked: readonly File[];
  /** Each stable name with its file. */
  stable: Iterable<[string, File]>;
  urlOf(file: { name: string }): string;
  integrityOf(file: File): string;
  hasFile(name: string): boolean;
}

/** SystemJS compares URLs as text, and a tag gives it one that is escaped. */
export function escapedUrl(url: string): string {
  return url.replace(/[^!-~]+/g, encodeURI);
}

/** The files are sorted, since a bundler's own order can differ from build to build. */
export function sortedByName<File extends { name: string }>(files: Iterable<File>): File[] {
  return [...new Set(files)].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/**
 * The files whose integrity values a page's import map needs. `modules` are the scripts that the page can load, and
 * `tagged` the files that have a tag in it. `preloadedBy` gives the style sheets in a chunk's list for Vite's preload
 * helper. Those count even if they have a tag, because the helper may load them again after `history.pushState`.
 */
export function filesToCheck<File extends LinkedFile<File>>(
  modules: ReadonlySet<File>,
  tagged: ReadonlySet<File>,
  preloadedBy: (file: File) => readonly File[] | undefined,
  isSystem: boolean,
): File[] {
  const styles = [...modules].flatMap((file) => [
    ...(file.chunk?.css ?? []).filter((style) => !tagged.has(style)),
    ...(preloadedBy(file) ?? []),
  ]);
  const files = sortedByName([...modules, ...styles]);
  return isSystem || files.some((file) => !tagged.has(file)) ? files : [];
}

export function importMapOf<File extends { name: string }>(source: ImportMapSource<File>): ImportMapContent {
  const { isSystem, checked } = source;
  const urlOf = (name: string): string => escapedUrl(withoutQuery(source.urlOf({ name })));

  // Bundlers write a name into an import without escaping it. A browser then takes `%`, `#` and `?` for syntax, and
  // SystemJS escapes nothing. The result depends on how many of the name's folders the import spells out. Each such
  // wrong URL is mapped to the right one, unless it is the true URL of another file, as `a%20b.js` is of `a b.js`.
  const misspellings = (name: string): string[] => {
    if (!(isSystem ? /[^\w./-]/ : /[%#?]/).test(name)) return [];
    const url = urlOf(name);
    const [parts, segments] = [url.split('/'), name.split('/')];
    return segments.flatMap((_, index) => {
      const imported = segments.slice(index).join('/');
      const wrong = [...parts.slice(0, index - segments.length), imported].join('/');
      const meant = [...segments.slice(0, index), urlToPath(withoutQuery(imported))].join('/');
      return wrong === url || (meant !== name && source.hasFile(meant)) ? [] : wrong;
    });
  };

  const imports = [
    ...[...source.stable].flatMap(([name, file]) =>
      [urlOf(name), ...misspellings(name)].map((key) => [key, urlOf(file.name)]),
    ),
    ...checked.flatMap(({ name }) => misspellings(name).map((key) => [key, urlOf(name)])),
  ];
  const integrity = checked.map((file) => [urlOf(file.name), source.integrityOf(file)]);
  return {
    ...(imports.length > 0 && { imports: Object.fromEntries(imports) }),
    ...(integrity.length > 0 && { integrity: Object.fromEntries(integrity) }),
  };
}
