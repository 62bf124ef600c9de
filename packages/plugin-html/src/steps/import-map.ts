// One import map for the page: the user's own, the names that `hash()` left to it, and the chunks' integrity, which
// is how a browser checks a lazy chunk without loading it early. Firefox reads only the first map of a page.
import type { Edit } from '@mapchain/core/internal';
import { type BundleFile, causeOf, checksLazyStyles, isPlainObject, MapchainError } from '@mapchain/pipeline';
import { asBrowserReads } from '../markup/encoding.ts';
import { insertAfter, insertBefore, replaceSpan } from '../markup/places.ts';
import {
  contentOf,
  declaredCharset,
  hasRel,
  hasServerCode,
  keyword,
  type Tag,
  tagsNamed,
  wholeOf,
} from '../markup/scan.ts';
import { scriptJson } from '../markup/write-tags.ts';
import { reachableFrom } from '../page-files.ts';
import { algorithmOf, type Page } from '../page.ts';
import { bundleTags, withoutQuery } from '../urls.ts';

type ImportMapJson = Record<string, unknown>;

/** All chunks, but those that only the entries of other pages reach. */
function chunksOf(page: Page, loaded: BundleFile[]): BundleFile[] {
  const chunks = page.bundle.files.filter((file) => file.chunk);
  if (loaded.length === 0) return chunks;
  const own = reachableFrom(loaded);
  const others = reachableFrom(chunks.filter((file) => file.chunk?.isEntry));
  return chunks.filter((file) => own.has(file) || !others.has(file));
}

function ourMap(page: Page, loaded: BundleFile[]): ImportMapJson {
  const urlOf = (file: { name: string }): string => withoutQuery(page.urlOf(file));
  const imports = [...(page.bundle.importMap?.imports ?? [])].map(([name, file]) => [urlOf({ name }), urlOf(file)]);
  const algorithm = algorithmOf(page.options);
  const chunks = chunksOf(page, loaded);
  // The tags alone cover a page that loads each of its chunks by a tag.
  const needsIntegrity =
    algorithm && (page.bundle.format === 'system' || chunks.some((file) => !loaded.includes(file)));
  const linked = new Set(bundleTags(page).map(({ file }) => file));
  // For the host's own loader of lazy style sheets: see `lazyStyleHooks`.
  const lazyStyles = chunks.flatMap((file) => file.chunk?.css ?? []).filter((file) => !linked.has(file));
  if (needsIntegrity && lazyStyles.length > 0 && page.bundle.format === 'es' && !checksLazyStyles(page.bundle)) {
    const cause = "mapchain does not recognise this Vite's preload helper";
    const message = `${page.name}: ${lazyStyles[0]!.name} and other lazy style sheets load without an integrity check, since ${cause}. Update mapchain, or set build.cssCodeSplit to false.`;
    page.output.log.warn('LAZY_STYLES_UNCHECKED', message);
  }
  // Sorted, since a host's own order can differ from build to build.
  const integrity = needsIntegrity
    ? [...chunks, ...lazyStyles]
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .map((file) => [urlOf(file), page.digest(file, algorithm)])
    : [];
  return {
    ...(imports.length > 0 && { imports: Object.fromEntries(imports) }),
    ...(integrity.length > 0 && { integrity: Object.fromEntries(integrity) }),
  };
}

function readMap({ markup, encoding, name }: Page, tag: Tag): ImportMapJson {
  const { start, end } = contentOf(tag);
  try {
    const map: unknown = JSON.parse(
      asBrowserReads(markup.text.slice(start, end), encoding, declaredCharset(markup)?.label),
    );
    if (isPlainObject(map)) return map;
    throw new Error('it is not an object');
  } catch (cause) {
    const line = markup.text.slice(0, tag.start).split('\n').length;
    const message = `${name}: the import map on line ${line} is not valid: ${causeOf(cause)}. Correct its JSON.`;
    throw new MapchainError('html', 'INVALID_IMPORT_MAP', message, { cause });
  }
}

/** Where both have a key, `second` decides. */
function merge(first: ImportMapJson, second: ImportMapJson): ImportMapJson {
  const merged = new Map(Object.entries(first));
  for (const [key, value] of Object.entries(second)) {
    const present = merged.get(key);
    merged.set(key, isPlainObject(present) && isPlainObject(value) ? merge(present, value) : value);
  }
  return Object.fromEntries(merged);
}

function insertMap({ markup }: Page, firstUser: Tag, html: string): Edit {
  const anchor = [...tagsNamed(markup, 'head', 'base'), declaredCharset(markup)?.tag]
    .filter((tag) => tag !== undefined)
    .sort((a, b) => a.start - b.start)
    .findLast((tag) => tag.start < firstUser.start);
  // The first module may stand in a branch that the server leaves out, such as one for development.
  const mayBeSkipped = anchor && hasServerCode(markup, { start: anchor.end, end: firstUser.start });
  return mayBeSkipped ? insertAfter(markup, anchor, [html]) : insertBefore(markup, firstUser.start, [html]);
}

export function writeImportMap(page: Page): Edit[] {
  const { markup, bundle } = page;
  if (bundle.format !== 'es' && bundle.format !== 'system') return [];
  const prefix = bundle.format === 'system' ? 'systemjs-' : '';
  const scripts = tagsNamed(markup, 'script');
  const loaders = bundleTags(page).filter(
    ({ tag, file }) => file.chunk && (tag.name === 'script' || hasRel(tag, 'modulepreload')),
  );
  // An inline script may import the bundle, but a page that is not ours gets a map only if it plainly needs one.
  if (loaders.length === 0 && (page.existing || page.options.entries?.length === 0)) return [];
  const firstUser =
    tagsNamed(markup, 'script', 'link').find(
      (tag) => keyword(tag, 'type') === `${prefix}module` || hasRel(tag, 'modulepreload') || tag === loaders[0]?.tag,
    ) ?? scripts[0];
  const ours = ourMap(
    page,
    loaders.map(({ file }) => file),
  );
  if (!firstUser || Object.keys(ours).length === 0) return [];
  if (page.isExtension) {
    const message =
      "An extension's pages may hold no inline script, so they get no import map, and lazy chunks no integrity value.";
    page.output.log.once('NO_IMPORT_MAP', message);
    return [];
  }

  const maps = scripts.filter((tag) => keyword(tag, 'type') === `${prefix}importmap` && !tag.attributes.has('src'));
  const fixed = maps.filter((tag) => !hasServerCode(markup, contentOf(tag)));
  if (fixed.length < maps.length) {
    page.output.log.warn(
      'SECOND_IMPORT_MAP',
      `${page.name}: the page's import map holds server code, so the bundle's cannot be merged into it and is ` +
        'written beside it. Some browsers read only the first map of a page. Make the map plain JSON to get one.',
    );
  }
  // Of the user's maps, the first decides, as it does in a browser.
  const theirs = fixed.map((tag) => readMap(page, tag)).reduceRight(merge, {});
  const json = scriptJson(merge(theirs, ours), page.escaping);
  const [first, ...rest] = fixed;
  const remove = (tag: Tag): Edit => replaceSpan(markup, wholeOf(tag), []);
  if (first && first.start <= firstUser.start) return [{ ...contentOf(first), text: json }, ...rest.map(remove)];
  const startTag = first ? markup.text.slice(first.start, first.end) : `<script type="${prefix}importmap">`;
  return [insertMap(page, firstUser, `${startTag}${json}</script>`), ...fixed.map(remove)];
}
