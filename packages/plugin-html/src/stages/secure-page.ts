// The steps that have a browser check and allow a page's code. They change nothing in a page that has been through them.
import { edit, type Page } from '../page/page.ts';
import { allowImportMap, allowScripts } from '../steps/csp.ts';
import { writeBundleMap, writeLegacyMap } from '../steps/import-map.ts';
import { addNonces } from '../steps/nonces.ts';
import { protectTags, respellTags } from '../steps/protect-tags.ts';

/** `finish` makes the last edits before the hashes are taken. They are returned if `csp` asks for them. */
export async function securePage(page: Page, finish?: (page: Page) => Promise<void>): Promise<string[] | undefined> {
  edit(page, [...respellTags(page), ...protectTags(page)]);
  const map = writeBundleMap(page);
  edit(page, map);
  for (const step of [writeLegacyMap, addNonces]) edit(page, step(page));
  await finish?.(page);
  if (page.options.csp === true) return allowScripts(page);
  if (!page.options.csp && (map.length > 0 || page.bundle.importMap)) allowImportMap(page);
  return undefined;
}
