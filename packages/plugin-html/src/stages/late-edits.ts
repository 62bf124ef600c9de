// A plugin can add tags to a page on disk, when the bundle is written or closed. They need integrity values and hashes
// like any others, so such a page is secured once more.
import { createFile, WrittenFolder } from '@mapchain/pipeline';
import { CSP_FILE, type HashList } from '@mapchain/release/edit';
import { decode, encode } from '@mapchain/release/page';
import type { PagePlan } from '../page/page.ts';
import type { Site } from '../page/site.ts';
import { listHashes, reportHashes } from './csp-file.ts';
import { openPage } from './open-page.ts';
import { securePage } from './secure-page.ts';

export interface WrittenSite extends HashList {
  site: Site;
  /** Each page with the content that it was left with. */
  pages: Map<PagePlan, string | Uint8Array>;
}

export async function secureLateEdits(written: WrittenSite, folder: WrittenFolder): Promise<void> {
  const { site, pages } = written;
  let hasNewHashes = false;
  for (const [plan, before] of pages) {
    if (!plan.options.integrity && !plan.options.csp && !site.bundle.importMap) continue;
    // A plugin may have moved the page.
    const found = folder.read(plan.name);
    if (!found || found.equals(Buffer.from(before))) continue;
    const page = await openPage(site, { ...plan, existing: createFile(plan.name, found) });
    page.source = () => ({ text: decode(before).text });
    const own = await securePage(page);
    const content = encode({ text: page.markup.text, encoding: page.encoding });
    pages.set(plan, content);
    if (!found.equals(Buffer.from(content))) folder.rewrite(plan.name, content);
    if (own && listHashes(written, page, own)) hasNewHashes = true;
  }
  if (hasNewHashes) folder.rewrite(CSP_FILE, reportHashes(site.output.log, written));
}
