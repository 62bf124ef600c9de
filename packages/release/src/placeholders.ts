// Recognises the placeholders of other build tools, such as `%PUBLIC_URL%` or `<%= htmlWebpackPlugin.options.title %>`.
// A page that was written for such a tool still holds them, and nothing in this build fills them in.

/**
 * The variables of Create React App, Snowpack, Razzle, Expo and Vite. Vite fills in its own variables, but only in the
 * pages that it builds itself.
 */
const VARIABLE =
  /%(?:PUBLIC_URL|BASE_URL|NODE_ENV|MODE|LANG_ISO_CODE|WEB_(?:TITLE|PUBLIC_URL)|(?:REACT_APP|VUE_APP|SNOWPACK_PUBLIC|RAZZLE|VITE)_\w+)%/;

/**
 * Names that appear only in a bundler's template. They come from html-webpack-plugin, Rspack, Rsbuild, Vue CLI and
 * Preact CLI.
 */
const BUNDLER_NAME =
  /\b(?:html(?:Webpack|Rspack)?Plugin\.\w|(?:webpack|rspack)Config\.\w|compilation\.(?:hash|assets|getStats)|VUE_APP_\w|preact\.(?:title|headEnd|bodyEnd)|cli\.(?:manifest|entrypoints))/;

/** Names that are a mistake in a static page, but that a server's template may still fill in. */
const BUILD_NAME =
  /\b(?:BASE_URL|NODE_ENV|PUBLIC_URL|assetPrefix|mountId)\b|\b(?:process|import\.meta)\.env\b|\brequire\(/;

/**
 * Matches all text that has the shape of a placeholder. A `<% … %>` block may not hold another `<%`, so that a stray
 * `<%` is not paired with the end of the next block.
 */
const CANDIDATE = new RegExp(
  `<%(?!%|#|--)(?:(?!<%)[^])*?%>|\\{\\{\\{?[^{}]*\\}\\}\\}?|\\{%[^{}]*%\\}|\\$\\{[^{}]*\\}|${VARIABLE.source}`,
  'g',
);

/** The elements whose text shows code to the reader. */
export const QUOTING_TAGS: ReadonlySet<string> = new Set(['code', 'pre', 'kbd', 'samp', 'textarea', 'xmp']);

/**
 * The pages in which a placeholder is certain to be a bundler's: `'any'` page, a `'static'` page that no server fills
 * in, or only a page that is `'known'` to be a bundler's template.
 */
export type PlaceholderScope = 'any' | 'static' | 'known';

/** Where a placeholder stands: in markup, in a template that code in the browser fills in, or in a script that runs. */
export type PlaceholderContext = 'markup' | 'template' | 'script';

const SIGN = new RegExp(`<%|\\$\\{\\s*require\\(|Plugin\\.|ackConfig\\.|${VARIABLE.source}`);

/** A quick test that spares most pages the full search. It is true of every page that has a placeholder. */
export function mayHavePlaceholder(content: string | Uint8Array): boolean {
  // UTF-16 has a zero byte beside each ASCII character.
  return SIGN.test(
    typeof content === 'string' ? content : Buffer.from(content).toString('latin1').replaceAll('\0', ''),
  );
}

export function placeholderCandidates(text: string): RegExpStringIterator<RegExpExecArray> {
  return text.matchAll(CANDIDATE);
}

/** Tells in which pages a candidate is a bundler's placeholder. The result is `undefined` if it never is one. */
export function placeholderScope(text: string, context: PlaceholderContext): PlaceholderScope | undefined {
  if (BUNDLER_NAME.test(text) || /%(?:PUBLIC_URL|REACT_APP_\w+)%/.test(text)) return 'any';
  if (text.startsWith('%')) return 'static';
  if (context === 'template') return undefined;
  // A `<% … %>` in a script may be a string that the app passes to a template library, so it needs a telling name.
  if (text.startsWith('<%')) return BUILD_NAME.test(text) ? 'static' : context === 'markup' ? 'known' : undefined;
  return context === 'markup' && /^\$\{\s*require\(/.test(text) ? 'static' : undefined;
}

/**
 * The first of webpack's placeholders in a file's name. `[id]` does not count, since frameworks name routes that way.
 */
export function namePlaceholderIn(template: string): string | undefined {
  return /\[(?:name|base|filebase|path|ext|query|fragment|(?:content|chunk|full)?hash(?::\d+)?)\]/.exec(template)?.[0];
}

/** Shortens a placeholder so that a message can quote it. */
export function shownPlaceholder(text: string): string {
  return text.length > 100 ? `${text.slice(0, 99)}…` : text;
}
