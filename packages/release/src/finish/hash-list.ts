// `mapchain-csp.json`, from which a server makes its Content Security Policy.
import { isPlainObject } from '@mapchain/core/internal';
import { parseVersioned } from '../versioned-json.ts';

export const CSP_FILE = 'mapchain-csp.json';

export interface HashList {
  /** The sources for `script-src`, by the page's name. */
  hashes: Map<string, string[]>;
  /** The sources for `style-src`, for the same pages. */
  styles: Map<string, string[]>;
  /** The build's pages for which the option `csp` was off. */
  unlisted: string[];
}

export function scriptSourcesOf({ hashes }: HashList): string[] {
  return [...new Set([...hashes.values()].flat())];
}

export function styleSourcesOf({ styles }: HashList): string[] {
  return [...new Set([...styles.values()].flat())];
}

export function hashListText(list: HashList): string {
  const unlisted = list.unlisted.length > 0 ? list.unlisted : undefined;
  const json = {
    version: 1,
    scriptSrc: scriptSourcesOf(list),
    styleSrc: styleSourcesOf(list),
    pages: Object.fromEntries(list.hashes),
    pageStyles: Object.fromEntries(list.styles),
    unlisted,
  };
  return `${JSON.stringify(json, undefined, 2)}\n`;
}

const isStrings = (list: unknown): boolean => Array.isArray(list) && list.every((each) => typeof each === 'string');

const isByPage = (lists: unknown): boolean => isPlainObject(lists) && Object.values(lists).every(isStrings);
const toMap = (lists: unknown): Map<string, string[]> => new Map(Object.entries(lists as Record<string, string[]>));

/** The first lists had no styles. */
export function parseHashList(content: Uint8Array): HashList {
  const isWhole = ({ pages, pageStyles = {}, unlisted = [] }: Record<string, unknown>): boolean =>
    isByPage(pages) && isByPage(pageStyles) && isStrings(unlisted);
  const { pages, pageStyles = {}, unlisted = [] } = parseVersioned(CSP_FILE, content, isWhole);
  return { hashes: toMap(pages), styles: toMap(pageStyles), unlisted: unlisted as string[] };
}
