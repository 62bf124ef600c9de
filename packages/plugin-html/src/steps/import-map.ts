// One import map for the page, with the user's own and the build's in it. Firefox reads only the first map of a page.
import { type Edit, isPlainObject } from '@mapchain/core/internal';
import { causeOf, MapchainError } from '@mapchain/pipeline';
import { insertAfter, insertBefore, mergeImportMaps, replaceSpan, type ImportMapJson } from '@mapchain/release/edit';
import {
  baseFolderOf,
  charsetOf,
  contentOf,
  declaredCharset,
  hasRel,
  hasServerCode,
  isBehindBase,
  keyword,
  lineFinder,
  mayImport,
  readingsOf,
  type Tag,
  tagsNamed,
  wholeOf,
} from '@mapchain/release/page';
import { isOnOtherSite } from '@mapchain/release';
import { IMPORT_MAP_TYPES, type ImportMapContent, SCRIPT_TYPES, scriptJson } from '@mapchain/release/tags';
import { bundleMap, legacyMap } from '../page/import-map-content.ts';
import { inlineImports } from '../page/page-modules.ts';
import { type Page, pageAt } from '../page/page.ts';
import { allBundleTags, legacyTags } from '../page/references.ts';

function readMap({ markup, encoding, name }: Page, tag: Tag): ImportMapJson {
  const { start, end } = contentOf(tag);
  try {
    const map: unknown = JSON.parse(readingsOf(markup.text.slice(start, end), encoding, charsetOf(markup))[0]!);
    if (isPlainObject(map)) return map;
    throw new Error('it is not an object');
  } catch (cause) {
    const line = lineFinder(markup.text)(tag.start);
    const message = `${name}: the import map on line ${line} is not valid: ${causeOf(cause)}. Correct its JSON.`;
    throw new MapchainError('html', 'INVALID_IMPORT_MAP', message, { cause });
  }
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

/**
 * Whether the page's own map stays where it is. It moves behind `<base>` if that changes none of its URLs, because only
 * there do our relative URLs hold on every route at which the page is served.
 */
function staysInPlace({ markup, name }: Page, map: Tag, firstUser: Tag): boolean {
  if (map.start > firstUser.start) return false;
  if (isBehindBase(markup, map.start) || !isBehindBase(markup, firstUser.start)) return true;
  const { start, end } = contentOf(map);
  const json = markup.text.slice(start, end);
  const folder = baseFolderOf(markup, name);
  return /"\.|"scopes"/.test(json) || (/"\\?\//.test(json) && (folder === undefined || isOnOtherSite(folder)));
}

/** Puts our part into the page's map of this `type`, in front of `firstUser`. Its URLs depend on that place. */
function writeMap(
  page: Page,
  type: string,
  firstUser: Tag | undefined,
  contentFor: (page: Page) => ImportMapContent,
): Edit[] {
  const { markup } = page;
  if (!firstUser) return [];
  const maps = tagsNamed(markup, 'script').filter((tag) => keyword(tag, 'type') === type && !tag.attributes.has('src'));
  const fixed = maps.filter((tag) => !hasServerCode(markup, contentOf(tag)));
  const [first, ...rest] = fixed;
  const stays = first !== undefined && staysInPlace(page, first, firstUser);
  const ours = { ...contentFor(pageAt(page, (stays ? first : insertMap(page, firstUser, '')).start)) };
  if (Object.keys(ours).length === 0) return [];
  if (page.isExtension) {
    const message =
      "An extension's pages may hold no inline script, so they get no import map, and lazy chunks no integrity value.";
    page.output.log.once('NO_IMPORT_MAP', message);
    return [];
  }

  if (fixed.length < maps.length) {
    page.output.log.warn(
      'SECOND_IMPORT_MAP',
      `${page.name}: the page's import map holds server code, so the bundle's cannot be merged into it and is ` +
        'written beside it. Some browsers read only the first map of a page. Make the map plain JSON to get one.',
    );
  }
  // Of the user's maps, the first decides, as it does in a browser.
  const theirs = fixed.map((tag) => readMap(page, tag)).reduceRight(mergeImportMaps, {});
  const json = scriptJson(mergeImportMaps(theirs, ours), page.escaping);
  const remove = (tag: Tag): Edit => replaceSpan(markup, wholeOf(tag), []);
  if (stays) return [{ ...contentOf(first), text: json }, ...rest.map(remove)];
  const startTag = first ? markup.text.slice(first.start, first.end) : `<script type="${type}">`;
  return [insertMap(page, firstUser, `${startTag}${json}</script>`), ...fixed.map(remove)];
}

export function writeBundleMap(page: Page): Edit[] {
  const { markup, bundle, options, legacyChunks } = page;
  const type = IMPORT_MAP_TYPES[bundle.format];
  if (!type) return [];
  if (!options.integrity && options.csp !== true && !bundle.importMap) return [];
  const loaders = allBundleTags(page).filter(
    ({ tag, file }) => file.chunk && !legacyChunks.has(file) && (tag.name === 'script' || hasRel(tag, 'modulepreload')),
  );
  const inline = inlineImports(page);
  const imported = inline.flatMap(({ tag, specifier }) => {
    const file = pageAt(page, tag.start).fileMeantBy(specifier);
    return file?.kind === 'js' ? { tag, file } : [];
  });
  const users = [...loaders, ...imported];
  // A page with no tag for the bundle may still import it from other code. Only pages made from a template get a map
  // then.
  if (users.length === 0 && (page.existing || options.entries?.length === 0)) return [];
  const userTags = new Set(users.map(({ tag }) => tag));
  const loadsCode = (tag: Tag): boolean =>
    keyword(tag, 'type') === SCRIPT_TYPES[bundle.format] || (bundle.format === 'es' && mayImport(tag));
  // Firefox ignores a map that comes after the first import, and any classic script may call `import()`.
  const firstUser =
    tagsNamed(markup, 'script', 'link').find(
      (tag) => loadsCode(tag) || hasRel(tag, 'modulepreload') || userTags.has(tag),
    ) ?? tagsNamed(markup, 'script')[0];
  const roots = users.map(({ file }) => file);
  const specifiers = inline.map(({ specifier }) => specifier);
  return writeMap(page, type, firstUser, (placed) => bundleMap(placed, roots, specifiers));
}

/** Writes the import map for SystemJS. A browser treats it as data, so it needs no hash in a policy. */
export function writeLegacyMap(page: Page): Edit[] {
  const tags = legacyTags(page);
  if (tags.length === 0) return [];
  const loader = allBundleTags(page).find(({ file }) => page.legacyChunks.has(file)) ?? tags[0]!;
  const roots = tags.map(({ file }) => file);
  return writeMap(page, 'systemjs-importmap', loader.tag, (placed) => legacyMap(placed, roots));
}
