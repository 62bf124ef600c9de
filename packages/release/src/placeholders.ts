// How the placeholders of other build tools look in a page, and in a file's name.

/** Create React App's and those of Snowpack, Razzle, Expo and Vite, which fills in its own only in its own pages. */
const VARIABLE =
  /%(?:PUBLIC_URL|BASE_URL|NODE_ENV|MODE|LANG_ISO_CODE|WEB_(?:TITLE|PUBLIC_URL)|(?:REACT_APP|VUE_APP|SNOWPACK_PUBLIC|RAZZLE|VITE)_\w+)%/;

/** Names that only a bundler's template has: html-webpack-plugin's, and those of Rspack, Rsbuild, Vue CLI and Preact CLI. */
const BUNDLER_NAME =
  /\b(?:html(?:Webpack|Rspack)?Plugin\.\w|(?:webpack|rspack)Config\.\w|compilation\.(?:hash|assets|getStats)|VUE_APP_\w|preact\.(?:title|headEnd|bodyEnd)|cli\.(?:manifest|entrypoints))/;

/** Names that a server's template could have too, but a static page could not. */
const BUILD_NAME =
  /\b(?:BASE_URL|NODE_ENV|PUBLIC_URL|assetPrefix|mountId)\b|\b(?:process|import\.meta)\.env\b|\brequire\(/;

/** A block cannot hold its own opener, which keeps a lone one from taking the next block's closer. */
const CANDIDATE = new RegExp(
  `<%(?!%|#|--)(?:(?!<%)[^])*?%>|\\{\\{\\{?[^{}]*\\}\\}\\}?|\\{%[^{}]*%\\}|\\$\\{[^{}]*\\}|${VARIABLE.source}`,
  'g',
);

/** The elements whose text shows code to the reader. */
export const QUOTING_TAGS: ReadonlySet<string> = new Set(['code', 'pre', 'kbd', 'samp', 'textarea', 'xmp']);

/** Whether a placeholder is a bundler's in any page, in a static page, or in a template known to be a bundler's. */
export type PlaceholderScope = 'any' | 'static' | 'known';

/** Where it stands: in markup, in a template that the browser fills in, or in a script that runs. */
export type PlaceholderContext = 'markup' | 'template' | 'script';

const SIGN = new RegExp(`<%|\\$\\{\\s*require\\(|Plugin\\.|ackConfig\\.|${VARIABLE.source}`);

/** A quick test that is true of every page with a placeholder. */
export function mayHavePlaceholder(content: string | Uint8Array): boolean {
  // UTF-16 has a zero byte beside each ASCII character.
  return SIGN.test(
    typeof content === 'string' ? content : Buffer.from(content).toString('latin1').replaceAll('\0', ''),
  );
}

export function placeholderCandidates(text: string): RegExpStringIterator<RegExpExecArray> {
  return text.matchAll(CANDIDATE);
}

/** `undefined` if the candidate is not a bundler's placeholder. */
export function placeholderScope(text: string, context: PlaceholderContext): PlaceholderScope | undefined {
  if (BUNDLER_NAME.test(text) || /%(?:PUBLIC_URL|REACT_APP_\w+)%/.test(text)) return 'any';
  if (text.startsWith('%')) return 'static';
  if (context === 'template') return undefined;
  // In a script, a template for the browser is a string.
  if (text.startsWith('<%')) return BUILD_NAME.test(text) ? 'static' : context === 'markup' ? 'known' : undefined;
  return context === 'markup' && /^\$\{\s*require\(/.test(text) ? 'static' : undefined;
}

/** The first of webpack's placeholders in a file's name. `[id]` is left out, since routes are named so. */
export function namePlaceholderIn(template: string): string | undefined {
  return /\[(?:name|base|filebase|path|ext|query|fragment|(?:content|chunk|full)?hash(?::\d+)?)\]/.exec(template)?.[0];
}

/** For a message. */
export function shownPlaceholder(text: string): string {
  return text.length > 100 ? `${text.slice(0, 99)}…` : text;
}
