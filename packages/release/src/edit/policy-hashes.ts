// Takes the hashes of a page's inline scripts, and adds them to the policy in its `<meta>` tag.
import type { Edit } from '@mapchain/core/internal';
import { quoteOf } from '../page/attribute-offsets.ts';
import type { Encoding } from '../page/encoding.ts';
import { type InlineScript, inlineScripts } from '../page/inline-scripts.ts';
import { contentOf, hasServerCode, keyword, type Markup } from '../page/markup.ts';
import {
  allowsAllInline,
  allowsByUrl,
  allowsInline,
  allowsNothing,
  hasKeyword,
  hasNonceOrHash,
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

/** A frame whose document stands in `srcdoc` has the policy of its page. */
function scriptsInFrames({ markup }: { markup: Markup }): InlineScript[] {
  return markup.tags.flatMap((tag) => {
    const document = tag.name === 'iframe' && tag.attributes.get('srcdoc')?.value;
    if (!document) return [];
    const frame = { markup: scan(`\uFEFF${document}`), encoding: 'utf-8' } as const;
    return [...inlineScripts(frame), ...scriptsInFrames(frame)];
  });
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

/** The sources that allow all of a page's inline code. */
export function inlineHashes(page: { markup: Markup; encoding: Encoding }): string[] {
  const scripts = inlineScripts(page);
  const inline = [...scripts, ...scriptsInFrames(page)].map(hashOf);
  return [...new Set([...inline, ...scripts.filter(isImportMap).flatMap(dataHashes)])];
}

/** Adds the hashes `inline` to the page's policies, and those `ofFiles` to each that allows no script by its URL. */
export function hashEdits(markup: Markup, inline: string[], ofFiles: string[]): Edit[] {
  const all = [...new Set([...inline, ...ofFiles])];
  return extensibleDirectives(markup).flatMap((each) => extend(markup, each, allowsByUrl(each) ? inline : all));
}

/** Adds the hashes of the page's import maps to each policy that would block them. */
export function importMapHashEdits(page: { markup: Markup; encoding: Encoding }): Edit[] {
  const { markup } = page;
  const directives = scriptDirectives(markup).filter((each) => !allowsNothing(each));
  if (directives.length === 0) return [];
  const maps = inlineScripts(page).filter(
    (script) => isImportMap(script) && !hasServerCode(markup, contentOf(script.tag)),
  );
  return directives.flatMap((each) => extend(markup, each, maps.filter((map) => !allowsInline(each, map)).map(hashOf)));
}
