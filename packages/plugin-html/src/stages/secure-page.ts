// Adds integrity values, the import map, nonces and policy hashes to a page. Running these steps twice changes nothing.
import { edit, type Page } from '../page/page.ts';
import { allowImportMap, allowScripts } from '../steps/csp.ts';
import { writeBundleMap, writeLegacyMap } from '../steps/import-map.ts';
import { addNonces } from '../steps/nonces.ts';
import { protectTags, respellTags } from '../steps/protect-tags.ts';

/** Returns the page's hashes if `csp` asks for them. `finish` makes the last edits before those are taken. */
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
