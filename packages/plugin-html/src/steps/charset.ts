// A browser looks for a page's `<meta charset>` in its first 1024 bytes. An import map or a policy's hashes in front of
// that tag can push it out, and the page's text would then be read in another encoding.
import { declaredCharset, encode } from '@mapchain/release/page';
import { insertFirst, replaceSpan } from '../markup/places.ts';
import { edit, type Page } from '../page/page.ts';

export function hasEarlyCharset({ markup, encoding }: Pick<Page, 'markup' | 'encoding'>): boolean {
  const tag = declaredCharset(markup)?.tag;
  return tag !== undefined && Buffer.byteLength(encode({ text: markup.text.slice(0, tag.end), encoding })) <= 1024;
}

/** Moves the tag to the start of the head, if our edits have pushed it too far. */
export function keepCharsetEarly(page: Page): void {
  const tag = page.hadEarlyCharset && !hasEarlyCharset(page) && declaredCharset(page.markup)?.tag;
  if (!tag) return;
  const written = page.markup.text.slice(tag.start, tag.end);
  edit(page, [replaceSpan(page.markup, tag, [])]);
  edit(page, [insertFirst(page.markup, [written])]);
}
