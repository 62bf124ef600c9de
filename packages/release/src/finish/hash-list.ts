// `mapchain-csp.json`, from which a server makes its Content Security Policy.
import { isPlainObject } from '@mapchain/core/internal';
import { parseVersioned } from '../versioned-json.ts';

export const CSP_FILE = 'mapchain-csp.json';

export interface HashList {
  /** The sources for `script-src`, by the page's name. */
  hashes: Map<string, string[]>;
  /** The build's pages for which the option `csp` was off. */
  unlisted: string[];
}

export function scriptSourcesOf({ hashes }: HashList): string[] {
  return [...new Set([...hashes.values()].flat())];
}

export function hashListText(list: HashList): string {
  const unlisted = list.unlisted.length > 0 ? list.unlisted : undefined;
  const json = { version: 1, scriptSrc: scriptSourcesOf(list), pages: Object.fromEntries(list.hashes), unlisted };
  return `${JSON.stringify(json, undefined, 2)}\n`;
}

const isStrings = (list: unknown): boolean => Array.isArray(list) && list.every((each) => typeof each === 'string');

export function parseHashList(content: Uint8Array): HashList {
  const isWhole = ({ pages, unlisted = [] }: Record<string, unknown>): boolean =>
    isPlainObject(pages) && Object.values(pages).every(isStrings) && isStrings(unlisted);
  const { pages, unlisted = [] } = parseVersioned(CSP_FILE, content, isWhole);
  return { hashes: new Map(Object.entries(pages as Record<string, string[]>)), unlisted: unlisted as string[] };
}
