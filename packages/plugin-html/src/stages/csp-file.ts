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
  const [scriptSrc, styleSrc] = [scriptSourcesOf(list), styleSourcesOf(list)];
  const advice = [
    scriptSrc.length > 0 && `Add to the policy's script-src: ${scriptSrc.join(' ')} (also in ${CSP_FILE}).`,
    styleSrc.length > 0 && `Add to the policy's style-src: ${styleSrc.join(' ')} (also in ${CSP_FILE}).`,
  ].filter(Boolean);
  if (advice.length > 0) log.info('CSP_HASHES', `${advice.join(' ')} Skip a directive that relies on 'unsafe-inline'.`);
  return hashListText(list);
}
