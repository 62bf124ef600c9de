// Follows an import through a build's import maps. A folder does not say at which URL it is served, so a key and an
// import are compared by the names of the files that each may mean.
import path from 'node:path';
import { isRelativeUrl, namesFor, withoutQuery } from '@mapchain/release';
import { groupBy } from '../group-by.ts';
import type { FoundMap } from './find-import-maps.ts';
import { isUrlLike } from './import-map.ts';
import { parseUrl } from './urls.ts';

/** One key of an import map. */
export interface MapEntry {
  found: FoundMap;
  scope: string | undefined;
  key: string;
  url: string;
}

/** The ID that `hash({ importMap: true })` puts in the place of a hash. */
export const STABLE_ID: RegExp = /_[\da-f]{11,}(?![\da-z])/;

/** As a browser spells it, since `[id].js` and `%5Bid%5D.js` are two keys of an import map. */
function lastSegmentOf(url: string): string | undefined {
  return parseUrl(`./${path.posix.basename(withoutQuery(url))}`, 'https://site.invalid');
}

function isInScope({ scope, found }: MapEntry, importer: string): boolean {
  // An absolute scope may hold the whole folder.
  if (scope === undefined || !isRelativeUrl(scope)) return true;
  return importer.startsWith(namesFor(scope, found.from)[0]!.replace(/^(?:\.{1,2}\/)+/, ''));
}

export class ImportResolver {
  readonly entries: readonly MapEntry[];
  readonly #byLastSegment: Map<string | undefined, MapEntry[]>;
  readonly #folders: MapEntry[];
  readonly #names: readonly string[];
  readonly #hasStableKeys: boolean;
  /** The stable names for which a file was found. Many chunks import the same one. */
  readonly #found = new Set<string>();

  /** `names` are those of the build's files. */
  constructor(maps: readonly FoundMap[], names: readonly string[]) {
    this.entries = maps.flatMap((found) =>
      [[undefined, found.map.imports] as const, ...found.map.scopes].flatMap(([scope, imports]) =>
        imports.map(([key, url]) => ({ found, scope, key, url })),
      ),
    );
    this.#byLastSegment = groupBy(this.entries, ({ key }) => (key.endsWith('/') ? undefined : lastSegmentOf(key)));
    this.#folders = this.#byLastSegment.get(undefined) ?? [];
    this.#names = names;
    this.#hasStableKeys = this.entries.some(({ key }) => STABLE_ID.test(key));
  }

  /** Whether an entry names this URL in the file `importer`. `names` are the files that the URL may mean. */
  hasKeyFor(url: string, names: readonly string[], importer: string): boolean {
    const entries = (this.entries.length > 0 && this.#byLastSegment.get(lastSegmentOf(url))) || [];
    const isSame = ({ key, found }: MapEntry): boolean =>
      namesFor(key, isUrlLike(key) ? found.from : undefined).some((name) => names.includes(name));
    return entries.some((entry) => isSame(entry) && isInScope(entry, importer));
  }

  /** Where the entries for whole folders, such as `"lib/": "./vendor/"`, lead a specifier. */
  throughFolders(specifier: string, importer: string): MapEntry[] {
    return this.#folders.flatMap((entry) => {
      const { key, found } = entry;
      if (!isInScope(entry, importer) || isUrlLike(key) !== isUrlLike(specifier)) return [];
      const [wanted, prefixes] = isUrlLike(key)
        ? [namesFor(specifier, importer)[0] ?? '', namesFor(key, found.from).map((name) => name.replace(/\/?$/, '/'))]
        : [specifier, [key]];
      const prefix = prefixes.find((each) => wanted.startsWith(each));
      return prefix === undefined ? [] : { ...entry, key: specifier, url: entry.url + wanted.slice(prefix.length) };
    });
  }

  /**
   * Whether a name is one of our stable names whose map is not in the folder, and a file is there that it can stand for.
   * The map is then in a layout outside the output.
   */
  isMappedElsewhere(name: string): boolean {
    const id = this.#hasStableKeys ? undefined : STABLE_ID.exec(name);
    if (!id) return false;
    const [head, tail] = [name.slice(0, id.index), name.slice(id.index + id[0].length)];
    const fits = (each: string): boolean => /^[\w-]+$/.test(each.slice(head.length, each.length - tail.length));
    const isFound =
      this.#found.has(name) || this.#names.some((each) => each.startsWith(head) && each.endsWith(tail) && fits(each));
    if (isFound) this.#found.add(name);
    return isFound;
  }
}
