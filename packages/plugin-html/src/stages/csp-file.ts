import type { Log } from '@mapchain/pipeline';

export const CSP_FILE = 'mapchain-csp.json';

/** Prints the hashes of all pages, and returns the text of the file that lists them. */
export function reportHashes(log: Log, hashes: ReadonlyMap<string, string[]>): string {
  const scriptSrc = [...new Set([...hashes.values()].flat())];
  if (scriptSrc.length > 0) {
    log.info('CSP_HASHES', `Add to the policy's script-src: ${scriptSrc.join(' ')} (also in ${CSP_FILE}).`);
  }
  return `${JSON.stringify({ version: 1, scriptSrc, pages: Object.fromEntries(hashes) }, undefined, 2)}\n`;
}
