import type { Edit } from '@mapchain/core/internal';
import { hostWritesPages } from '@mapchain/pipeline';
import { endOfHead, insertBefore } from '../markup/places.ts';
import { contentOf, keyword, type Markup, scan, type Tag, tagsNamed } from '../markup/scan.ts';
import { appendToTag } from '../markup/write-tags.ts';
import { isRun } from '../page/inline-scripts.ts';
import type { Page } from '../page/page.ts';
import { allBundleTags, loadsCode } from '../page/references.ts';

/** The placeholder is the server's code, so it is not escaped. The server replaces it before a browser sees it. */
function nonceAttribute(placeholder: string): string {
  return placeholder.includes('"') && !placeholder.includes("'") ? `nonce='${placeholder}'` : `nonce="${placeholder}"`;
}

function identityOf(markup: Markup, tag: Tag): string {
  const { start, end } = contentOf(tag);
  return tag.attributes.get('src')?.value ?? markup.text.slice(start, end);
}

/**
 * The scripts that the bundler and other plugins have added. The author's own scripts get no nonce, since a server may
 * fill them with what a visitor typed.
 */
function addedScripts({ markup, existing, source }: Page): Tag[] {
  if (!existing) return [];
  const written = scan(source()?.text ?? '');
  const own = new Set(written.tags.filter(isRun).map((tag) => identityOf(written, tag)));
  return markup.tags.filter((tag) => isRun(tag) && !own.has(identityOf(markup, tag)));
}

/** Puts the nonce on the import map, on the tags that load the bundle and on the scripts that the build has added. */
export function addNonces(page: Page): Edit[] {
  const { markup, options } = page;
  // Vite writes this tag for `html.cspNonce`, and its code reads it to give the nonce to the tags of lazy chunks.
  const meta = tagsNamed(markup, 'meta').find((tag) => keyword(tag, 'property') === 'csp-nonce');
  const shared = meta?.attributes.get('nonce');
  const attribute =
    typeof options.csp === 'object'
      ? nonceAttribute(options.csp.nonce)
      : shared && markup.text.slice(shared.start, shared.end);
  if (!attribute) return [];
  const tags = new Set([
    ...tagsNamed(markup, 'script').filter((tag) => keyword(tag, 'type') === 'importmap'),
    ...allBundleTags(page).map(({ tag }) => tag),
    ...addedScripts(page),
  ]);
  const edits = [...tags]
    .filter((tag) => loadsCode(tag) && !tag.attributes.has('nonce'))
    .map((tag) => appendToTag(markup, tag, attribute));
  if (meta || edits.length === 0 || !hostWritesPages(page.output)) return edits;
  return [...edits, insertBefore(markup, endOfHead(markup), [`<meta property="csp-nonce" ${attribute}>`])];
}
