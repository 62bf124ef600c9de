// Gives a page its tags, its title and its final URLs. A build and the dev server both do this.
import { edit, type Page } from '../page/page.ts';
import { describePage } from '../steps/describe-page.ts';
import { injectTags, removePreloads } from '../steps/inject-tags.ts';
import { checkAssetUrls } from '../steps/lazy-links.ts';
import { rewriteTags } from '../steps/rewrite-tags.ts';

export function fillPage(page: Page): void {
  edit(page, rewriteTags(page));
  describePage(page);
  for (const step of [injectTags, removePreloads]) edit(page, step(page));
  checkAssetUrls(page);
}
