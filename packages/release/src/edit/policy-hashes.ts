// Takes the hashes of a page's inline scripts and styles, and adds them to a policy in its `<meta>` tag or in a header.
import { applyEdits, type Edit } from '@mapchain/core/internal';
import { quoteOf } from '../page/attribute-offsets.ts';
import type { Encoding } from '../page/encoding.ts';
import { type InlineScript, inlineScripts, inlineStyles } from '../page/inline-scripts.ts';
import { contentOf, hasServerCode, keyword, type Markup } from '../page/markup.ts';
import {
  allowsAllInline,
  allowsByUrl,
  allowsInline,
  allowsNothing,
  type Directive,
  directivesOf,
  type Governed,
  hasKeyword,
  hasNonceOrHash,
  pageDirectives,
  type ScriptDirective,
  scriptDirectives,
} from '../page/policy.ts';
import { scan } from '../page/scan.ts';
import { integrityOf } from './integrity.ts';

export function isImportMap({ tag }: InlineScript): boolean {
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

type Page = { markup: Markup; encoding: Encoding };

/** A frame whose document stands in `srcdoc` has the policy of its page. */
function framesOf({ markup }: Page): Page[] {
  return markup.tags.flatMap((tag) => {
    const document = tag.name === 'iframe' && tag.attributes.get('srcdoc')?.value;
    if (!document) return [];
    const frame = { markup: scan(`\uFEFF${document}`), encoding: 'utf-8' } as const;
    return [frame, ...framesOf(frame)];
  });
}

/** `script-src 'none'` is the author's wish that no script runs, so it gets no hashes. The same goes for styles. */
const isExtensible = (directive: Directive): boolean => directive.name === 'default-src' || !allowsNothing(directive);

/** Whether a policy in the page allows scripts only by a hash or a nonce, as one with `'strict-dynamic'` does. */
export function needsFileHashes(markup: Markup): boolean {
  return scriptDirectives(markup).some((directive) => isExtensible(directive) && !allowsByUrl(directive));
}

/** The text to put behind a directive's last source, so that it allows `hashes`. It is empty if none is needed or safe. */
function additionTo(directive: Directive, kind: Governed, hashes: string[]): string {
  const missing = hashes.filter((hash) => !directive.sources.includes(hash));
  const allowsInlineStyles = hasKeyword(directive, 'unsafe-inline') && !hasNonceOrHash(directive);
  // A hash would switch 'unsafe-inline' off, and block event handlers, style attributes and all that scripts add.
  const reliesOnInline = kind === 'script' ? allowsAllInline(directive) : allowsInlineStyles;
  if (missing.length === 0 || reliesOnInline || !isExtensible(directive)) return '';
  // `default-src` governs all else too. The hashes get a directive of their own where they would change that.
  const isNone = allowsNothing(directive);
  const isSplit = directive.name === 'default-src' && !directive.isFilledIn && (isNone || allowsInlineStyles);
  return (isSplit ? [`; ${kind}-src`, ...(isNone ? [] : directive.sources), ...missing] : ['', ...missing]).join(' ');
}

/** Adds hashes to a policy that the page states in a `<meta>` tag. */
function extend(markup: Markup, directive: ScriptDirective, hashes: string[], kind: Governed = 'script'): Edit | [] {
  const addition = additionTo(directive, kind, hashes);
  if (!addition) return [];
  const unsafe = { '"': /["&]/g, "'": /['&]/g }[quoteOf(markup, directive.content)] ?? /[ "'&=>]/g;
  const text = addition.replace(unsafe, (character) => `&#${character.charCodeAt(0)};`);
  // The last source may stand in a branch that the server leaves out.
  const isConditional = directive.isFilledIn && /\bif\b/.test(markup.text.slice(directive.nameEnd, directive.end));
  const start = isConditional ? directive.nameEnd : directive.end;
  return { start, end: start, text };
}

/** The sources that allow all of a page's inline code. */
export function inlineHashes(page: Page): string[] {
  const scripts = inlineScripts(page);
  const inline = [...scripts, ...framesOf(page).flatMap(inlineScripts)].map(hashOf);
  return [...new Set([...inline, ...scripts.filter(isImportMap).flatMap(dataHashes)])];
}

/** The sources that allow all of a page's `<style>` elements. */
export function styleHashes(page: Page): string[] {
  return [...new Set([page, ...framesOf(page)].flatMap(inlineStyles).map(hashOf))];
}

/** A directive that allows no script by its URL needs the hashes of the files too. */
const neededBy = (directive: Directive, inline: string[], ofFiles: string[]): string[] =>
  allowsByUrl(directive) ? inline : [...new Set([...inline, ...ofFiles])];

/** Adds the hashes of inline scripts and of script files to the page's policies. */
export function hashEdits(markup: Markup, inline: string[], ofFiles: string[]): Edit[] {
  return scriptDirectives(markup).flatMap((each) => extend(markup, each, neededBy(each, inline, ofFiles)));
}

/** Adds the hashes of the page's styles to its policies. One that a server fills in may get 'unsafe-inline' then. */
export function styleHashEdits(page: Page): Edit[] {
  const directives = pageDirectives(page.markup, 'style').filter(({ isFilledIn }) => !isFilledIn);
  return directives.flatMap((each) => extend(page.markup, each, styleHashes(page), 'style'));
}

/** The value of a `Content-Security-Policy` header, extended so that it allows the page. */
export function policyFor(header: string, page: Page, ofFiles: string[]): string {
  const add = (policy: string, kind: Governed, hashesFor: (directive: Directive) => string[]): string =>
    applyEdits(
      policy,
      directivesOf(policy, kind).map((each) => ({
        start: each.end,
        end: each.end,
        text: additionTo(each, kind, hashesFor(each)),
      })),
    );
  const withScripts = add(header, 'script', (each) => neededBy(each, inlineHashes(page), ofFiles));
  return add(withScripts, 'style', () => styleHashes(page));
}

/** Adds the hashes of the page's import maps to each policy that would block them. */
export function importMapHashEdits(page: Page): Edit[] {
  const { markup } = page;
  const directives = scriptDirectives(markup).filter((each) => !allowsNothing(each));
  if (directives.length === 0) return [];
  const maps = inlineScripts(page).filter(
    (script) => isImportMap(script) && !hasServerCode(markup, contentOf(script.tag)),
  );
  return directives.flatMap((each) => extend(markup, each, maps.filter((map) => !allowsInline(each, map)).map(hashOf)));
}
