// A Content Security Policy blocks an import map like any inline script, unless it knows the map's hash or nonce.
import { createHash } from 'node:crypto';
import type { Edit } from '@mapchain/core/internal';
import { hostWritesPages } from '@mapchain/pipeline';
import { asBrowserReads } from '../markup/encoding.ts';
import { endOfHead, insertBefore } from '../markup/places.ts';
import {
  contentOf,
  declaredCharset,
  hasServerCode,
  keyword,
  type Markup,
  type Tag,
  tagsNamed,
} from '../markup/scan.ts';
import { appendToTag } from '../markup/write-tags.ts';
import { edit, type Page } from '../page.ts';
import { bundleTags } from '../urls.ts';
import { loadsCode } from './protect-tags.ts';

function importMaps(markup: Markup): Tag[] {
  return tagsNamed(markup, 'script').filter((tag) => keyword(tag, 'type') === 'importmap');
}

/** The placeholder is the server's code, so it is not escaped. The server replaces it before a browser sees it. */
function nonceAttribute(placeholder: string): string {
  return placeholder.includes('"') && !placeholder.includes("'") ? `nonce='${placeholder}'` : `nonce="${placeholder}"`;
}

/** Puts the nonce on the import map and on the tags that load the bundle. */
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
  const tags = [...importMaps(markup), ...bundleTags(page).map(({ tag }) => tag)];
  const edits = tags
    .filter((tag) => loadsCode(tag) && !tag.attributes.has('nonce'))
    .map((tag) => appendToTag(markup, tag, attribute));
  if (meta || edits.length === 0 || !hostWritesPages(page.output)) return edits;
  return [...edits, insertBefore(markup, endOfHead(markup), [`<meta property="csp-nonce" ${attribute}>`])];
}

/** The sources for `script-src` that allow the page's import maps. */
export function scriptHashes({ markup, encoding }: Page): string[] {
  return importMaps(markup)
    .map(contentOf)
    .filter((content) => !hasServerCode(markup, content))
    .map(({ start, end }) => {
      const text = asBrowserReads(markup.text.slice(start, end), encoding, declaredCharset(markup)?.label);
      // A browser has turned every line ending into a line feed by the time it takes the hash.
      return `'sha256-${createHash('sha256').update(text.replace(/\r\n?/g, '\n')).digest('base64')}'`;
    });
}

/** Adds the hashes to a policy that the page states in a `<meta>` tag. */
export function extendPolicy({ markup }: Page, hashes: string[]): Edit[] {
  return tagsNamed(markup, 'meta').flatMap((tag) => {
    const content = keyword(tag, 'http-equiv') === 'content-security-policy' && tag.attributes.get('content');
    if (!content || hashes.length === 0) return [];
    // Vite escapes the quotes of a tag that a plugin adds, and their references end in a semicolon too.
    const written = markup.blanked.slice(content.start, content.end - 1);
    const directive = ['script-src-elem', 'script-src', 'default-src']
      .map((name) => new RegExp(`(?<=["';\\s])${name}\\s(?:&#?\\w+;|[^;])*`, 'i').exec(written))
      .find(Boolean);
    // A hash would switch 'unsafe-inline' off, and block the page's other inline scripts.
    if (!directive || (/unsafe-inline/i.test(directive[0]) && !/nonce-|sha\d+-/i.test(directive[0]))) return [];
    const start = content.start + directive.index + directive[0].trimEnd().length;
    const text = ` ${hashes.join(' ')}`;
    return { start, end: start, text: markup.text[content.end - 1] === "'" ? text.replaceAll("'", '&#39;') : text };
  });
}

/** Chunks with stable names cannot load without the import map, so the page's own policy must not block it. */
export function allowImportMap(page: Page): void {
  const edits = extendPolicy(page, scriptHashes(page));
  if (edits.length === 0) return;
  edit(page, edits);
  const message = `The policy in ${page.name} would block its import map, so it has got the map's hash. Set "csp: true" to get the hash for a header too.`;
  page.output.log.once('CSP_HASHES', message);
}
