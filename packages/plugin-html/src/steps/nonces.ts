import type { Edit } from '@mapchain/core/internal';
import { hostWritesPages } from '@mapchain/pipeline';
import { appendToTag, insertBefore, loadsCode } from '@mapchain/release/edit';
import { contentOf, hasRel, isRun, keyword, type Markup, scan, type Tag, tagsNamed } from '@mapchain/release/page';
import { hostNonceOf } from '../host/page-settings.ts';
import type { Page } from '../page/page.ts';
import { allBundleTags, beforeCode } from '../page/references.ts';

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

/** The tags that Vite's `html.cspNonce` covers, whoever wrote them. */
function isCoveredByHost(tag: Tag): boolean {
  return tag.name === 'script' || tag.name === 'style' || hasRel(tag, 'stylesheet', 'modulepreload', 'preload');
}

/**
 * Puts the nonce on the import map, on the tags that load the bundle and on the scripts that the build has added. Without
 * an option that names a nonce, the one that the page has for the build's code is taken.
 */
export function addNonces(page: Page): Edit[] {
  const { markup, options, output } = page;
  const loaders = allBundleTags(page)
    .map(({ tag }) => tag)
    .filter(loadsCode);
  // Vite's preload helper reads this tag, to give the nonce to the links of lazy chunks.
  const meta = tagsNamed(markup, 'meta').find((tag) => keyword(tag, 'property') === 'csp-nonce');
  const holder = meta ?? loaders.find(({ name, attributes }) => name === 'script' && attributes.has('nonce'));
  const present = holder?.attributes.get('nonce');
  const ofHost = page.existing ? undefined : hostNonceOf(output);
  const placeholder = typeof options.csp === 'object' ? options.csp.nonce : ofHost;
  const attribute = placeholder
    ? nonceAttribute(placeholder)
    : present && markup.text.slice(present.start, present.end);
  if (!attribute) return [];
  const tags = new Set([
    ...tagsNamed(markup, 'script').filter((tag) => keyword(tag, 'type') === 'importmap'),
    ...loaders,
    ...addedScripts(page),
    ...(ofHost ? markup.tags.filter(isCoveredByHost) : []),
  ]);
  const edits = [...tags]
    .filter((tag) => !tag.attributes.has('nonce'))
    .map((tag) => appendToTag(markup, tag, attribute));
  if (meta || tags.size === 0 || !hostWritesPages(output)) return edits;
  return [...edits, insertBefore(markup, beforeCode(page), [`<meta property="csp-nonce" ${attribute}>`])];
}
