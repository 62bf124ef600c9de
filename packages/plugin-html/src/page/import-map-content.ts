// What the build needs in one page's import map.
import { type BundleFile, hasExtendedHelper } from '@mapchain/pipeline';
import { integrityOf } from '@mapchain/release/edit';
import { hasRel } from '@mapchain/release/page';
import { filesToCheck, type ImportMapContent, importMapOf, reachableFrom, sortedByName } from '@mapchain/release/tags';
import { contentOfDataUrl, dataImportsOf, isDataScript, modulesOf, preloadLists } from './page-modules.ts';
import { algorithmOf, type Page } from './page.ts';
import { bundleTags } from './references.ts';
import { filesByName, perSite } from './site.ts';

function mapFor(
  page: Page,
  checked: BundleFile[],
  stable: Iterable<[string, BundleFile]>,
  isSystem: boolean,
): ImportMapContent {
  return importMapOf({
    isSystem,
    checked,
    stable,
    urlOf: page.urlOf,
    integrityOf: (file) => page.digest(file, algorithmOf(page.options)!),
    hasFile: (name) => filesByName(page).has(name),
  });
}

const helperChecksStyles = perSite(({ bundle }) => hasExtendedHelper(bundle));

function checkedFiles(page: Page, modules: Set<BundleFile>): BundleFile[] {
  const tags = bundleTags(page).filter(
    ({ tag }) => tag.name === 'script' || hasRel(tag, 'stylesheet', 'modulepreload'),
  );
  const tagged = new Set(tags.map(({ file }) => file));
  const files = filesToCheck(modules, tagged, (file) => preloadLists(page).get(file), page.bundle.format === 'system');
  const lazyStyle = files.find((file) => file.kind === 'css' && !tagged.has(file));
  if (lazyStyle && page.bundle.format === 'es' && !helperChecksStyles(page)) {
    const cause = "mapchain does not recognise this Vite's preload helper";
    const message = `${page.name}: ${lazyStyle.name} and other lazy style sheets load without an integrity check, since ${cause}. Update mapchain, or set build.cssCodeSplit to false.`;
    page.output.log.warn('LAZY_STYLES_UNCHECKED', message);
  }
  return files;
}

/**
 * A module in a `data:` URL is inline code that `'self'` does not allow. A policy's hash allows it only if the request
 * has the same value as its integrity, and only the import map can give it one.
 */
function dataValues(page: Page, modules: Set<BundleFile>, inline: string[]): [string, string][] {
  const urls = [...inline.filter(isDataScript), ...[...modules].flatMap((file) => dataImportsOf(file, page))];
  return urls.sort().map((url) => [url, integrityOf(contentOfDataUrl(url), 'sha256')]);
}

/** `roots` are the chunks that the page loads itself, and `inline` is what its inline scripts import. */
export function bundleMap(page: Page, roots: BundleFile[], inline: string[]): ImportMapContent {
  const { bundle, options } = page;
  const isSystem = bundle.format === 'system';
  const modules = modulesOf(page, roots);
  const map = mapFor(
    page,
    options.integrity ? checkedFiles(page, modules) : [],
    bundle.importMap?.imports ?? [],
    isSystem,
  );
  const data = options.csp === true && !isSystem ? dataValues(page, modules, inline) : [];
  return data.length > 0 ? { ...map, integrity: { ...map.integrity, ...Object.fromEntries(data) } } : map;
}

/** The map with which SystemJS checks the legacy chunks that `roots` lead to. */
export function legacyMap(page: Page, roots: BundleFile[]): ImportMapContent {
  return mapFor(page, page.options.integrity ? sortedByName(reachableFrom(roots)) : [], [], true);
}
