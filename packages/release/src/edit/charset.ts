// A browser looks for a page's `<meta charset>` in its first 1024 bytes. An import map or a policy's hashes in front of
// that tag can push it out, and the page's text would then be read in another encoding.
import { declaredCharset, encode, type Encoding } from '../page/encoding.ts';
import type { Markup } from '../page/markup.ts';
import { edited } from './edit-tags.ts';
import { insertFirst, replaceSpan } from './places.ts';

export function hasEarlyCharset({ markup, encoding }: { markup: Markup; encoding: Encoding }): boolean {
  const tag = declaredCharset(markup)?.tag;
  return tag !== undefined && Buffer.byteLength(encode({ text: markup.text.slice(0, tag.end), encoding })) <= 1024;
}

/** Moves the tag to the start of the head, if our edits have pushed it too far. */
export function keepCharsetEarly(page: { markup: Markup; encoding: Encoding; hadEarlyCharset: boolean }): void {
  const tag = page.hadEarlyCharset && !hasEarlyCharset(page) && declaredCharset(page.markup)?.tag;
  if (!tag) return;
  const written = page.markup.text.slice(tag.start, tag.end);
  const without = edited(page.markup, [replaceSpan(page.markup, tag, [])]);
  page.markup = edited(without, [insertFirst(without, [written])]);
}
