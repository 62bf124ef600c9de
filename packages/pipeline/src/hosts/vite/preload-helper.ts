// Vite's preload helper adds a `<link>` for each file of a lazy chunk, and knows nothing of the page's options. This
// file extends it to read them from the page: its base and attributes from a `<meta>` tag, and integrity values from
// the import map.
// Quirk `lazy-styles`, Vite 7 and 8 (`preload`): the helper sets no `integrity` on a lazy style sheet, and browsers apply
// an import map's values to modules only. If the extension is not in the bundle, html() warns with LAZY_STYLES_UNCHECKED.
import { LAZY_META } from '@mapchain/release';
import type { ViteEnvironment } from '../contract/types.ts';

const META = `document.querySelector("meta[property=${LAZY_META}]")`;

/** Matches from the making of the link to the end of the statement that gives it its URL. */
const SETS_URL = /\blink = document\.createElement[^]*?\blink\.(?:href\s*=(?!=)|setAttribute\(\s*["'`]href\b)[^;\n]*;/;
/** Matches the start of the function that puts an absolute `base` in front of a file's name. */
const ADDS_BASE = /\bassetsURL = function\s*\(dep\)\s*\{/;

/** Before version 8.1 the helper does not ask the import map, whose keys start with the page's base. */
function baseCode(helper: string): string {
  const resolved = 'import.meta.resolve(base + dep).slice(import.meta.resolve(base).length)';
  const name = helper.includes('importMetaResolve') ? 'dep' : `(import.meta.resolve ? ${resolved} : dep)`;
  return `const base = ${META}?.content; if (base) return base + ${name};`;
}

/**
 * A key of the import map is compared with the end of the link's path. It cannot be resolved as a URL, because
 * `history.pushState` changes what a relative URL means. With `renderBuiltUrl`, code may get another URL for a file
 * than the page does, so only the last part of the path is compared. Vite 7's helper does not escape a `%`.
 */
function linkCode({ config }: ViteEnvironment): string {
  const hasOwnUrls = (config['experimental'] as { renderBuiltUrl?: unknown } | undefined)?.renderBuiltUrl;
  return `const isStyle = link.rel === "stylesheet";
const attributes = JSON.parse(${META}?.dataset.links || "{}")[isStyle ? "style" : "script"];
if (attributes === false) return;
for (const name in attributes) link.setAttribute(name, attributes[name]);
if (isStyle) document.querySelectorAll("script[type=importmap]").forEach((map) => {
  const values = JSON.parse(map.text || "{}").integrity || {};
  const pathOf = (url) => new URL(url, "file:///").pathname.replace(/%25/g, "%")${hasOwnUrls ? '.replace(/.*\\//, "/")' : ''};
  for (const url in values) if (pathOf(link.href).endsWith(pathOf(url))) link.integrity += (link.integrity && " ") + values[url];
});`;
}

/** The `transform` hook's result for the helper's module. */
export function extendHelper(code: string, environment: ViteEnvironment): object | null {
  // Both html() and hash() may ask for the extension.
  if (code.includes(LAZY_META)) return null;
  const extended = code.replace(ADDS_BASE, `$&${baseCode(code)}`).replace(SETS_URL, `$&\n${linkCode(environment)}`);
  return { code: extended, map: { mappings: '' } };
}
