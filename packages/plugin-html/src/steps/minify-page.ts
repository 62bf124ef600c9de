// Takes out only what cannot change how a page looks or runs. The tags themselves stay as they are written.
import type { Edit } from '@mapchain/core/internal';
import { hasServerCode, type Markup, type Tag } from '../markup/scan.ts';
import type { Page } from '../page/page.ts';

/** Tags beside which white space is never rendered. */
const OUTSIDE_TEXT = /^(?:#doctype|\/?(?:html|head|body))$/;

/** Conditional comments, licences, server-side includes, and one-word placeholders such as `<!--ssr-outlet-->`. */
const MEANINGFUL_COMMENT = /^<!--(?:[[!#]|\S*-->$|\s*\/?ko\s)|^<(?!!--)|<!\[endif\]-->$/;

function isDroppable(markup: Markup, tag: Tag): boolean {
  if (tag.name !== '#comment' || hasServerCode(markup, tag)) return false;
  return !MEANINGFUL_COMMENT.test(markup.text.slice(tag.start, tag.end));
}

export function dropComments({ markup }: Page): Edit[] {
  return markup.tags.filter((tag) => isDroppable(markup, tag)).map(({ start, end }) => ({ start, end, text: '' }));
}

export function collapseSpace({ markup }: Page): Edit[] {
  const edits: Edit[] = [];
  let preformatted = 0;
  let inHead = false;
  for (const [index, tag] of markup.tags.entries()) {
    if (tag.name === 'pre') preformatted++;
    else if (tag.name === '/pre' && preformatted > 0) preformatted--;
    else if (/^(?:\/?head|body)$/.test(tag.name)) inHead = tag.name === 'head';

    const next = markup.tags[index + 1];
    const gap = { start: tag.end, end: next?.start ?? markup.end };
    const text = markup.text.slice(gap.start, gap.end);
    // Razor's code has no end mark to blank it by, and it is read line by line.
    if (tag.closer || preformatted > 0 || hasServerCode(markup, gap) || /(?:^|\s)[@}]/.test(text)) continue;
    const collapsed = text.replace(/[ \t\r\n\f]+/g, ' ');
    const isUnseen = inHead || OUTSIDE_TEXT.test(tag.name) || OUTSIDE_TEXT.test(next?.name ?? '');
    edits.push({ ...gap, text: isUnseen && collapsed === ' ' ? '' : collapsed });
  }
  return edits;
}
