// A page of a written folder, with the files of that folder which it loads.
import { isPlainObject } from '@mapchain/core/internal';
import { loadsCode } from '../edit/integrity.ts';
import type { ImportMapJson } from '../edit/merge-import-maps.ts';
import { kindOf } from '../file-kinds.ts';
import { decode, type Encoding } from '../page/encoding.ts';
import { contentOf, hasServerCode, keyword, type Markup, type Tag, tagsNamed } from '../page/markup.ts';
import { baseFolderOf, isBehindBase, urlsOf } from '../page/page-urls.ts';
import { scan } from '../page/scan.ts';
import { isRelativeUrl, namesFor } from '../urls.ts';

/** What the work on pages needs of a folder. All names start at its top. */
export interface PageFolder {
  pages: readonly string[];
  has(name: string): boolean;
  /** A file's content, unpacked if it is stored compressed. */
  read(name: string): Uint8Array;
  isHashed(name: string): boolean;
}

export interface WrittenPage {
  name: string;
  markup: Markup;
  encoding: Encoding;
}

/** A URL that may lead to a file of the folder, in a tag or among the integrity values of an import map. */
export interface FileUse {
  url: string;
  file: string;
  integrity: string | undefined;
}

export interface PageMap {
  tag: Tag;
  json: ImportMapJson;
  /** Its integrity values for files of the folder. */
  values: FileUse[];
  /** Whether it names any file of the folder. */
  isForFolder: boolean;
}

export function readPage(name: string, content: string | Uint8Array): WrittenPage {
  const { text, encoding } = decode(content);
  return { name, markup: scan(text), encoding };
}

/** The name at which a tag's relative URLs start. As in html(), an absolute `<base>` is taken for the folder's top. */
export function baseNameAt({ name, markup }: WrittenPage, tag: Tag): string {
  if (!isBehindBase(markup, tag.start)) return name;
  const folder = baseFolderOf(markup, name);
  return folder !== undefined && isRelativeUrl(folder) ? namesFor(`${folder}_`, '_')[0]! : '_';
}

function fileAt(folder: PageFolder, page: WrittenPage, tag: Tag, url: string): string | undefined {
  if (/^(?!https?:)[a-z][\w+.-]*:/i.test(url)) return undefined;
  return namesFor(url, baseNameAt(page, tag)).find((name) => folder.has(name));
}

/** The tags that load a script or a style sheet of the folder. */
export function tagUsesOf(folder: PageFolder, page: WrittenPage): (FileUse & { tag: Tag })[] {
  const tags = page.markup.tags.filter((tag) => loadsCode(tag) && !tag.isForeign);
  return urlsOf({ ...page.markup, tags }).flatMap(({ tag, syntax, url, isTail }) => {
    const file = syntax === 'url' && !isTail && fileAt(folder, page, tag, url);
    return file ? { tag, url, file, integrity: tag.attributes.get('integrity')?.value.trim() || undefined } : [];
  });
}

function parseObject(text: string): ImportMapJson | undefined {
  try {
    const json: unknown = JSON.parse(text);
    return isPlainObject(json) ? json : undefined;
  } catch {
    return undefined;
  }
}

/** The entries of one part of an import map, such as `imports`. */
export function stringEntries(part: unknown): [string, string][] {
  const entries = Object.entries(isPlainObject(part) ? part : {});
  return entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string');
}

/** The page's import maps, without those that are not plain JSON. */
export function importMapsOf(folder: PageFolder, page: WrittenPage): PageMap[] {
  const { markup } = page;
  return tagsNamed(markup, 'script').flatMap((tag) => {
    const content = contentOf(tag);
    const isMap = keyword(tag, 'type') === 'importmap' && !hasServerCode(markup, content);
    const json = isMap && parseObject(markup.text.slice(content.start, content.end));
    if (!json) return [];
    const values = stringEntries(json['integrity']).flatMap(([url, integrity]) => {
      const file = fileAt(folder, page, tag, url);
      return file ? { url, file, integrity } : [];
    });
    const leadsToHashed = stringEntries(json['imports']).some(([, url]) => {
      const file = fileAt(folder, page, tag, url);
      return file !== undefined && folder.isHashed(file);
    });
    return { tag, json, values, isForFolder: values.length > 0 || leadsToHashed };
  });
}

/** What a page says about the files of its folder. */
export interface PageFacts {
  /** The files of its script tags. */
  scripts: string[];
  /** Its integrity values, in tags and in import maps. */
  values: FileUse[];
  /** Its import map for the folder's files. */
  map: PageMap | undefined;
}

export function factsOf(folder: PageFolder, page: WrittenPage): PageFacts {
  const [uses, maps] = [tagUsesOf(folder, page), importMapsOf(folder, page)];
  return {
    scripts: uses.flatMap(({ tag, file }) => (tag.name === 'script' && kindOf(file) === 'js' ? file : [])),
    values: [...uses.filter(({ integrity }) => integrity), ...maps.flatMap(({ values }) => values)],
    map: maps.find(({ isForFolder }) => isForFolder),
  };
}

/** The sources with which a policy allows the scripts among `values` by their integrity values. */
export function scriptFileHashes(values: readonly FileUse[]): string[] {
  return values.flatMap(({ file, integrity }) => (kindOf(file) === 'js' ? `'${integrity}'` : []));
}
