// Adds integrity values, the import map, nonces and policy hashes to a page. Running these steps twice changes nothing.
import { keepCharsetEarly, needsFileHashes } from '@mapchain/release/edit';
import { edit, type Page } from '../page/page.ts';
import { restoreServerBase } from '../page/server-base.ts';
import { allowImportMap, allowInlineCode, checkServerFilledMap, fileHashes } from '../steps/csp.ts';
import { writeBundleMap, writeLegacyMap } from '../steps/import-map.ts';
import { addLazySettings } from '../steps/lazy-links.ts';
import { addNonces } from '../steps/nonces.ts';
import { protectTags, respellTags } from '../steps/protect-tags.ts';

/** A policy's hash allows a script file only if the request for it has that hash as its integrity value. */
function prepareFileHashes(page: Page): void {
  const { csp, integrity } = page.options;
  page.hashesFiles = csp === 'strict-dynamic' || (csp === true && needsFileHashes(page.markup));
  if (page.hashesFiles) page.options = { ...page.options, csp: true, integrity: integrity || true };
}

/** Returns the page's hashes if `csp` asks for them. `finish` makes the last edits before those are taken. */
export async function securePage(page: Page, finish?: (page: Page) => Promise<void>): Promise<string[] | undefined> {
  prepareFileHashes(page);
  edit(page, [...respellTags(page), ...protectTags(page)]);
  const map = writeBundleMap(page);
  edit(page, map);
  for (const step of [writeLegacyMap, addLazySettings, addNonces]) edit(page, step(page));
  checkServerFilledMap(page);
  const ofFiles = fileHashes(page);
  restoreServerBase(page);
  await finish?.(page);
  const hashes = page.options.csp === true ? allowInlineCode(page, ofFiles) : undefined;
  if (!hashes && (map.length > 0 || page.bundle.importMap)) allowImportMap(page);
  keepCharsetEarly(page);
  return hashes;
}
