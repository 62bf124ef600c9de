// An import map works by the text of URLs. A page's own URL is unknown, so it gets one that no site has.
import { pathToUrl } from '@mapchain/core/internal';
import { type ImportMap, isUrlLike } from './import-map.ts';
import { parseUrl } from './urls.ts';

const SITE = 'https://site.invalid';
const FOLDER = `${SITE}/.folder/`;

/** A URL that `ModuleUrls` has resolved, as people know it and as `namesFor` takes it. */
export function fromFolder(url: string): string {
  return url.startsWith(FOLDER) ? `./${url.slice(FOLDER.length)}` : url.startsWith(SITE) ? url.slice(SITE.length) : url;
}

/** Whether two URLs of the file `name` can be one, once the folder is served at some place. */
export function mayBeSame(a: string, b: string, name: string): boolean {
  const end = (url: string): string => url.split('/').slice(-name.split('/').length).join('/');
  return a === b || (a.startsWith(FOLDER) !== b.startsWith(FOLDER) && end(a) === end(b));
}

/** The URLs of one page's modules. */
export class ModuleUrls {
  readonly page: string;
  /** The page's URL as `<base>` changes it. */
  readonly base: string;
  /** The innermost first. The last has the prefix `''`. */
  readonly #scopes: [prefix: string, imports: Map<string, string | undefined>][];

  constructor(name: string, base: string, maps: readonly ImportMap[]) {
    this.page = FOLDER + pathToUrl(name);
    this.base = parseUrl(base, this.page) ?? this.page;
    const resolved = (imports: ImportMap['imports']): Map<string, string | undefined> =>
      new Map(imports.map(([key, url]) => [this.#normalise(key, this.page), parseUrl(url, this.page)]));
    this.#scopes = maps
      .flatMap(({ scopes }) => scopes)
      .map(([prefix, imports]): [string, Map<string, string | undefined>] => [
        parseUrl(prefix, this.page) ?? prefix,
        resolved(imports),
      ])
      .sort(([a], [b]) => b.length - a.length);
    this.#scopes.push(['', resolved(maps.toReversed().flatMap(({ imports }) => imports))]);
  }

  /** The URL that the module at `importer` gets for a specifier. */
  resolve(specifier: string, importer: string): string | undefined {
    const key = this.#normalise(specifier, importer);
    for (const [scope, imports] of this.#scopes) {
      if (!importer.startsWith(scope)) continue;
      if (imports.has(key)) return imports.get(key);
      for (let end = key.lastIndexOf('/'); end > 0; end = key.lastIndexOf('/', end - 1)) {
        const folder = imports.get(key.slice(0, end + 1));
        if (folder) return parseUrl(key.slice(end + 1), folder);
      }
    }
    return isUrlLike(specifier) ? key : undefined;
  }

  #normalise(specifier: string, base: string): string {
    return (isUrlLike(specifier) && parseUrl(specifier, base)) || specifier;
  }
}
