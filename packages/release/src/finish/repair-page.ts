// The repairs of one written page. Each returns edits, and none for a page that is as html() left it.
import type { Edit } from '@mapchain/core/internal';
import { appendToTag, setAttributes } from '../edit/edit-tags.ts';
import { type ImportMapJson, mergeImportMaps } from '../edit/merge-import-maps.ts';
import { insertBefore, replaceSpan } from '../edit/places.ts';
import { mayImport } from '../page/inline-scripts.ts';
import { contentOf, hasRel, keyword, type Tag, tagsNamed, wholeOf } from '../page/markup.ts';
import { isBehindBase } from '../page/page-urls.ts';
import { type HtmlAttributes, scriptJson } from '../tags/escape.ts';
import { integrityAttributes } from '../tags/load-tags.ts';
import type { CheckedFiles } from './checked-files.ts';
import { movedImportMap } from './finish-record.ts';
import { baseNameAt, importMapsOf, type PageFolder, tagUsesOf, type WrittenPage } from './written-page.ts';

const isModule = (tag: Tag): boolean => tag.name === 'script' && keyword(tag, 'type') === 'module';

/**
 * A browser ignores an import map behind this tag, at least for the modules that it has resolved by then. A classic
 * script counts too, since Firefox takes no map after a call of `import()`.
 */
function firstModuleTag({ markup }: WrittenPage): Tag | undefined {
  const tags = tagsNamed(markup, 'script', 'link');
  const loadsModule = (tag: Tag): boolean => isModule(tag) || hasRel(tag, 'modulepreload');
  return tags.some(loadsModule) ? tags.find((tag) => loadsModule(tag) || mayImport(tag)) : undefined;
}

/** Gives the build's import map to a page that lacks it. Its relative URLs start at the top of the folder. */
export function addImportMap(folder: PageFolder, page: WrittenPage, built: ImportMapJson): Edit[] {
  const maps = importMapsOf(folder, page);
  const anchor = maps[0]?.tag ?? firstModuleTag(page);
  if (!anchor || maps.some(({ isForFolder }) => isForFolder)) return [];
  const ours = movedImportMap(built, '_', baseNameAt(page, anchor));
  const text = scriptJson(mergeImportMaps(ours, maps[0]?.json ?? {}), 'strict');
  if (maps[0]) return [{ ...contentOf(anchor), text }];
  return [insertBefore(page.markup, anchor.start, [`<script type="importmap">${text}</script>`])];
}

/** Moves the import map in front of the modules that a tool has put before it. */
export function moveImportMap(folder: PageFolder, page: WrittenPage): Edit[] {
  const { markup } = page;
  const map = importMapsOf(folder, page).find(({ isForFolder }) => isForFolder);
  const first = firstModuleTag(page);
  if (!map || !first || map.tag.start < first.start) return [];
  const whole = wholeOf(map.tag);
  const [from, to] = [baseNameAt(page, map.tag), baseNameAt(page, first)];
  const passesBase = isBehindBase(markup, map.tag.start) && !isBehindBase(markup, first.start);
  const html = passesBase
    ? `${markup.text.slice(whole.start, map.tag.end)}${scriptJson(movedImportMap(map.json, from, to), 'strict')}</script>`
    : markup.text.slice(whole.start, whole.end);
  return [insertBefore(markup, first.start, [html]), replaceSpan(markup, whole, [])];
}

/** A browser fetches a module only once, so a preload must ask for it in the same way as the page's script tag. */
function requestAttributesOf(script: Tag | undefined): HtmlAttributes {
  const names = ['crossorigin', 'referrerpolicy'];
  return Object.fromEntries(
    names.flatMap((name) => (script?.attributes.get(name)?.value ? [[name, keyword(script, name)]] : [])),
  );
}

/** Adds the integrity values that are missing, and renews those that are false. */
export function setIntegrity(folder: PageFolder, page: WrittenPage, checked: CheckedFiles): Edit[] {
  const [uses, maps] = [tagUsesOf(folder, page), importMapsOf(folder, page)];
  const shared = requestAttributesOf(uses.find(({ tag }) => isModule(tag))?.tag);
  const ofTags = uses.flatMap((use) => {
    const { tag } = use;
    const integrity = checked.valueFor(use);
    if (!integrity || integrity === use.integrity) return [];
    const own = {
      ...integrityAttributes(integrity),
      ...(tag.attributes.has('crossorigin') && { crossorigin: undefined }),
    };
    return setAttributes(page.markup, tag, { ...own, ...(hasRel(tag, 'modulepreload') && shared) }, 'strict');
  });
  const ofMaps = maps.flatMap(({ tag, json, values }) => {
    const renewed = values.flatMap((use) => {
      const integrity = checked.valueFor(use);
      return integrity && integrity !== use.integrity ? [[use.url, integrity]] : [];
    });
    if (renewed.length === 0) return [];
    const map = mergeImportMaps(json, { integrity: Object.fromEntries(renewed) });
    return { ...contentOf(tag), text: scriptJson(map, 'strict') };
  });
  return [...ofTags, ...ofMaps];
}

/**
 * Gives the nonce of the page's script tag to the import map, to checked files and to the preloads of hashed ones. An
 * inline script gets none, since a server may fill it with what a visitor typed.
 */
export function spreadNonce(folder: PageFolder, page: WrittenPage): Edit[] {
  const { markup } = page;
  const uses = tagUsesOf(folder, page).filter(({ file, integrity }) => integrity || folder.isHashed(file));
  const holder = uses.find(({ tag }) => tag.name === 'script' && tag.attributes.has('nonce'));
  const nonce = holder?.tag.attributes.get('nonce');
  if (!nonce) return [];
  const maps = importMapsOf(folder, page).filter(({ isForFolder }) => isForFolder);
  const loaders = uses.filter(({ tag, integrity }) => integrity || hasRel(tag, 'modulepreload'));
  return [...maps, ...loaders].flatMap(({ tag }) =>
    tag.attributes.has('nonce') ? [] : appendToTag(markup, tag, markup.text.slice(nonce.start, nonce.end)),
  );
}
