// Works out what a page's import map must hold: the stable names of `hash({ importMap: true })`, and integrity values.
// The import map is the only way to have a browser check a lazy chunk without loading it early.
import { urlToPath } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { checksLazyStyles } from '../host/lazy-styles.ts';
import { hasRel } from '../markup/scan.ts';
import { contentOfDataUrl, dataImportsOf, isDataScript, modulesOf, reachableFrom, stylesOf } from './page-modules.ts';
import { algorithmOf, type Page } from './page.ts';
import { bundleTags } from './references.ts';
import { integrityOf, perSite } from './site.ts';
import { withoutQuery } from './urls.ts';

export type ImportMapJson = Record<string, unknown>;

type Item = [string, string];

/** SystemJS compares URLs as text, and a tag gives it one that is escaped. */
export function escapedUrl(url: string): string {
  return url.replace(/[^!-~]+/g, encodeURI);
}

function moduleUrl(page: Page, file: { name: string }): string {
  return escapedUrl(withoutQuery(page.urlOf(file)));
}

/**
 * Hosts write a name into an import as it is. These are the URLs that come of it, from the file's own folder and from
 * others, where they are not the file's: a browser takes `%`, `#` and `?` for syntax, and SystemJS escapes nothing.
 */
function importedUrls(page: Page, name: string, isSystem: boolean): string[] {
  if (!(isSystem ? /[^\w./-]/ : /[%#?]/).test(name)) return [];
  const url = moduleUrl(page, { name });
  const parts = url.split('/');
  const spellings = name
    .split('/')
    .map((_, index) => [...parts.slice(0, -index - 1), ...parts.slice(-index - 1).map(urlToPath)].join('/'));
  return spellings.filter((each) => each !== url);
}

function importsFor(
  page: Page,
  files: Iterable<BundleFile>,
  stable: Iterable<[string, BundleFile]>,
  isSystem: boolean,
): Item[] {
  const imports: Item[] = [];
  for (const [name, file] of stable) {
    const url = moduleUrl(page, file);
    for (const key of [moduleUrl(page, { name }), ...importedUrls(page, name, isSystem)]) imports.push([key, url]);
  }
  for (const file of files) {
    for (const key of importedUrls(page, file.name, isSystem)) {
      // `a%20b.js` is the true URL of `a b.js`, if there is such a file.
      if ((page.fileAt(key) ?? file) === file) imports.push([key, moduleUrl(page, file)]);
    }
  }
  return imports;
}

/** Sorted, since a host's own order can differ from build to build. */
function inOrder(files: Iterable<BundleFile>): BundleFile[] {
  return [...new Set(files)].sort((a, b) => (a.name < b.name ? -1 : 1));
}

function valuesFor(page: Page, files: BundleFile[]): Item[] {
  const algorithm = algorithmOf(page.options);
  return algorithm ? files.map((file) => [moduleUrl(page, file), page.digest(file, algorithm)]) : [];
}

function toJson(imports: Item[], integrity: Item[]): ImportMapJson {
  return {
    ...(imports.length > 0 && { imports: Object.fromEntries(imports) }),
    ...(integrity.length > 0 && { integrity: Object.fromEntries(integrity) }),
  };
}

const helperChecksStyles = perSite(({ bundle }) => checksLazyStyles(bundle));

/** The files that the page can load in another way than by a tag with their integrity value, or none if it has none. */
function filesToCheck(page: Page, modules: Set<BundleFile>): BundleFile[] {
  const tags = bundleTags(page);
  const isCovering = ({ tag }: (typeof tags)[number]): boolean =>
    tag.name === 'script' || hasRel(tag, 'stylesheet', 'modulepreload');
  const covered = new Set(tags.filter(isCovering).map(({ file }) => file));
  // For the host's own loader of lazy style sheets: see `lazyStyleHooks`.
  const styles = [...modules].flatMap((file) => stylesOf(file, page)).filter((file) => !covered.has(file));
  if (styles.length > 0 && page.bundle.format === 'es' && !helperChecksStyles(page)) {
    const cause = "mapchain does not recognise this Vite's preload helper";
    const message = `${page.name}: ${styles[0]!.name} and other lazy style sheets load without an integrity check, since ${cause}. Update mapchain, or set build.cssCodeSplit to false.`;
    page.output.log.warn('LAZY_STYLES_UNCHECKED', message);
  }
  const files = inOrder([...modules, ...styles]);
  return page.bundle.format === 'system' || files.some((file) => !covered.has(file)) ? files : [];
}

/**
 * A module in a `data:` URL is inline code that `'self'` does not allow. A policy's hash allows it only if the request
 * has the same value as its integrity, and only the import map can give it one.
 */
function dataValues(page: Page, modules: Set<BundleFile>, inline: string[]): Item[] {
  const urls = [...inline.filter(isDataScript), ...[...modules].flatMap((file) => dataImportsOf(file, page))];
  return urls.sort().map((url) => [url, integrityOf(contentOfDataUrl(url), 'sha256')]);
}

/** `roots` are the chunks that the page loads itself, and `inline` is what its inline scripts import. */
export function bundleMap(page: Page, roots: BundleFile[], inline: string[]): ImportMapJson {
  const { bundle, options } = page;
  const isSystem = bundle.format === 'system';
  const modules = modulesOf(page, roots);
  const checked = options.integrity ? filesToCheck(page, modules) : [];
  const imports = importsFor(page, checked, bundle.importMap?.imports ?? [], isSystem);
  const data = options.csp === true && !isSystem ? dataValues(page, modules, inline) : [];
  return toJson(imports, [...valuesFor(page, checked), ...data]);
}

/** The map with which SystemJS checks the legacy chunks that `roots` lead to. */
export function legacyMap(page: Page, roots: BundleFile[]): ImportMapJson {
  const files = page.options.integrity ? inOrder(reachableFrom(roots)) : [];
  return toJson(importsFor(page, files, [], true), valuesFor(page, files));
}
