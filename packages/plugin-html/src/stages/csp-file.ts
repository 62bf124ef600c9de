import type { Log } from '@mapchain/pipeline';
import {
  CSP_FILE,
  type HashList,
  hashListText,
  scriptSourcesOf,
  styleHashes,
  styleSourcesOf,
} from '@mapchain/release/edit';
import type { Page } from '../page/page.ts';

/** Enters the hashes of a page's scripts and of its styles. Returns whether that has changed the list. */
export function listHashes({ hashes, styles }: HashList, page: Page, ofScripts: string[]): boolean {
  const listed = (): string => JSON.stringify([hashes.get(page.name), styles.get(page.name)]);
  const before = listed();
  hashes.set(page.name, ofScripts);
  styles.set(page.name, styleHashes(page));
  return listed() !== before;
}

/** Prints the hashes of all pages, and returns the text of the file that lists them. */
export function reportHashes(log: Log, list: HashList): string {
  const additions = Object.entries({ 'script-src': scriptSourcesOf(list), 'style-src': styleSourcesOf(list) })
    .filter(([, sources]) => sources.length > 0)
    .map(([directive, sources]) => `${directive}: ${sources.join(' ')}`);
  if (additions.length > 0) {
    const caution = "Add no hash to a directive that relies on 'unsafe-inline'.";
    log.info('CSP_HASHES', `Add to the policy's ${additions.join(', and to its ')} (also in ${CSP_FILE}). ${caution}`);
  }
  return hashListText(list);
}
