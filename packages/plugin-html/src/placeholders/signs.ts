// How the placeholders of other build tools look. Every page of every build is tested for them, so this imports nothing.

/** Create React App's and those of Snowpack, Razzle, Expo and Vite, which fills in its own only in its own pages. */
export const VARIABLE: RegExp =
  /%(?:PUBLIC_URL|BASE_URL|NODE_ENV|MODE|LANG_ISO_CODE|WEB_(?:TITLE|PUBLIC_URL)|(?:REACT_APP|VUE_APP|SNOWPACK_PUBLIC|RAZZLE|VITE)_\w+)%/;

/** Names that only a bundler's template has: html-webpack-plugin's, and those of Rspack, Rsbuild, Vue CLI and Preact CLI. */
export const BUNDLER_NAME: RegExp =
  /\b(?:html(?:Webpack|Rspack)?Plugin\.\w|(?:webpack|rspack)Config\.\w|compilation\.(?:hash|assets|getStats)|VUE_APP_\w|preact\.(?:title|headEnd|bodyEnd)|cli\.(?:manifest|entrypoints))/;

/** Names that a server's template could have too, but a static page could not. */
export const BUILD_NAME: RegExp =
  /\b(?:BASE_URL|NODE_ENV|PUBLIC_URL|assetPrefix|mountId)\b|\b(?:process|import\.meta)\.env\b|\brequire\(/;

const SIGN = new RegExp(`<%|\\$\\{\\s*require\\(|Plugin\\.|ackConfig\\.|${VARIABLE.source}`);

/** A quick test that is true of every page with a placeholder. */
export function mayHavePlaceholder(content: string | Uint8Array): boolean {
  // UTF-16 has a zero byte beside each ASCII character.
  return SIGN.test(
    typeof content === 'string' ? content : Buffer.from(content).toString('latin1').replaceAll('\0', ''),
  );
}
