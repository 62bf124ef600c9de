import type { Log } from '@mapchain/pipeline';
import { CSP_FILE, type HashList, hashListText, scriptSourcesOf } from '@mapchain/release/edit';

/** Prints the hashes of all pages, and returns the text of the file that lists them. */
export function reportHashes(log: Log, list: HashList): string {
  const scriptSrc = scriptSourcesOf(list);
  if (scriptSrc.length > 0) {
    log.info('CSP_HASHES', `Add to the policy's script-src: ${scriptSrc.join(' ')} (also in ${CSP_FILE}).`);
  }
  return hashListText(list);
}
