import { isRun } from '../inline-scripts.ts';
import { keyword, type Markup, type Span, type Tag } from '../markup/scan.ts';
import { BUILD_NAME, BUNDLER_NAME, VARIABLE } from './signs.ts';

export interface Placeholder {
  start: number;
  text: string;
  /** The name of the tag that it stands in or behind. */
  tagName: string | undefined;
  /** Whether it is a bundler's in any page, in a static page, or in a template that is known to be a bundler's. */
  holdsIn: 'any' | 'static' | 'known';
}

/** A block cannot hold its own opener, which keeps a lone one from taking the next block's closer. */
const CANDIDATE = new RegExp(
  `<%(?!%|#|--)(?:(?!<%)[^])*?%>|\\{\\{\\{?[^{}]*\\}\\}\\}?|\\{%[^{}]*%\\}|\\$\\{[^{}]*\\}|${VARIABLE.source}`,
  'g',
);

/** Their text shows code to the reader. */
const QUOTING = new Set(['code', 'pre', 'kbd', 'samp', 'textarea', 'xmp']);

function holdsIn(text: string, isClientCode: boolean): Placeholder['holdsIn'] | undefined {
  if (BUNDLER_NAME.test(text) || /%(?:PUBLIC_URL|REACT_APP_\w+)%/.test(text)) return 'any';
  if (text.startsWith('%')) return 'static';
  if (isClientCode) return undefined;
  if (text.startsWith('<%')) return BUILD_NAME.test(text) ? 'static' : 'known';
  return /^\$\{\s*require\(/.test(text) ? 'static' : undefined;
}

/** Whether a script holds a template that the browser fills in. In one that runs, such a template is a string. */
function isClientTemplate(tag: Tag, match: Span, { text }: Markup): boolean {
  if (tag.name !== 'script' || match.start < tag.end) return false;
  if (!isRun(tag)) return !/json/.test(keyword(tag, 'type') ?? '');
  return text[match.start] === '$' || !BUILD_NAME.test(text.slice(match.start, match.end));
}

/** What may be a placeholder, in order. Comments and quoted code are left out. */
export function findPlaceholders(markup: Markup): Placeholder[] {
  const { text, tags } = markup;
  const found: Placeholder[] = [];
  let next = 0;
  let quoting = 0;
  let tag: Tag | undefined;
  for (const { 0: written, index: start } of text.matchAll(CANDIDATE)) {
    for (; next < tags.length && tags[next]!.start <= start; next++) {
      tag = tags[next]!;
      if (QUOTING.has(tag.name)) quoting++;
      else if (QUOTING.has(tag.name.slice(1)) && tag.name.startsWith('/') && quoting > 0) quoting--;
    }
    const isInTag = tag !== undefined && start < tag.end;
    if (isInTag ? tag!.name === '#comment' : quoting > 0) continue;
    const isInTemplate =
      tag !== undefined && ((tag.isNested && !tag.isForeign) || (tag.name === 'template' && !isInTag));
    const span = { start, end: start + written.length };
    const kind = holdsIn(written, isInTemplate || (tag !== undefined && isClientTemplate(tag, span, markup)));
    if (kind) found.push({ start, text: written, tagName: tag?.name, holdsIn: kind });
  }
  return found;
}
