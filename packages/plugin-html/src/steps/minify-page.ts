// Takes out only what cannot change how a page looks or runs. The tags themselves stay as they are written.
import type { Edit } from '@mapchain/core/internal';
import { hasServerCode, type Markup, type Tag } from '@mapchain/release/page';
import type { Page } from '../page/page.ts';

/** Tags beside which white space is never rendered. */
const OUTSIDE_TEXT = /^(?:#doctype|\/?(?:html|head|body))$/;

/**
 * A comment that a person wrote starts with a space, with the markup that it puts out of use, or reads as a sentence.
 * All others stay: the marks for hydration of Vue, Svelte, Lit, Qwik and Blazor, licences and server-side includes.
 */
const WRITTEN_BY_HAND = /^<!--(?:\s|<[A-Za-z/]|(?![^]*[={])(?:[A-Z][A-Za-z]*:?\s|(?:[a-z][^\s]*\s+){3}\w))/;

/**
 * The comments with a space at their start that code reads all the same: React's empty one between two texts, a constant
 * such as Svelte's `HTML_TAG_START`, and the marks of React 15, Knockout and AngularJS.
 */
const READ_BY_CODE =
  /^<!--\s+(?:-->|(?=\S*[_$[\]])[\w$[\]/-]+\s*-->|(?:\/?ko|\/?react-[a-z]+:?|(?:end )?ng[A-Z]\w*:|directive:)\s)|<!\[endif\]-->$/;

function isDroppable(markup: Markup, tag: Tag): boolean {
  if (tag.name !== '#comment' || hasServerCode(markup, tag)) return false;
  const text = markup.text.slice(tag.start, tag.end);
  return WRITTEN_BY_HAND.test(text) && !READ_BY_CODE.test(text);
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
    // A framework compares the text beside its marks with the text that it would render.
    if (!inHead && /\S/.test(text) && [tag, next].some((each) => each?.name === '#comment')) continue;
    const collapsed = text.replace(/[ \t\r\n\f]+/g, ' ');
    const isUnseen = inHead || OUTSIDE_TEXT.test(tag.name) || OUTSIDE_TEXT.test(next?.name ?? '');
    edits.push({ ...gap, text: isUnseen && collapsed === ' ' ? '' : collapsed });
  }
  return edits;
}
