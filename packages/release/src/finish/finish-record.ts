// A page that a tool has copied from the build's own shows what it needs. One that the tool wrote from nothing does
// not, so for such a page the build leaves a record in the folder, which `mapchain finish` uses and removes.
import path from 'node:path';
import { isPlainObject } from '@mapchain/core/internal';
import type { ImportMapJson } from '../edit/merge-import-maps.ts';
import { sha256 } from '../naming/digest.ts';
import { explicitUrl, spellName } from '../urls.ts';
import { parseVersioned } from '../versioned-json.ts';
import { stringEntries } from './written-page.ts';

export const FINISH_RECORD = 'mapchain-finish.json';

/** What the build gave to one of its pages, for the later pages that load the same script. */
export interface PageModel {
  /** Those later pages, each as `pageKey` gives it. */
  pages: string[];
  /** Each integrity value, with its file and the URL under which the page had it. */
  values: { url: string; file: string; integrity: string }[];
  /** Its relative URLs start at the top of the folder. */
  importMap?: ImportMapJson;
  /** Whether the page has its hashes in `mapchain-csp.json`. */
  csp: boolean;
}

/** The record may be deployed by mistake, and must not tell of a page to which nothing links. */
export function pageKey(name: string): string {
  return sha256(name);
}

function isModel(model: unknown): model is PageModel {
  if (!isPlainObject(model)) return false;
  const { pages, values, importMap = {}, csp } = model;
  const isValue = (value: unknown): boolean =>
    isPlainObject(value) && ['url', 'file', 'integrity'].every((key) => typeof value[key] === 'string');
  const hasLists = Array.isArray(pages) && Array.isArray(values) && values.every(isValue);
  return hasLists && isPlainObject(importMap) && typeof csp === 'boolean';
}

export function parseFinishRecord(content: Uint8Array): PageModel[] {
  const isWhole = ({ models }: Record<string, unknown>): boolean => Array.isArray(models) && models.every(isModel);
  return parseVersioned(FINISH_RECORD, content, isWhole)['models'] as PageModel[];
}

export function finishRecordText(models: readonly PageModel[]): string {
  return `${JSON.stringify({ version: 1, models }, undefined, 2)}\n`;
}

/** The import map of the page `from`, with relative URLs that lead to the same files from the page `to`. */
export function movedImportMap(map: ImportMapJson, from: string, to: string): ImportMapJson {
  const [source, target] = [from, to].map((name) => path.posix.dirname(`/${spellName(name)}`));
  const move = (url: string): string => {
    if (!/^\.\.?\//.test(url)) return url;
    const way = path.posix.relative(target!, path.posix.join(source!, url));
    return explicitUrl(way && url.endsWith('/') ? `${way}/` : way);
  };
  // An integrity value never starts with a dot, so it can be treated as a URL too.
  const movePart = (part: unknown): ImportMapJson =>
    Object.fromEntries(stringEntries(part).map(([key, value]) => [move(key), move(value)]));
  const moveScopes = (scopes: unknown): ImportMapJson =>
    Object.fromEntries(Object.entries(scopes ?? {}).map(([key, part]) => [move(key), movePart(part)]));
  return Object.fromEntries(
    Object.entries(map).map(([key, part]) => [key, key === 'scopes' ? moveScopes(part) : movePart(part)]),
  );
}
