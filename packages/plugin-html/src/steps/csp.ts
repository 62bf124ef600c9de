// A Content Security Policy blocks every inline script, an import map too, unless it knows the script's hash or nonce.
import { type Edit, listOf } from '@mapchain/core/internal';
import {
  allowsAllInline,
  allowsByUrl,
  allowsInline,
  allowsNothing,
  contentOf,
  hasKeyword,
  hasNonceOrHash,
  hasServerCode,
  type InlineScript,
  inlineScripts,
  isFilledScript,
  keyword,
  lineFinder,
  type Markup,
  quoteOf,
  scan,
  type ScriptDirective,
  scriptDirectives,
  type Tag,
} from '@mapchain/release/page';
import { sortedByName } from '@mapchain/release/tags';
import { modulesOfTags } from '../page/page-modules.ts';
import { algorithmOf, edit, type Page } from '../page/page.ts';
import { bundleTags } from '../page/references.ts';
import { STAND_IN_BASE, unusableBase } from '../page/server-base.ts';
import { integrityOf } from '../page/site.ts';

function isImportMap({ tag }: InlineScript): boolean {
  return keyword(tag, 'type') === 'importmap';
}

function hashOf({ code }: InlineScript): string {
  return `'${integrityOf(code, 'sha256')}'`;
}

/** The hashes that the import map gives to modules in `data:` URLs. */
function dataHashes({ code }: InlineScript): string[] {
  const items = code.matchAll(/"data:(?:[^"\\]|\\.)*"\s*:\s*"(sha256-[\w+/=]+)"/g);
  return Array.from(items, ([, value]) => `'${value}'`);
}

/** A frame whose document stands in `srcdoc` has the policy of its page. */
function scriptsInFrames({ markup }: Pick<Page, 'markup'>): InlineScript[] {
  return markup.tags.flatMap((tag) => {
    const document = tag.name === 'iframe' && tag.attributes.get('srcdoc')?.value;
    if (!document) return [];
    const frame = { markup: scan(`\uFEFF${document}`), encoding: 'utf-8' } as const;
    return [...inlineScripts(frame), ...scriptsInFrames(frame)];
  });
}

/** Reports the inline code that no hash can allow. */
function reportUnhashable({ markup, name, output }: Page, scripts: InlineScript[]): void {
  const lineOf = lineFinder(markup.text);
  const report = (tags: Tag[], what: string): void => {
    if (tags.length === 0) return;
    const places = new Set(tags.map((tag) => `${name}:${lineOf(tag.start)}`));
    output.log.info('CSP_NOT_COVERED', `${listOf([...places])}: ${what}`);
  };
  const filled = scripts.filter(({ tag }) => isFilledScript(markup, tag));
  report(
    filled.map(({ tag }) => tag),
    'if a server fills in this script, its hash does not hold. Give the script a nonce, or move the values into a <script type="application/json">.',
  );
  const hasHandler = ({ attributes }: Tag): boolean =>
    [...attributes].some(([key, { value }]) => /^on[a-z]{3,}$/.test(key) && value.trim() !== '') ||
    /^\s*javascript:/i.test(attributes.get('href')?.value ?? '');
  report(
    markup.tags.filter(hasHandler),
    'the hashes do not allow code in an attribute, such as onload or a javascript: URL. Move it into a script.',
  );
}

/** The directives that may get hashes. `script-src 'none'` is the author's wish that no script runs. */
function extensibleDirectives(markup: Markup): ScriptDirective[] {
  return scriptDirectives(markup).filter((each) => each.name === 'default-src' || !allowsNothing(each));
}

/** Whether a policy in the page allows scripts only by a hash or a nonce, as one with `'strict-dynamic'` does. */
export function needsFileHashes(markup: Markup): boolean {
  return extensibleDirectives(markup).some((directive) => !allowsByUrl(directive));
}

/** Adds hashes to a policy that the page states in a `<meta>` tag. */
function extend(markup: Markup, directive: ScriptDirective, hashes: string[]): Edit | [] {
  const missing = hashes.filter((hash) => !directive.sources.includes(hash));
  // A hash would switch 'unsafe-inline' off, and block the page's other inline scripts and its event handlers.
  if (missing.length === 0 || allowsAllInline(directive)) return [];
  // `default-src` governs styles and all else too. Scripts get a directive of their own where a hash would change that.
  const isNone = allowsNothing(directive);
  const allowsInlineStyles = hasKeyword(directive, 'unsafe-inline') && !hasNonceOrHash(directive);
  const isSplit = directive.name === 'default-src' && !directive.isFilledIn && (isNone || allowsInlineStyles);
  const words = isSplit ? ['; script-src', ...(isNone ? [] : directive.sources), ...missing] : ['', ...missing];
  const unsafe = { '"': /["&]/g, "'": /['&]/g }[quoteOf(markup, directive.content)] ?? /[ "'&=>]/g;
  const text = words.join(' ').replace(unsafe, (character) => `&#${character.charCodeAt(0)};`);
  // The last source may stand in a branch that the server leaves out.
  const isConditional = directive.isFilledIn && /\bif\b/.test(markup.text.slice(directive.nameEnd, directive.end));
  const start = isConditional ? directive.nameEnd : directive.end;
  return { start, end: start, text };
}

/** The integrity values of the scripts that the page can load. A policy that lists one allows that file. */
export function fileHashes(page: Page): string[] {
  if (!page.hashesFiles) return [];
  const files = [...modulesOfTags(page), ...bundleTags(page).map(({ file }) => file)].filter(
    ({ kind }) => kind === 'js',
  );
  return sortedByName(files).map((file) => `'${page.digest(file, algorithmOf(page.options)!)}'`);
}

/**
 * Has the page's own policy allow all of its inline scripts, and the files with the hashes `ofFiles` where it needs
 * that. Returns the sources that do so in `script-src`.
 */
export function allowScripts(page: Page, ofFiles: string[]): string[] {
  const { markup } = page;
  const scripts = inlineScripts(page);
  const inline = [...scripts, ...scriptsInFrames(page)].map(hashOf);
  const hashes = [...new Set([...inline, ...scripts.filter(isImportMap).flatMap(dataHashes)])];
  const all = [...new Set([...hashes, ...ofFiles])];
  reportUnhashable(page, scripts);
  edit(
    page,
    extensibleDirectives(markup).flatMap((each) => extend(markup, each, allowsByUrl(each) ? hashes : all)),
  );
  return all;
}

/** An import map that holds a base for the server to fill in has no fixed text, so only a nonce can allow it. */
export function checkServerFilledMap(page: Page): void {
  if (page.serverBase === undefined) return;
  const map = inlineScripts(page).find((script) => isImportMap(script) && script.code.includes(STAND_IN_BASE));
  if (!map || (page.options.csp !== true && scriptDirectives(page.markup).every((each) => allowsInline(each, map))))
    return;
  const advice = "Use csp: { nonce }, with that nonce in the page's policy";
  throw unusableBase(page, `the server changes the import map's text, so no hash in a policy can allow it. ${advice}`);
}

/** Without the import map, chunks load unchecked or not at all. So the page's own policy must not block it. */
export function allowImportMap(page: Page): void {
  const { markup } = page;
  const directives = scriptDirectives(markup).filter((each) => !allowsNothing(each));
  if (directives.length === 0) return;
  const maps = inlineScripts(page).filter(
    (script) => isImportMap(script) && !hasServerCode(markup, contentOf(script.tag)),
  );
  const edits = directives.flatMap((each) =>
    extend(markup, each, maps.filter((map) => !allowsInline(each, map)).map(hashOf)),
  );
  if (edits.length === 0) return;
  edit(page, edits);
  const message = `The policy in ${page.name} would block its import map, so it has got the map's hash. Set "csp: true" to get the hash for a header too.`;
  page.output.log.once('CSP_HASHES', message);
}
